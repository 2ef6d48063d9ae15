import { arrayOf } from '../../../../src/arrays.js';
import { create } from '../../../../src/dom/create.js';
import { keyOf } from '../../../../src/dom/keys.js';
import { activeElementNear } from '../../../../src/dom/query.js';
import { isAllowed } from '../../../../src/element/warn.js';
import { contextAt } from '../../../../src/injector/context.js';
import { t } from '../../../../src/translations/translate.js';
import { titleOfColumn, valueTypes, type Row } from '../../../../src/values/columns.js';
import type { Grid, GridColumn, RowAction } from '../../types.js';
import { ClientSource } from '../client-source.js';
import { cellClass, dataRow, lettersOfLoneAction } from '../data-row.js';
import { scrollTopFor, windowAt, type Metrics } from './scroll-window.js';

const mostPrinted = 2000;

const spacer = (): HTMLTableRowElement =>
  create('tr', { class: 'cms-grid-spacer', 'aria-hidden': 'true' }, create('td'));

/** Rows that come as data. It draws the table, with only the rows that are in view. */
export abstract class DataSource extends ClientSource {
  readonly table = create('table', { class: 'grid-field__table cms-grid-data' });
  columns: GridColumn[] = [];
  private readonly body = this.table.createTBody();
  private readonly spacers = [spacer(), spacer()] as const;
  private readonly drawn = new Map<number, HTMLTableRowElement>();
  private described?: [GridColumn[], RowAction[]];
  private sizes = { rowHeight: 47, headerHeight: 40 };

  constructor(host: Grid) {
    super(host, 0);
    this.body.append(...this.spacers);
  }

  pageIds(): string[] {
    const [start, count] = this.range;
    return arrayOf(count, (index) => this.rowAt(start + index)?.[1] ?? []).flat();
  }

  reveal(position: number): void {
    const [start] = this.range;
    const row = this.drawn.get(position);
    if (row) return row.scrollIntoView({ block: 'nearest', inline: 'nearest' });
    this.host.viewport.scrollTop = scrollTopFor(position - start, this.metrics);
    this.host.changeRows(() => this.draw(this.metrics));
  }

  /** Undefined for a row that has yet to arrive. */
  protected abstract rowAt(position: number): [row: Row, id: string] | undefined;

  /** Told which rows are in view. */
  protected need?(from: number, to: number): void;

  protected override listen(signal: AbortSignal): void {
    super.listen(signal);
    const { viewport } = this.host;
    let isPrinting = false;
    const follow = (): void => (isPrinting ? undefined : this.followView());
    const setPrinting = ({ type }: Event): void => {
      isPrinting = type === 'beforeprint';
      if (isPrinting) this.drawForPaper();
      else follow();
    };
    for (const type of ['beforeprint', 'afterprint']) window.addEventListener(type, setPrinting, { signal });
    viewport.addEventListener('scroll', follow, { signal, passive: true });
    // Firefox's smooth scrolling stops short of the end while the rows change.
    const jump = (event: KeyboardEvent): void => {
      if (event.target !== viewport || !/^(Home|End)$/.test(keyOf(event))) return;
      event.preventDefault();
      viewport.scrollTop = keyOf(event) === 'End' ? viewport.scrollHeight : 0;
    };
    viewport.addEventListener('keydown', jump, { signal });
    // In the next frame, since drawing changes the size that is being watched.
    const resizes = new ResizeObserver(() => requestAnimationFrame(() => signal.aborted || follow()));
    resizes.observe(viewport);
    signal.addEventListener('abort', () => resizes.disconnect());
  }

  protected takeInput(): boolean {
    const { host, table } = this;
    if (table.parentNode !== host) {
      // A clone arrives with its original's table.
      host.querySelector('table.cms-grid-data')?.remove();
      host.append(table);
    }
    if (this.described?.[0] === host.columnList && this.described[1] === host.rowActions) return false;
    this.described = [host.columnList, host.rowActions];
    this.columns = host.columnList.map((column) => ({ ...column, title: titleOfColumn(column) }));
    const headers = this.columns.map((column) => {
      if (column.type) isAllowed(host, 'column type', column.type, valueTypes);
      const header = create('th', { scope: 'col', class: cellClass(column) }, column.title!);
      if (column.width) header.style.width = `${column.width}px`;
      return header;
    });
    if (host.rowActions.length)
      headers.push(
        create('th', { class: 'col-Actions' }, create('span', { class: 'sr-only' }, t('gridActions'))),
      );
    table.createTHead().replaceChildren(create('tr', {}, ...headers));
    table.style.setProperty('--columns', String(headers.length));
    table.style.setProperty('--action-letters', String(lettersOfLoneAction(host.rowActions)));
    return true;
  }

  protected override redraw(): void {
    // Measured while the old rows are still there, or the box would have shrunk and scrolled.
    const metrics = this.drawn.size
      ? this.metrics
      : { ...this.sizes, scrollTop: 0, viewHeight: 0, count: this.range[1] };
    for (const row of this.drawn.values()) row.remove();
    this.drawn.clear();
    // At the top, the box may be about to grow with its new rows.
    this.draw({
      ...metrics,
      viewHeight: Math.max(metrics.viewHeight, metrics.scrollTop ? 0 : innerHeight * 0.6),
    });
  }

  /** Draws the rows that have come into view or have arrived, and leaves the rest. */
  protected followView(): void {
    const rowHeight = this.body.querySelector('tr[data-id]')?.getBoundingClientRect().height;
    if (rowHeight) this.sizes = { rowHeight, headerHeight: this.table.tHead!.offsetHeight };
    this.host.changeRows(() => this.draw(this.metrics));
  }

  private drawForPaper(): void {
    const count = Math.min(this.range[1], mostPrinted);
    const viewHeight = count * this.sizes.rowHeight;
    this.host.changeRows(() => this.draw({ ...this.sizes, count, scrollTop: 0, viewHeight }));
  }

  private get metrics(): Metrics {
    const { scrollTop, clientHeight } = this.host.viewport;
    return {
      ...this.sizes,
      scrollTop,
      viewHeight: Math.min(clientHeight, 3 * innerHeight),
      count: this.range[1],
    };
  }

  private draw(metrics: Metrics): void {
    const [start] = this.range;
    const { first, end, above, below } = windowAt(metrics);
    const [from, to] = [start + first, start + end];
    for (const [position, row] of this.drawn) {
      const hasArrived = !row.dataset.id && this.rowAt(position);
      if (position >= from && position < to && !hasArrived) continue;
      // Otherwise the focus would jump to another row, and the keys that scroll would stop working.
      if (row.contains(activeElementNear(row))) this.host.viewport.focus({ preventScroll: true });
      row.remove();
      this.drawn.delete(position);
    }
    let context: string | undefined;
    let before: HTMLTableRowElement = this.spacers[0];
    for (let position = from; position < to; position++) {
      if (!this.drawn.has(position))
        before.after(this.drawRow(position, (context ??= contextAt(this.host, this.host.name))));
      before = this.drawn.get(position)!;
    }
    this.spacers.forEach((row, index) => (row.style.height = `${index ? below : above}px`));
    this.need?.(from, to);
  }

  private drawRow(position: number, context: string): HTMLTableRowElement {
    const found = this.rowAt(position);
    const row = found
      ? dataRow(this.host, context, this.columns, ...found)
      : create(
          'tr',
          { class: 'cms-grid-pending' },
          create('td', { colspan: String(this.table.rows[0]!.cells.length) }, t('gridLoading')),
        );
    if (!found) row.style.height = `${this.sizes.rowHeight}px`;
    row.ariaRowIndex = String(position + 2);
    this.drawn.set(position, row);
    return row;
  }
}
