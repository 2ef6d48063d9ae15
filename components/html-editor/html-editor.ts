import { html, type TemplateResult } from 'lit';
import { ChildrenController } from '../../src/element/children-controller.js';
import { CmsElement } from '../../src/element/cms-element.js';
import { LazyPart } from '../../src/element/lazy-part.js';
import { warn } from '../../src/element/warn.js';
import { notify } from '../../src/events/bus.js';
import { editors, type EditorWrapper } from '../../src/html/editors.js';
import { baseStyles } from '../../src/theme/shadow-styles.js';
import { t } from '../../src/translations/translate.js';
import type { FileValidator, ResponseMapper } from '../upload-field/index.js';
import type { EditorController } from './editor-controller.js';
import type { HtmlEditor, RichText } from './types.js';

let lastId = 0;

/**
 * Rich text for the `textarea` inside it, which keeps the value. What the editor does not change stays as it was written.
 *
 * @tag cms-html-editor
 * @attr {string} config - The name of an HTML config, or one as JSON.
 * @attr {string} groups - The user's groups, which choose the config if none is named.
 * @attr {string} editor - The name of another editor to use.
 * @attr {string} pages-url - Answers with the pages that can be linked to, as a tree.
 * @attr {string} browse-url - The `src` of a file browser, for images and links to files.
 * @attr {string} upload-url - Where pasted, dropped and picked files are posted.
 * @attr {string} upload-name - As on an upload field.
 * @attr {string} tus-url - As on an upload field.
 * @attr {string} folder - As on an upload field.
 * @attr {string} conflict - As on an upload field.
 * @attr {number} max-file-size - As on an upload field.
 * @attr {boolean} file-urls - Writes pictures and links to files by their address, not as shortcodes.
 * @attr {string} embed-url - Checks an address before it is embedded.
 * @slot - The textarea.
 * @csspart toolbar - The bar of buttons.
 */
export class CmsHtmlEditor extends CmsElement implements HtmlEditor {
  static override styles = baseStyles;

  /** The editor that is at work. */
  declare wrapper?: EditorWrapper;
  /** Checks of the page's own, run on each file before it is sent. */
  declare validators?: FileValidator[];
  /** Reads the answer of a back end that describes a stored file in its own way. */
  declare mapResponse?: ResponseMapper;

  private readonly controller: LazyPart<EditorController> = new LazyPart(
    this,
    async () => new (await import('./editor-controller.js')).EditorController(this),
    false,
  );
  private edited?: HTMLTextAreaElement | null;

  constructor() {
    super();
    new ChildrenController(this, () => this.start(), { childList: true });
  }

  /** The child that keeps the value. */
  get textarea(): HTMLTextAreaElement | null {
    return this.querySelector(':scope > textarea');
  }

  /** Whether a pasted or dropped picture is on its way. */
  get hasUnsavedWork(): boolean {
    return Boolean(this.controller.value?.uploads.isBusy);
  }

  /** @internal */
  async startRichText(): Promise<RichText | undefined> {
    return (await (this.arriving = this.controller.load()))?.start();
  }

  /** Goes to the text. */
  override focus(options?: FocusOptions): void {
    (this.querySelector<HTMLElement>(':scope > [contenteditable]:not([hidden])') ?? this.textarea)?.focus(
      options,
    );
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const signal = this.whileConnected;
    window.addEventListener('submit', (event) => this.beforeSubmit(event), { capture: true, signal });
    window.addEventListener('beforeunload', (event) => this.hasUnsavedWork && event.preventDefault(), {
      signal,
    });
    // Another editor may report its changes in no other way.
    this.addEventListener('focusout', () => this.wrapper?.isDirty() && this.wrapper.save(), { signal });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    if (this.wrapper?.isDirty()) this.wrapper.save({ silent: true });
    // An element that is only being moved is back by then, and keeps its editor.
    queueMicrotask(() => this.isConnected || this.stop());
  }

  private beforeSubmit(event: Event): void {
    if (event.target !== this.textarea?.form) return;
    if (this.wrapper?.isDirty()) this.wrapper.save();
    if (!this.hasUnsavedWork) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    notify(t('uploadStillRunning'), 'warning');
  }

  private async start(): Promise<void> {
    const area = this.textarea;
    if (area === this.edited) return;
    if (this.edited) this.stop();
    this.edited = area;
    if (!area) return warn(this, 'needs a textarea as its child.');
    if (this.wrapper) return;
    // A copy arrives with its original's box, and perhaps its id. Through innerHTML, only the box has what was typed.
    const box = this.querySelector<HTMLElement>(':scope > .cms-editor-content');
    if (box && !box.hidden && area.value === area.defaultValue) area.value = box.dataset.typed ?? area.value;
    box?.remove();
    area.classList.remove('cms-editor-hidden');
    if (document.getElementById(area.id) !== area) area.id = `cms-editor-${++lastId}`;
    const name = this.getAttribute('editor');
    if (name && !editors[name]) warn(this, `there is no editor "${name}".`);
    try {
      await (this.wrapper = (editors[name ?? area.dataset.editor ?? ''] ?? editors.default!)()).init(area.id);
    } catch (error) {
      this.wrapper = undefined;
      warn(this, `the editor did not start. ${(error as Error).message}`);
    }
  }

  private stop(): void {
    this.wrapper?.destroy();
    this.wrapper = this.edited = undefined;
  }

  protected override render(): TemplateResult {
    return html`${this.controller.render()}<slot></slot>`;
  }
}
