import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { notify } from '../../../src/events/bus.js';
import { parseJson } from '../../../src/requests/errors.js';
import { requestsFor } from '../../../src/requests/pipeline.js';
import { icon } from '../../../src/theme/icons.js';
import { t } from '../../../src/translations/translate.js';
import { searchSchemaOf, withoutPrefix } from '../server/state.js';
import type { Grid, GridQuery } from '../types.js';
import type { SearchBox } from './search-box.js';

interface SchemaField {
  name: string;
  title?: string;
  schemaType?: string;
  source?: { value: unknown; title: unknown }[] | null;
  data?: { emptyString?: string };
  children?: SchemaField[];
}

const inputTypes: Record<string, string> = { Date: 'date', Integer: 'number', Decimal: 'number' };
const leaves = (fields: SchemaField[] = []): SchemaField[] =>
  fields.flatMap((field) => (field.children ? leaves(field.children) : field));

/** A server's advanced filter, built from the form schema that its search names. */
export class FilterForm {
  private isOpen = false;
  private fields?: SchemaField[];
  /** What has been entered but not applied. */
  private entered?: Record<string, string>;

  constructor(
    private readonly host: Grid,
    private readonly search: SearchBox,
  ) {}

  renderButton(): TemplateResult | typeof nothing {
    if (!searchSchemaOf(this.host)?.formSchemaUrl) return nothing;
    const count = Object.keys(this.host.source!.query.filters).length;
    return html`<button
      class="plain ${count ? 'active' : ''}"
      aria-expanded=${this.isOpen}
      @click=${() => this.toggle()}
    >
      ${icon('filter')}${count ? t('gridFiltersActive', { count }) : t('gridFilters')}
    </button>`;
  }

  renderForm(): TemplateResult | typeof nothing {
    if (!this.isOpen || !this.fields) return nothing;
    const submit = (event: Event, changes: Partial<GridQuery>): void => {
      event.preventDefault();
      this.entered = changes.filters;
      void this.search.submit(changes);
    };
    return html`<form
      class="bar filters"
      aria-label=${t('gridFilters')}
      @submit=${(event: Event) => submit(event, { filters: this.values })}
    >
      ${this.fields.map((field) => html`<label>${field.title ?? field.name}${this.renderControl(field)}</label>`)}
      <button class="plain primary">${t('gridApply')}</button>
      <button
        class="link"
        type="button"
        @click=${(event: Event) => submit(event, { filters: {}, search: '' })}
      >
        ${t('gridClear')}
      </button>
    </form>`;
  }

  private get values(): Record<string, string> {
    return this.entered ?? this.host.source!.query.filters;
  }

  private renderControl({ name, source, schemaType = '', data }: SchemaField): TemplateResult {
    const value = this.values[name] ?? '';
    const enter = (text: string): void => void (this.entered = { ...this.values, [name]: text });
    const onInput = ({ target }: Event): void => enter((target as HTMLInputElement).value);
    if (schemaType === 'Boolean' && !source) {
      const onTick = ({ target }: Event): void => enter((target as HTMLInputElement).checked ? '1' : '');
      return html`<input type="checkbox" .checked=${live(value === '1')} @change=${onTick} />`;
    }
    if (!source)
      return html`<input type=${inputTypes[schemaType] ?? 'text'} .value=${live(value)} @input=${onInput} />`;
    const options = [
      { value: '', title: data?.emptyString || t('gridAny') },
      ...source.filter((option) => option.value !== ''),
    ];
    return html`<select @change=${onInput}>
      ${options.map((option) => html`<option value=${String(option.value)} .selected=${live(String(option.value) === value)}>${option.title}</option>`)}
    </select>`;
  }

  private async toggle(): Promise<void> {
    this.isOpen = !this.isOpen;
    this.entered = undefined;
    this.host.requestUpdate();
    this.fields ??= await this.fetchFields();
    this.isOpen &&= Boolean(this.fields);
    this.host.requestUpdate();
  }

  private async fetchFields(): Promise<SchemaField[] | undefined> {
    const request = {
      url: searchSchemaOf(this.host)!.formSchemaUrl!,
      headers: { 'X-FormSchema-Request': 'auto,schema,state,errors' },
      newestOf: this,
    };
    const response = await requestsFor(this.host)(request).catch(() => undefined);
    const { schema, state } = ((response && parseJson(response)) ?? {}) as Record<
      string,
      { fields?: SchemaField[] } | undefined
    >;
    if (!Array.isArray(schema?.fields)) return void (response && notify(t('requestUnexpected'), 'error'));
    return leaves(schema.fields)
      .filter(({ schemaType }) => schemaType !== 'Hidden' && schemaType !== 'Structural')
      .map((field) => ({
        ...field,
        name: withoutPrefix(field.name),
        source: state?.fields?.find(({ name }) => name === field.name)?.source ?? field.source,
      }));
  }
}
