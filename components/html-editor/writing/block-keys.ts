import { element, isBlock, serialize } from '../../../src/html/tree.js';
import type { FromEditor } from '../conversion/from-editor.js';
import type { Originals } from '../conversion/originals.js';
import { idClass } from '../conversion/to-editor.js';

const wrappers = /^(div|section|article|aside|header|footer|blockquote|ul|ol)$/;

/** Tells blocks that mean the same by equal keys. A key is worked out again only when its block has changed. */
export class BlockKeys {
  private readonly known = new WeakMap<Node, string>();
  private readonly changes = new MutationObserver((records) => this.forgetChanged(records));

  constructor(
    private readonly root: Element,
    private readonly fromEditor: FromEditor,
    private readonly originals: Originals,
  ) {
    this.changes.observe(root, { subtree: true, childList: true, characterData: true, attributes: true });
  }

  /** Whether a block holds only other blocks, which can then be written one by one. */
  isWrapper(block: Node): block is Element {
    if (!(block instanceof Element) || !wrappers.test(block.localName) || !block.firstChild) return false;
    const isOwnBlock = (child: Node): boolean => isBlock(element(child.nodeName.toLowerCase()));
    return Boolean(this.originals.of(block)) && [...block.childNodes].every(isOwnBlock);
  }

  /** The same for wrappers whose tags are the same. */
  headOf(wrapper: Element): string {
    return `<${wrapper.localName} ${wrapper.className} ${this.fromEditor.copies.has(wrapper)}>`;
  }

  of(block: Node): string {
    let key = this.known.get(block);
    if (key === undefined) {
      key = this.isWrapper(block)
        ? `${this.headOf(block)}${[...block.childNodes].map((child) => this.of(child)).join('\0')}</>`
        : serialize(this.fromEditor.nodes([block]));
      this.known.set(block, key);
    }
    return key;
  }

  /** Splitting or copying a block gives two elements one id. `ids` has how often each was there at first. */
  catchUp(ids: Map<string, number>): void {
    this.forgetChanged(this.changes.takeRecords());
    const [before, copies, left] = [this.fromEditor.copies, new Set<Element>(), new Map(ids)];
    for (const holder of this.root.querySelectorAll(`.${idClass}`)) {
      const id = new Map(this.originals.of(holder)?.attributes).get('id') ?? '';
      const count = left.get(id) ?? 1;
      left.set(id, count - 1);
      if (count < 1) copies.add(holder);
      if (copies.has(holder) !== before.has(holder)) this.forget(holder);
    }
    this.fromEditor.copies = copies;
  }

  stop(): void {
    this.changes.disconnect();
  }

  private forget(node: Node | null): void {
    for (let each = node; each && each !== this.root; each = each.parentNode) this.known.delete(each);
  }

  /** How loose text is written depends on its neighbours. What has been away may have changed unseen. */
  private forgetChanged(records: MutationRecord[]): void {
    for (const { target, previousSibling, nextSibling, addedNodes } of records) {
      for (const node of [target, previousSibling, nextSibling]) this.forget(node);
      for (const node of addedNodes)
        for (const each of node instanceof Element ? [node, ...node.querySelectorAll('*')] : [node])
          this.known.delete(each);
    }
  }
}
