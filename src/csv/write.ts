import Papa from 'papaparse';
import { textOfValue, titleOfColumn, type Column, type Row } from '../values/columns.js';

/** A spreadsheet runs a cell that begins like a formula; an apostrophe makes it text. A plain number is harmless. */
function guarded(value: unknown): string {
  const text = textOfValue(value);
  return /^'*\s*[=+\-@]|^[\t\r]/.test(text) && !/^-\d+([.,]\d+)*$/.test(text) ? `'${text}` : text;
}

/** Lines for some rows, each with its line end, so that a long file can be written in parts. */
export function csvLines(columns: readonly Column[], rows: readonly Row[]): string {
  return rows.length
    ? `${Papa.unparse(rows.map((row) => columns.map(({ name }) => guarded(row[name]))))}\r\n`
    : '';
}

/** A whole file. It starts with the byte-order mark without which Excel does not take it for UTF-8. */
export function writeCsv(columns: readonly Column[], rows: readonly Row[]): string {
  const titles = Object.fromEntries(columns.map((column) => [column.name, titleOfColumn(column)]));
  return `\ufeff${csvLines(columns, [titles])}${csvLines(columns, rows)}`;
}
