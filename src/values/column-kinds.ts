// What the values of a column are, decided by all of them together.
import type { ValueType } from './columns.js';
import { dateOrderOf, parseDate, parseTime } from './dates.js';
import { kindsOfMeasure, parseClock, parseCount, parseMeasure, sharedUnitOf } from './measures.js';
import { decimalMarkOf, parseNumber } from './numbers.js';

/** `isMachine` text is spelt for programs, whatever the page's language. */
export interface CellText {
  text: string;
  isMachine: boolean;
}

type Reader = (cell: CellText) => number | undefined;

interface Reading {
  quantities: (number | null)[];
  /** Of those that are not null. */
  count: number;
}

/** A few other words among amounts do not make them text. */
const leastShare = 0.6;

const saysNothing = (text: string): boolean =>
  !/[\p{L}\p{N}]/u.test(text) || /^(n\/?a|n\.a\.|none|null|tb[ad])$/i.test(text);

/** A range counts by where it starts, and an amount without the remark after it. */
const leadOf = (text: string): string => text.split(/ [-–—] |(?<=\d)–(?=\d)| to |(?<=\S) ?[([*†]/, 1)[0]!;

/** A day without its year, a month with its year, or a month alone. */
function parsePartOfDate(text: string, language: string): number | undefined {
  if (!/\p{L}/u.test(text)) return undefined;
  const [, quarter, year] = /^Q([1-4])\W*(\d{4})$/.exec(text) ?? [];
  if (year) return Date.UTC(Number(year), 3 * (Number(quarter) - 1));
  const whole = /\d{4}/.test(text) ? `1 ${text}` : /\d/.test(text) ? `${text} 2000` : `1 ${text} 2000`;
  return parseDate(whole, 'dmy', language)?.day;
}

/** "1.10" is a number and "7.4.33" a date, but not among these. */
function areVersions(texts: string[], language: string): boolean {
  const isDotted = (text: string): boolean => /^v?\d+(\.\d+)*$/.test(text);
  const hasThreeParts = (text: string): boolean => /\..*\./.test(text) && !/^\d{1,3}(\.\d{3})+$/.test(text);
  const writesDottedDates = new Intl.DateTimeFormat(language).format(0).includes('.');
  const isDate = (text: string): boolean =>
    (writesDottedDates || /\d{4}|^\d\d\.\d\d\.\d\d$/.test(text)) &&
    (['dmy', 'mdy'] as const).some((order) => parseDate(text, order, language));
  return texts.every(isDotted) && texts.some(hasThreeParts) && !texts.every(isDate);
}

/** In the order of text in which digits count as numbers, so that "A2" comes before "A10". */
function naturalRanks(texts: string[], language: string): (number | null)[] {
  const { compare } = new Intl.Collator(language, { numeric: true });
  const ranks = new Map([...new Set(texts)].sort(compare).map((text, rank) => [text, rank]));
  return texts.map((text) => (text ? ranks.get(text)! : null));
}

/** The page's own spelling comes first, and so wins a tie. */
function readersFor(type: ValueType | undefined, texts: string[], language: string): Reader[] {
  const marks = [...new Set([decimalMarkOf(language), '.', ','] as const)];
  const orders = [...new Set([dateOrderOf(language), 'dmy', 'mdy'] as const)];
  const numbers = marks.map(
    (mark): Reader =>
      ({ text, isMachine }) =>
        parseNumber(text, isMachine ? '.' : mark),
  );
  const dates = orders.map(
    (order): Reader =>
      ({ text }) =>
        parseDate(text, order, language)?.moment,
  );
  const measures = kindsOfMeasure.flatMap((units) =>
    marks.map(
      (mark): Reader =>
        ({ text }) =>
          parseMeasure(text, units, mark),
    ),
  );
  const unit = sharedUnitOf(texts);
  const counts = marks.map(
    (mark): Reader =>
      ({ text }) =>
        parseCount(text, mark, unit),
  );
  // Among those with hours, "2:30" is minutes and seconds.
  const hasHours = texts.some((text) => /^\d+:\d\d:\d\d$/.test(text));
  const readTime = hasHours && texts.every((text) => parseClock(text) !== undefined) ? parseClock : parseTime;
  const times: Reader[] = [({ text }) => readTime(text), ({ text }) => parsePartOfDate(text, language)];
  if (!type) return [...numbers, ...dates, ...measures, ...times, ...counts];
  return type === 'date' ? dates : /number|integer/.test(type) ? numbers : [];
}

/** Gives up as soon as fewer than `leastCount` can be read, so that a column of text costs little. */
function readCells(cells: CellText[], read: Reader, leastCount: number): Reading | undefined {
  const quantities: (number | null)[] = [];
  let count = cells.length;
  for (const cell of cells) {
    const quantity = read(cell) ?? read({ ...cell, text: leadOf(cell.text) }) ?? null;
    if (quantity === null) count--;
    if (count < leastCount) return undefined;
    quantities.push(quantity);
  }
  return count < leastCount ? undefined : { quantities, count };
}

/** A number for each cell that reads as the column's kind of quantity. Undefined if the column is words alone. */
export function quantitiesOf(
  cells: CellText[],
  type: ValueType | undefined,
  language: string,
): (number | null)[] | undefined {
  const texts = cells.map(({ text }) => text).filter((text) => !saysNothing(text));
  if (!type && areVersions(texts, language))
    return naturalRanks(
      cells.map(({ text }) => (saysNothing(text) ? '' : text.replace(/^v/, ''))),
      language,
    );
  const leastCount = type ? 0 : Math.max(1, texts.length * leastShare);
  let best: Reading | undefined;
  for (const read of readersFor(type, texts, language)) {
    best = readCells(cells, read, best ? best.count + 1 : leastCount) ?? best;
    if (best && best.count >= texts.length) break;
  }
  if (best || type || !texts.some((text) => /\d/.test(text))) return best?.quantities;
  return naturalRanks(
    cells.map(({ text }) => text),
    language,
  );
}
