import { itemsOf } from '../../src/arrays.js';
import type { JQuery } from '../jquery-types.js';

/** One selector of a comma-separated list, and what has to change for its matches to change. */
export interface Selector {
  text: string;
  specificity: number;
  /** The most telling simple selector of the subject, such as `#id`, `.class`, a tag or `*`. It is valid CSS. */
  key: string;
  /** Names such as `.class` and `[attribute`, that are asked of the subject itself. */
  own: Set<string>;
  /** The same, of an ancestor. */
  above: Set<string>;
  /** Whether it asks about siblings, descendants or state, which any change may alter. */
  isVolatile: boolean;
  matches(element: Element): boolean;
}

interface Token {
  /** `#`, `.`, `[`, `:`, a combinator, a comma, or empty for a tag. */
  kind: string;
  name: string;
  /** What a pseudo-class has in brackets. */
  argument: string;
  start: number;
}

const identifier = /(?:\\[\da-f]{1,6} ?|\\.|[\w-]|[^\0-\x7f])+|\*/iy;
const combinator = /\s*([>+~,])\s*|\s+/y;

const unescaped = (name: string): string =>
  name.replace(
    /\\(?:([\da-f]{1,6}) ?|(.))/gi,
    (_all, code: string, character: string) => character ?? String.fromCodePoint(parseInt(code, 16)),
  );

/** The place after the bracket that closes the one at `start`. */
function endOfBrackets(text: string, start: number): number {
  const marks = /\\.|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[[\]()]/g;
  marks.lastIndex = start;
  for (let depth = 0, mark; (mark = marks.exec(text)?.[0]);) {
    if ('(['.includes(mark)) depth++;
    else if (')]'.includes(mark) && !--depth) return marks.lastIndex;
  }
  throw new SyntaxError(`A bracket is not closed in "${text}".`);
}

function tokensOf(text: string): Token[] {
  const tokens: Token[] = [];
  for (let at = 0; at < text.length;) {
    const token = { kind: '', name: '', argument: '', start: at };
    const take = (pattern: RegExp): RegExpExecArray | null => {
      pattern.lastIndex = at;
      const found = pattern.exec(text);
      if (found) at = pattern.lastIndex;
      return found;
    };
    const gap = take(combinator);
    token.kind = gap ? (gap[1] ?? ' ') : (take(/[#.[]|::?/y)?.[0][0] ?? '');
    if (!gap) {
      if (token.kind === '[') take(/\s*/y);
      token.name = unescaped(take(identifier)?.[0] ?? '');
      if (!token.name) throw new SyntaxError(`"${text}" is not a selector.`);
    }
    if (token.kind === '[') at = endOfBrackets(text, token.start);
    if (token.kind === ':' && text[at] === '(')
      token.argument = text.slice(at + 1, (at = endOfBrackets(text, at)) - 1);
    tokens.push(token);
  }
  return tokens;
}

/** Splits at the commas that are not in brackets. */
function partsOf(list: string): string[] {
  const text = list.trim();
  const cuts = tokensOf(text).flatMap(({ kind, start }) => (kind === ',' ? text.indexOf(',', start) : []));
  return [-1, ...cuts].map((cut, index) => text.slice(cut + 1, cuts[index]).trim());
}

const weights: Record<string, number> = { '#': 1e6, '.': 1e3, '[': 1e3, ':': 1e3 };
/** jQuery's pseudo-classes that depend on nothing but the tag and its type. */
const byType = /^(input|button|text|password|checkbox|radio|file|submit|reset|image|header)$/;

function analyse(text: string): Omit<Selector, 'text' | 'matches'> {
  const facts = {
    specificity: 0,
    key: '*',
    own: new Set<string>(),
    above: new Set<string>(),
    isVolatile: false,
  };
  let keyWeight = 0;
  for (const { kind, name, argument } of tokensOf(text)) {
    if (!name) {
      facts.own.forEach((each) => facts.above.add(each));
      Object.assign(facts, { own: new Set(), key: '*', isVolatile: facts.isVolatile || '+~'.includes(kind) });
      keyWeight = 0;
    } else if (kind === ':' && /^(not|is|where)$/.test(name)) {
      const inner = partsOf(argument).map(analyse);
      if (name !== 'where') facts.specificity += Math.max(...inner.map((each) => each.specificity));
      for (const { own, above, isVolatile } of inner) {
        own.forEach((each) => facts.own.add(each));
        above.forEach((each) => facts.above.add(each));
        facts.isVolatile ||= isVolatile;
      }
    } else {
      const weight = weights[kind] ?? Number(name !== '*');
      facts.specificity += weight;
      if (kind === ':' && byType.test(name)) facts.own.add('[type');
      else if (kind === ':') facts.isVolatile = true;
      else if (kind)
        facts.own.add(kind === '.' ? `.${name}` : `[${kind === '#' ? 'id' : name.toLowerCase()}`);
      if (kind === ':' || kind === '[' || weight <= keyWeight) continue;
      facts.key = kind + CSS.escape(kind ? name : name.toLowerCase());
      keyWeight = weight;
    }
  }
  return facts;
}

function matcherFor($: JQuery, text: string): Selector['matches'] {
  try {
    document.documentElement.matches(text);
    return (element) => element.matches(text);
  } catch {
    // This throws too, unless it is one of jQuery's own, such as `:input`.
    $(document.documentElement).is(text);
    // A position counts among all matches, which old versions of `is` get wrong.
    if (/:(first|last|eq|nth|lt|gt|even|odd)(?![\w-])/.test(text))
      return (element) => itemsOf<Element>($(text)).includes(element);
    return (element) => $(element).is(text);
  }
}

export function parseSelectors($: JQuery, list: string): Selector[] {
  return partsOf(list).map((text) => ({ text, ...analyse(text), matches: matcherFor($, text) }));
}

/** The keys under which selectors that may match an element are filed. */
export function keysOf(element: Element): string[] {
  const keys = ['*', element.localName];
  // The property may be hidden by a form's field of that name.
  const id = element.getAttribute('id');
  if (id) keys.push(`#${CSS.escape(id)}`);
  for (const name of element.classList) keys.push(`.${CSS.escape(name)}`);
  return keys;
}
