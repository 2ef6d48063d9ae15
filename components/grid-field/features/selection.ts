import { html, nothing, type TemplateResult } from 'lit';
import { confirmAction } from '../../../src/dialogs/confirm.js';
import { create } from '../../../src/dom/create.js';
import { closestTo } from '../../../src/dom/query.js';
import { warn } from '../../../src/element/warn.js';
import { notify } from '../../../src/events/bus.js';
import { buttonIn } from '../../../src/injector/button.js';
import { RequestError } from '../../../src/requests/errors.js';
import { t } from '../../../src/translations/translate.js';
import { isFiltered, scopeOf } from './query.js';
import { rowSelector, shownRows, titleOf } from '../table-parts.js';
import type { BulkAction, Grid } from '../types.js';
import { syncAddedColumn } from './added-cells.js';
import type { Writes } from './writes.js';

const boxSelector = '.cms-grid-select input';

/** Checkboxes and bulk actions. A selection is always a list of ids, so an action reaches those rows and no others. */
export class Selection {
  ids = new Set<string>();
  /** The search and filters under which the rows were chosen. */
  private scope?: string;
  private lastClicked?: string;
  private isRunning = false;

  constructor(
    private readonly host: Grid,
    private readonly writes: Writes,
  ) {
    host.addEventListener('click', (event) => this.onClick(event));
  }

  private get shownIds(): string[] {
    const source = this.host.source!;
    return (
      (!this.isPageless && source.pageIds?.()) || shownRows(source.table).map(({ dataset }) => dataset.id!)
    );
  }

  /** Whether the rows scroll instead of turning pages, so that there is no page to select. */
  private get isPageless(): boolean {
    return !this.host.source!.query.pageSize;
  }

  dress(table: HTMLTableElement): void {
    const isWanted = this.host.selectable || this.host.bulkActionList.length > 0;
    syncAddedColumn(table, 'select', isWanted, (row, isHeader) =>
      create('input', {
        type: 'checkbox',
        class: 'no-change-track',
        'aria-label': isHeader
          ? t(this.isPageless ? 'gridSelectEvery' : 'gridSelectShown')
          : t('gridSelect', { title: titleOf(row) }),
      }),
    );
    if (!isWanted) return;
    const shown = this.shownIds;
    const [chosen, all] = this.isPageless
      ? [this.ids.size, this.host.source!.total]
      : [shown.filter((id) => this.ids.has(id)).length, shown.length];
    for (const box of table.querySelectorAll<HTMLInputElement>(boxSelector)) {
      const id = box.closest<HTMLElement>(rowSelector)?.dataset.id;
      box.checked = id === undefined ? chosen > 0 && chosen === all : this.ids.has(id);
      box.indeterminate = id === undefined && chosen > 0 && chosen < all;
    }
  }

  /** The function that this returns selects the same rows in another grid, if it shows the same search. */
  noteIds(): (heir: Selection) => void {
    const { ids, scope } = this;
    return (heir) => {
      if (!ids.size || scope !== scopeOf(heir.host.source!.query)) return;
      heir.set(ids);
      heir.followLoad();
    };
  }

  /** Rows that a new search hides must not stay selected unseen, nor those that are gone. */
  followLoad(): void {
    const { query, local, total } = this.host.source!;
    const scope = scopeOf(query);
    const isOtherScope = this.scope !== undefined && scope !== this.scope;
    this.scope = scope;
    if (!this.ids.size) return;
    const known = isOtherScope
      ? []
      : (local?.matchingIds() ?? (this.shownIds.length === total ? this.shownIds : undefined));
    const remaining = known?.filter((id) => this.ids.has(id));
    if (remaining && remaining.length < this.ids.size) this.set(remaining);
  }

  render(): TemplateResult | typeof nothing {
    const { size: count } = this.ids;
    if (!count) return nothing;
    const { total, query, local, isPartial } = this.host.source!;
    const others = this.isPageless ? 0 : count - this.shownIds.filter((id) => this.ids.has(id)).length;
    const canSelectAll = count < total && !isPartial && (local || this.host.actionUrl);
    const button = (action: BulkAction): unknown => {
      const { title: label, name, danger } = action;
      const kind = danger ? 'plain danger' : 'plain';
      return buttonIn(this.host, { label, name, kind, onClick: () => this.run(action) }, this.host.name);
    };
    return html`<div class="bar selection" role="group" aria-labelledby="selected">
      <strong id="selected" role="status"
        >${t(others ? 'gridSelectedElsewhere' : 'gridSelected', { count, others })}</strong
      >
      ${
        canSelectAll
          ? html`<button class="link" @click=${() => this.selectAll()}>
              ${t(isFiltered(query) ? 'gridSelectMatching' : 'gridSelectAll', { count: total })}
            </button>`
          : nothing
      }
      <button class="link" @click=${() => this.set([])}>${t('gridDeselect')}</button>
      <span class="gap"></span>
      <div class="actions">${this.host.bulkActionList.map(button)}</div>
    </div>`;
  }

  private set(ids: Iterable<string>): void {
    const { host } = this;
    const { query } = host.source!;
    const hadFocus = Boolean(host.shadowRoot!.activeElement?.closest('.selection'));
    this.ids = new Set(ids);
    this.scope = scopeOf(query);
    host.changeRows(() => {});
    host.renderNow();
    // The pressed button may have gone with the change.
    if (hadFocus && !host.shadowRoot!.activeElement) host.querySelector<HTMLElement>(boxSelector)?.focus();
    host.emitCmsEvent('cms.grid-selected', { name: host.name, ids: [...this.ids] });
  }

  private onClick(event: MouseEvent): void {
    const box = closestTo<HTMLInputElement>(event, boxSelector);
    if (!box) return;
    const id = box.closest<HTMLElement>(rowSelector)?.dataset.id;
    if (id === undefined && this.isPageless) return box.checked ? void this.selectAll() : this.set([]);
    const shown = this.shownIds;
    const ends = [id, event.shiftKey && shown.includes(this.lastClicked!) ? this.lastClicked : id].map(
      (each) => shown.indexOf(each!),
    );
    const affected = new Set(
      id === undefined ? shown : shown.slice(Math.min(...ends), Math.max(...ends) + 1),
    );
    this.lastClicked = id;
    this.set(box.checked ? [...this.ids, ...affected] : [...this.ids].filter((each) => !affected.has(each)));
  }

  private async selectAll(): Promise<void> {
    const source = this.host.source!;
    if (source.isPartial && !(await source.load())) return;
    if (source.local || !this.host.actionUrl) return this.set(source.local?.matchingIds() ?? this.shownIds);
    const asked = scopeOf(source.query);
    const ids = await this.writes.post('ids', {}, { context: source.context() }).catch(() => null);
    if (ids !== null && !Array.isArray(ids)) notify(t('requestUnexpected'), 'error');
    const isStillAsked = asked === scopeOf(source.query);
    this.set(Array.isArray(ids) && isStillAsked ? ids.map(String) : this.ids);
  }

  private async run({ name, title, confirm, danger, run }: BulkAction): Promise<void> {
    const { host } = this;
    const ids = [...this.ids];
    if (this.isRunning || !host.announce({ action: 'bulk', title, ids })) return;
    if (!run && !host.actionUrl)
      return warn(host, `the bulk action "${title}" needs a run function, or the grid an action-url.`);
    this.isRunning = true;
    try {
      const heading = t('gridBulkQuestion', { action: title, count: ids.length });
      if (
        (confirm || danger) &&
        !(await confirmAction({ heading, text: confirm, confirmLabel: title, danger }))
      )
        return;
      // As one value, because PHP silently drops all but the first thousand of a list.
      await (run ? run(ids) : this.writes.post(name, { ids: JSON.stringify(ids) }));
      this.set([]);
      await host.source!.load();
    } catch (error) {
      if (!(error instanceof RequestError)) notify((error as Error).message, 'error');
    } finally {
      this.isRunning = false;
    }
  }
}
