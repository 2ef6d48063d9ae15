import Squire from 'squire-rte';

/** Squire, mended where it would lose or change text. */
export class Engine extends Squire {
  /** Every event of the box passes through here. Squire does not ask whether the box is editable. */
  override handleEvent(event: Event): void {
    if (!this.getRoot().isContentEditable && /^(keydown|cut|paste|drop)$/.test(event.type)) return;
    if (event.type === 'keydown') this.typeOver(event as KeyboardEvent);
    super.handleEvent(event);
  }

  override getSelection(): Range {
    return this.keptInside(super.getSelection());
  }

  override setSelection(range: Range): Squire {
    return super.setSelection(this.keptInside(range));
  }

  /** Squire would delete the link or emphasis with its only word. */
  private typeOver(event: KeyboardEvent): void {
    if (!/^\S$/.test(event.key) || event.ctrlKey || event.metaKey || event.isComposing) return;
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
    const typed = new Text(event.key);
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
