import type { EditorWrapper } from '../../src/html/editors.js';
import type { HtmlEditor, RichText } from './types.js';

/** The textarea itself. */
export class TextareaEditor implements EditorWrapper {
  protected area!: HTMLTextAreaElement;

  init(id: string): unknown {
    const area = document.getElementById(id);
    if (!(area instanceof HTMLTextAreaElement)) throw new Error(`There is no textarea with the id "${id}".`);
    this.area = area;
    return area;
  }

  destroy(): void {}

  save({ silent = false } = {}): void {
    const content = this.getContent();
    if (content === this.area.value) return;
    this.area.value = content;
    for (const type of silent ? [] : ['input', 'change'])
      this.area.dispatchEvent(new Event(type, { bubbles: true }));
  }

  isDirty(): boolean {
    return this.getContent() !== this.prepValueForChangeTracker(this.area.defaultValue);
  }

  getContent(): string {
    return this.area.value;
  }

  setContent(html: string): void {
    this.area.value = html;
  }

  insertContent(html: string): void {
    this.area.setRangeText(html, this.area.selectionStart, this.area.selectionEnd, 'end');
    this.area.dispatchEvent(new Event('input', { bubbles: true }));
  }

  getSelection(): string {
    return this.area.value.slice(this.area.selectionStart, this.area.selectionEnd);
  }

  /** Selects the first match's text, which is all that can be found again in the source. */
  selectByCssSelector(selector: string): void {
    const text = new DOMParser()
      .parseFromString(this.area.value, 'text/html')
      .body.querySelector(selector)?.textContent;
    const start = text ? this.area.value.indexOf(text) : -1;
    if (start >= 0) this.area.setSelectionRange(start, start + text!.length);
  }

  /** A textarea has only line feeds. */
  prepValueForChangeTracker(value: string): string {
    return value.replace(/\r\n?/g, '\n');
  }
}

/** The kit's own editor. Until its engine has loaded, and if that fails, it is the textarea. */
export class DefaultEditor extends TextareaEditor {
  private rich?: RichText;
  private isDestroyed = false;

  override async init(id: string): Promise<void> {
    super.init(id);
    let host = this.area.closest('cms-html-editor') as HtmlEditor | null;
    if (!host) {
      this.area.before((host = Object.assign(document.createElement('cms-html-editor'), { wrapper: this })));
      host.append(this.area);
    }
    this.rich = await host.startRichText();
    if (this.isDestroyed) this.destroy();
  }

  override destroy(): void {
    this.rich?.destroy();
    this.rich = undefined;
    this.isDestroyed = true;
  }

  override getContent(): string {
    return this.rich?.getContent() ?? super.getContent();
  }

  override setContent(html: string): void {
    super.setContent(html);
    this.rich?.setContent(this.area.value);
  }

  override insertContent(html: string): void {
    return this.rich ? this.rich.insertContent(html) : super.insertContent(html);
  }

  override getSelection(): string {
    return this.rich?.getSelection() ?? super.getSelection();
  }

  override selectByCssSelector(selector: string): void {
    return this.rich ? this.rich.selectByCssSelector(selector) : super.selectByCssSelector(selector);
  }
}
