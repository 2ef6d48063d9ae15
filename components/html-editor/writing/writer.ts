import { pairUp } from '../../../src/html/alignment.js';
import { joinWithGaps, type WrittenNode } from '../../../src/html/gaps.js';
import { parseHtmlText, type HtmlDocument } from '../../../src/html/parse.js';
import { entitiesIn, respell } from '../../../src/html/respell.js';
import type { RuleSet } from '../../../src/html/rule-set.js';
import { element, elementsIn, isBlock, serialize, type HtmlNode } from '../../../src/html/tree.js';
import { isSameList } from '../../../src/values/lists.js';
import { isLoose, type FromEditor } from '../conversion/from-editor.js';
import type { BlockKeys } from './block-keys.js';
import { writePassage, type Spelling } from './passage.js';
import { storedBlocksOf, type StoredBlock, type StoredBlocks } from './stored-blocks.js';

/** The editor's box, as the writer sees it. */
interface Box {
  readonly root: Element;
  readonly rules: RuleSet;
  readonly fromEditor: FromEditor;
  readonly keys: BlockKeys;
  readonly hasTypedNoBreak: boolean;
}

const firstTagOf = (html: string): string => /^<([a-z\d]+)/i.exec(html)?.[1]!.toLowerCase() ?? '';

/** Whether a block whose end tag is left out, as in `<p>a<p>b`, would take in what now follows it. */
function runsInto(html: string, next: string): boolean {
  const [tag, nextTag] = [firstTagOf(html), firstTagOf(next)];
  if (!/^(p|li|d[dt])$/.test(tag) || new RegExp(`</${tag}\\s*>$`, 'i').test(html.slice(-20))) return false;
  return tag === 'p' ? nextTag !== 'hr' && !isBlock(element(nextTag)) : nextTag !== tag;
}

/**
 * Writes what the editor has made of one loaded text. A block that has not changed is copied from the source, and one
 * that has is written once, so that the work follows the edit.
 */
export class Writer {
  private readonly ids = new Map<string, number>();
  private readonly entities;
  private readonly untouched: string[];
  /** The source once the rules have been applied, which they are with the first change. */
  private readonly allowed: HtmlDocument;
  private readonly stored?: StoredBlocks;
  private readonly written = new WeakMap<Node, { key: string; was?: StoredBlock; html: string }>();

  constructor(
    private readonly box: Box,
    private readonly loaded: HtmlDocument,
    allowed: HtmlNode[],
  ) {
    for (const id of elementsIn(loaded.nodes).flatMap(({ attributes }) => attributes.get('id') ?? []))
      this.ids.set(id, (this.ids.get(id) ?? 0) + 1);
    this.entities = entitiesIn(loaded.source);
    const isAllowed = serialize(allowed) === serialize(loaded.nodes);
    this.allowed = isAllowed ? loaded : parseHtmlText(respell(loaded, allowed));
    const blocks = this.blocks();
    this.untouched = blocks.map((block) => box.keys.of(block));
    this.stored = storedBlocksOf(this.allowed, blocks, box.keys);
  }

  private get spelling(): Spelling {
    return { rules: this.box.rules, entities: this.entities, meansNoBreaks: this.box.hasTypedNoBreak };
  }

  /** Byte for byte what was loaded, until something is changed. After that, only the change and the rules alter it. */
  write(): string {
    const { keys, fromEditor } = this.box;
    const blocks = this.blocks();
    if (
      isSameList(
        blocks.map((block) => keys.of(block)),
        this.untouched,
      )
    )
      return this.loaded.source;
    const html = this.stored && this.writeAll(blocks, this.stored);
    return html ?? writePassage(this.allowed.source, fromEditor.nodes(blocks), this.spelling);
  }

  private blocks(): Node[] {
    this.box.keys.catchUp(this.ids);
    return this.box.fromEditor.blocksOf(this.box.root);
  }

  /** Undefined if they cannot be written one by one. */
  private writeAll(blocks: Node[], { blocks: old, gaps }: StoredBlocks): string | undefined {
    if (!blocks.every((block) => block instanceof Element)) return undefined;
    const partners = pairUp(
      old.map(({ key }) => key),
      blocks.map((block) => this.box.keys.of(block)),
      (one, other) => old[one]!.nodeName === blocks[other]!.nodeName,
    );
    const written: WrittenNode[] = [];
    let previous: Node | undefined;
    const needsBlankLine = (block: Node, partner = -1): boolean =>
      isLoose(block) && isLoose(previous) && !/\n\s*\n/.test(gaps[partner] ?? '');
    for (const [block, partner] of blocks.map((each, index) => [each, partners[index]] as const)) {
      const html = this.writeOne(block, old[partner ?? -1]);
      if (previous && runsInto(written.at(-1)!.html, html)) return undefined;
      const isText = this.box.fromEditor.isBareText(block) && !isLoose(block) && firstTagOf(html) !== 'p';
      written.push({
        html: (needsBlankLine(block, partner) ? '\n\n' : '') + html,
        isBlock: !isText,
        partner,
      });
      previous = block;
    }
    return joinWithGaps(written, gaps);
  }

  private writeOne(block: Node, was: StoredBlock | undefined): string {
    const key = this.box.keys.of(block);
    if (key === was?.key) return was.html;
    const last = this.written.get(block);
    if (last?.key === key && last.was === was) return last.html;
    const html =
      this.writeWrapper(block, was) ??
      writePassage(was?.html ?? '', this.box.fromEditor.nodes([block]), this.spelling);
    this.written.set(block, { key, was, html });
    return html;
  }

  private writeWrapper(block: Node, was: StoredBlock | undefined): string | undefined {
    const { keys } = this.box;
    if (!was?.inside || !keys.isWrapper(block) || keys.headOf(block) !== was.inside.head) return undefined;
    const html = this.writeAll([...block.childNodes], was.inside);
    return html === undefined ? undefined : was.inside.open + html + was.inside.close;
  }
}
