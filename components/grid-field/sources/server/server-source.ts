import { textOf } from '../../../../src/dom/query.js';
import type { Entry } from '../../../../src/forms/entries.js';
import { ownCells } from '../../cell-grid.js';
import { headerCellsOf, shownRows } from '../../table-parts.js';
import type { Grid, GridColumn, GridQuery, GridState, RowSource, ServerRows } from '../../types.js';
import { columnOf } from '../header-column.js';
import { selectors } from './markup.js';
import { contextEntries } from './request-body.js';
import { queryOf, searchSchemaOf, stateOf, type SearchSchema } from './state.js';

/** The state with another sort order or page. Undefined if `changes` has neither. */
function changedState(state: GridState, { sort, page, pageSize }: Partial<GridQuery>): GridState | undefined {
  if (sort === undefined && !page && !pageSize) return undefined;
  const pager = {
    ...state.GridFieldPaginator,
    currentPage: page ?? 1,
    ...(pageSize && { itemsPerPage: pageSize }),
  };
  const order = sort && { SortColumn: sort.column, SortDirection: sort.direction };
  return {
    ...state,
    ...(sort !== undefined && { GridFieldSortableHeader: order ?? undefined }),
    GridFieldPaginator: pager,
  };
}

/** The action that searches and filters, or that resets if nothing is asked for. */
function searchEntries(schema: SearchSchema, { search, filters }: GridQuery): Entry[] {
  const wanted = Object.entries({ [schema.name]: search, ...filters }).filter(([, value]) => value);
  const [action, state] = wanted.length
    ? [schema.searchAction, schema.searchActionState]
    : [schema.clearAction, schema.clearActionState];
  return [
    [action, ''],
    ...(state ? [['ActionState', state] as Entry] : []),
    ...wanted.map(([field, value]): Entry => [`filter[${schema.gridfield}][${field}]`, value]),
  ];
}

/** A server's grid as a source, for the controls that are not in its own markup. */
export class ServerSource implements RowSource {
  private fullestPage = 0;

  constructor(
    private readonly host: Grid,
    private readonly server: ServerRows,
  ) {}

  get table(): HTMLTableElement | null {
    return this.host.querySelector(`${selectors.grid} table`);
  }

  get columns(): GridColumn[] {
    const cells = ownCells(shownRows(this.table)[0]);
    return headerCellsOf(this.table).map((header, index) =>
      columnOf(header, /(?:^|\s)col-(\S+)/.exec(cells[index]?.className ?? '')?.[1]),
    );
  }

  get query(): GridQuery {
    const query = queryOf(this.host);
    const { offset } = this.counts;
    // A server need not say its page size, and a last or only page may be shorter.
    const seen = query.page > 1 && offset ? offset / (query.page - 1) : shownRows(this.table).length;
    this.fullestPage = Math.max(this.fullestPage, seen);
    return { ...query, pageSize: query.pageSize || this.fullestPage };
  }

  get total(): number {
    return this.counts.total;
  }

  get busy(): boolean {
    return this.server.busy;
  }

  /** From a text such as "View 31–60 of 1,205", in any language. */
  private get counts(): { offset: number; total: number } {
    const text = textOf(this.host.querySelector(selectors.count)).replace(/(?<=\d)[,.'’ ](?=\d{3}\b)/g, '');
    const numbers = (text.match(/\d+/g) ?? []).map(Number);
    return numbers.length === 3
      ? { offset: Math.min(...numbers) - 1, total: Math.max(...numbers) }
      : { offset: 0, total: shownRows(this.table).length };
  }

  positionOf(row: HTMLTableRowElement): number {
    return this.counts.offset + shownRows(this.table).indexOf(row);
  }

  read(early?: Partial<GridQuery>): void {
    this.server.read();
    if (early) void this.load(early);
  }

  context(): Entry[] {
    const { fieldset } = this.server;
    return fieldset ? contextEntries(fieldset) : [];
  }

  stop(): void {
    this.server.stop();
  }

  load(changes: Partial<GridQuery> = {}): Promise<boolean> {
    const schema = changes.search !== undefined || changes.filters ? searchSchemaOf(this.host) : undefined;
    const action = schema && searchEntries(schema, { ...this.query, ...changes });
    return this.server.requestAsEditor({ action, state: changedState(stateOf(this.host), changes) });
  }
}
