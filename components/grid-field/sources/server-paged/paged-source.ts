import { afterPageHandlers } from '../../../../src/dom/after-page-handlers.js';
import { create } from '../../../../src/dom/create.js';
import { all, closestTo, labelOf } from '../../../../src/dom/query.js';
import { warn } from '../../../../src/element/warn.js';
import { controlSelector, type Entry } from '../../../../src/forms/entries.js';
import { t } from '../../../../src/translations/translate.js';
import type { Row } from '../../../../src/values/columns.js';
import { isSameList } from '../../../../src/values/lists.js';
import { addedCell, cellsByColumn, mapSpans } from '../../cell-grid.js';
import { headerRowOf, labelCells, rowSelector, rowsLikeHeader, shownRows } from '../../table-parts.js';
import type { Grid, GridColumn, GridQuery, RowAction, RowSource } from '../../types.js';
import { titlesOf } from '../column-names.js';
import { rowMenu } from '../data-row.js';
import { checkboxIn, columnsOf, recordsIn, selectionColumnOf, titleOfHeader, valueOfCell } from './markup.js';

const menuCell = 'cms-grid-menu';

/** A row that the page has swapped for an editor, as WordPress does, is still there as that editor. */
function isShowing(row: Element): boolean {
  if (row.getClientRects().length) return true;
  for (let next = row.nextElementSibling; next && !next.matches('[data-id]'); next = next.nextElementSibling)
    if (next.getClientRects().length && next.querySelector(controlSelector)) return true;
  return false;
}

/** One page of a list that the server sorts, searches and pages by ordinary links. No row is ever moved or hidden. */
export class PagedSource implements RowSource {
  readonly query: GridQuery = { sort: null, search: '', filters: {}, page: 1, pageSize: 0 };
  readonly busy = false;
  private rows: HTMLTableRowElement[] = [];
  private actions?: RowAction[];
  private listening?: AbortController;
  private reportedIds: string[] = [];

  constructor(private readonly host: Grid) {}

  get table(): HTMLTableElement | null {
    return this.host.querySelector('table');
  }

  get columns(): GridColumn[] {
    return this.table ? columnsOf(this.table) : [];
  }

  get total(): number {
    return this.rows.length;
  }

  /** Those of the rows whose checkbox, the page's own, is ticked. */
  get tickedIds(): string[] {
    const column = this.table ? selectionColumnOf(this.table) : -1;
    return this.rows
      .filter((row) => checkboxIn(cellsByColumn(row)[column])?.checked)
      .map(({ dataset }) => dataset.id!);
  }

  positionOf(row: HTMLTableRowElement): number {
    return this.rows.indexOf(row);
  }

  context(): Entry[] {
    return [...new URLSearchParams(location.search)];
  }

  async matchingRows(): Promise<Row[]> {
    const { columns } = this;
    return this.rows.filter(isShowing).map((row) => this.recordOf(row, columns));
  }

  read(early?: Partial<GridQuery>): void {
    if (!this.listening) this.listen((this.listening = new AbortController()).signal);
    if (early) this.refuse();
    if (this.host.reorderable) warn(this.host, 'the rows of a server-paged grid cannot be moved.');
    if (this.takeRows()) this.host.reportLoad();
  }

  /** Fetching the rows would cut off the listeners that the page has put on them, so they are only read again. */
  async load(changes: Partial<GridQuery> = {}): Promise<boolean> {
    if (Object.keys(changes).length) return this.refuse();
    this.takeRows();
    this.host.reportLoad();
    return true;
  }

  stop(): void {
    this.listening?.abort();
    this.listening = undefined;
  }

  private refuse(): false {
    warn(this.host, 'a server-paged grid is sorted, searched and paged by the links of its page.');
    return false;
  }

  private listen(signal: AbortSignal): void {
    this.host.addEventListener('click', (event) => afterPageHandlers(event, () => this.announceLink(event)), {
      signal,
    });
    // The page's script ticks the other boxes in its own handler, which may be on any of its controls.
    for (const type of ['click', 'change'])
      window.addEventListener(type, () => setTimeout(() => this.reportSelection()), {
        capture: true,
        signal,
      });
    // The page may have hidden a column, which the menu of columns then must not offer.
    window.addEventListener('change', () => setTimeout(() => this.host.requestUpdate()), {
      capture: true,
      signal,
    });
  }

  /** Returns whether they are other rows than before. */
  private takeRows(): boolean {
    const { table, rows: before } = this;
    if (!table) return false;
    mapSpans(table);
    this.rows = recordsIn(table);
    const rows = this.rows;
    this.host.changeRows(() => {
      this.mark(table);
      this.addMenus(table);
    });
    return !isSameList(rows, before);
  }

  /** Gives each row its id, and each cell its part in a card. */
  private mark(table: HTMLTableElement): void {
    const header = headerRowOf(table);
    const labels = titlesOf(table, titleOfHeader);
    const [selection, title] = [selectionColumnOf(table), labels.findIndex(Boolean)];
    table.classList.add('cms-grid-paged');
    header?.classList.add('cms-grid-heading');
    this.rows.forEach((row, position) => {
      const cells = cellsByColumn(row);
      row.dataset.id ??=
        checkboxIn(cells[selection])?.getAttribute('value') || row.id || String(position + 1);
      labelCells(row, labels);
      cells[selection]?.classList.add('cms-grid-tick');
      cells[title]?.classList.add('cms-grid-title');
    });
  }

  private addMenus(table: HTMLTableElement): void {
    const { host } = this;
    // A clone arrives with its original's menus, whose buttons do nothing.
    if (this.actions !== host.rowActions) all(table, `.${menuCell}`).forEach((cell) => cell.remove());
    this.actions = host.rowActions;
    if (!host.rowActions.length) return;
    const [columns, attributes] = [this.columns, { class: `${addedCell} ${menuCell}` }];
    const isWithout = (row: Element): boolean => !row.querySelector(`:scope > .${menuCell}`);
    for (const row of rowsLikeHeader(table).filter(isWithout))
      row.append(create('th', attributes, create('span', { class: 'sr-only' }, t('gridActions'))));
    for (const row of shownRows(table).filter(isWithout)) {
      const title = valueOfCell(row.querySelector<HTMLElement>('.cms-grid-title') ?? row);
      row.append(
        create('td', attributes, ...rowMenu(host, this.recordOf(row, columns), row.dataset.id!, title)),
      );
    }
  }

  private recordOf(row: HTMLTableRowElement, columns: GridColumn[]): Row {
    const values = cellsByColumn(row).flatMap((cell, index) =>
      cell.matches('.cms-grid-tick') ? [] : [[columns[index]?.name, valueOfCell(cell)]],
    );
    return { id: row.dataset.id, ...Object.fromEntries(values) };
  }

  /** The browser follows the link, unless a listener objects. */
  private announceLink(event: MouseEvent): void {
    const link = closestTo(event, 'a[href]');
    if (!link) return;
    const id = link.closest<HTMLElement>(rowSelector)?.dataset.id;
    const isInHeader = rowsLikeHeader(this.table!).some((row) => row.contains(link));
    if (!isInHeader && id === undefined) return;
    const opens = link === link.closest('.cms-grid-title')?.querySelector('a[href]');
    const action = isInHeader ? 'sort' : opens ? 'open' : 'custom';
    if (!this.host.announce({ action, title: labelOf(link), id })) event.preventDefault();
  }

  private reportSelection(): void {
    const ids = this.tickedIds;
    if (isSameList(ids, this.reportedIds)) return;
    this.reportedIds = ids;
    this.host.emitCmsEvent('cms.grid-selected', { name: this.host.name, ids });
  }
}
