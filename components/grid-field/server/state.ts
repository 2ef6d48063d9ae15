// The JSON that a server's grid keeps in its hidden input, and the search settings beside it.
import { readJson } from '../../../src/element/warn.js';
import type { Entry } from '../../../src/forms/entries.js';
import type { GridQuery } from '../types.js';
import { selectors } from './markup.js';

export interface GridState {
  GridFieldSortableHeader?: { SortColumn?: string | null; SortDirection?: string };
  GridFieldPaginator?: { currentPage?: number; itemsPerPage?: number };
  [part: string]: unknown;
}

export interface SearchSchema {
  formSchemaUrl?: string;
  /** The key of the general search among the filters. */
  name: string;
  placeholder?: string;
  filters?: Record<string, unknown>;
  gridfield: string;
  searchAction: string;
  clearAction: string;
  searchActionState?: string | null;
  clearActionState?: string | null;
}

export const withoutPrefix = (field: string): string => field.replace(/^Search__/, '');

export function stateOf(host: Element): GridState {
  return {
    ...(readJson(
      host,
      'the grid state',
      host.querySelector<HTMLInputElement>(selectors.state)?.value,
    ) as GridState),
  };
}

export function searchSchemaOf(host: Element): SearchSchema | undefined {
  const holder = host.querySelector<HTMLElement>(selectors.searchHolder);
  return (
    (readJson(host, "the search's data-schema", holder?.dataset.schema) as SearchSchema | null) ?? undefined
  );
}

export function queryOf(state: GridState, schema: SearchSchema | undefined): GridQuery {
  const { SortColumn: column, SortDirection } = state.GridFieldSortableHeader ?? {};
  const active = Object.entries(schema?.filters ?? {}).map(([field, value]) => [
    withoutPrefix(field),
    String(value ?? ''),
  ]);
  const { [schema?.name ?? '']: search = '', ...filters } = Object.fromEntries(active) as Record<
    string,
    string
  >;
  return {
    search,
    filters,
    sort: column ? { column, direction: SortDirection === 'desc' ? 'desc' : 'asc' } : null,
    page: state.GridFieldPaginator?.currentPage ?? 1,
    pageSize: state.GridFieldPaginator?.itemsPerPage ?? 0,
  };
}

/** The state with another sort order or page. Undefined if `changes` has neither. */
export function changedState(
  state: GridState,
  { sort, page, pageSize }: Partial<GridQuery>,
): GridState | undefined {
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
export function searchEntries(schema: SearchSchema, { search, filters }: GridQuery): Entry[] {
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
