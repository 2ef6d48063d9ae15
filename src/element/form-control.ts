import { CmsElement } from './cms-element.js';

/** What a native input offers its form and its scripts, for an element whose value travels in real inputs. */
export class CmsFormControl extends CmsElement {
  /** For labels, validation, form reset and disabled fieldsets. */
  static formAssociated = true;

  private readonly internals = this.attachInternals();
  private customError = '';

  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }

  set disabled(disabled: boolean) {
    this.toggleAttribute('disabled', Boolean(disabled));
  }

  get required(): boolean {
    return this.hasAttribute('required');
  }

  set required(required: boolean) {
    this.toggleAttribute('required', Boolean(required));
  }

  get readOnly(): boolean {
    return this.hasAttribute('readonly');
  }

  set readOnly(readOnly: boolean) {
    this.toggleAttribute('readonly', Boolean(readOnly));
  }

  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  get labels(): NodeList {
    return this.internals.labels;
  }

  get validity(): ValidityState {
    return this.internals.validity;
  }

  get validationMessage(): string {
    return this.internals.validationMessage;
  }

  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  checkValidity(): boolean {
    return this.internals.checkValidity();
  }

  reportValidity(): boolean {
    return this.internals.reportValidity();
  }

  setCustomValidity(message: string): void {
    this.customError = message;
    this.validate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    (['disabled', 'required', 'readOnly'] as const).forEach((property) => this.unshadow(property));
  }

  /** What to say if a required value is missing, and the control at which the browser says it. */
  protected describeValidity?(): { missing?: string; anchor?: HTMLElement };

  protected validate(): void {
    const { missing, anchor } = this.describeValidity?.() ?? {};
    const flags = { valueMissing: Boolean(missing), customError: Boolean(this.customError) };
    this.internals.setValidity(flags, this.customError || missing, anchor);
  }
}
