// Writes changed HTML in the spelling of its source, wherever it has not changed: tags, quotes, entities, line breaks.
import { isSameUnit, pairUp, withEndsOf } from './alignment.js';
import { joinWithGaps } from './gaps.js';
import { parseHtmlText, type HtmlDocument } from './parse.js';
import {
  closeTagOf,
  decodeText,
  escapeText,
  isBlock,
  isElement,
  leadOf,
  openTagOf,
  serialize,
  significant,
  type HtmlElement,
  type HtmlNode,
  type Span,
} from './tree.js';

/** Gives equal numbers to nodes that mean the same. */
class Meanings {
  private readonly numbers = new Map<string, number>();
  private readonly known = new WeakMap<HtmlNode, number>();

  of(node: HtmlNode): number {
    if (!this.known.has(node)) {
      const text = isElement(node)
        ? `${headOf(node)}${this.ofAll(node.children)}`
        : node.kind === 'text'
          ? `"${decodeText(node.html)}`
          : `!${node.text}`;
      if (!this.numbers.has(text)) this.numbers.set(text, this.numbers.size);
      this.known.set(node, this.numbers.get(text)!);
    }
    return this.known.get(node)!;
  }

  ofAll(nodes: HtmlNode[]): string {
    return significant(nodes)
      .map((node) => this.of(node))
      .join();
  }
}

const headOf = ({ tag, attributes }: HtmlElement): string => JSON.stringify([tag, [...attributes].sort()]);

/** Keeps the spelling of the characters before and after the change. */
function respellText(before: string, after: string): string {
  const unitsOf = (html: string): string[] => html.match(/&#?\w{1,32};|\r\n|[^]/gu) ?? [];
  const spelt = withEndsOf(unitsOf(before), unitsOf(after), isSameUnit);
  return decodeText(spelt) === decodeText(after) && !/<([a-z!?/]|$)/i.test(spelt) ? spelt : after;
}

class Speller {
  constructor(
    private readonly original: HtmlDocument,
    private readonly meanings: Meanings,
    /** Trusts a piece of the source only if it means the same on its own. */
    private readonly isWary: boolean,
  ) {}

  /** `inner` is where the old nodes lie. */
  all(oldNodes: HtmlNode[], newNodes: HtmlNode[], inner: Span): string {
    const [old, now] = [significant(oldNodes), significant(newNodes)];
    const partners = this.pair(old, now);
    let end = inner.start;
    const gaps = [...old.map(({ span }) => span), { start: inner.end, end: inner.end }].map((span) => {
      const gap = span ? this.gapAt({ start: end, end: span.start }) : '';
      end = span?.end ?? end;
      return gap;
    });
    const written = now.map((node, index) => {
      const partner = partners[index];
      const html = partner === undefined ? serialize([node]) : this.one(old[partner]!, node);
      return { html, isBlock: isBlock(node), partner };
    });
    return joinWithGaps(written, gaps);
  }

  private pair(old: HtmlNode[], now: HtmlNode[]): (number | undefined)[] {
    const meaningsOf = (nodes: HtmlNode[]): number[] => nodes.map((node) => this.meanings.of(node));
    const kindOf = (node: HtmlNode): string => (isElement(node) ? node.tag : node.kind);
    return pairUp(
      meaningsOf(old),
      meaningsOf(now),
      (one, other) => kindOf(old[one]!) === kindOf(now[other]!),
    );
  }

  private one(old: HtmlNode, node: HtmlNode): string {
    const written = this.sourceAt(old.span);
    if (this.meanings.of(old) === this.meanings.of(node)) {
      if (!old.span && !this.isWary) return '';
      if (written !== undefined && (!this.isWary || this.standsAlone(old, written))) return written;
    }
    if (old.kind === 'text' && node.kind === 'text') return respellText(old.html, node.html);
    if (!isElement(old) || !isElement(node) || !old.inner || this.isWary) return serialize([node]);
    const { span, inner } = old;
    const isSameHead = headOf(old) === headOf(node);
    const open = isSameHead ? this.sourceAt({ start: span!.start, end: inner.start }) : undefined;
    const close = open === undefined ? undefined : this.sourceAt({ start: inner.end, end: span!.end });
    const lead =
      node.tag === 'pre'
        ? leadOf(node) || /^\r?\n/.exec(this.original.source.slice(inner.start, inner.start + 2))?.[0]
        : '';
    return (
      (open ?? openTagOf(node)) +
      (lead ?? '') +
      this.all(old.children, node.children, inner) +
      (close ?? closeTagOf(node))
    );
  }

  private standsAlone(old: HtmlNode, written: string): boolean {
    const follower: HtmlNode = { kind: 'text', html: escapeText('x') };
    const { nodes } = parseHtmlText(old.kind === 'text' ? written : written + follower.html);
    return this.meanings.ofAll(nodes) === this.meanings.ofAll(old.kind === 'text' ? [old] : [old, follower]);
  }

  private sourceAt(span?: Span): string | undefined {
    return span && this.original.isPlain(span) ? this.original.source.slice(span.start, span.end) : undefined;
  }

  /** Between two nodes there may be space, comments and end tags that close nothing. */
  private gapAt(span: Span): string {
    const gap = this.sourceAt(span) ?? '';
    const rest = gap.replace(/<!--[^]*?-->|<!\[[^<>]*>/g, '');
    return /\S/.test(this.isWary ? rest : rest.replace(/<\/[^<>]*>/g, '')) ? '' : gap;
  }
}

/** Neighbouring texts as one, as a parser gives them. */
export function joinTexts(nodes: HtmlNode[]): HtmlNode[] {
  const joined: HtmlNode[] = [];
  for (const node of nodes) {
    const last = joined.at(-1);
    if (node.kind !== 'text') joined.push(node);
    else if (last?.kind !== 'text') joined.push(...(node.html ? [node] : []));
    // Two halves must not make an entity.
    else
      joined[joined.length - 1] = {
        kind: 'text',
        html: last.html.replace(/&(?=#?\w{0,32}$)/, '&amp;') + node.html,
      };
  }
  return joined;
}

/** By character, the entities that a source always writes. Moved and new text is written so too. */
export function entitiesIn(source: string): Map<string, string> {
  const entities = new Map(
    [...new Set(source.match(/&#?\w{1,32};/g))].map((each) => [decodeText(each), each]),
  );
  for (const character of new Set(source.match(/[^\0-\x7f]/gu))) entities.delete(character);
  return entities;
}

function withEntities(entities: Map<string, string>, nodes: HtmlNode[]): HtmlNode[] {
  const spell = (character: string): string => entities.get(character) ?? character;
  const convert = (node: HtmlNode): HtmlNode => {
    if (isElement(node)) return { ...node, children: node.children.map(convert) };
    return node.kind === 'text' ? { kind: 'text', html: node.html.replace(/[^\0-\x7f]/gu, spell) } : node;
  };
  return entities.size ? nodes.map(convert) : nodes;
}

/** HTML that parses to `nodes`. It is the source itself if they mean the same, and otherwise as close to it as can be. */
export function respell(original: HtmlDocument, nodes: HtmlNode[], entities?: Map<string, string>): string {
  const meanings = new Meanings();
  const [wanted, whole] = [meanings.ofAll(nodes), { start: 0, end: original.source.length }];
  if (wanted === meanings.ofAll(original.nodes) && original.isPlain(whole)) return original.source;
  const spelt = withEntities(entities ?? entitiesIn(original.source), nodes);
  // Misnested tags reach beyond their node, so each result is checked.
  for (const isWary of [false, true]) {
    const html = new Speller(original, meanings, isWary).all(original.nodes, spelt, whole);
    const result = parseHtmlText(html);
    if (meanings.ofAll(result.nodes) === wanted && result.isPlain({ start: 0, end: html.length }))
      return html;
  }
  return serialize(nodes);
}
