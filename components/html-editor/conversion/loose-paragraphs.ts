// Text whose paragraphs are blank lines, as WordPress and many older sites store it.
import { isBlock, runsOf, significant, type HtmlNode, type HtmlText } from '../../../src/html/tree.js';

/** What is one block in the editor: a block, or what stands between blocks or blank lines. */
export interface Run {
  nodes: HtmlNode[];
  /** Whether a blank line parts it from other text. */
  isLoose: boolean;
}

const blankLine = /([ \t]*\r?\n[ \t]*\r?\n[ \t\r\n]*)/;

const isSpace = (node: HtmlNode): boolean => node.kind === 'text' && /^[ \t\r\n]*$/.test(node.html);

function partsOf({ html, span }: HtmlText): HtmlText[] {
  const isAsWritten = span && span.end - span.start === html.length;
  let end = span?.start ?? 0;
  return html.split(blankLine).flatMap((part, index): HtmlText | [] => {
    const start = end;
    end += part.length;
    return index % 2 ? [] : { kind: 'text', html: part, span: isAsWritten ? { start, end } : undefined };
  });
}

function paragraphsOf(run: HtmlNode[]): HtmlNode[][] {
  const paragraphs: HtmlNode[][] = [[]];
  for (const node of run) {
    const [first, ...others] = node.kind === 'text' ? partsOf(node) : [node];
    paragraphs.at(-1)!.push(first!);
    for (const other of others) paragraphs.push([other]);
  }
  return paragraphs
    .filter((nodes) => !nodes.every(isSpace))
    .map((nodes) => nodes.filter((node) => node.kind !== 'text' || node.html));
}

/** Blank lines count only outside all elements, which is where a site makes paragraphs of them. */
export function runsIn(nodes: HtmlNode[], isTop: boolean): Run[] {
  return runsOf(significant(nodes)).flatMap((run): Run | Run[] => {
    const paragraphs = isTop && !isBlock(run[0]!) ? paragraphsOf(run) : [];
    if (paragraphs.length < 2) return { nodes: run, isLoose: false };
    return paragraphs.map((each) => ({ nodes: each, isLoose: true }));
  });
}
