import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { icon } from '../../../src/theme/icons.js';
import { t } from '../../../src/translations/translate.js';
import '../../form-builder/index.js';
import type { CmsFormBuilder } from '../../form-builder/index.js';
import { searchSchemaOf, withoutPrefix } from '../sources/server/state.js';
import type { Grid } from '../types.js';
import type { SearchBox } from './search-box.js';

/** A server's advanced filter: a form builder on the schema that its search names. */
export class FilterForm {
  private isOpen = false;
  private builder?: CmsFormBuilder;

  constructor(
    private readonly host: Grid,
    private readonly search: SearchBox,
  ) {}

  renderButton(): TemplateResult | typeof nothing {
    if (!searchSchemaOf(this.host)?.formSchemaUrl) return nothing;
    const count = Object.keys(this.host.source!.query.filters).length;
    const toggle = (): void => {
      this.isOpen = !this.isOpen;
      this.host.requestUpdate();
    };
    return html`<button class="plain ${count ? 'active' : ''}" aria-expanded=${this.isOpen} @click=${toggle}>
      ${icon('filter')}${count ? t('gridFiltersActive', { count }) : t('gridFilters')}
    </button>`;
  }

  renderForm(): TemplateResult | typeof nothing {
    const url = searchSchemaOf(this.host)?.formSchemaUrl;
    if (!this.isOpen || !url) return nothing;
    return html`<cms-form-builder
      inline
      class="filters"
      role="group"
      aria-label=${t('gridFilters')}
      schema-url=${url}
      identifier="GridFilter.${this.host.name}"
      ${ref(this.noteBuilder)}
      @cms.schema-loaded=${() => this.show(this.host.source!.query.filters)}
      @cms.schema-submitting=${(event: Event) => this.apply(event)}
    >
      <button class="plain primary" @click=${() => this.builder!.submit()}>${t('gridApply')}</button>
      <button class="link" @click=${() => this.clear()}>${t('gridClear')}</button>
    </cms-form-builder>`;
  }

  private readonly noteBuilder = (element?: Element): void => {
    this.builder = element as CmsFormBuilder;
  };

  private show(filters: Record<string, string>): void {
    const builder = this.builder!;
    builder.values = Object.fromEntries(
      Object.keys(builder.values).map((name) => [name, filters[withoutPrefix(name)] ?? '']),
    );
  }

  private apply(event: Event): void {
    event.preventDefault();
    const entered = Object.entries(this.builder!.values)
      .map(([name, value]): [string, string] => [
        withoutPrefix(name),
        value === true ? '1' : String(value || ''),
      ])
      .filter(([name, value]) => value && name !== searchSchemaOf(this.host)!.name);
    void this.search.submit({ filters: Object.fromEntries(entered) });
  }

  private clear(): void {
    this.show({});
    void this.search.submit({ filters: {}, search: '' });
  }
}
