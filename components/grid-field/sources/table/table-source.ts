import { controlSelector } from '../../../../src/forms/entries.js';
import { isSameList } from '../../../../src/values/lists.js';
import { pageLanguage } from '../../../../src/translations/translate.js';
import { holdsNumbers, textOfValue, type Row } from '../../../../src/values/columns.js';
import { cellsByColumn, mapSpans } from '../../cell-grid.js';
import { headerCellsOf, labelCells } from '../../table-parts.js';
import type { Grid, GridColumn, GridQuery, LocalRows } from '../../types.js';
import { byGroup, contextOf, groupOf, readBody, showFrames, type BodyRows } from './body-rows.js';
import { sortKeys, textOfCell } from './cell-keys.js';
import { ClientSource, type Result } from '../client-source.js';
import { numberCell } from '../data-row.js';
import { inOrder, LocalOrder, sortByIds } from '../local-order.js';
import { gatherHeader, markHeaderAndFoot, readColumns } from './header.js';
import { withAdded, withMoved } from './own-order.js';
import { PageCheckboxes } from './page-checkboxes.js';
import { splitRowSpans } from './row-spans.js';

const defaultPageSize = 25;

/** A name that no real column has. */
const contextColumn = '';

/** A row that the page has swapped for an editor, as WordPress does, is still there as that editor. */
const isLeftShowing = (row: HTMLTableRowElement, index: number): boolean =>
  !row.hidden && row.style.display !== 'none' && (index === 0 || row.querySelector(controlSelector) !== null);

/** A plain table's own rows. They are moved and hidden, never rebuilt, so listeners last and every input still posts. */
export class TableSource extends ClientSource {
  columns: GridColumn[] = [];
  /** In the page's own order. */
  private rows: HTMLTableRowElement[] = [];
  /** Those of them that the page itself has not hidden. */
  private listed: HTMLTableRowElement[] = [];
  private body: BodyRows = { groups: [], details: new Map(), repeatedHeaders: [] };
  /** Asking what is seen takes time. Rows with inputs are left out, since those change unnoticed. */
  private readonly searched = new Map<HTMLTableRowElement, Row>();
  private matching: HTMLTableRowElement[] = [];
  /** The rows that are showing, in the order in which they were left. */
  private page: HTMLTableRowElement[] = [];
  private readonly checkboxes = new PageCheckboxes(this);
  private readonly order = new LocalOrder();
  private isRevealing = false;

  readonly local: LocalRows = {
    matchingIds: () => this.matching.map(({ dataset }) => dataset.id!),
    setValue: (id, name, value) => {
      const cell = cellsByColumn(this.rowWith(id))[this.columns.findIndex((column) => column.name === name)];
      cell?.replaceChildren(textOfValue(value));
      for (const attribute of ['data-sort', 'data-sort-value', 'data-order', 'data-value'])
        cell?.removeAttribute(attribute);
    },
    rangeOf: (id) => {
      const group = new Set(groupOf(this.rowWith(id)!, this.body)?.records);
      return [
        this.matching.findIndex((row) => group.has(row)),
        this.matching.findLastIndex((row) => group.has(row)),
      ];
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

  private get titles(): string[] {
    return this.columns.map(({ title = '' }) => title);
  }

  async matchingRows(): Promise<Row[]> {
    return this.matching.map((row) => this.recordOf(row));
  }

  protected override listen(signal: AbortSignal): void {
    super.listen(signal);
    this.checkboxes.listen(signal);
    this.host.addEventListener('invalid', ({ target }) => this.revealInvalid(target as HTMLInputElement), {
      capture: true,
      signal,
    });
  }

  protected takeInput(): boolean {
    const { table } = this;
    if (!table) return false;
    table.classList.add('grid-field__table');
    gatherHeader(table);
    mapSpans(table);
    splitRowSpans(table);
    this.columns = readColumns(table);
    markHeaderAndFoot(table, this.titles);
    this.alignNumbers(headerCellsOf(table));
    this.body = readBody(table);
    this.searched.clear();

    const [before, sortBefore] = [this.rows, this.wanted.sort];
    this.followPage(this.body.groups.flatMap(({ records }) => records));
    let lastId = this.rows.reduce((highest, { dataset }) => Math.max(highest, Number(dataset.id) || 0), 0);
    for (const row of this.rows) row.dataset.id ??= row.id || String(++lastId);
    const isChanged = !isSameList(before, this.rows) || this.wanted.sort !== sortBefore;
    if (isChanged) this.noteOwnOrder();
    return isChanged;
  }

  /** Rows stay where the page puts them. Moving one by hand ends a sort, and makes what is seen the own order. */
  private followPage(present: HTMLTableRowElement[]): void {
    const [isPresent, wasShown] = [new Set(present), new Set(this.page)];
    const remainingOf = (rows: HTMLTableRowElement[]): HTMLTableRowElement[] =>
      rows.filter((row) => isPresent.has(row));
    let kept = remainingOf(this.rows);
    if (!kept.length) {
      // A clone's rows stand as they were last sorted, but know their own order.
      const placeOf = ({ dataset }: HTMLElement): number =>
        Number(dataset.ownOrder ?? Number.MAX_SAFE_INTEGER);
      this.rows = present.sort((one, other) => placeOf(one) - placeOf(other));
      return;
    }
    const shown = present.filter((row) => wasShown.has(row));
    if (!isSameList(shown, remainingOf(this.page))) {
      const sorted = withMoved(kept, remainingOf(this.matching));
      kept = withMoved(sorted, shown);
      this.wanted = { ...this.wanted, sort: null };
      this.page = shown;
    }
    this.rows = withAdded(kept, present);
  }

  protected async fetch(query: GridQuery, signal: AbortSignal, isFresh: boolean): Promise<Result> {
    const { columns } = this;
    if (isFresh) {
      this.order.forget();
      this.searched.clear();
      this.listed = this.rows.filter((row) => this.withDetails(row).some(isLeftShowing));
    }
    const rows = this.listed;
    const index = columns.findIndex(({ name }) => name === query.sort?.column);
    const keys = index < 0 ? [] : sortKeys(this.cellsToSortBy(index), columns[index]!.type, pageLanguage());
    const context = query.search ? contextOf(this.body) : undefined;
    const records = rows.map((row) => (context ? this.searchedRecordOf(row, context.get(row)) : {}));
    const untyped = [...columns.map(({ name }) => ({ name })), { name: contextColumn }];
    const order = await this.order.of(records, untyped, query, signal, {
      sortable: keys.map((key) => ({ [query.sort!.column]: key })),
    });
    const matching = query.sort ? byGroup(inOrder(rows, order), this.body.groups) : inOrder(rows, order);
    return { total: matching.length, show: () => this.arrange(matching) };
  }

  /** Of the columns under one heading, such as a flag and a country, the first that has any text. */
  private cellsToSortBy(index: number): (HTMLElement | undefined)[] {
    const headers = headerCellsOf(this.table);
    const cells = this.listed.map((row) => cellsByColumn(row)[index]);
    const goesOn = headers[index + 1] === headers[index] && !cells.some((cell) => textOfCell(cell));
    return goesOn ? this.cellsToSortBy(index + 1) : cells;
  }

  private alignNumbers(cells: HTMLElement[]): void {
    cells.forEach((cell, index) => {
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
    const cells = cellsByColumn(row);
    return Object.fromEntries(this.columns.map(({ name }, index) => [name, textOfCell(cells[index])]));
  }

  private searchedRecordOf(row: HTMLTableRowElement, context: HTMLTableRowElement[] = []): Row {
    const isSeen = ({ hidden, style }: HTMLElement): boolean => !hidden && style.display !== 'none';
    const record = this.searched.get(row) ?? {
      ...this.recordOf(row),
      [contextColumn]: context
        .filter(isSeen)
        .map((each) => textOfCell(each))
        .join(' '),
    };
    if (!row.querySelector(controlSelector)) this.searched.set(row, record);
    return record;
  }

  /** Moves only the rows that are out of order. */
  private arrange(matching: HTMLTableRowElement[]): void {
    this.matching = matching;
    const [start, count] = this.range;
    const page = matching.slice(start, start + count);
    const onPage = new Set(page);
    for (const row of this.rows)
      this.withDetails(row).forEach((each) => each.toggleAttribute('data-off-page', !onPage.has(row)));
    const { titles } = this;
    page.forEach((row, index) => {
      row.ariaRowIndex = String(start + index + 2);
      this.alignNumbers(cellsByColumn(row));
      labelCells(row, titles);
    });
    // A script that stores the order reads it from all rows, so none may be left where a sort has put it.
    this.putInOrder(this.query.sort ? page : this.rows);
    showFrames(this.body, onPage);
    this.page = page;
    this.checkboxes.followRows();
  }

  private putInOrder(rows: HTMLTableRowElement[]): void {
    const places = new Map([...this.table!.rows].map((row, index) => [row, index]));
    let lastPlace = -1;
    rows.forEach((row, index) => {
      if (places.get(row)! > lastPlace) lastPlace = places.get(row)!;
      else if (places.has(row))
        this.withDetails(rows[index - 1]!)
          .at(-1)!
          .after(...this.withDetails(row));
    });
  }

  private withDetails(row: HTMLTableRowElement): HTMLTableRowElement[] {
    return [row, ...(this.body.details.get(row) ?? [])];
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
