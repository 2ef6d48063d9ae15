import { formatBytes } from '../translations/format-bytes.js';
import { pageLanguage, t } from '../translations/translate.js';
import { holdsNumbers, titleOfColumn, type Column, type ValueType } from '../values/columns.js';
import { readCell, unguarded, type CellValue } from './cell-values.js';
import {
  settleDateOrder,
  settleDecimalMark,
  type Conventions,
  type CsvQuestion,
  type Sample,
} from './conventions.js';
import { decodeText } from './decode.js';
import { columnFor, recordsIn, secondHeaderIn, tableOf, type CsvRecord, type CsvTable } from './table.js';
import { placesOfRecords } from './total-row.js';

export const maxCsvBytes = 5 * 1024 * 1024;

export interface CsvChoices extends Partial<Conventions> {
  /** For each column of the file, the name of the column to import it as, or null to skip it. */
  mapping?: (string | null)[];
}

export interface CsvProblem {
  /** Absent for a problem of the whole file. */
  line?: number;
  /** Names the line too. */
  message: string;
}

export interface CsvReading {
  header: string[];
  /** The first value in each column of the file. */
  examples: string[];
  mapping: (string | null)[];
  questions: CsvQuestion[];
  problems: CsvProblem[];
  /** Empty while there is any problem or question: a file is taken whole or not at all. */
  rows: Record<string, CellValue>[];
  /** The line of each row. */
  lines: number[];
}

type Mapped = [index: number, column: Column];

export const problemAt = (line: number, message: string): CsvProblem => ({
  line,
  message: t('csvLine', { line, message }),
});

export const tooLargeMessage = (): string => t('csvTooLarge', { size: formatBytes(maxCsvBytes) });

const emptyReading = (problems: CsvProblem[] = []): CsvReading => ({
  header: [],
  examples: [],
  mapping: [],
  questions: [],
  problems,
  rows: [],
  lines: [],
});

function mappingProblems(mapped: Mapped[], columns: readonly Column[]): string[] {
  if (!mapped.length) return [t('csvNoColumn', { columns: columns.map(titleOfColumn).join(', ') })];
  return columns.flatMap((column) => {
    const uses = mapped.filter(([, other]) => other === column).length;
    if (uses === 1 || (!uses && !column.required)) return [];
    return t(uses ? 'csvTwice' : 'csvMissingColumn', { column: titleOfColumn(column) });
  });
}

function samplesOf({ records }: CsvTable, mapped: Mapped[], ...types: ValueType[]): Sample[] {
  const indexes = mapped.filter(([, { type }]) => types.includes(type!)).map(([index]) => index);
  return records.flatMap(({ line, cells, known }) =>
    indexes.flatMap((index) => (known?.[index] ? [] : { line, value: cells[index] ?? '' })),
  );
}

/** A number or a date that a workbook has as such is not open to the conventions of text. */
function readCellAt(
  { cells, known }: CsvRecord,
  [index, column]: Mapped,
  conventions: Conventions,
): ReturnType<typeof readCell> {
  const cell = known?.[index];
  if (cell && !('plain' in cell)) return cell.kind === 'error' ? 'csvCellError' : 'csvUncomputed';
  const isWanted = cell?.kind === 'date' ? column.type === 'date' : holdsNumbers(column);
  if (cell && isWanted)
    return readCell(cell.plain, column, { ...conventions, decimalMark: '.' }, pageLanguage());
  return readCell(unguarded(cells[index] ?? ''), column, conventions, pageLanguage());
}

function readRecord(
  record: CsvRecord,
  width: number,
  mapped: Mapped[],
  conventions: Conventions,
): [Record<string, CellValue>, string[]] {
  if (record.hasBadQuote) return [{}, [t('csvQuote')]];
  if (record.cells.slice(width).some(Boolean)) return [{}, [t('csvExtraCells')]];
  const [values, faults]: [[string, CellValue][], string[]] = [[], []];
  for (const [index, column] of mapped) {
    const cell = readCellAt(record, [index, column], conventions);
    if (typeof cell === 'object') values.push([column.name, cell.value]);
    else
      faults.push(
        t(cell, {
          value: (record.cells[index] ?? '').slice(0, 60),
          column: titleOfColumn(column),
          options: column.options?.join(', ') ?? '',
        }),
      );
  }
  return [Object.fromEntries(values), faults];
}

/** Reads a file as people save them, into rows of the given columns. It never guesses: see `questions`. */
export function readCsv(bytes: Uint8Array, columns: readonly Column[], choices: CsvChoices = {}): CsvReading {
  if (bytes.length > maxCsvBytes) return emptyReading([{ message: tooLargeMessage() }]);
  const text = decodeText(bytes);
  if (typeof text === 'string') return readRecords(recordsIn(text, columns), columns, choices);
  return emptyReading([text.line ? problemAt(text.line, t(text.key)) : { message: t(text.key) }]);
}

/** The same for the records of a file or of a sheet, its header among them. */
export function readRecords(given: CsvRecord[], columns: readonly Column[], choices: CsvChoices): CsvReading {
  const reading = emptyReading();
  const refuse = (...messages: string[]): CsvReading => ({
    ...reading,
    problems: messages.map((message) => ({ message })),
  });
  const table = tableOf(given, columns);
  const { header, records } = table;
  if (!records.length) return refuse(t('csvEmpty'));

  reading.header = header;
  reading.examples = header.map((_, index) => records.find(({ cells }) => cells[index])?.cells[index] ?? '');
  reading.mapping = choices.mapping ?? header.map((heading) => columnFor(heading, columns)?.name ?? null);
  const mapped = columns.flatMap((column) =>
    reading.mapping.flatMap((name, index): Mapped[] => (name === column.name ? [[index, column]] : [])),
  );
  const mismatches = mappingProblems(mapped, columns);
  if (mismatches.length) return refuse(...mismatches);
  const second = secondHeaderIn(table);
  if (second) return { ...reading, problems: [problemAt(second.line, t('csvSecondTable'))] };

  const numbers = settleDecimalMark(samplesOf(table, mapped, 'number', 'integer'), pageLanguage());
  const dates = settleDateOrder(samplesOf(table, mapped, 'date'), pageLanguage());
  const conventions = {
    decimalMark: choices.decimalMark ?? numbers.choice,
    dateOrder: choices.dateOrder ?? dates.choice,
  };
  reading.questions = [numbers.question, dates.question].flatMap((question) =>
    question && !choices[question.key] ? question : [],
  );
  if (reading.questions.length) return reading;

  const results = records.map((record) => readRecord(record, header.length, mapped, conventions));
  const rows = results.map(([row]) => row);
  const places = placesOfRecords(rows, records);
  reading.problems = places.flatMap((place) =>
    results[place]![1].map((fault) => problemAt(records[place]!.line, fault)),
  );
  if (reading.problems.length) return reading;
  return {
    ...reading,
    rows: places.map((place) => rows[place]!),
    lines: places.map((place) => records[place]!.line),
  };
}
