// The sheets of an .xlsx file, as the records that saving each as CSV would give.
import { unzipSync } from 'fflate';
import { readXlsx } from 'hucre/xlsx';
import { formatBytes } from '../translations/format-bytes.js';
import { pageLanguage, t } from '../translations/translate.js';
import { readSheetCell } from './sheet-cells.js';
import type { CsvRecord } from './table.js';

const maxUnpackedBytes = 30 * 1024 * 1024;

export interface Sheet {
  name: string;
  records: CsvRecord[];
}

type Workbook = Awaited<ReturnType<typeof readXlsx>>;

/** The best that a zip file can do. */
const highestPacking = 1032;

/** By the file's own list, so that nothing is unpacked. The reader stops at an entry that outgrows its stated size. */
function unpackedSizeOf(bytes: Uint8Array): number {
  let total = 0;
  unzipSync(bytes, {
    filter({ originalSize, size }) {
      total += originalSize || size * highestPacking;
      return false;
    },
  });
  return total;
}

function recordsOf(
  { rows, cells, merges = [] }: Workbook['sheets'][number],
  countsFrom1904: boolean,
): CsvRecord[] {
  const settings = { countsFrom1904, language: pageLanguage() };
  // A cell that is merged downwards shows beside each of its rows.
  for (const { startRow, endRow, startCol } of merges)
    for (let row = startRow + 1; row <= Math.min(endRow, rows.length - 1); row++) {
      const top = cells?.get(`${startRow},${startCol}`);
      rows[row]![startCol] = rows[startRow]![startCol] ?? null;
      if (top) cells!.set(`${row},${startCol}`, top);
    }
  return rows.flatMap((values, row) => {
    const read = values.map((value, column) =>
      readSheetCell({ ...cells?.get(`${row},${column}`), value }, settings),
    );
    if (!read.some(({ text }) => text)) return [];
    const [texts, known] = [read.map(({ text }) => text), read.map((cell) => cell.known)];
    return { line: row + 1, cells: texts, known, hasBadQuote: false };
  });
}

/** The sheets that show and hold anything, or else why the file cannot be read. */
export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[] | string> {
  let workbook: Workbook;
  try {
    if (unpackedSizeOf(bytes) > maxUnpackedBytes)
      return t('csvUnpacksTooLarge', { size: formatBytes(maxUnpackedBytes) });
    workbook = await readXlsx(bytes, {
      readStyles: true,
      sheets: (sheet) => !sheet.hidden && !sheet.veryHidden,
    });
  } catch {
    return t('csvNotWorkbook');
  }
  const sheets = workbook.sheets
    .map((sheet) => ({ name: sheet.name, records: recordsOf(sheet, workbook.dateSystem === '1904') }))
    .filter(({ records }) => records.length);
  return sheets.length ? sheets : t('csvEmpty');
}
