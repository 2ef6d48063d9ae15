import { html, nothing, type TemplateResult } from 'lit';
import { keyOf } from '../../../src/dom/keys.js';
import { closestTo } from '../../../src/dom/query.js';
import { t } from '../../../src/translations/translate.js';
import { rowSelector, shownRows } from '../table-parts.js';
import type { Grid } from '../types.js';

/** The grid's own controls that have no use for the arrows themselves. */
const steppable = '.cms-grid-select input, .cms-grid-edit, .cms-grid-editor:is([type=text], [data-saving])';

/** Short cuts through rows that have many controls. Tab still reaches each, as in any other table. */
export class RowKeys {
  constructor(private readonly host: Grid) {
    host.addEventListener('keydown', (event) => this.step(event));
  }

  renderSkip(): TemplateResult | typeof nothing {
    if (!this.host.querySelector(`${rowSelector} :is(a[href], button, input, cms-action-menu)`))
      return nothing;
    return html`<button class="plain skip" @click=${() => this.skip()}>${t('gridSkipRows')}</button>`;
  }

  renderLanding(): TemplateResult {
    return html`<span class="spoken landing" tabindex="-1">${t('gridEndOfRows')}</span>`;
  }

  private skip(): void {
    const { host } = this;
    const pager = host.querySelector<HTMLElement>('tfoot :is(button, input):enabled');
    const landing = host.shadowRoot!.querySelector<HTMLElement>('.selection button');
    (landing ?? pager ?? host.shadowRoot!.querySelector<HTMLElement>('.landing')!).focus();
  }

  private step(event: KeyboardEvent): void {
    const direction = { ArrowDown: 1, ArrowUp: -1 }[keyOf(event)];
    const cell = closestTo(event, steppable)?.closest('td');
    if (!direction || !cell) return;
    event.preventDefault();
    const rows = shownRows(this.host.source!.table);
    const next = rows[rows.indexOf(cell.parentElement as HTMLTableRowElement) + direction];
    next?.cells[cell.cellIndex]
      ?.querySelector<HTMLElement>(`:is(${steppable}, .cms-grid-editor):not([hidden])`)
      ?.focus();
  }
}
