import { arrayOf } from '../../../src/arrays.js';
import { searchRows } from '../../../src/ordering/search.js';
import { inSlices } from '../../../src/ordering/slices.js';
import { sortRows } from '../../../src/ordering/sort.js';
import { pageLanguage } from '../../../src/translations/translate.js';
import type { Column, Row } from '../../../src/values/columns.js';
import { wordsToFind } from '../../../src/values/search-text.js';
import type { GridQuery } from '../types.js';

/** Indexes of rows, in order. Undefined stands for all of them as they are, which costs nothing. */
export type Order = Uint32Array | undefined;

export const indexAt = (order: Order, position: number): number => (order ? order[position]! : position);

export const inOrder = <Item>(rows: Item[], order: Order): Item[] =>
  order ? arrayOf(order.length, (position) => rows[order[position]!]!) : [...rows];

interface Options {
  /** The values to sort by, where they differ from those that are searched. */
  sortable?: Row[];
  /** Given the matches at the top of a long list, before the rest is searched. */
  onFirstFound?(first: Uint32Array): Promise<void>;
}

const [longList, headLength] = [20_000, 2000];

async function searchHead(
  rows: Row[],
  names: string[],
  terms: string[],
  order: Order,
  signal: AbortSignal,
): Promise<Uint32Array> {
  const head = arrayOf(headLength, (position) => rows[indexAt(order, position)]!);
  const positions = await inSlices(searchRows(head, names, terms), signal);
  signal.throwIfAborted();
  return positions.map((position) => indexAt(order, position));
}

/** Sorts and searches rows that are in the browser. Turning a page repeats neither, and searching does not sort again. */
export class LocalOrder {
  private sorted?: [key: string, Order];
  private found?: [key: string, Order];

  forget(): void {
    this.sorted = this.found = undefined;
  }

  async of(
    rows: Row[],
    columns: Column[],
    { sort, search }: GridQuery,
    signal: AbortSignal,
    { sortable = rows, onFirstFound }: Options = {},
  ): Promise<Order> {
    const column = columns.find(({ name }) => name === sort?.column);
    const terms = wordsToFind(search);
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
      const names = columns.map(({ name }) => name);
      if (terms.length && onFirstFound && rows.length > longList)
        await onFirstFound(await searchHead(rows, names, terms, sorted, signal));
      const order = terms.length ? await inSlices(searchRows(rows, names, terms, sorted), signal) : sorted;
      signal.throwIfAborted();
      this.found = [searchKey, order];
    }
    return this.found[1];
  }
}

/** Sorts in place, with the rows that `ids` does not name last. */
export function sortByIds<T>(rows: T[], ids: string[], idOf: (row: T, index: number) => string): void {
  const wanted = new Map(ids.map((id, place) => [id, place]));
  const places = new Map(rows.map((row, index) => [row, wanted.get(idOf(row, index)) ?? ids.length]));
  rows.sort((one, other) => places.get(one)! - places.get(other)!);
}
