import { create } from '../../../src/dom/create.js';
import { parseHtmlText } from '../../../src/html/parse.js';
import type { RuleSet } from '../../../src/html/rule-set.js';
import { cleanNodes } from '../../../src/html/sanitize.js';
import { element, type HtmlNode } from '../../../src/html/tree.js';
import { Engine } from './engine.js';
import { FromEditor } from '../conversion/from-editor.js';
import { Originals } from '../conversion/originals.js';
import { attributesToShow, purified, shownTagOf, ToEditor } from '../conversion/to-editor.js';
import { BlockKeys } from '../writing/block-keys.js';
import { withoutHiddenSpaces } from '../writing/spaces.js';
import { Writer } from '../writing/writer.js';

/** The editable box: the engine, and the way of stored HTML into and out of it. */
export class Surface {
  readonly root = create('div', { class: 'cms-editor-content', role: 'textbox', 'aria-multiline': 'true' });
  readonly originals = new Originals();
  readonly toEditor = new ToEditor(this.originals);
  readonly fromEditor: FromEditor;
  readonly keys: BlockKeys;
  readonly engine: Engine;
  /** What the rules take from the content as it was loaded. */
  dropped = new Set<string>();
  hasTypedNoBreak = false;
  private writer!: Writer;

  constructor(
    readonly rules: RuleSet,
    area: HTMLElement,
  ) {
    this.fromEditor = new FromEditor(this.originals, rules);
    this.keys = new BlockKeys(this.root, this.fromEditor, this.originals);
    // A site's text need not run the way of the admin's.
    this.root.dir = 'auto';
    area.after(this.root);
    this.engine = new Engine(this.root, {
      blockTag: 'P',
      addLinks: false,
      sanitizeToDOMFragment: purified,
      didError: reportError,
    });
    // Its handles need inline styles, and would resize a picture without its shortcode.
    this.engine._imageResizer.destroy();
    this.root.addEventListener('beforeinput', (event) => {
      if (event.data !== '\u00a0') return;
      this.hasTypedNoBreak = true;
      if (event.inputType !== 'insertText' || event.defaultPrevented) return;
      // Firefox would type an ordinary space.
      event.preventDefault();
      this.engine.insertPlainText(event.data, false);
    });
  }

  /** The element at the caret, or the one picture that is selected. */
  get current(): Element {
    const {
      startContainer,
      endContainer,
      startOffset,
      endOffset,
      commonAncestorContainer: common,
    } = this.engine.getSelection();
    // A selection may start at the end of the text before a picture, and end at the start of the next.
    const isAtEnd = startContainer instanceof Text && startOffset === startContainer.length;
    const first = isAtEnd ? startContainer.nextSibling : startContainer.childNodes[startOffset];
    const isAtStart = endContainer instanceof Text && endOffset === 0;
    const last = isAtStart ? endContainer.previousSibling : endContainer.childNodes[endOffset - 1];
    const only = first === last ? first : undefined;
    const node =
      only ??
      (startContainer instanceof Text && startOffset < startContainer.length ? startContainer : common);
    return node instanceof Element ? node : (node.parentElement ?? this.root);
  }

  closest<Found extends Element = HTMLElement>(selector: string): Found | undefined {
    const found = this.current.closest<Found>(selector);
    return found && found !== (this.root as Element) && this.root.contains(found) ? found : undefined;
  }

  /** Not by the engine's `setHTML`, which would tidy the content. */
  load(html: string, keepsHistory: boolean): void {
    const { engine, root } = this;
    const [loaded, dropped] = [parseHtmlText(html), new Set<string>()];
    const allowed = cleanNodes(loaded.nodes, this.rules, dropped);
    const content = purified(this.toEditor.html(withoutHiddenSpaces(allowed)) || '<p><br></p>');
    this.dropped = dropped;
    if (keepsHistory) engine.saveUndoState();
    root.replaceChildren(content);
    engine._ensureBottomLine();
    engine._lastSelection = new Range();
    engine._lastSelection.setStart(
      root.querySelector(':not(div:has(> *), ul, ol, table, thead, tbody, tr, colgroup, col)') ?? root,
      0,
    );
    if (!keepsHistory)
      Object.assign(engine, { _undoIndex: -1, _undoStack: [], _undoStackLength: 0, _isInUndoState: false });
    if (!keepsHistory) engine._recordUndoState(engine._lastSelection.cloneRange());
    engine._getRangeAndRemoveBookmark();
    this.writer = new Writer(this, loaded, allowed);
  }

  destroy(): void {
    this.keys.stop();
    this.engine.destroy();
    this.root.remove();
  }

  read(): string {
    return this.writer.write();
  }

  /** At the selection. The nodes are as they are stored. */
  insert(nodes: HtmlNode[]): void {
    this.engine.insertHTML(this.toEditor.html(cleanNodes(nodes, this.rules), false)).focus();
  }

  attributesOf(shown: Element): Map<string, string> {
    return new Map(this.originals.of(shown)?.attributes);
  }

  /** An element as it is to be stored, made ready for the editor. */
  make(tag: string, attributes: Iterable<[string, string]>): HTMLElement {
    const shown = element(
      shownTagOf(tag),
      attributesToShow({ tag, attributes: [...attributes] }, this.originals),
    );
    return create(shown.tag as 'div', Object.fromEntries(shown.attributes));
  }

  /** Puts another element in its place, with its children. The selection stays where it is. */
  replace(old: Element, tag: string, attributes: Iterable<[string, string]> = this.attributesOf(old)): void {
    const made = this.make(tag, attributes);
    const range = this.engine.getSelection();
    const points = [
      [range.startContainer, range.startOffset],
      [range.endContainer, range.endOffset],
    ] as const;
    made.append(...old.childNodes);
    old.replaceWith(made);
    const [start, end] = points.map(([node, offset]) => [node === old ? made : node, offset] as const);
    const kept = new Range();
    kept.setStart(...start!);
    kept.setEnd(...end!);
    this.engine.setSelection(kept);
  }

  select(node: Node, isWhole = true): void {
    const range = new Range();
    range[isWhole ? 'selectNode' : 'selectNodeContents'](node);
    this.engine.setSelection(range).focus();
  }
}
