// Text from Word, Google Docs or a web page keeps its structure, emphasis and links, and loses its looks.
import { codeTags } from '../../../../src/html/harm.js';
import { joinTexts } from '../../../../src/html/respell.js';
import {
  element,
  isBlock,
  isElement,
  textIn,
  textNode,
  type HtmlElement,
  type HtmlNode,
} from '../../../../src/html/tree.js';
import { formatsOf, formatTags, Styles, type Declarations, type Formats } from './formats.js';
import { withWordLists } from './word-lists.js';

const keptAttributes: Record<string, string[]> = {
  a: ['href'],
  img: ['src', 'alt'],
  td: ['colspan', 'rowspan'],
  th: ['colspan', 'rowspan'],
  ol: ['start', 'type', 'reversed'],
  li: ['value'],
};
const keptTags =
  /^(a|blockquote|br|caption|code|d[dlt]|h[1-6r]|img|li|[ou]l|p|pre|table|tbody|thead|tfoot|t[dhr])$/;

const listTypes = new Map(
  Object.entries({
    'lower-alpha': 'a',
    'lower-latin': 'a',
    'upper-alpha': 'A',
    'upper-latin': 'A',
    'lower-roman': 'i',
    'upper-roman': 'I',
  }),
);

/** What is around a node. */
interface Context {
  /** Those that are kept. */
  tags: string[];
  formats: Formats;
}

const isBlank = (nodes: HtmlNode[]): boolean =>
  nodes.every((node) =>
    isElement(node) ? node.tag !== 'img' && isBlank(node.children) : !textIn([node]).trim(),
  );

const isFormat = (node: HtmlNode | undefined): node is HtmlElement =>
  isElement(node) && (formatTags as readonly string[]).includes(node.tag);

/** Google sends its links through a page of its own. */
function directUrl(href: string): string {
  return href.startsWith('https://www.google.com/url?')
    ? (new URL(href).searchParams.get('q') ?? href)
    : href;
}

function formatted(given: string, { tags, formats }: Context): HtmlNode {
  // Word pads a list's marker with no-break spaces.
  const text = tags.includes('pre') ? given : given.replace(/[ \t\r\n]+|\u00a0{3,} ?/g, ' ');
  // Headings are bold, and links underlined, by themselves.
  const implied = { strong: tags.some((tag) => /^(h\d|th)$/.test(tag)), u: tags.includes('a') } as Formats;
  const wanted = formatTags.filter((tag) => formats[tag] && !implied[tag]);
  return wanted.reduceRight((inner: HtmlNode, tag) => element(tag, [], [inner]), textNode(text));
}

/** Makes one of neighbours that have the same format. */
function joinFormats(nodes: HtmlNode[]): HtmlNode[] {
  const joined: HtmlNode[] = [];
  for (const node of nodes) {
    const before = joined.at(-1);
    if (isFormat(node) && isFormat(before) && before.tag === node.tag)
      before.children = joinFormats([...before.children, ...node.children]);
    else joined.push(node);
  }
  return joinTexts(joined);
}

/** A format on the space between blocks, or at the end of one, shows nothing. */
const withoutIdleFormats = (nodes: HtmlNode[]): HtmlNode[] =>
  joinTexts(nodes.map((node) => (isFormat(node) && isBlank([node]) ? textNode(textIn([node])) : node)));

/** Google Docs puts a nested list beside its item, and a break between blocks. */
function tidyBlocks(nodes: HtmlNode[]): HtmlNode[] {
  const tidy: HtmlNode[] = [];
  for (const node of nodes) {
    const before = tidy.at(-1);
    if (isElement(node, /^[ou]l$/) && isElement(before, /^li$/)) before.children.push(node);
    else if (!(isElement(node, /^br$/) && before && isBlock(before))) tidy.push(node);
  }
  return tidy;
}

export class PasteCleaner {
  /** Whether a picture was on the editor's own disk, or in the text itself. */
  hasLostPictures = false;
  private readonly styles: Styles;

  constructor(private readonly nodes: HtmlNode[]) {
    this.styles = new Styles(nodes);
  }

  clean(): HtmlNode[] {
    return withoutIdleFormats(this.children(this.nodes, { tags: [], formats: {} }));
  }

  private children(nodes: HtmlNode[], context: Context): HtmlNode[] {
    const cleaned = withWordLists(nodes).flatMap((node) => {
      if (isElement(node)) return this.element(node, context);
      return node.kind === 'comment' ? [] : formatted(textIn([node]), context);
    });
    return joinFormats(tidyBlocks(cleaned));
  }

  private element(node: HtmlElement, around: Context): HtmlNode[] {
    const style = this.styles.of(node);
    const tag = node.tag === 'div' ? 'p' : node.tag;
    if (codeTags.has(tag) || tag === 'xml' || style.get('display') === 'none') return [];
    if (tag === 'img' && !/^(https?:)?\//.test(node.attributes.get('src') ?? '')) {
      this.hasLostPictures = true;
      return [];
    }
    const isKept = keptTags.test(tag) && (tag !== 'a' || node.attributes.has('href'));
    const tags = isKept ? [...around.tags, tag] : around.tags;
    let children = this.children(node.children, { tags, formats: formatsOf(tag, style, around.formats) });
    if (!isKept) return children;
    children = withoutIdleFormats(children);
    if (tag === 'p' && isBlank(children)) return [];
    if (tag === 'p' && children.some(isBlock)) return children;
    const [paragraph, another] = children.filter((child) => isElement(child, /^p$/));
    if (/^(li|t[dh])$/.test(tag) && paragraph && !another)
      children = children.flatMap((child) =>
        child === paragraph ? paragraph.children : isBlank([child]) ? [] : child,
      );
    return [element(tag, this.attributesOf(node, style), joinTexts(children))];
  }

  private attributesOf(node: HtmlElement, style: Declarations): [string, string][] {
    const isDefault = (name: string, value: string): boolean => value === '1' && !/^(alt|value)$/.test(name);
    const kept = [...node.attributes]
      .filter(([name, value]) => keptAttributes[node.tag]?.includes(name) && !isDefault(name, value))
      .map(([name, value]): [string, string] => [name, name === 'href' ? directUrl(value) : value]);
    if (node.tag !== 'ol') return kept;
    const item = node.children.find((child) => isElement(child, /^li$/));
    const styled = (item && this.styles.of(item).get('list-style-type')) ?? style.get('list-style-type');
    const type = listTypes.get(styled ?? '');
    return type ? [...kept, ['type', type]] : kept;
  }
}
