import Squire from 'squire-rte';
import { create } from '../../../src/dom/create.js';
import { isComposing, keyOf, shortcutOf } from '../../../src/dom/keys.js';
import { bareBlockAt, blockEndingAt, cellAt, clearAcrossCells, crossesCells, deleteBeside } from './edges.js';
import { bareClass } from '../conversion/to-editor.js';

/** Squire, mended where it would lose or change text. */
export class Engine extends Squire {
  /** The real root, while a cell stands in for it. */
  declare private box?: HTMLElement;

  /** Every event of the box passes through here. Squire does not ask whether the box is editable. */
  override handleEvent(event: Event): void {
    if (!this.getRoot().isContentEditable && /^(keydown|cut|paste|drop)$/.test(event.type)) return;
    if (event.type === 'cut' && crossesCells(this._root, this.getSelection())) {
      this.fireEvent('copy', event);
      return void this.clearCells();
    }
    if (!(event instanceof KeyboardEvent) || event.type !== 'keydown') return super.handleEvent(event);
    if (isComposing(event) || this.undoByKey(event)) return;
    const side = ({ Backspace: 'start', Delete: 'end' } as const)[keyOf(event) as 'Delete' | 'Backspace'];
    if (side) return this.delete(event, side);
    if (keyOf(event).length === 1 && !event.ctrlKey && !event.metaKey) this.clearCells();
    if (keyOf(event) === 'Tab') this.goToNextCell(event);
    this.typeOver(event);
    super.handleEvent(event);
  }

  override insertHTML(html: string, isPaste?: boolean): Squire {
    this.clearCells();
    return this.withinCell(() => super.insertHTML(html, isPaste));
  }

  override modifyBlocks(modify: (blocks: DocumentFragment) => Node, range?: Range): Squire {
    if (crossesCells(this._root, this.getSelection())) return this;
    return this.withinCell(() => super.modifyBlocks(modify, this.box ? undefined : range));
  }

  override splitBlock(lineBreakOnly: boolean): Squire {
    this.clearCells();
    const heading = blockEndingAt(this._root, this.getSelection(), 'start');
    if (!lineBreakOnly && heading?.matches('h1, h2, h3, h4, h5, h6') && heading.textContent) {
      this.saveUndoState();
      heading.before(create('p', {}, create('br')));
      return this;
    }
    const text = bareBlockAt(this._root, this.getSelection().startContainer);
    super.splitBlock(lineBreakOnly);
    // What follows has become a paragraph, so the text before it is one too.
    if (text && !text.contains(this.getSelection().startContainer))
      text.replaceWith(create('p', {}, ...text.childNodes));
    // A break at the end of a block opens no line until another follows it.
    const caret = this.getSelection();
    const block = blockEndingAt(this._root, caret, 'end', 'img, hr, br');
    if (!block?.querySelector('br') || blockEndingAt(this._root, caret, 'start', 'img, hr, br')) return this;
    caret.insertNode(create('br'));
    caret.collapse(true);
    return this.setSelection(caret);
  }

  override focus(): Squire {
    (this.box ?? this._root).focus({ preventScroll: true });
    return this;
  }

  override _getRawHTML(): string {
    return (this.box ?? this._root).innerHTML;
  }

  override _ensureBottomLine(): void {
    if (!this.box) super._ensureBottomLine();
  }

  override getSelection(): Range {
    return this.keptInside(super.getSelection());
  }

  override setSelection(range: Range): Squire {
    return super.setSelection(this.keptInside(range));
  }

  /** Squire would undo what is typed next together with what was typed last. */
  endUndoStep(): void {
    if (!this._isInUndoState) this.modifyDocument(() => this.saveUndoState());
  }

  /** Squire knows only small Latin letters. Left to the browser, the key would undo in the last native field. */
  private undoByKey(event: KeyboardEvent): boolean {
    const letter = shortcutOf(event);
    if (letter !== 'z' && letter !== 'y') return false;
    event.preventDefault();
    if (letter === 'y' || event.shiftKey) this.redo();
    else this.undo();
    return true;
  }

  /** Squire takes a cell for a paragraph, which it may split or join. As the root, a cell bounds the edit. */
  private withinCell<T>(edit: () => T): T {
    const range = this.getSelection();
    const cell = cellAt(this._root, range.startContainer);
    if (!cell || this.box) return edit();
    if (!cell.querySelector('p, div, ul, ol, blockquote, table, pre, h1, h2, h3, h4, h5, h6')) {
      const { startContainer, startOffset, endContainer, endOffset } = range;
      const line = create('div', { class: bareClass }, ...cell.childNodes);
      cell.append(line);
      range.setStart(startContainer === cell ? line : startContainer, startOffset);
      range.setEnd(endContainer === cell ? line : endContainer, endOffset);
      this.setSelection(range)._docWasChanged();
    }
    [this.box, this._root] = [this._root, cell];
    try {
      return edit();
    } finally {
      [this._root, this.box] = [this.box, undefined];
    }
  }

  /** Returns whether the selection reached across cells. */
  private clearCells(): boolean {
    const range = this.getSelection();
    if (this.box || !crossesCells(this._root, range)) return false;
    this.saveUndoState(range);
    clearAcrossCells(this._root, range);
    this._ensureBottomLine();
    if (range.startContainer === this._root)
      range.selectNodeContents(this._root.children[range.startOffset] ?? this._root.lastChild!);
    range.collapse(true);
    return Boolean(this.setSelection(range));
  }

  private delete(event: KeyboardEvent, side: 'start' | 'end'): void {
    if (this.clearCells()) return event.preventDefault();
    this.withinCell(() => {
      const range = this.getSelection();
      this.saveUndoState(range);
      const isDone = deleteBeside(this._root, range, side);
      this.setSelection(range);
      if (isDone) event.preventDefault();
      else super.handleEvent(event);
    });
  }

  /** From the first and the last cell, Tab leaves the editor. */
  private goToNextCell(event: KeyboardEvent): void {
    const [range, cell] = [new Range(), cellAt(this._root, this.getSelection().startContainer)];
    const cells = [...(cell?.closest('table')!.querySelectorAll<HTMLElement>('td, th') ?? [])];
    const next = cells[cells.indexOf(cell!) + (event.shiftKey ? -1 : 1)];
    if (!next) return;
    event.preventDefault();
    range.selectNodeContents(next);
    this.setSelection(range);
  }

  /** Squire would delete the link or emphasis with its only word. */
  private typeOver(event: KeyboardEvent): void {
    if (!/^\S$/.test(keyOf(event)) || event.ctrlKey || event.metaKey) return;
    const range = this.getSelection();
    const selected = range.toString();
    if (!selected || range.cloneContents().querySelector('img, br, hr')) return;
    const { startContainer, startOffset } = range;
    const isInText = startContainer instanceof Text && startOffset < startContainer.length;
    const walker = document.createTreeWalker(this.getRoot(), NodeFilter.SHOW_TEXT, (node) =>
      range.comparePoint(node, 0) < 0 ? NodeFilter.FILTER_SKIP : NodeFilter.FILTER_ACCEPT,
    );
    const [text, offset] = isInText ? [startContainer, startOffset] : [walker.nextNode() as Text, 0];
    if (!text.data.startsWith(selected, offset)) return;
    event.preventDefault();
    const caret = new Range();
    caret.setStart(text, offset);
    caret.setEnd(text, offset + selected.length);
    // Saving splits and joins the text, and keeps the range up to date.
    this.saveUndoState(caret);
    const typed = new Text(keyOf(event));
    caret.deleteContents();
    caret.insertNode(typed);
    caret.setStart(typed, 1);
    caret.collapse(true);
    typed.parentNode!.normalize();
    this.setSelection(caret);
  }

  /** Moving the editor leaves its last selection at the place where it was. */
  private keptInside(range: Range): Range {
    const root = this.getRoot();
    if (root.contains(range.commonAncestorContainer)) return range;
    const start = new Range();
    start.setStart(root.firstElementChild ?? root, 0);
    return start;
  }
}
