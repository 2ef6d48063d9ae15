import { decodeHTMLAttribute } from 'entities/decode';
import { escapeAttribute } from '../html/tree.js';

export interface Shortcode {
  name: string;
  /** Decoded. */
  attributes: Record<string, string>;
  /** Between `[name]` and `[/name]`, decoded. */
  content?: string;
  /** As it was written. */
  source: string;
}

export const builtInShortcodes = ['image', 'embed', 'sitetree_link', 'file_link'];

const opening = /\[(\[?)([\w-]{1,64})(?=[\s,\]/])/g;
const attribute = /[\s,]{1,64}([\w-]{1,64})=(?:"([^"]*)"|'([^']*)'|([^\s,"'[\]]*))/y;
const ending = /[\s,]{0,64}(\/?)\]/y;

function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** Remembers where its searches have led, so that no part of the text is read more than a few times. */
class Scanner {
  /** Places from which no list of attributes reaches a closing bracket. */
  private readonly deadEnds = new Set<number>();
  private readonly nextPlaces = new Map<string, number>();

  constructor(private readonly text: string) {}

  /** The shortcode whose name ends at `at`, and where it ends. */
  read(name: string, start: number, at: number): [Shortcode, end: number] | undefined {
    const [{ text }, visited, attributes] = [this, [] as number[], [] as RegExpExecArray[]];
    let end;
    while (!(end = matchAt(ending, text, at))) {
      const found = this.deadEnds.has(at) ? null : matchAt(attribute, text, at);
      visited.push(at);
      if (!found) return void visited.forEach((place) => this.deadEnds.add(place));
      attributes.push(found);
      at += found[0].length;
    }
    at += end[0].length;
    const closing = `[/${name}]`;
    const close = end[1] ? Infinity : this.next(closing, at);
    const hasContent = close < this.next(`[${name}`, at);
    const after = hasContent ? close + closing.length : at;
    const entries = attributes.map(([, key, ...values]) => [
      key!.toLowerCase(),
      decodeHTMLAttribute(values.find((each) => each !== undefined)!),
    ]);
    const content = hasContent ? { content: decodeHTMLAttribute(text.slice(at, close)) } : {};
    return [
      { name, attributes: Object.fromEntries(entries), ...content, source: text.slice(start, after) },
      after,
    ];
  }

  private next(sought: string, from: number): number {
    if ((this.nextPlaces.get(sought) ?? -1) < from) {
      const place = this.text.indexOf(sought, from);
      this.nextPlaces.set(sought, place < 0 ? Infinity : place);
    }
    return this.nextPlaces.get(sought)!;
  }
}

/**
 * Splits HTML text, as it is written, into shortcodes of these names and the text between them. One in double
 * brackets is text. The parts' sources add up to the whole.
 */
export function parseShortcodes(
  html: string,
  names: Iterable<string> = builtInShortcodes,
): (string | Shortcode)[] {
  const [known, scanner, parts] = [new Set(names), new Scanner(html), [] as (string | Shortcode)[]];
  let done = 0;
  for (let found = matchAt(opening, html, 0), from; found; found = matchAt(opening, html, from)) {
    const [head, doubled, name] = found;
    const start = found.index + doubled!.length;
    const [shortcode, end = found.index + head.length] =
      (known.has(name!) && scanner.read(name!, start, found.index + head.length)) || [];
    from = end;
    if (!shortcode || (doubled && html[end] === ']')) continue;
    parts.push(html.slice(done, start), shortcode);
    done = end;
  }
  return [...parts, html.slice(done)].filter(Boolean);
}

/** Other parsers end a shortcode at any closing bracket. */
const escaped = (value: string): string =>
  escapeAttribute(value).replace(/[[\]]/g, (mark) => `&#${mark.charCodeAt(0)};`);

export function formatShortcode({ name, attributes, content }: Omit<Shortcode, 'source'>): string {
  const list = Object.entries(attributes).map(([key, value]) => ` ${key}="${escaped(value)}"`);
  return `[${name}${list.join('')}]${content === undefined ? '' : `${escaped(content)}[/${name}]`}`;
}
