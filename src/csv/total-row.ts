import { withIndexes } from '../arrays.js';
import { isTotalLabel } from '../values/totals.js';
import type { CellValue } from './cell-values.js';
import { isNote, type CsvRecord } from './table.js';

type Row = Record<string, CellValue>;

/** A record may be called Total too, so one of the row's numbers has to be the sum of those above it. */
function isTotal(row: Row, { cells }: CsvRecord, above: Row[]): boolean {
  if (above.length < 2 || !cells.some(isTotalLabel)) return false;
  return Object.entries(row).some(([name, total]) => {
    if (!total || typeof total !== 'number') return false;
    return Math.abs(above.reduce((sum, each) => sum + Number(each[name]), 0) - total) < 0.005;
  });
}

/** The places of the rows that are records: all but totals, subtotals, and the notes below a last total. */
export function placesOfRecords(rows: Row[], records: CsvRecord[]): number[] {
  const last = records.findLastIndex((record) => !isNote(record));
  const [places, kept]: [number[], Row[]] = [[], []];
  let section: Row[] = [];
  for (const [place, row] of withIndexes(rows)) {
    if ([section, kept].some((above) => isTotal(row, records[place]!, above))) {
      if (place === last) break;
      section = [];
      continue;
    }
    places.push(place);
    kept.push(row);
    section.push(row);
  }
  return places;
}
