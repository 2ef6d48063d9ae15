import { html, type CSSResult, type ReactiveController, type TemplateResult } from 'lit';
import { t, translationsArriving } from '../translations/translate.js';
import { adoptStyles } from './adopt-styles.js';
import type { CmsElement } from './cms-element.js';
import { describeLoadFailure } from './load-failure.js';

/** The bulk of an element: what it shows, and the styles for that. */
export interface Part {
  readonly styles: CSSResult[];
  render(): TemplateResult;
}

/** Loads an element's bulk once the element is on a page, so that pages without it pay for its tag alone. */
export class LazyPart<T extends Part> implements ReactiveController {
  value?: T;
  private loading?: Promise<T | undefined>;
  private failure?: string;
  private hasStyles = false;

  constructor(
    private readonly host: CmsElement,
    private readonly make: () => Promise<T>,
    /** Without this, it loads only when `load` is called. */
    private readonly isEager = true,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    if (this.isEager) void this.load();
  }

  /** For calling on each update: after a failure, it is for the editor to try again. */
  want(): void {
    if (!this.failure) void this.load();
  }

  /** Resolves with undefined if the code cannot be fetched. The element then says so, and offers to try again. */
  load(): Promise<T | undefined> {
    this.loading ??= this.fetch();
    this.host.arriving = this.loading;
    return this.loading;
  }

  /** `meanwhile` shows until the part is there. */
  render(meanwhile?: TemplateResult): TemplateResult | undefined {
    const { value, failure } = this;
    if (!value && failure)
      return html`<p class="fault" role="alert">
        ${failure} <button @click=${() => this.load()}>${t('retry')}</button>
      </p>`;
    if (!value) return meanwhile;
    if (!this.hasStyles) adoptStyles(this.host.shadowRoot!, value.styles);
    this.hasStyles = true;
    return value.render();
  }

  private async fetch(): Promise<T | undefined> {
    await translationsArriving();
    try {
      this.value = await this.make();
    } catch (error) {
      this.failure = describeLoadFailure(error);
      this.loading = undefined;
    }
    this.host.requestUpdate();
    return this.value;
  }
}
