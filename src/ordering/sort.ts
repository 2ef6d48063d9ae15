import { textOfValue, type Column, type Row } from '../values/columns.js';
import { dateOrderOf, parseDate } from '../values/dates.js';
import { decimalMarkOf, parseNumber } from '../values/numbers.js';
import { mergeSort, type Compare } from './merge-sort.js';
import { presort } from './presort.js';
import { inRanges, type Work } from './slices.js';

/** Reads a value as the number to sort it by, or as NaN, which counts as blank. */
function quantityReader({ type }: Column, language: string): (value: unknown) => number {
  const [mark, order] = [decimalMarkOf(language), dateOrderOf(language)];
  return (value) => {
    if (typeof value !== 'string') return value == null ? NaN : Number(value);
    if (type === 'date') return parseDate(value, order, language)?.moment ?? NaN;
    // Data has a decimal point whatever the page's language.
    return /^-?\d+(\.\d+)?$/.test(value) ? Number(value) : (parseNumber(value, mark) ?? NaN);
  };
}

function* holdsText(rows: readonly Row[], { name, type }: Column): Work<boolean> {
  if (type) return type === 'text';
  let found = false;
  yield* inRanges(rows.length, (from, to) => {
    for (let index = from; index < to && !found; index++) {
      const value = rows[index]![name];
      found = typeof value === 'string' ? value.trim() !== '' : Array.isArray(value);
    }
  });
  return found;
}

/** The values of a column, and how they are ordered. */
interface SortKeys {
  /** Takes note of a row's value. Returns whether it has one. */
  read(index: number, value: unknown): boolean;
  compare: Compare;
  /** Brings indexes close to their order, at less cost than comparing them. */
  guess?(order: Uint32Array): Work<void>;
}

function textKeys(length: number, language: string): SortKeys {
  const texts = new Array<string>(length);
  const collate = new Intl.Collator(language).compare;
  return {
    read(index, value) {
      const text = typeof value === 'string' ? value : textOfValue(value);
      texts[index] = text;
      return text.trim() !== '';
    },
    compare: (one, other) => collate(texts[one]!, texts[other]!),
    guess: (order) => presort(order, texts, language),
  };
}

function quantityKeys(length: number, column: Column, language: string): SortKeys {
  const quantities = new Float64Array(length);
  const readQuantity = quantityReader(column, language);
  return {
    read(index, value) {
      quantities[index] = readQuantity(value);
      return !Number.isNaN(quantities[index]);
    },
    compare: (one, other) => quantities[one]! - quantities[other]!,
  };
}

/**
 * The indexes of `rows` in the order of one column. Text is ordered as `Intl.Collator` orders it. In both
 * directions, equal values keep their order and blanks come last.
 */
export function* sortRows(
  rows: readonly Row[],
  column: Column,
  descending: boolean,
  language: string,
): Work<Uint32Array> {
  const { length } = rows;
  const isText = yield* holdsText(rows, column);
  const keys = isText ? textKeys(length, language) : quantityKeys(length, column, language);
  const order = new Uint32Array(length);
  let [filled, blanks] = [0, 0];
  yield* inRanges(length, (from, to) => {
    for (let index = from; index < to; index++) {
      if (keys.read(index, rows[index]![column.name])) order[filled++] = index;
      else order[length - ++blanks] = index;
    }
  });
  order.subarray(filled).reverse();

  // A descending order is the ascending one turned round, with its ties turned round beforehand.
  const sorted = order.subarray(0, filled);
  const tie = descending ? -1 : 1;
  if (descending) sorted.reverse();
  if (keys.guess) yield* keys.guess(sorted);
  yield* mergeSort(sorted, (one, other) => keys.compare(one, other) || (one - other) * tie);
  if (descending) sorted.reverse();
  return order;
}
