import { html, type PropertyDeclarations, type TemplateResult } from 'lit';
import { ChildrenController } from '../../src/element/children-controller.js';
import { CmsElement } from '../../src/element/cms-element.js';
import { GuardedForms } from '../../src/guarded-forms/guarded-forms.js';
import { PageForms } from './page-forms.js';

/**
 * Guards a form that the browser submits: it tracks changes, keeps a draft until a later page shows that the work
 * was stored, asks before the page is left, and saves on Ctrl+S or Cmd+S.
 *
 * @tag cms-form
 * @slot - The form.
 * @fires cms.form-changed
 */
export class CmsForm extends CmsElement {
  static override properties: PropertyDeclarations = { user: {}, record: {} };

  /** The signed-in user's id. With it, unsaved input is kept for that user beyond the life of the tab. */
  user = '';
  /** A name for what the form edits, if the page's address does not tell one record from another. */
  record = '';

  private readonly forms = new GuardedForms(new PageForms(this));

  constructor() {
    super();
    new ChildrenController(this, () => this.forms.scan());
  }

  /** Whether the form has unsaved changes. */
  get dirty(): boolean {
    return this.forms.dirty.length > 0;
  }

  /** @internal */
  get hasUnsavedWork(): boolean {
    return this.dirty;
  }

  /** Takes what the form holds as saved. For a script that saves it by itself. */
  markClean(): void {
    this.forms.markClean();
  }

  /** @internal */
  discardWork(): void {
    this.forms.all.forEach((each) => each.discard());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.forms.start(this.whileConnected);
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}
