import { all } from '../../../../src/dom/query.js';
import { controlSelector } from '../../../../src/forms/entries.js';
import { cellsByColumn, mapSpans } from '../../cell-grid.js';
import { isRecord } from '../../table-parts.js';
import { textOfCell } from './cell-keys.js';

/** A copy posts nothing, and takes no id. */
function copyOf(cell: HTMLTableCellElement): HTMLTableCellElement {
  const copy = cell.cloneNode(true) as HTMLTableCellElement;
  if (cell.querySelector(controlSelector)) {
    const follow = (): void => copy.replaceChildren(textOfCell(cell));
    for (const type of ['input', 'change']) cell.addEventListener(type, follow);
    follow();
  }
  for (const element of [copy, ...all(copy, '[id]')]) element.removeAttribute('id');
  return copy;
}

/** Repeats a cell that spans several records in each of them, so that they can be moved and hidden apart. */
export function splitRowSpans(table: HTMLTableElement): void {
  if (!table.querySelector(':scope > tbody > tr > [rowspan]')) return;
  const rows = all<HTMLTableRowElement>(table, ':scope > tbody > tr');
  const shared = new Set(
    rows.filter(isRecord).flatMap((row) => cellsByColumn(row).filter((cell) => cell.parentNode !== row)),
  );
  for (const cell of shared) cell.removeAttribute('rowspan');
  for (const row of rows) {
    let next: HTMLTableCellElement | null = null;
    for (const cell of [...new Set(cellsByColumn(row))].reverse()) {
      if (cell?.parentNode === row) next = cell;
      else if (shared.has(cell)) next = row.insertBefore(copyOf(cell), next);
    }
  }
  mapSpans(table);
}
