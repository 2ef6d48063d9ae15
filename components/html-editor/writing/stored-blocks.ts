// The source, cut into the blocks that the editor shows.
import type { HtmlDocument } from '../../../src/html/parse.js';
import { isElement, voidTags, type HtmlNode, type Span } from '../../../src/html/tree.js';
import { runsIn } from '../conversion/loose-paragraphs.js';
import type { BlockKeys } from './block-keys.js';

export interface StoredBlock {
  html: string;
  /** That of its block in the editor, as it was loaded. */
  key: string;
  nodeName: string;
  /** Of a wrapper. */
  inside?: StoredBlocks & { head: string; open: string; close: string };
}

export interface StoredBlocks {
  blocks: StoredBlock[];
  /** What stands before each block, and after the last. */
  gaps: string[];
}

const mayStayOpen = /^(p|li|d[dt]|t[dhr]|tbody|thead|tfoot|colgroup)$/;

/** Whether each node lies within its parent, and ends. A misnested or unclosed tag formats the blocks after it too. */
function isTidy(nodes: HtmlNode[], within: Span): boolean {
  let end = within.start;
  return nodes.every((node) => {
    const { span } = node;
    // A stray `</p>` makes an empty paragraph.
    if (!span) return isElement(node, /^p$/) && !node.children.length;
    if (span.start < end || span.end > within.end) return false;
    end = span.end;
    if (!isElement(node)) return true;
    const ends = span.end > node.inner!.end || voidTags.has(node.tag) || mayStayOpen.test(node.tag);
    return ends && isTidy(node.children, node.inner!);
  });
}

function cut(
  source: string,
  nodes: HtmlNode[],
  within: Span,
  shown: Node[],
  keys: BlockKeys,
): StoredBlocks | undefined {
  const runs = runsIn(nodes, within.start === 0).map((run) => run.nodes);
  if (runs.length !== shown.length || runs.some((run) => run.some(({ span }) => !span))) return undefined;
  const gaps: string[] = [];
  let end = within.start;
  const blocks = runs.map((run, index): StoredBlock => {
    const [node, block] = [run[0]!, shown[index]!];
    const { start } = node.span!;
    gaps.push(source.slice(end, start));
    end = run.at(-1)!.span!.end;
    const stored = { html: source.slice(start, end), key: keys.of(block), nodeName: block.nodeName };
    if (!isElement(node) || !keys.isWrapper(block)) return stored;
    const inner = node.inner!;
    const inside = cut(source, node.children, inner, [...block.childNodes], keys);
    const [open, close] = [source.slice(start, inner.start), source.slice(inner.end, end)];
    return { ...stored, inside: inside && { ...inside, head: keys.headOf(block), open, close } };
  });
  return { blocks, gaps: [...gaps, source.slice(end, within.end)] };
}

/** Undefined for a source whose blocks do not each stand by themselves. */
export function storedBlocksOf(
  stored: HtmlDocument,
  shown: Node[],
  keys: BlockKeys,
): StoredBlocks | undefined {
  const whole = { start: 0, end: stored.source.length };
  const canBeCut = stored.isPlain(whole) && isTidy(stored.nodes, whole);
  return canBeCut ? cut(stored.source, stored.nodes, whole, shown, keys) : undefined;
}
