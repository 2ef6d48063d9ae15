import { HTTPException } from 'hono/http-exception';

export const sortColumns = {
  Title: 'title',
  Code: 'code',
  Price: 'price_cents',
  Stock: 'stock',
  Status: 'status',
  Added: 'added',
} as const;

export type SortColumn = keyof typeof sortColumns;

export const filterNames = ['q', 'Status', 'Featured'] as const;

export type Filters = Partial<Record<(typeof filterNames)[number], string>>;

export interface GridView {
  column?: SortColumn;
  descending: boolean;
  page: number;
  pageSize?: number;
  /** `q` is the general search. */
  filters: Filters;
}

/** What a button asks for. It travels in the button's `data-action-state`, so the server remembers nothing. */
export interface GridAction {
  actionName:
    | 'sortasc'
    | 'sortdesc'
    | 'paginate'
    | 'filter'
    | 'reset'
    | 'feature'
    | 'unfeature'
    | 'restock'
    | 'deleterecord';
  args: { SortColumn?: string; page?: number; RecordID?: number };
}

interface WireState {
  GridFieldSortableHeader?: { SortColumn?: unknown; SortDirection?: unknown };
  GridFieldPaginator?: { currentPage?: unknown; itemsPerPage?: unknown };
  GridFieldFilterHeader?: { Columns?: Record<string, unknown> };
}

const largestPage = 200;

export const stateParameter = 'gridState-products-0';

export function parseObject<T>(json: string | undefined, name: string): Partial<T> {
  try {
    return { ...JSON.parse(json || '{}') };
  } catch {
    throw new HTTPException(400, { message: `${name} is not valid JSON.` });
  }
}

export function asColumn(name: unknown): SortColumn | undefined {
  return typeof name === 'string' && Object.hasOwn(sortColumns, name) ? (name as SortColumn) : undefined;
}

export const asPage = (page: unknown): number =>
  Number.isSafeInteger(page) ? Math.max(1, page as number) : 1;

export function asFilters(valueOf: (name: string) => unknown): Filters {
  const entries = filterNames.map((name) => [name, valueOf(name)]);
  return Object.fromEntries(entries.filter(([, value]) => value && typeof value === 'string'));
}

export function parseState(json: string | undefined): GridView {
  const {
    GridFieldSortableHeader: sort,
    GridFieldPaginator: pager,
    GridFieldFilterHeader: filter,
  } = parseObject<WireState>(json, 'The grid state');
  return {
    column: asColumn(sort?.SortColumn),
    descending: sort?.SortDirection === 'desc',
    page: asPage(pager?.currentPage),
    pageSize: pager?.itemsPerPage ? Math.min(asPage(pager.itemsPerPage), largestPage) : undefined,
    filters: asFilters((name) => filter?.Columns?.[name]),
  };
}

export function formatState({ column, descending, page, pageSize, filters }: GridView): string {
  return JSON.stringify({
    GridFieldSortableHeader: column && { SortColumn: column, SortDirection: descending ? 'desc' : undefined },
    GridFieldPaginator: page > 1 || pageSize ? { currentPage: page, itemsPerPage: pageSize } : undefined,
    GridFieldFilterHeader: Object.keys(filters).length ? { Columns: filters } : undefined,
  } satisfies WireState);
}

/** The query that carries the view to a record's form and back. Empty for the default view. */
export function stateQuery(view: GridView): string {
  const state = formatState(view);
  return state === '{}' ? '' : `?${new URLSearchParams({ [stateParameter]: state })}`;
}
