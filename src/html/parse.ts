import {
  defaultTreeAdapter,
  html as spec,
  parseFragment,
  type DefaultTreeAdapterTypes as Parsed,
} from 'parse5';
import { isHarmfulComment } from './harm.js';
import { decodeText, element, escapeText, type HtmlNode, type Span } from './tree.js';

export const htmlLimits = { characters: 2_000_000, depth: 200, elements: 100_000 };

/** The HTML is past one of `htmlLimits`. */
export class HtmlLimitError extends Error {
  override name = 'HtmlLimitError';
}

export interface HtmlDocument {
  source: string;
  nodes: HtmlNode[];
  /** Whether this part of the source holds nothing but what the nodes show of it. */
  isPlain(span: Span): boolean;
}

const spanOf = ({ startOffset, endOffset }: { startOffset: number; endOffset: number }): Span => ({
  start: startOffset,
  end: endOffset,
});

/** Parsing takes time by the square of the nesting, and misnested tags multiply. */
function limitedAdapter(): typeof defaultTreeAdapter {
  let [depth, count] = [0, 0];
  return {
    ...defaultTreeAdapter,
    onItemPop: () => void depth--,
    onItemPush(): void {
      if (++depth > htmlLimits.depth)
        throw new HtmlLimitError(`The HTML is nested over ${htmlLimits.depth} deep.`);
      if (++count > htmlLimits.elements)
        throw new HtmlLimitError(`The HTML has over ${htmlLimits.elements} elements.`);
    },
  };
}

/**
 * Marks each `<` that opens something for which there is no node. A parser skips a stray `<body onload>` here, but
 * would obey it in the page that the HTML ends up in.
 */
function straysIn(source: string, explained: Span[]): Uint32Array {
  const isExplained = new Uint8Array(source.length);
  for (const { start, end } of explained) isExplained.fill(1, start, end);
  const counts = new Uint32Array(source.length + 1);
  for (const { index } of source.matchAll(/<(?:[a-z!?]|\/(?![a-z][\w:-]{0,40}\s{0,9}>)|$)/gi))
    counts[index + 1] = 1 - isExplained[index]!;
  for (let at = 1; at < counts.length; at++) counts[at]! += counts[at - 1]!;
  return counts;
}

export function parseHtmlText(source: string): HtmlDocument {
  if (source.length > htmlLimits.characters)
    throw new HtmlLimitError(`The HTML is over ${htmlLimits.characters} characters.`);
  const explained: Span[] = [];

  function convert(node: Parsed.ChildNode, isRawText: boolean): HtmlNode | [] {
    const span = node.sourceCodeLocation ? spanOf(node.sourceCodeLocation) : undefined;
    const written = span ? source.slice(span.start, span.end) : '';
    if ('value' in node) {
      const isFaithful = !isRawText && !/<([a-z!?/]|$)/i.test(written) && decodeText(written) === node.value;
      return { kind: 'text', html: isFaithful ? written : escapeText(node.value), span };
    }
    if ('data' in node) {
      if (span && !isHarmfulComment(node.data) && /^<!(--[^]*--|\[[^<>]*\])>$/.test(written))
        explained.push(span);
      return { kind: 'comment', text: node.data, span };
    }
    if (!('tagName' in node)) return [];
    const children = node.childNodes.flatMap((child) =>
      convert(child, /^(script|style|iframe|noscript|xmp|textarea|title)$/.test(node.tagName)),
    );
    const { startTag, endTag } = node.sourceCodeLocation ?? {};
    if (startTag) explained.push(spanOf(startTag));
    const [first, last] = [children[0]?.span, children.at(-1)?.span];
    const start = startTag?.endOffset ?? first?.start;
    const inner =
      start === undefined
        ? undefined
        : { start, end: endTag?.startOffset ?? Math.max(start, last?.end ?? start) };
    return {
      ...element(
        node.tagName,
        node.attrs.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value]),
        children,
      ),
      isForeign: node.namespaceURI !== spec.NS.HTML,
      inner,
      span: inner && { start: startTag?.startOffset ?? inner.start, end: endTag?.endOffset ?? inner.end },
    };
  }

  const context = defaultTreeAdapter.createElement('div', spec.NS.HTML, []);
  const { childNodes } = parseFragment(context, source, {
    sourceCodeLocationInfo: true,
    treeAdapter: limitedAdapter(),
  });
  const nodes = childNodes.flatMap((node) => convert(node, false));
  const strays = straysIn(source, explained);
  return { source, nodes, isPlain: ({ start, end }) => start <= end && strays[start] === strays[end] };
}
