import { pageLanguage } from '../../../src/translations/translate.js';
import { textOfValue, type Row } from '../../../src/values/columns.js';
import { headerRowOf, ownCells } from '../table-parts.js';
import { columnOf } from '../tools/header-column.js';
import type { Grid, GridColumn, GridQuery, LocalRows } from '../types.js';
import { sortKeys, textOfCell } from './cell-keys.js';
import { ClientSource, type Result } from './client-source.js';
import { holdsNumbers, numberCell } from './data-row.js';
import { inOrder, LocalOrder, sortByIds } from './local-order.js';

const defaultPageSize = 25;

/** A plain table's own rows. They are moved and hidden, never rebuilt, so listeners last and every input still posts. */
export class TableSource extends ClientSource {
  columns: GridColumn[] = [];
  /** In the page's own order. */
  private rows: HTMLTableRowElement[] = [];
  /** Those of them that the page itself has not hidden. */
  private listed: HTMLTableRowElement[] = [];
  /** The rows that span the table, by the row that they follow and belong to. */
  private details = new Map<HTMLTableRowElement, HTMLTableRowElement[]>();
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
      // Rows that the page hides have no position.
      const to = this.rows.indexOf(this.matching[position]!);
      if (from >= 0 && to >= 0) this.rows.splice(to, 0, ...this.rows.splice(from, 1));
      this.noteOwnOrder();
    },
    arrange: (ids) => {
      sortByIds(this.rows, ids, ({ dataset }) => dataset.id!);
      this.noteOwnOrder();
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

    this.alignNumbers(headerRowOf(table));

    const present = new Set(this.readRows(table));
    const kept = this.rows.filter((row) => present.delete(row));
    const isChanged = present.size > 0 || kept.length < this.rows.length;
    // A clone's rows stand as they were last sorted, but know their own order.
    const placeOf = ({ dataset }: HTMLElement): number => Number(dataset.ownOrder ?? Number.MAX_SAFE_INTEGER);
    this.rows = [...kept, ...[...present].sort((one, other) => placeOf(one) - placeOf(other))];
    let lastId = this.rows.reduce((highest, { dataset }) => Math.max(highest, Number(dataset.id) || 0), 0);
    for (const row of present) row.dataset.id ??= row.id || String(++lastId);
    if (isChanged) this.noteOwnOrder();
    return isChanged;
  }

  protected async fetch(query: GridQuery, signal: AbortSignal, isFresh: boolean): Promise<Result> {
    const { columns } = this;
    if (isFresh) {
      this.order.forget();
      this.listed = this.rows.filter((row) => !row.hidden && row.style.display !== 'none');
    }
    const rows = this.listed;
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
    const order = await this.order.of(records, untyped, query, signal, {
      sortable: keys.map((key) => ({ [query.sort!.column]: key })),
    });
    const matching = inOrder(rows, order);
    return { total: matching.length, show: () => this.arrange(matching) };
  }

  /** A row that spans the table is no record: it is a detail of the one before, or a note such as "No records". */
  private readRows(table: HTMLTableElement): HTMLTableRowElement[] {
    this.details = new Map();
    let last: HTMLTableRowElement | undefined;
    for (const row of [...table.tBodies].flatMap((body) => [...body.rows])) {
      const cells = ownCells(row);
      if (cells.length === 1 && cells[0]!.colSpan > 1) this.details.get(last!)?.push(row);
      else this.details.set((last = row), []);
    }
    return [...this.details.keys()];
  }

  private alignNumbers(row: HTMLTableRowElement | undefined): void {
    ownCells(row).forEach((cell, index) => {
      if (holdsNumbers(this.columns[index])) cell.classList.add(numberCell);
    });
  }

  private noteOwnOrder(): void {
    this.rows.forEach((row, index) => (row.dataset.ownOrder = String(index)));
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
    const withDetails = (row: HTMLTableRowElement): HTMLTableRowElement[] => [
      row,
      ...(this.details.get(row) ?? []),
    ];
    for (const row of this.rows)
      withDetails(row).forEach((each) => each.toggleAttribute('data-off-page', !onPage.has(row)));
    page.forEach((row, index) => {
      row.ariaRowIndex = String(start + index + 2);
      this.alignNumbers(row);
      const before = page[index - 1];
      if (before && before.compareDocumentPosition(row) & Node.DOCUMENT_POSITION_PRECEDING)
        withDetails(before)
          .at(-1)!
          .after(...withDetails(row));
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
