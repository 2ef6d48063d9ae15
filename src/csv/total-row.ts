import { isTotalLabel } from '../values/totals.js';
import type { CellValue } from './cell-values.js';
import type { CsvRecord } from './table.js';

type Row = Record<string, CellValue>;

const isNote = ({ cells }: CsvRecord): boolean => cells.filter(Boolean).length === 1;

/** A record may be called Total too, so one of the row's numbers has to be the sum of those above it. */
function isTotal(row: Row, { cells }: CsvRecord, above: Row[]): boolean {
  if (above.length < 2 || !cells.some(isTotalLabel)) return false;
  return Object.entries(row).some(([name, total]) => {
    if (!total || typeof total !== 'number') return false;
    return Math.abs(above.reduce((sum, each) => sum + Number(each[name]), 0) - total) < 0.005;
  });
}

/** How many of the rows are records: all, or those above a row of totals that only notes follow. */
export function countAboveTotal(rows: Row[], records: CsvRecord[]): number {
  const last = records.findLastIndex((record) => !isNote(record));
  return last >= 0 && isTotal(rows[last]!, records[last]!, rows.slice(0, last)) ? last : rows.length;
}
