import Papa from 'papaparse';
import type { Column } from '../values/columns.js';
import { fold } from '../values/fold.js';

/** What a workbook knows of a cell beyond its text: the value, spelt for programs, or that it has none. */
export type KnownCell = { kind: 'number' | 'date'; plain: string } | { kind: 'error' | 'uncomputed' };

export interface CsvRecord {
  /** Where it begins, counting from 1. A quoted value may run over several lines. */
  line: number;
  cells: string[];
  hasBadQuote: boolean;
  known?: (KnownCell | undefined)[];
}

export interface CsvTable {
  header: string[];
  records: CsvRecord[];
}

export const isNote = ({ cells }: CsvRecord): boolean => cells.filter(Boolean).length === 1;

const delimiters = [',', ';', '\t', '|'];
const recordsToSniff = 30;

function parseRecords(text: string, delimiter: string, limit = Infinity): CsvRecord[] {
  const records: CsvRecord[] = [];
  let [line, position] = [1, 0];
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data, errors, meta }, parser) {
      const cells = data.map((cell) => cell.trim());
      if (cells.some(Boolean)) records.push({ line, cells, hasBadQuote: errors.length > 0 });
      for (; position < meta.cursor; position++) if (text[position] === '\n') line++;
      if (records.length >= limit) parser.abort();
    },
  });
  return records;
}

/** From the strictest to the loosest, since "Discount" and "Discount %" may both be columns. */
const spellings: ((heading: string) => string)[] = [
  (heading) => heading.trim(),
  (heading) => fold(heading).replace(/\s/g, ''),
  (heading) => fold(heading).replace(/[^\p{L}\p{N}]/gu, ''),
];

/** The column that a heading names, by name or title, whatever its case, spaces and punctuation. None if two fit alike. */
export function columnFor(heading: string, columns: readonly Column[]): Column | undefined {
  for (const spell of spellings) {
    const key = spell(heading);
    const fitting = key
      ? columns.filter(({ name, title = name }) => key === spell(name) || key === spell(title))
      : [];
    if (fitting.length)
      return fitting.length === 1 ? fitting[0] : fitting.find(({ name }) => name === heading);
  }
  return undefined;
}

/** The header is the record that names the most columns, or failing that the first of the fullest. Titles may stand above it. */
export function findHeader(
  records: CsvRecord[],
  columns: readonly Column[],
): { index: number; score: number } {
  let best = { index: 0, score: -1 };
  records.slice(0, recordsToSniff).forEach(({ cells }, index) => {
    const named = new Set(cells.flatMap((cell) => columnFor(cell, columns) ?? [])).size;
    const score = named ? named * 1000 : cells.filter(Boolean).length;
    if (score > best.score) best = { index, score };
  });
  return best;
}

export function tableOf(all: CsvRecord[], columns: readonly Column[]): CsvTable {
  const [header, ...records] = all.slice(findHeader(all, columns).index);
  const cells = header?.cells ?? [];
  const isHeader = (record?: CsvRecord): boolean => record?.cells.join('\n') === cells.join('\n');
  const hasTitle = all[0] !== header && !isNote(header!);
  // Joined files repeat their header with its title, and text that was copied from Markdown ends with its fence.
  const isNoRow = (record: CsvRecord, index: number): boolean =>
    isHeader(record) ||
    record.cells.join() === '```' ||
    (hasTitle && isNote(record) && isHeader(records[index + 1]));
  return { header: cells, records: records.filter((record, index) => !isNoRow(record, index)) };
}

/** Other headings further down, one of which is the table's own, under a title or an empty line. */
export function secondHeaderIn({ header, records }: CsvTable): CsvRecord | undefined {
  return records.find((record, index) => {
    const above = records[index - 1];
    if (!above || isNote(record) || !record.cells.some((cell, column) => cell && cell === header[column]))
      return false;
    const lastLineAbove = above.line + above.cells.join().split('\n').length - 1;
    return isNote(above) || record.line > lastLineAbove + 1;
  });
}

/** Splits text by the delimiter that gives the best header. */
export function recordsIn(text: string, columns: readonly Column[]): CsvRecord[] {
  const declared = /^"?sep=(.)"?\n/i.exec(text);
  if (declared) return parseRecords(text.slice(declared[0].length - 1), declared[1]!);
  const scores = delimiters.map(
    (each) => findHeader(parseRecords(text, each, recordsToSniff), columns).score,
  );
  return parseRecords(text, delimiters[scores.indexOf(Math.max(...scores))]!);
}
