// A grid's sort order, page and filters, as the kit posts them and keeps them in the URL.
import { Refusal } from '../refusal.js';
import { storable } from './forms.js';

/** By name. `q` is the general search. */
export type Filters = Record<string, string | undefined>;

export interface GridView {
  column?: string;
  descending: boolean;
  page: number;
  pageSize?: number;
  filters: Filters;
}

/** What a button asks for. It travels in the button's `data-action-state`, so the server remembers nothing. */
export interface GridAction {
  actionName: string;
  args: { SortColumn?: string; page?: number; RecordID?: number; stamp?: string };
}

/** The names that a state may have. */
export interface GridNames {
  columns: string[];
  filters: string[];
}

interface WireState {
  GridFieldSortableHeader?: { SortColumn?: unknown; SortDirection?: unknown };
  GridFieldPaginator?: { currentPage?: unknown; itemsPerPage?: unknown };
  GridFieldFilterHeader?: { Columns?: Record<string, unknown> };
}

const largestPage = 200;

export function parseObject<T>(json: string | undefined, name: string): Partial<T> {
  try {
    return { ...JSON.parse(json || '{}') };
  } catch {
    throw new Refusal(`${name} is not valid JSON.`);
  }
}

export const asPage = (page: unknown): number =>
  Number.isSafeInteger(page) ? Math.max(1, page as number) : 1;

export function asFilters(names: GridNames, valueOf: (name: string) => unknown): Filters {
  return Object.fromEntries(
    names.filters.flatMap((name) => {
      const value = valueOf(name);
      return value && typeof value === 'string' ? [[name, storable(value)]] : [];
    }),
  );
}

export function parseState(json: string | undefined, names: GridNames): GridView {
  const {
    GridFieldSortableHeader: sort,
    GridFieldPaginator: pager,
    GridFieldFilterHeader: filter,
  } = parseObject<WireState>(json, 'The grid state');
  return {
    column: names.columns.find((name) => name === sort?.SortColumn),
    descending: sort?.SortDirection === 'desc',
    page: asPage(pager?.currentPage),
    pageSize: pager?.itemsPerPage ? Math.min(asPage(pager.itemsPerPage), largestPage) : undefined,
    filters: asFilters(names, (name) => filter?.Columns?.[name]),
  };
}

export function formatState({ column, descending, page, pageSize, filters }: GridView): string {
  return JSON.stringify({
    GridFieldSortableHeader: column
      ? { SortColumn: column, SortDirection: descending ? 'desc' : undefined }
      : undefined,
    GridFieldPaginator: page > 1 || pageSize ? { currentPage: page, itemsPerPage: pageSize } : undefined,
    GridFieldFilterHeader: Object.keys(filters).length ? { Columns: filters } : undefined,
  } satisfies WireState);
}

export const stateParameter = (grid: string): string => `gridState-${grid}-0`;

/** The query that carries the view to a record's form and back. Empty for the default view. */
export function stateQuery(grid: string, view: GridView): string {
  const state = formatState(view);
  return state === '{}' ? '' : `?${new URLSearchParams({ [stateParameter(grid)]: state })}`;
}
