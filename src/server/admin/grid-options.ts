import type { Context } from 'hono';
import type { Expression } from 'kysely';
import type { ValueType } from '../../values/columns.js';
import type { Filters } from './grid-state.js';

export interface GridColumn<Item> {
  name: string;
  title?: string;
  /** These three are for editing in place and for CSV. */
  type?: ValueType;
  options?: readonly string[];
  required?: boolean;
  /** What it sorts by: `name` unless given. With false it does not sort. */
  orderBy?: string | Expression<unknown> | false;
  /** Text or markup: the property `name` unless given. */
  cell?(row: Item): unknown;
  /** For editing in place, where the cell shows something else. */
  value?(row: Item): string | number;
  editable?: boolean;
}

export interface GridRowAction<Item> {
  name: string;
  title: string;
  icon?: string;
  /** The editor is asked first. */
  deletes?: boolean;
  /** A button in the row, instead of an entry in its menu. */
  isButton?: boolean;
  appliesTo?(row: Item): boolean;
  /** Text that it gives is shown as a toast. */
  run(row: Item, c: Context): unknown;
}

export interface GridOptions<Item> {
  name: string;
  label: string;
  /** Where `handle` is mounted. */
  url: string;
  /**
   * A Kysely query for the rows that this request may see, each with an `id`, narrowed by the filters and in no order.
   * Put a join in a subquery, so that `id` names one column.
   */
  rows(filters: Filters, c: Context): { execute(): Promise<Item[]> };
  /** A faster way to their number, or undefined to have them counted. */
  count?(filters: Filters, c: Context): Promise<number | undefined>;
  columns: GridColumn<Item>[];
  /** While no column is sorted. `id` by default. */
  orderBy?: string;
  /** 25 by default. */
  pageSize?: number;
  /** Offers a search, as the filter `q`, and a choice for each of `filters`. */
  search?: {
    placeholder?: string;
    filters?: { name: string; title: string; options: { value: string; title: string }[] }[];
  };
  editUrl?(row: Item): string;
  actions?: GridRowAction<Item>[];
  /** What of a row has to be as it was shown, for an action that `deletes` to go ahead. */
  mustMatch?(row: Item): object;
  texts?: { noRows?: string; noMatches?: string };
}
