// What a spreadsheet shows in a cell. The file has only the value, and the pattern that formats it.
import { format, getFormatDateInfo, getFormatInfo, round } from 'numfmt';
import type { KnownCell } from './table.js';

interface StoredCell {
  value: string | number | boolean | Date | null;
  type?: string;
  style?: { numFmt?: string };
}

interface Settings {
  countsFrom1904: boolean;
  language: string;
}

interface ShownCell {
  text: string;
  known?: KnownCell;
}

/** Stands for the short date of whoever opens the file. */
const localDatePattern = 'm/d/yyyy';
const [dayLength, daysTo1970, daysTo1904] = [86_400_000, 25_569, 1462];

const formatted = (pattern: string, value: number, locale: string): string =>
  format(pattern, value, { locale, throws: false, nbsp: false }).replace(/\s+/g, ' ').trim();

function showNumber(value: number, pattern: string, language: string): ShownCell {
  // Spreadsheets keep 15 digits. A narrow column shows fewer, but a bar code must not lose any.
  const exact = Number(value.toPrecision(15));
  const { type, maxDecimals, isPercent } = getFormatInfo(pattern);
  const isRounded = /^(number|grouped|currency|percent)$/.test(type) && !/,(?![#0?])/.test(pattern);
  const plain = String(isRounded ? round(isPercent ? exact * 100 : exact, maxDecimals) : exact);
  const text = /^(general|text|error)$/.test(type)
    ? exact.toLocaleString(language, {
        useGrouping: false,
        maximumSignificantDigits: 15,
        numberingSystem: 'latn',
      })
    : formatted(pattern.replace(/(\[\$[^\]-]+)-\w+\]/g, '$1]'), exact, language);
  return { text, known: { kind: 'number', plain } };
}

function showDate(date: Date, pattern: string, { countsFrom1904, language }: Settings): ShownCell {
  const days = date.getTime() / dayLength + daysTo1970;
  const { year, month, day } = getFormatDateInfo(pattern);
  // A time or a duration counts from the workbook's first day.
  if (!year && !month && !day)
    return { text: formatted(pattern, days - (countsFrom1904 ? daysTo1904 : Number(days < 61)), language) };
  const text =
    pattern === localDatePattern
      ? date.toLocaleDateString(language, { timeZone: 'UTC' })
      : formatted(pattern, days, language);
  return { text, known: { kind: 'date', plain: date.toISOString().slice(0, 10) } };
}

export function readSheetCell({ value, type, style }: StoredCell, settings: Settings): ShownCell {
  const pattern = style?.numFmt;
  if (type === 'error') return { text: String(value), known: { kind: 'error' } };
  // A program that only writes workbooks leaves the results of formulas to the first one that opens them.
  if (type === 'formula' && value === null) return { text: '=', known: { kind: 'uncomputed' } };
  if (typeof value === 'number') return showNumber(value, pattern ?? 'General', settings.language);
  if (value instanceof Date) return showDate(value, pattern ?? localDatePattern, settings);
  if (typeof value === 'boolean') return { text: value ? 'TRUE' : 'FALSE' };
  return { text: (value ?? '').replace(/\r\n?/g, '\n').trim() };
}
