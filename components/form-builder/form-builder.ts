import type { PropertyDeclarations, TemplateResult } from 'lit';
import { CmsElement } from '../../src/element/cms-element.js';
import { LazyPart } from '../../src/element/lazy-part.js';
import { baseStyles } from '../../src/theme/shadow-styles.js';
import type { BuilderController } from './builder-controller.js';
import type { FormBuilder, Values } from './types.js';

/**
 * Fetches a form's schema, shows it with the injector's components, validates it and submits it.
 *
 * @tag cms-form-builder
 * @attr {boolean} inline - Puts the fields in a row, as for a filter, and does not count changes as unsaved work.
 * @slot - Stands after the form's own actions.
 * @csspart field - One field. Each of the field's classes is a part too.
 * @fires cms.schema-loaded
 * @fires cms.schema-submitting
 * @fires cms.schema-submitted
 */
export class CmsFormBuilder extends CmsElement implements FormBuilder {
  static override properties: PropertyDeclarations = {
    schemaUrl: { attribute: 'schema-url' },
    schema: { attribute: false },
    identifier: {},
  };

  static override styles = baseStyles;

  /** Where the schema is fetched. */
  schemaUrl = '';
  /** What a server would answer there, for a form that is made in the browser. */
  schema?: object;
  /** The injector's context for the form's fields, alterations and validations. */
  identifier = '';

  private readonly controller: LazyPart<BuilderController> = new LazyPart(this, async () => {
    const controller = new (await import('./builder-controller.js')).BuilderController(this);
    controller.state.assign(this.early);
    return controller;
  });
  private early: Values = {};

  /** By field name. Setting it changes the fields that it names. */
  get values(): Values {
    return { ...(this.controller.value?.state.values ?? this.early) };
  }

  set values(values: Values) {
    this.early = { ...this.early, ...values };
    this.controller.value?.state.assign(values);
  }

  /** Whether any value differs from the server's, or a file is on its way. */
  get hasUnsavedWork(): boolean {
    return !this.hasAttribute('inline') && Boolean(this.controller.value?.hasUnsavedWork);
  }

  /** Validates and submits, by the action of this name or else the first. Resolves with whether the server accepted it. */
  async submit(action?: string): Promise<boolean> {
    return (await (await this.controller.load())?.submit(action)) ?? false;
  }

  /** @internal */
  discardWork(): void {
    this.controller.value?.discardWork();
  }

  /** Shows messages by field name, as a server's refusal would. */
  showErrors(errors: Record<string, string>): void {
    this.controller.value?.showErrors(errors);
  }

  /** Goes to the field with `autoFocus`, or to the first. */
  override focus(): void {
    this.controller.value?.focus();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.unshadow('values');
    window.addEventListener('beforeunload', (event) => this.hasUnsavedWork && event.preventDefault(), {
      signal: this.whileConnected,
    });
  }

  protected override render(): TemplateResult | undefined {
    return this.controller.render();
  }
}
