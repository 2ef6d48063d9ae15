// The JSON that a server's grid keeps in its hidden input, and the search settings beside it.
import { readJson } from '../../../../src/element/warn.js';
import type { GridQuery, GridState } from '../../types.js';
import { selectors } from './markup.js';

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

export function queryOf(host: Element): GridQuery {
  const [state, schema] = [stateOf(host), searchSchemaOf(host)];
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
