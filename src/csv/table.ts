import Papa from 'papaparse';
import type { Column } from '../values/columns.js';
import { fold } from '../values/fold.js';

export interface CsvRecord {
  /** Where it begins, counting from 1. A quoted value may run over several lines. */
  line: number;
  cells: string[];
  hasBadQuote: boolean;
}

export interface CsvTable {
  header: string[];
  records: CsvRecord[];
}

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
export function readTable(text: string, columns: readonly Column[]): CsvTable {
  const declared = /^"?sep=(.)"?\n/i.exec(text);
  const body = declared ? text.slice(declared[0].length - 1) : text;
  let best = { score: -1, delimiter: ',', index: 0 };
  for (const delimiter of declared ? [declared[1]!] : delimiters) {
    parseRecords(body, delimiter, recordsToSniff).forEach(({ cells }, index) => {
      const named = new Set(cells.flatMap((cell) => columnFor(cell, columns) ?? [])).size;
      const score = named ? named * 1000 : cells.filter(Boolean).length;
      if (score > best.score) best = { score, delimiter, index };
    });
  }
  const [header, ...records] = parseRecords(body, best.delimiter).slice(best.index);
  const cells = header?.cells ?? [];
  // Joined files repeat their header, and text that was copied from Markdown ends with its fence.
  const noRows = [cells.join('\n'), '```'];
  return { header: cells, records: records.filter((record) => !noRows.includes(record.cells.join('\n'))) };
}
