// Text from Word, Google Docs or a web page keeps its structure, emphasis and links, and loses its looks.
import { codeTags } from '../../../src/html/harm.js';
import { joinTexts } from '../../../src/html/respell.js';
import {
  element,
  isBlock,
  isElement,
  textIn,
  textNode,
  type HtmlElement,
  type HtmlNode,
} from '../../../src/html/tree.js';

const keptAttributes: Record<string, string[]> = {
  a: ['href'],
  img: ['src', 'alt'],
  td: ['colspan', 'rowspan'],
  th: ['colspan', 'rowspan'],
  ol: ['start'],
};
const keptTags =
  /^(a|blockquote|br|caption|code|d[dlt]|h[1-6r]|img|li|[ou]l|p|pre|s|su[bp]|u|strong|em|table|tbody|thead|t[dhr])$/;
const synonyms: Record<string, string> = { b: 'strong', i: 'em', strike: 's', del: 's', div: 'p' };

const formatsByStyle: [RegExp, string][] = [
  [/(^|;)font-weight:(bold|[6-9]00)/, 'strong'],
  [/(^|;)font-style:italic/, 'em'],
  [/text-decoration[\w-]*:[^;]*underline/, 'u'],
  [/text-decoration[\w-]*:[^;]*line-through/, 's'],
  [/vertical-align:super/, 'sup'],
  [/vertical-align:sub/, 'sub'],
];

const styleOf = (node: HtmlNode): string =>
  isElement(node) ? (node.attributes.get('style') ?? '').replace(/\s/g, '').toLowerCase() : '';
const isBlank = (nodes: HtmlNode[]): boolean =>
  nodes.every((node) =>
    isElement(node) ? node.tag !== 'img' && isBlank(node.children) : !textIn([node]).trim(),
  );

function markerIn(nodes: HtmlNode[]): string | undefined {
  for (const node of nodes) {
    const marker = isElement(node)
      ? styleOf(node).includes('mso-list:ignore')
        ? textIn([node])
        : markerIn(node.children)
      : undefined;
    if (marker !== undefined) return marker;
  }
  return undefined;
}

/** Word writes a list as paragraphs that name their level, each with its bullet or number as text. */
function withWordLists(nodes: HtmlNode[]): HtmlNode[] {
  const result: HtmlNode[] = [];
  let open: HtmlElement[] = [];
  for (const node of nodes) {
    const level = isElement(node, /^p$/) ? Number(/mso-list:l\d+level(\d)/.exec(styleOf(node))?.[1]) : NaN;
    if (!level) {
      if (open.length && !isElement(node) && isBlank([node])) continue;
      open = [];
      result.push(node);
      continue;
    }
    const { children } = node as HtmlElement;
    const tag = /^\(?\w{1,5}[.)]/.test(markerIn(children)?.trim() ?? '') ? 'ol' : 'ul';
    open = open.slice(0, open[level - 1]?.tag === tag ? level : level - 1);
    if (open.length < level) {
      const list = element(tag);
      ((open.at(-1)?.children.at(-1) as HtmlElement | undefined)?.children ?? result).push(list);
      open.push(list);
    }
    open.at(-1)!.children.push(element('li', [], children));
  }
  return result;
}

/** Google sends its links through a page of its own. */
function directUrl(href: string): string {
  return href.startsWith('https://www.google.com/url?')
    ? (new URL(href).searchParams.get('q') ?? href)
    : href;
}

export class PasteCleaner {
  /** Whether a picture was on the editor's own disk, or in the text itself. */
  hasLostPictures = false;

  /** `within` lists the tags around the nodes. */
  clean(nodes: HtmlNode[], within: string[] = []): HtmlNode[] {
    const cleaned = withWordLists(nodes).flatMap((node) => {
      if (isElement(node)) return this.element(node, within);
      return node.kind === 'comment'
        ? []
        : textNode(within.includes('pre') ? textIn([node]) : textIn([node]).replace(/[ \t\r\n]+/g, ' '));
    });
    // Google Docs puts a nested list beside its item, and a break between blocks.
    return joinTexts(
      cleaned.filter((node, index) => {
        const before = cleaned[index - 1];
        if (isElement(node, /^[ou]l$/) && isElement(before, /^li$/)) return !before.children.push(node);
        return !(isElement(node, /^br$/) && before && isBlock(before));
      }),
    );
  }

  private element(node: HtmlElement, within: string[]): HtmlNode[] {
    const [style, tag] = [styleOf(node), Object.hasOwn(synonyms, node.tag) ? synonyms[node.tag]! : node.tag];
    if (codeTags.has(tag) || tag === 'xml' || /mso-list:ignore|display:none/.test(style)) return [];
    if (tag === 'img' && !/^(https?:)?\//.test(node.attributes.get('src') ?? ''))
      return ((this.hasLostPictures = true), []);
    // Google Docs wraps everything in a b that is not bold.
    const isKept =
      keptTags.test(tag) &&
      !(tag === 'strong' && /font-weight:(normal|400)/.test(style)) &&
      !(tag === 'a' && !node.attributes.has('href'));
    const around = isKept ? [...within, tag] : within;
    let children = this.clean(node.children, around);
    if (tag === 'p' && isBlank(children)) return [];
    // Headings are bold, and links underlined, by themselves.
    const isImplied = (format: string): boolean =>
      around.some(
        (each) =>
          each === format ||
          (format === 'u' && each === 'a') ||
          (format === 'strong' && /^(h\d|th)$/.test(each)),
      );
    for (const [pattern, format] of isBlock(node) || isBlank(children) ? [] : formatsByStyle)
      if (pattern.test(style) && !isImplied(format)) children = [element(format, [], children)];
    const blocks = children.filter((child) => isElement(child, /^p$/));
    if (/^(li|t[dh])$/.test(tag) && blocks.length === 1)
      children = children.flatMap((child) =>
        child === blocks[0] ? (child as HtmlElement).children : isBlank([child]) ? [] : child,
      );
    if (!isKept || (tag === 'p' && children.some(isBlock))) return children;
    const attributes = [...node.attributes].filter(
      ([name, value]) => keptAttributes[tag]?.includes(name) && !(name !== 'alt' && value === '1'),
    );
    return [
      element(
        tag,
        attributes.map(([name, value]) => [name, name === 'href' ? directUrl(value) : value]),
        joinTexts(children),
      ),
    ];
  }
}
