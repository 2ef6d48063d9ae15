import { pageLanguage } from '../../../src/translations/translate.js';
import { textOfValue, type Row } from '../../../src/values/columns.js';
import { columnOf, headerRowOf, ownCells } from '../table-parts.js';
import type { Grid, GridColumn, GridQuery, LocalRows } from '../types.js';
import { sortKeys, textOfCell } from './cell-keys.js';
import { ClientSource, type Result } from './client-source.js';
import { indexAt, LocalOrder } from './local-order.js';

const defaultPageSize = 25;

/** A plain table's own rows. They are moved and hidden, never rebuilt, so listeners last and every input still posts. */
export class TableSource extends ClientSource {
  columns: GridColumn[] = [];
  /** In the page's own order. */
  private rows: HTMLTableRowElement[] = [];
  private matching: HTMLTableRowElement[] = [];
  private readonly order = new LocalOrder();
  private isRevealing = false;

  readonly local: LocalRows = {
    matchingIds: () => this.matching.map(({ dataset }) => dataset.id!),
    setValue: (id, name, value) => {
      const cell = ownCells(this.rowWith(id))[this.columns.findIndex((column) => column.name === name)];
      cell?.replaceChildren(textOfValue(value));
      for (const attribute of ['data-sort', 'data-value']) cell?.removeAttribute(attribute);
    },
    move: (id, position) => {
      const from = this.rows.indexOf(this.rowWith(id)!);
      if (from >= 0) this.rows.splice(position, 0, ...this.rows.splice(from, 1));
    },
  };

  constructor(host: Grid) {
    super(host, defaultPageSize);
  }

  get table(): HTMLTableElement | null {
    return this.host.querySelector('table');
  }

  async matchingRows(): Promise<Row[]> {
    return this.matching.map((row) => this.recordOf(row));
  }

  protected override listen(signal: AbortSignal): void {
    super.listen(signal);
    this.host.addEventListener('invalid', ({ target }) => this.revealInvalid(target as HTMLInputElement), {
      capture: true,
      signal,
    });
  }

  protected takeInput(): boolean {
    const { table } = this;
    if (!table) return false;
    table.classList.add('grid-field__table');
    if (!table.tHead && table.rows[0]?.querySelector('th')) table.createTHead().append(table.rows[0]);
    const headers = ownCells(headerRowOf(table));
    this.columns = headers.map((header, index) => {
      const column = columnOf(header);
      const hasControl = header.querySelector('a, input, select, button:not(.grid-field__sort)');
      return {
        ...column,
        name: column.name || `column-${index + 1}`,
        sortable: header.dataset.sortable !== 'false' && !hasControl,
      };
    });

    const present = new Set([...table.tBodies].flatMap((body) => [...body.rows]));
    const kept = this.rows.filter((row) => present.delete(row));
    const isChanged = present.size > 0 || kept.length < this.rows.length;
    this.rows = [...kept, ...present];
    let lastId = this.rows.reduce((highest, { dataset }) => Math.max(highest, Number(dataset.id) || 0), 0);
    for (const row of present) row.dataset.id ??= row.id || String(++lastId);
    return isChanged;
  }

  /** Cells may have changed since the last time, so nothing is used again; only a page turn must not reshuffle. */
  protected async fetch(query: GridQuery, signal: AbortSignal, isFresh: boolean): Promise<Result> {
    const { rows, columns } = this;
    if (isFresh) this.order.forget();
    const index = columns.findIndex(({ name }) => name === query.sort?.column);
    const keys =
      index < 0
        ? []
        : sortKeys(
            rows.map((row) => ownCells(row)[index]),
            columns[index]!.type,
            pageLanguage(),
          );
    const records = rows.map((row) => (query.search ? this.recordOf(row) : {}));
    const untyped = columns.map(({ name }) => ({ name }));
    const order = await this.order.of(
      records,
      untyped,
      query,
      signal,
      keys.map((key) => ({ [query.sort!.column]: key })),
    );
    const matching = Array.from(
      { length: order?.length ?? rows.length },
      (_, position) => rows[indexAt(order, position)]!,
    );
    return { total: matching.length, show: () => this.arrange(matching) };
  }

  private rowWith(id: string): HTMLTableRowElement | undefined {
    return this.rows.find(({ dataset }) => dataset.id === id);
  }

  private recordOf(row: HTMLTableRowElement): Row {
    const cells = ownCells(row);
    return Object.fromEntries(this.columns.map(({ name }, index) => [name, textOfCell(cells[index])]));
  }

  /** Moves only the page's rows, and only if they are out of order. */
  private arrange(matching: HTMLTableRowElement[]): void {
    this.matching = matching;
    const [start, count] = this.range;
    const page = matching.slice(start, start + count);
    const onPage = new Set(page);
    for (const row of this.rows) row.toggleAttribute('data-off-page', !onPage.has(row));
    page.forEach((row, index) => {
      row.ariaRowIndex = String(start + index + 2);
      const before = page[index - 1];
      if (before && before.compareDocumentPosition(row) & Node.DOCUMENT_POSITION_PRECEDING) before.after(row);
    });
  }

  /** The browser cannot point at an invalid input on another page, and would refuse the form without a word. */
  private async revealInvalid(input: HTMLInputElement): Promise<void> {
    const row = input.closest('tr');
    if (this.isRevealing || !row) return;
    this.isRevealing = true;
    if (row.hasAttribute('data-off-page')) {
      if (!this.matching.includes(row)) await this.load({ search: '' });
      await this.load({
        page: Math.floor(this.matching.indexOf(row) / (this.query.pageSize || Infinity)) + 1,
      });
      input.reportValidity();
    }
    setTimeout(() => (this.isRevealing = false));
  }
}
