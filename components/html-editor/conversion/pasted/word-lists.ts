// Word writes a list as paragraphs that name their level, each with its bullet or number as text.
import {
  element,
  elementsIn,
  isElement,
  textIn,
  type HtmlElement,
  type HtmlNode,
} from '../../../../src/html/tree.js';

/** `type` is that of an `ol`, or undefined for a bullet. */
interface Marker {
  type?: string;
  value: number;
}

interface OpenList extends Marker {
  list: HtmlElement;
  level: number;
}

const romanDigits: Record<string, number> = { i: 1, v: 5, x: 10, l: 50, c: 100, d: 500, m: 1000 };

const styleOf = ({ attributes }: HtmlElement): string =>
  (attributes.get('style') ?? '').replace(/\s/g, '').toLowerCase();

function romanValue(text: string): number {
  const digits = [...text].map((letter) => romanDigits[letter]!);
  return digits.reduce((sum, digit, index) => sum + (digit < (digits[index + 1] ?? 0) ? -digit : digit), 0);
}

/** Undefined for one that no list of HTML can show, such as "2.1" or "Article 3". */
function markerOf(text: string, before: Marker | undefined): Marker | undefined {
  const [, digits] = /^\(?([1-9]\d*)[.)]?$/.exec(text) ?? [];
  if (digits) return { type: '1', value: Number(digits) };
  const [, letters] = /^\(?([a-z]+|[A-Z]+)[.)]$/.exec(text) ?? [];
  // Word's bullets are letters of a symbol font.
  if (!letters) return [...text].length <= 1 && !/\p{N}/u.test(text) ? { value: 0 } : undefined;
  const small = letters.toLowerCase();
  const inCase = (type: string): string => (small === letters ? type : type.toUpperCase());
  const asLetter = small.length === 1 ? { type: inCase('a'), value: small.charCodeAt(0) - 96 } : undefined;
  const asRoman = /^[ivxlcdm]+$/.test(small) ? { type: inCase('i'), value: romanValue(small) } : undefined;
  const readings = small === 'i' ? [asRoman, asLetter] : [asLetter, asRoman];
  return readings.find((each) => follows(each, before)) ?? readings.find(Boolean);
}

function follows(marker: Marker | undefined, before: Marker | undefined): boolean {
  if (!marker || !before || marker.type !== before.type) return false;
  return !marker.type || marker.value === before.value + 1;
}

function listFor({ type, value }: Marker): HtmlElement {
  const list = element(type ? 'ol' : 'ul');
  if (type && type !== '1') list.attributes.set('type', type);
  if (type && value !== 1) list.attributes.set('start', String(value));
  return list;
}

/** A paragraph whose marker no list can show keeps it as text, and so does a numbered heading. */
export function withWordLists(nodes: HtmlNode[]): HtmlNode[] {
  const result: HtmlNode[] = [];
  let open: OpenList[] = [];
  for (const node of nodes) {
    if (open.length && !isElement(node) && !textIn([node]).trim()) continue;
    const paragraph = isElement(node, /^p$/) ? node : undefined;
    // Word hides the items whose numbers a list skips.
    if (paragraph && styleOf(paragraph).includes('display:none')) continue;
    const level = Number(paragraph && /mso-list:l\d+level(\d)/.exec(styleOf(paragraph))?.[1]);
    const shown = level
      ? elementsIn([node]).find((each) => styleOf(each).includes('mso-list:ignore'))
      : undefined;
    const sibling = open.find((each) => each.level === level);
    const marker = level ? markerOf(shown ? textIn([shown]).trim() : '', sibling) : undefined;
    if (!marker) {
      open = [];
      result.push(node);
      continue;
    }
    shown?.children.splice(0);
    open = open.filter((each) => each.level < level);
    const list = follows(marker, sibling) ? sibling!.list : listFor(marker);
    const parentItem = open.at(-1)?.list.children.at(-1) as HtmlElement | undefined;
    if (list !== sibling?.list) (parentItem?.children ?? result).push(list);
    // As a paragraph still, for its other styles.
    paragraph!.attributes.set(
      'style',
      paragraph!.attributes.get('style')!.replace(/mso-list\s*:[^;]*/gi, ''),
    );
    list.children.push(element('li', [], [node]));
    open.push({ ...marker, list, level });
  }
  return result;
}
