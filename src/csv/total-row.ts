import { fold } from '../values/fold.js';
import type { CellValue } from './cell-values.js';

/** As spreadsheets label it in the shipped languages, without case and accents. */
const label =
  /^((grand )?totals?|total general|sum|summe|gesamt(ergebnis|summe)?|somme|suma|المجموع|ال[اإ]جمالي)\s*:?$/;

/** A record may be called Total too, so one of the row's numbers has to be the sum of those above it. */
export function endsWithTotal(rows: Record<string, CellValue>[], lastCells: string[]): boolean {
  if (rows.length < 3 || !lastCells.some((cell) => label.test(fold(cell).normalize()))) return false;
  const above = rows.slice(0, -1);
  return Object.entries(rows.at(-1)!).some(([name, total]) => {
    if (!total || typeof total !== 'number') return false;
    return Math.abs(above.reduce((sum, row) => sum + Number(row[name]), 0) - total) < 0.005;
  });
}
