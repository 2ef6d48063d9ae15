import { maxCsvBytes, readCsv, readRecords, tooLargeMessage } from '../../../../src/csv/read.js';
import type { CsvChoices, CsvReading } from '../../../../src/csv/read.js';
import { findHeader } from '../../../../src/csv/table.js';
import { t } from '../../../../src/translations/translate.js';
import type { Column } from '../../../../src/values/columns.js';

/** A file that the editor has picked for import, be it text or a workbook. */
export interface PickedFile {
  /** The names of a workbook's sheets. */
  sheets: string[];
  /** The one that names the most columns. */
  likeliestSheet: number;
  read(sheet: number, choices: CsvChoices): CsvReading;
}

const [zipStart, oldOfficeStart] = [
  [0x50, 0x4b, 3, 4],
  [0xd0, 0xcf, 0x11, 0xe0],
];

/** Goes by the content, not the name. Resolves with the reason if the file cannot be read. */
export async function openFile(file: File, columns: Column[]): Promise<PickedFile | string> {
  if (file.size > maxCsvBytes) return tooLargeMessage();
  const bytes = new Uint8Array(await file.arrayBuffer());
  const startsWith = (start: number[]): boolean => start.every((byte, index) => bytes[index] === byte);
  // A workbook with a password starts like that too.
  if (startsWith(oldOfficeStart)) return t('csvNotWorkbook');
  if (!startsWith(zipStart))
    return { sheets: [], likeliestSheet: 0, read: (_, choices) => readCsv(bytes, columns, choices) };

  const { readWorkbook } = await import('../../../../src/csv/workbook.js');
  const sheets = await readWorkbook(bytes);
  if (typeof sheets === 'string') return sheets;
  const scores = sheets.map(({ records }) => findHeader(records, columns).score);
  return {
    sheets: sheets.map(({ name }) => name),
    likeliestSheet: scores.indexOf(Math.max(...scores)),
    read: (sheet, choices) => readRecords(sheets[sheet]!.records, columns, choices),
  };
}
