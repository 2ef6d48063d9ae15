// What the values of a column are, decided by all of them together.
import type { ValueType } from './columns.js';
import { dateOrderOf, parseDate, parseTime } from './dates.js';
import { decimalMarkOf, parseNumber, type DecimalMark } from './numbers.js';

/** `isMachine` text is spelt for programs, whatever the page's language. */
export interface CellText {
  text: string;
  isMachine: boolean;
}

type Reader = (cell: CellText) => number | undefined;

/** A few other words among amounts do not make them text. */
const leastShare = 0.8;

const saysNothing = (text: string): boolean =>
  !/[\p{L}\p{N}]/u.test(text) || /^(n\/?a|n\.a\.|none|null|tb[ad])$/i.test(text);

function parseSize(text: string, mark: DecimalMark): number | undefined {
  const [, amount = '', prefix = ''] = /^([\d.,\s]+?)\s*(?:([kmgtp])i?[bo]|b|bytes?)$/i.exec(text) ?? [];
  const number = parseNumber(amount, mark);
  return number === undefined ? undefined : number * 1024 ** ' kmgtp'.indexOf(prefix.toLowerCase() || ' ');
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

function ranksOfVersions(cells: CellText[]): (number | null)[] {
  const partByPart = new Intl.Collator('en', { numeric: true }).compare;
  const texts = cells.map(({ text }) => text.replace(/^v/, ''));
  const ranks = new Map([...new Set(texts)].sort(partByPart).map((text, rank) => [text, rank]));
  return texts.map((text) => (saysNothing(text) ? null : (ranks.get(text) ?? null)));
}

/** The page's own spelling comes first, and so wins a tie. */
function readersFor(type: ValueType | undefined, language: string): Reader[] {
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
  const sizes = marks.map(
    (mark): Reader =>
      ({ text }) =>
        parseSize(text, mark),
  );
  if (!type) return [...numbers, ...dates, ...sizes, ({ text }) => parseTime(text)];
  return type === 'date' ? dates : /number|integer/.test(type) ? numbers : [];
}

/** A number for each cell that reads as the column's kind of quantity. Undefined if the column is text. */
export function quantitiesOf(
  cells: CellText[],
  type: ValueType | undefined,
  language: string,
): (number | null)[] | undefined {
  const texts = cells.map(({ text }) => text).filter((text) => !saysNothing(text));
  if (!type && areVersions(texts, language)) return ranksOfVersions(cells);
  let best: { quantities: (number | null)[]; count: number } | undefined;
  for (const read of readersFor(type, language)) {
    const quantities = cells.map((cell) => read(cell) ?? null);
    const count = quantities.filter((quantity) => quantity !== null).length;
    if (!best || count > best.count) best = { quantities, count };
    if (count >= texts.length) break;
  }
  return best && (type || (best.count && best.count >= texts.length * leastShare))
    ? best.quantities
    : undefined;
}
