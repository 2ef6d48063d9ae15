import { ContextProvider } from '@lit/context';
import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { all } from '../../src/dom/query.js';
import type { Part } from '../../src/element/lazy-part.js';
import { warn } from '../../src/element/warn.js';
import type { SchemaField } from '../../src/forms/schema-types.js';
import { guardLeaving } from '../../src/guarded-forms/leaving.js';
import { isSaveKey } from '../../src/guarded-forms/save-key.js';
import { renderComponent, supply } from '../../src/injector/components.js';
import { injectorContext } from '../../src/injector/context.js';
import { busyBarStyles } from '../../src/theme/shadow-styles.js';
import { toolbarStyles } from '../../src/theme/toolbar-styles.js';
import { t } from '../../src/translations/translate.js';
import { inputs } from './fields/inputs.js';
import { selects } from './fields/selects.js';
import { structures } from './fields/structures.js';
import { fetchSchema, sendForm } from './schema/exchange.js';
import {
  componentOf,
  flatten,
  holdsValue,
  isShown,
  noticesOf,
  textOfNotice,
  type Schema,
} from './schema/schema.js';
import { styles } from './styles.js';
import type { FieldProps, FormBuilder } from './types.js';
import { formEntriesOf } from './values/entries.js';
import { FormState } from './values/form-state.js';
import { schemaDrafts, TrackedSchema } from './values/tracked-schema.js';

supply({ ...inputs, ...selects, ...structures });

/** The action of the Enter key. Never a guess that might delete or publish. */
function defaultActionOf({ actions }: Schema): string | undefined {
  const first = flatten(actions).find(({ children, disabled }) => !children && !disabled)?.name;
  return /delete|archive|publish/i.test(first ?? '') ? undefined : (first ?? '');
}

export class BuilderController implements Part, ReactiveController {
  readonly styles = [busyBarStyles, toolbarStyles, styles];
  readonly state: FormState;
  private readonly provider;
  private asked?: unknown = null;
  private loading?: AbortController;
  private failure?: string;
  private isSending = false;
  /** Only for a server's form that is more than a filter. */
  private tracked?: TrackedSchema;

  constructor(private readonly host: FormBuilder) {
    this.state = new FormState(host);
    this.provider = new ContextProvider(host, { context: injectorContext });
    host.addController(this);
  }

  get hasUnsavedWork(): boolean {
    return Boolean(this.state.schema) && (this.state.isDirty || this.isUploading);
  }

  private get isUploading(): boolean {
    return [...this.host.shadowRoot!.querySelectorAll('cms-upload-field')].some(({ uploading }) => uploading);
  }

  discardWork(): void {
    this.tracked?.discard();
    this.tracked = undefined;
  }

  hostConnected(): void {
    const { host } = this;
    const signal = host.whileConnected;
    guardLeaving(schemaDrafts, () => (this.tracked ? [this.tracked] : []), signal);
    host.addEventListener('keydown', (event) => this.saveByKey(event), { signal });
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    if (!this.state.schema) this.asked = null;
    this.loading?.abort();
  }

  hostUpdate(): void {
    this.provider.setValue(this.host.identifier);
    if (this.host.isConnected && this.asked !== (this.host.schema ?? this.host.schemaUrl)) void this.load();
  }

  hostUpdated(): void {
    this.tracked?.check();
  }

  async submit(wanted?: string): Promise<boolean> {
    const { host, state } = this;
    const { schema } = state;
    const action = schema && (wanted ?? defaultActionOf(schema));
    if (action === undefined || this.isSending) return false;
    if (wanted && !flatten(schema!.actions).some(({ name }) => name === wanted)) {
      warn(host, `has no action "${wanted}".`);
      return false;
    }
    if (this.isUploading) return this.refuse(t('uploadStillRunning'));
    // A record can be deleted however its fields stand.
    if (!/delete|archive|cancel/i.test(action) && !state.validate()) return this.refuse();
    const [{ values }, { identifier, schemaUrl }] = [state, host];
    if (!host.emitCmsEvent('cms.schema-submitting', { identifier, action, values: { ...values } }))
      return false;
    this.isSending = true;
    host.requestUpdate();
    try {
      const reply = await sendForm(host, schema!, [
        ...formEntriesOf(schema!, values),
        ...(action ? [[action, '1'] as [string, string]] : []),
      ]);
      if (host.schemaUrl === schemaUrl && !state.take(reply, values)) return this.refuse();
      if (host.schemaUrl === schemaUrl) this.tracked?.markSaved(this.tracked.read(state.saved));
      host.emitCmsEvent('cms.schema-submitted', { identifier, action, reply: { ...reply } });
      return true;
    } catch (error) {
      const { message: reason } = error as Error;
      return this.refuse(reason === t('formUnconfirmed') ? reason : t('formNotSaved', { reason }));
    } finally {
      this.isSending = false;
      host.requestUpdate();
    }
  }

  showErrors(errors: Record<string, string>): void {
    this.state.showErrors(noticesOf(errors));
    void this.refuse();
  }

  focus(): void {
    const controls = all(this.host.shadowRoot!, ':is(input, select, textarea):enabled').filter((each) =>
      each.checkVisibility(),
    );
    (controls.find((each) => each.closest('[data-autofocus]')) ?? controls[0])?.focus();
  }

  render(): TemplateResult {
    const { schema, notices } = this.state;
    if (this.failure)
      return html`<div class="bar error" role="alert">
        <span class="gap">${this.failure}</span
        ><button class="plain" @click=${() => this.load()}>${t('retry')}</button>
      </div>`;
    if (!schema) return html`<p class="empty">${t('schemaLoading')}</p>`;
    const primary = defaultActionOf(schema);
    return html`${this.isSending ? html`<div class="busy"></div>` : nothing}
      <form
        class="column"
        novalidate
        aria-busy=${this.isSending}
        @submit=${(event: Event) => this.onEnter(event, primary)}
      >
        ${this.tracked?.offerView}
        <div class="messages" role="alert" tabindex="-1" ?hidden=${!notices.length}>
          ${notices.map(({ value, type }) => html`<p class="notice ${/good|success|info/.test(type ?? '') ? '' : 'error'}">${textOfNotice(value)}</p>`)}
        </div>
        ${this.renderFields(schema.fields, primary)}
        <div class="row actions">${this.renderFields(schema.actions, primary)}<slot></slot></div>
        <input type="submit" hidden />
      </form>`;
  }

  private renderFields(fields: SchemaField[], primary?: string): unknown[] {
    const { host, state } = this;
    return fields.map((field) => {
      const { name, extraClass = '', children = [] } = field;
      const props: FieldProps = {
        ...field,
        id: field.id ?? name,
        value: holdsValue(field) ? (state.values[name] ?? '') : field.value,
        message: state.errors[name],
        content: this.renderFields(children, primary),
        isBusy: this.isSending,
        isPrimary: name === primary,
        onChange: (value) => state.change(name, value),
        onClick: () => void this.submit(name),
      };
      const view = renderComponent(host, componentOf(field), host.identifier, props);
      const isHidden = !isShown(field, state.values);
      // The classes are also parts, by which the page can style a field.
      return repeat(
        [name],
        String,
        () =>
          html`<div
            class="slot ${extraClass}"
            part="field ${extraClass}"
            ?hidden=${isHidden}
            ?data-autofocus=${Boolean(field.autoFocus)}
          >
            ${view}
          </div>`,
      );
    });
  }

  private saveByKey(event: KeyboardEvent): void {
    const primary = this.tracked && defaultActionOf(this.state.schema!);
    if (primary !== undefined && isSaveKey(event)) this.onEnter(event, primary);
  }

  /** Through the button, so that whatever a module has put around it has its say. */
  private onEnter(event: Event, primary?: string): void {
    event.preventDefault();
    const button =
      primary && this.host.shadowRoot!.querySelector<HTMLElement>(`button[name="${CSS.escape(primary)}"]`);
    if (button) button.click();
    else void this.submit();
  }

  private async load(): Promise<void> {
    const { host } = this;
    this.loading?.abort();
    this.loading = new AbortController();
    const { signal } = this.loading;
    Object.assign(this, { asked: host.schema ?? host.schemaUrl, failure: undefined });
    this.tracked = undefined;
    this.state.clear();
    if (!host.schemaUrl && !host.schema) return warn(host, 'needs a schema-url.');
    try {
      const reply = await (host.schema ?? fetchSchema(host, signal));
      signal.throwIfAborted();
      this.state.take(reply);
      if (!host.schema && !host.hasAttribute('inline')) this.tracked = new TrackedSchema(host, this.state);
      this.tracked?.takeDraft();
      this.tracked?.touch();
      host.renderNow();
      host.emitCmsEvent('cms.schema-loaded', { identifier: host.identifier });
    } catch (error) {
      if (!signal.aborted) this.failure = (error as Error).message;
      host.requestUpdate();
    }
  }

  /** Shows why, and puts the focus there. */
  private async refuse(reason?: string): Promise<false> {
    if (reason) this.state.showErrors([{ value: reason, type: 'error' }]);
    this.host.renderNow();
    const root = this.host.shadowRoot!;
    const culprit = root.querySelector<HTMLElement>('[aria-invalid=true]');
    // As the browser would, so that tabs bring it forward.
    culprit?.dispatchEvent(new Event('invalid'));
    (culprit ?? root.querySelector<HTMLElement>('.messages'))?.focus();
    return false;
  }
}
