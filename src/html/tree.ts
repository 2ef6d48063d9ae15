// HTML as plain objects, so that the browser and the server can share all that works on it.
import { decodeHTML } from 'entities/decode';

/** Offsets in the source. */
export interface Span {
  start: number;
  end: number;
}

export interface HtmlText {
  kind: 'text';
  /** With its entities as they were written, since a shortcode in it depends on them. */
  html: string;
  span?: Span;
}

export interface HtmlComment {
  kind: 'comment';
  text: string;
  span?: Span;
}

export interface HtmlElement {
  kind: 'element';
  tag: string;
  attributes: Map<string, string>;
  children: HtmlNode[];
  /** SVG or MathML. */
  isForeign?: boolean;
  span?: Span;
  /** What lies between its tags. A tag that the source leaves out takes no room. */
  inner?: Span;
}

export type HtmlNode = HtmlText | HtmlComment | HtmlElement;

export const tagSet = (tags: string): Set<string> => new Set(tags.split(' '));

export const voidTags = tagSet(
  'area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr',
);

const blockTags = tagSet(
  'address article aside blockquote caption center col colgroup dd details dir div dl dt fieldset figcaption figure footer form ' +
    'h1 h2 h3 h4 h5 h6 header hgroup li main menu nav ol p pre section summary table tbody td tfoot th thead tr ul',
);

export const element = (
  tag: string,
  attributes: Iterable<[string, string]> = [],
  children: HtmlNode[] = [],
): HtmlElement => ({
  kind: 'element',
  tag,
  attributes: new Map(attributes),
  children,
});

const entities: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\u00a0': '&nbsp;',
  '\r': '&#13;',
};

export const escapeText = (text: string): string => text.replace(/[&<>\u00a0\r]/g, (mark) => entities[mark]!);
export const escapeAttribute = (text: string): string => escapeText(text).replaceAll('"', entities['"']!);
export const decodeText = (html: string): string => decodeHTML(html.replace(/\r\n?/g, '\n'));
export const textNode = (text: string): HtmlText => ({ kind: 'text', html: escapeText(text) });

export const isElement = (node: HtmlNode | undefined, pattern = /^/): node is HtmlElement =>
  node?.kind === 'element' && pattern.test(node.tag);

export function textIn(nodes: HtmlNode[]): string {
  return nodes
    .map((node) =>
      node.kind === 'text' ? decodeText(node.html) : isElement(node) ? textIn(node.children) : '',
    )
    .join('');
}

/** Old markup wraps blocks in inline elements too. */
export function isBlock(node: HtmlNode): boolean {
  return isElement(node) && (blockTags.has(node.tag) || node.children.some(isBlock));
}

/** Each block alone, and what stands between blocks together. */
export function runsOf(nodes: HtmlNode[]): HtmlNode[][] {
  const runs: HtmlNode[][] = [];
  let isOpen = false;
  for (const node of nodes) {
    const isInline = !isBlock(node);
    if (isOpen && isInline) runs.at(-1)!.push(node);
    else runs.push([node]);
    isOpen = isInline;
  }
  return runs;
}

const isFiller = (node: HtmlNode): boolean =>
  node.kind === 'comment' || (node.kind === 'text' && /^[ \t\r\n]*$/.test(node.html));

/** Without the line breaks and comments between blocks, which mean nothing to a reader. */
export function significant(nodes: HtmlNode[]): HtmlNode[] {
  return nodes.some(isBlock)
    ? runsOf(nodes)
        .filter((run) => !run.every(isFiller))
        .flat()
    : nodes;
}

export function openTagOf({ tag, attributes }: HtmlElement): string {
  return `<${tag}${[...attributes].map(([name, value]) => ` ${name}="${escapeAttribute(value)}"`).join('')}>`;
}

export const closeTagOf = ({ tag }: HtmlElement): string => (voidTags.has(tag) ? '' : `</${tag}>`);

/** A parser drops the first line break in a `pre`. */
export const leadOf = ({ tag, children }: HtmlElement): string =>
  /^(pre|listing)$/.test(tag) && children[0]?.kind === 'text' && /^[\r\n]/.test(children[0].html) ? '\n' : '';

export function serialize(nodes: HtmlNode[]): string {
  const write = (node: HtmlNode): string => {
    if (node.kind === 'text') return node.html;
    if (node.kind === 'comment') return `<!--${node.text}-->`;
    return openTagOf(node) + leadOf(node) + serialize(node.children) + closeTagOf(node);
  };
  return nodes.map(write).join('');
}

export const elementsIn = (nodes: HtmlNode[]): HtmlElement[] =>
  nodes.flatMap((node) => (isElement(node) ? [node, ...elementsIn(node.children)] : []));
