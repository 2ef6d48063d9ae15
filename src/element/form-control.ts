import { CmsElement } from './cms-element.js';

/** What a native input offers its form and its scripts, for an element whose value travels in real inputs. */
export class CmsFormControl extends CmsElement {
  /** For labels, validation, form reset and disabled fieldsets. */
  static formAssociated = true;

  private readonly internals = this.attachInternals();
  private customError = '';

  /** Mirrors the `disabled` attribute. */
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }

  set disabled(disabled: boolean) {
    this.toggleAttribute('disabled', Boolean(disabled));
  }

  /** Mirrors the `required` attribute. */
  get required(): boolean {
    return this.hasAttribute('required');
  }

  set required(required: boolean) {
    this.toggleAttribute('required', Boolean(required));
  }

  /** Mirrors the `readonly` attribute. */
  get readOnly(): boolean {
    return this.hasAttribute('readonly');
  }

  set readOnly(readOnly: boolean) {
    this.toggleAttribute('readonly', Boolean(readOnly));
  }

  /** The form that the field belongs to. */
  get form(): HTMLFormElement | null {
    return this.internals.form;
  }

  /** The `label` elements of the field. */
  get labels(): NodeList {
    return this.internals.labels;
  }

  /** Whether the value is missing, or has a custom error. */
  get validity(): ValidityState {
    return this.internals.validity;
  }

  /** Why the field is not valid, or empty. */
  get validationMessage(): string {
    return this.internals.validationMessage;
  }

  /** Whether its form checks the field. */
  get willValidate(): boolean {
    return this.internals.willValidate;
  }

  /** Whether the field is valid. If not, it fires `invalid`. */
  checkValidity(): boolean {
    return this.internals.checkValidity();
  }

  /** The same, and shows the editor why not. */
  reportValidity(): boolean {
    return this.internals.reportValidity();
  }

  /** Makes the field invalid for this reason, or with an empty one lifts that. */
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
