import { HTTPException } from 'hono/http-exception';

export const sortColumns = {
  Title: 'title',
  Code: 'code',
  Price: 'price_cents',
  Stock: 'stock',
  Status: 'status',
} as const;

export type SortColumn = keyof typeof sortColumns;

export interface GridView {
  column?: SortColumn;
  descending: boolean;
  page: number;
}

/** What a button asks for. It travels in the button's `data-action-state`, so the server remembers nothing. */
export interface GridAction {
  actionName: 'sortasc' | 'sortdesc' | 'paginate' | 'feature' | 'unfeature' | 'restock' | 'deleterecord';
  args: { SortColumn?: string; page?: number; RecordID?: number };
}

interface WireState {
  GridFieldSortableHeader?: { SortColumn?: unknown; SortDirection?: unknown };
  GridFieldPaginator?: { currentPage?: unknown };
}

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

export function parseState(json: string | undefined): GridView {
  const { GridFieldSortableHeader: sort, GridFieldPaginator: pager } = parseObject<WireState>(
    json,
    'The grid state',
  );
  return {
    column: asColumn(sort?.SortColumn),
    descending: sort?.SortDirection === 'desc',
    page: asPage(pager?.currentPage),
  };
}

export function formatState({ column, descending, page }: GridView): string {
  return JSON.stringify({
    GridFieldSortableHeader: column && { SortColumn: column, SortDirection: descending ? 'desc' : undefined },
    GridFieldPaginator: page > 1 ? { currentPage: page } : undefined,
  } satisfies WireState);
}

/** The query that carries the view to a record's form and back. Empty for the default view. */
export function stateQuery(view: GridView): string {
  const state = formatState(view);
  return state === '{}' ? '' : `?${new URLSearchParams({ [stateParameter]: state })}`;
}
