// Reads a page, an editor or a value as a list of lines, by its tags alone, so that no layout is needed.
import { create, parseHtml } from '../../../../src/dom/create.js';
import { pictureKey, textKey } from './keys.js';

/** Text nodes that follow each other, or a picture. */
export interface Stretch {
  key: string;
  element: Element;
  nodes: Text[];
  /** Of a picture. */
  url?: string;
}

export interface Line extends Stretch {
  /** The inline elements and single nodes within it. */
  inner: Stretch[];
}

export const markAttribute = 'data-cms-field';

const inlineTags =
  /^(a|abbr|acronym|b|bd[io]|big|cite|code|data|del|dfn|em|font|i|img|ins|kbd|mark|nobr|picture|q|s|samp|small|source|span|strike|strong|su[bp]|time|tt|u|var|wbr)$/;
const unreadTags = /^(script|style|noscript|textarea|select|svg|iframe)$/;

const stretchOf = (element: Element, nodes: Text[]): Stretch => ({
  key: textKey(nodes.map(({ data }) => data).join('')),
  element,
  nodes,
});

function pictureOf(element: Element): Line | undefined {
  // Lazy loaders keep the address in `data-src`.
  const url =
    element.localName === 'img'
      ? (element.getAttribute('data-src') ?? element.getAttribute('src'))
      : /url\(["']?([^"')]+)/.exec(element.getAttribute('style') ?? '')?.[1];
  const key = url && pictureKey(url);
  return key ? { key, element, url, nodes: [], inner: [] } : undefined;
}

/** Leaves out what a template has marked as a field. */
export function linesIn(root: Element): Line[] {
  const lines: Line[] = [];
  let nodes: Text[] = [];
  let inlines: [Element, Text[]][] = [];

  function endLine(block: Element): void {
    if (!nodes.length) return;
    const { key } = stretchOf(block, nodes);
    const inner = inlines.filter(([, some]) => some.length < nodes.length).map((each) => stretchOf(...each));
    if (nodes.length > 1) for (const node of nodes) inner.push(stretchOf(node.parentElement!, [node]));
    if (key) lines.push({ key, element: block, nodes, inner });
    nodes = [];
    inlines = [];
  }

  function readElement(element: Element, block: Element): void {
    if (unreadTags.test(element.localName)) return;
    if (element.hasAttribute(markAttribute)) return endLine(block);
    const picture = pictureOf(element);
    if (picture) lines.push(picture);
    if (inlineTags.test(element.localName)) {
      const [line, start] = [nodes, nodes.length];
      readChildren(element, block);
      if (line === nodes && nodes.length > start + 1) inlines.push([element, nodes.slice(start)]);
    } else {
      endLine(block);
      readChildren(element, element);
      endLine(element);
    }
  }

  function readChildren(parent: Element, block: Element): void {
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (node.nodeType === Node.ELEMENT_NODE) readElement(node as Element, block);
      else if (node.nodeType === Node.TEXT_NODE && /\S/.test(node.nodeValue!)) nodes.push(node as Text);
    }
  }

  readChildren(root, root);
  endLine(root);
  return lines;
}

export function linesOfText(text: string): Line[] {
  return linesIn(create('div', {}, ...text.split('\n').flatMap((line) => [line, create('br')])));
}

/** Stored rich text, read as a site would show it. */
export function linesOfHtml(html: string): Line[] {
  const shown = html
    .replace(/\[image\b([^\]]*)\]/g, '<img$1>')
    .replace(/\[(\/[\w-]+|[\w-]+[ ,][^\]]*=[^\]]*)\]/g, '');
  // WordPress stores no tags for paragraphs and line breaks.
  const markup = /<(p|div)[\s>]/i.test(shown) ? shown : shown.replace(/\n(?![^<]*>)/g, '<br>');
  const content = parseHtml(markup);
  const box = content.ownerDocument.createElement('div');
  box.append(content);
  return linesIn(box);
}

export const keysOf = (lines: Line[]): string[] => lines.map(({ key }) => key);
