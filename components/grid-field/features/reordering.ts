import { create } from '../../../src/dom/create.js';
import { keyOf } from '../../../src/dom/keys.js';
import { closestTo } from '../../../src/dom/query.js';
import { notify } from '../../../src/events/bus.js';
import { addIcon } from '../../../src/theme/icons.js';
import { t } from '../../../src/translations/translate.js';
import { isFiltered } from './query.js';
import { rowSelector, shownRows, titleOf } from '../table-parts.js';
import type { Grid } from '../types.js';
import { syncAddedColumn } from './added-cells.js';
import { dragRow } from './drag-row.js';
import type { Writes } from './writes.js';

const handleSelector = '.cms-grid-move button';

/** Moves rows by drag and by keyboard. A move is an id and its new place in the whole list, so pages do not matter. */
export class Reordering {
  /** Where the row that is being moved will be once the server has answered. */
  private moving?: { id: string; position: number };

  constructor(
    private readonly host: Grid,
    private readonly writes: Writes,
    private readonly say: (text: string) => void,
  ) {
    host.addEventListener('keydown', (event) => this.onKey(event));
    host.addEventListener('pointerdown', (event) => this.onPointerDown(event));
  }

  private get isPossible(): boolean {
    const { query } = this.host.source!;
    return !query.sort && !isFiltered(query);
  }

  dress(table: HTMLTableElement): void {
    syncAddedColumn(table, 'move', this.host.reorderable, (row, isHeader) => {
      if (isHeader) return create('span', { class: 'sr-only' }, t('gridOrder'));
      const handle = create('button', {
        type: 'button',
        class: 'font-icon-grip',
        'aria-label': t('gridMove', { title: titleOf(row) }),
      });
      addIcon(handle);
      return handle;
    });
    const { isPossible } = this;
    for (const handle of table.querySelectorAll<HTMLElement>(handleSelector)) {
      handle.ariaDisabled = isPossible ? null : 'true';
      handle.title = t(isPossible ? 'gridMoveHint' : 'gridMoveBlocked');
    }
  }

  /** The row whose handle was used, if it may be moved. */
  private rowFor(event: Event): HTMLTableRowElement | undefined {
    const row = closestTo(event, handleSelector)?.closest<HTMLTableRowElement>(rowSelector);
    if (!row) return undefined;
    event.preventDefault();
    if (!this.isPossible) notify(t('gridMoveBlocked'), 'info');
    return this.isPossible ? row : undefined;
  }

  private onKey(event: KeyboardEvent): void {
    if (!closestTo(event, handleSelector)) return;
    const { total, query } = this.host.source!;
    const page = query.pageSize || 10;
    const steps: Record<string, number> = {
      ArrowUp: -1,
      ArrowDown: 1,
      PageUp: -page,
      PageDown: page,
      Home: -total,
      End: total,
    };
    const row = Object.hasOwn(steps, keyOf(event)) && this.rowFor(event);
    if (row) void this.move(row, this.positionOf(row) + steps[keyOf(event)]!);
  }

  private async onPointerDown(event: PointerEvent): Promise<void> {
    const row = event.button === 0 && this.rowFor(event);
    if (!row) return;
    row.querySelector<HTMLElement>(handleSelector)!.focus();
    const from = this.positionOf(row);
    const position = await dragRow(this.host, row, event);
    if (position !== undefined) await this.move(row, position, from);
  }

  private positionOf(row: HTMLTableRowElement): number {
    return this.moving?.id === row.dataset.id ? this.moving!.position : this.host.source!.positionOf(row);
  }

  private async move(row: HTMLTableRowElement, wanted: number, from = this.positionOf(row)): Promise<void> {
    const { host } = this;
    const source = host.source!;
    const [id, title] = [row.dataset.id!, titleOf(row)];
    const [first, last] = source.local?.rangeOf?.(id) ?? [0, source.total - 1];
    const position = Math.max(first, Math.min(last, wanted));
    if (position === from || !host.announce({ action: 'move', title, id })) return;
    this.moving = { id, position };
    const moving = this.moving;
    try {
      if (host.actionUrl || !source.local) await this.writes.post('move', { id, position: String(position) });
      source.local?.move(id, position);
      if (this.moving === moving) await this.follow(id, position);
      if (!host.actionUrl) this.writes.inForm.put('[order]', JSON.stringify(source.local!.matchingIds()));
      this.say(t('gridMoved', { title, position: position + 1, total: source.total }));
      host.emitCmsEvent('cms.grid-moved', { name: host.name, id, position });
    } catch {
      // The editor has been told, and the rows are as they were.
    } finally {
      if (this.moving === moving) this.moving = undefined;
    }
  }

  /** Shows the page that the row is on now, with the focus on its handle. */
  private async follow(id: string, position: number): Promise<void> {
    const source = this.host.source!;
    const { pageSize, page: before } = source.query;
    const page = pageSize ? Math.floor(position / pageSize) + 1 : 1;
    if (source.local || page === before) await source.load();
    if (page !== before) await source.load({ page });
    source.reveal?.(position);
    const moved = shownRows(source.table).find(({ dataset }) => dataset.id === id);
    if (this.host.matches(':focus-within')) moved?.querySelector<HTMLElement>(handleSelector)?.focus();
  }
}
