import { html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { keyOf } from '../../../src/dom/keys.js';
import { icon } from '../../../src/theme/icons.js';
import { t } from '../../../src/translations/translate.js';
import { searchSchemaOf } from '../sources/server/state.js';
import type { Grid, GridQuery } from '../types.js';

/** How long typing has to pause: briefly where searching is local, longer where it is a request. */
const pauses = { local: 60, remote: 300 };

export class SearchBox {
  /** What is in the box, while the rows have not caught up with it. */
  private typed?: string;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly host: Grid) {}

  get box(): HTMLInputElement | null {
    return this.host.shadowRoot!.querySelector('[type=search]');
  }

  /** Searches for what is in the box, with the present filters or with others. */
  async submit(changes: Partial<GridQuery> = {}): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    this.typed = changes.search ?? this.typed;
    const { host, typed } = this;
    if (!host.isConnected || !host.announce({ action: 'search', title: t('gridSearch') })) return;
    const isShowing = await host.source!.load({
      ...changes,
      search: (typed ?? host.source!.query.search).trim(),
    });
    // Spaces that have been typed stay in the box.
    if (isShowing && this.typed === typed && typed === typed?.trim()) this.typed = undefined;
  }

  /** For an action that goes by the search: resolves with whether the rows match what is in the box. */
  async catchUp(): Promise<boolean> {
    const isBehind = (): boolean =>
      this.typed !== undefined && this.typed.trim() !== this.host.source!.query.search;
    if (isBehind()) await this.submit();
    return !isBehind();
  }

  /** If the editor is in the box, the function that this returns lets the typing go on in another grid's. */
  noteTyping(): ((heir: SearchBox) => void) | undefined {
    const { box } = this;
    if (!box || box !== this.host.shadowRoot!.activeElement) return undefined;
    const { value, selectionStart, selectionEnd } = box;
    return (heir) => {
      heir.host.renderNow();
      if (!heir.box) return;
      heir.box.focus({ preventScroll: true });
      heir.box.value = value;
      heir.box.setSelectionRange(selectionStart, selectionEnd);
      if (value !== heir.host.source!.query.search) heir.follow(value);
    };
  }

  render(): TemplateResult {
    const { query } = this.host.source!;
    if (
      !this.host.shadowRoot!.activeElement &&
      this.typed?.trim() !== query.search &&
      !this.host.source!.busy &&
      this.timer === undefined
    )
      this.typed = undefined;
    const label = searchSchemaOf(this.host)?.placeholder || t('gridSearch');
    return html`<label class="search">
      ${icon('search')}
      <input
        type="search"
        aria-label=${label}
        placeholder=${label}
        .value=${live(this.typed ?? query.search)}
        @input=${(event: Event) => this.onInput(event)}
        @keydown=${(event: KeyboardEvent) => keyOf(event) === 'Enter' && this.submit()}
      />
    </label>`;
  }

  private onInput(event: Event): void {
    event.stopPropagation();
    this.follow((event.target as HTMLInputElement).value);
  }

  private follow(typed: string): void {
    this.typed = typed;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.submit(), this.host.source!.local ? pauses.local : pauses.remote);
  }
}
