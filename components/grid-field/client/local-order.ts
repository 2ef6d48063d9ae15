import { searchRows } from '../../../src/ordering/search.js';
import { inSlices } from '../../../src/ordering/slices.js';
import { sortRows } from '../../../src/ordering/sort.js';
import { pageLanguage } from '../../../src/translations/translate.js';
import type { Column, Row } from '../../../src/values/columns.js';
import { searchTerms } from '../../../src/values/fold.js';
import type { GridQuery } from '../types.js';

/** Indexes of rows, in order. Undefined stands for all of them as they are, which costs nothing. */
export type Order = Uint32Array | undefined;

export const indexAt = (order: Order, position: number): number => (order ? order[position]! : position);

/** Sorts and searches rows that are in the browser. Turning a page repeats neither, and searching does not sort again. */
export class LocalOrder {
  private sorted?: [key: string, Order];
  private found?: [key: string, Order];

  forget(): void {
    this.sorted = this.found = undefined;
  }

  /** `sortable` has the values to sort by, where they differ from those that are searched. */
  async of(
    rows: Row[],
    columns: Column[],
    { sort, search }: GridQuery,
    signal: AbortSignal,
    sortable = rows,
  ): Promise<Order> {
    const column = columns.find(({ name }) => name === sort?.column);
    const terms = searchTerms(search);
    const [sortKey, searchKey] = [JSON.stringify(sort), JSON.stringify([sort, terms])];
    if (this.sorted?.[0] !== sortKey) {
      const order =
        column &&
        (await inSlices(sortRows(sortable, column, sort!.direction === 'desc', pageLanguage()), signal));
      signal.throwIfAborted();
      this.sorted = [sortKey, order];
    }
    if (this.found?.[0] !== searchKey) {
      const [, sorted] = this.sorted;
      const order = terms.length
        ? await inSlices(
            searchRows(
              rows,
              columns.map(({ name }) => name),
              terms,
              sorted,
            ),
            signal,
          )
        : sorted;
      signal.throwIfAborted();
      this.found = [searchKey, order];
    }
    return this.found[1];
  }
}
