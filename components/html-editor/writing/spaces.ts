// Browsers rewrite the spaces beside an edit, and stumble over those at the ends of a line. This puts them back.
import { isSameUnit, pairUp, withEndsOf } from '../../../src/html/alignment.js';
import {
  decodeText,
  elementsIn,
  isBlock,
  isElement,
  textIn,
  type HtmlElement,
  type HtmlNode,
} from '../../../src/html/tree.js';

/** A text, with the space that does not show set apart. */
interface Text {
  lead: string;
  html: string;
  trail: string;
  startsLine: boolean;
  endsLine: boolean;
}

const breaksLine = (node: HtmlNode): boolean => isBlock(node) || isElement(node, /^br$/);
const isSpace = (character = ''): boolean => /[ \t\r\n]/.test(character);

function mapTexts(nodes: HtmlNode[], change: (text: Text) => string, starts = true, ends = true): HtmlNode[] {
  return nodes.map((node, index) => {
    const startsLine = isBlock(node) || (index ? breaksLine(nodes[index - 1]!) : starts);
    const endsLine = isBlock(node) || (index < nodes.length - 1 ? breaksLine(nodes[index + 1]!) : ends);
    if (isElement(node) && node.tag !== 'pre' && !node.attributes.get('style')?.includes('white-space'))
      return { ...node, children: mapTexts(node.children, change, startsLine, endsLine) };
    if (node.kind !== 'text' || !/[^ \t\r\n]/.test(node.html)) return node;
    const { html } = node;
    let [from, to] = [0, html.length];
    while (startsLine && isSpace(html[from])) from++;
    while (endsLine && isSpace(html[to - 1])) to--;
    const [lead, trail] = [html.slice(0, from), html.slice(to)];
    return { kind: 'text', html: change({ lead, html: html.slice(from, to), trail, startsLine, endsLine }) };
  });
}

function textsIn(nodes: HtmlNode[]): Text[] {
  const texts: Text[] = [];
  mapTexts(nodes, (text) => (texts.push(text), ''));
  return texts;
}

export const withoutHiddenSpaces = (nodes: HtmlNode[]): HtmlNode[] => mapTexts(nodes, ({ html }) => html);

const unitsOf = (html: string): string[] =>
  html.match(/(?:[ \t\r\n\u00a0]|&nbsp;|&#160;)+|&#?\w{1,32};|[^]/gu) ?? [];

/** Puts back the space between a block's tags and the inline elements at its ends. */
function restoreBlockEnds(before: HtmlNode[], nodes: HtmlNode[]): void {
  const [old, now] = [before, nodes].map((each) =>
    elementsIn(each).filter((node) => isBlock(node) && !node.children.some(isBlock)),
  ) as [HtmlElement[], HtmlElement[]];
  const keysOf = (blocks: HtmlElement[]): string[] => blocks.map((block) => textIn([block]).trim());
  pairUp(keysOf(old), keysOf(now), (one, other) => old[one]!.tag === now[other]!.tag).forEach(
    (place, index) => {
      const { children, tag } = now[index]!;
      for (const end of place === undefined || tag === 'pre' ? [] : [0, -1]) {
        const was = old[place!]!.children.at(end);
        if (was?.kind === 'text' && !/[^ \t\r\n]/.test(was.html) && isElement(children.at(end)))
          children[end ? 'push' : 'unshift'](was);
      }
    },
  );
}

/** Unless `meansNoBreaks`, a no-break space in place of another space is taken for the browser's doing. */
export function withSpacesOf(before: HtmlNode[], nodes: HtmlNode[], meansNoBreaks: boolean): HtmlNode[] {
  const [old, now] = [textsIn(before), textsIn(nodes)];
  const [oldKeys, newKeys] = [old, now].map((texts) => texts.map(({ html }) => decodeText(html)));
  const partners = pairUp(oldKeys!, newKeys!, () => true);
  const spaces = meansNoBreaks ? /^[ \t\n]+$/ : /^\s+$/;
  const isSame = (one: string, other: string): boolean =>
    isSameUnit(one, other) || (spaces.test(decodeText(one)) && spaces.test(decodeText(other)));
  let index = -1;
  const spaced = mapTexts(nodes, ({ lead, html, trail, startsLine, endsLine }) => {
    const place = partners[++index];
    if (place === undefined) return lead + html + trail;
    const was = old[place]!;
    const kept =
      oldKeys![place] === newKeys![index] ? html : withEndsOf(unitsOf(was.html), unitsOf(html), isSame);
    return (startsLine ? was.lead : '') + kept + (endsLine ? was.trail : '');
  });
  restoreBlockEnds(before, spaced);
  return spaced;
}
