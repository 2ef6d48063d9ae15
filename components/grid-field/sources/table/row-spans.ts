import { create } from '../../../../src/dom/create.js';
import { all } from '../../../../src/dom/query.js';
import { controlSelector } from '../../../../src/forms/entries.js';
import { cellsByColumn, mapSpans } from '../../cell-grid.js';
import { textOfCell } from './cell-keys.js';

/** A copy posts nothing, and takes no id. */
function copyOf(cell: HTMLTableCellElement): HTMLTableCellElement {
  const copy = cell.cloneNode(true) as HTMLTableCellElement;
  if (cell.querySelector(controlSelector)) copy.replaceChildren(create('span', {}, textOfCell(cell)));
  for (const element of [copy, ...all(copy, '[id]')]) element.removeAttribute('id');
  return copy;
}

/** Repeats each cell of the body that spans rows in every one of them, so that they can be moved and hidden apart. */
export function splitRowSpans(table: HTMLTableElement): void {
  const tall = all<HTMLTableCellElement>(table, ':scope > tbody > tr > [rowspan]:not([rowspan="1"])');
  if (!tall.length) return;
  for (const cell of tall) cell.removeAttribute('rowspan');
  for (const row of all<HTMLTableRowElement>(table, ':scope > tbody > tr')) {
    let next: HTMLTableCellElement | null = null;
    for (const cell of [...new Set(cellsByColumn(row))].filter(Boolean).reverse())
      next = cell.parentNode === row ? cell : row.insertBefore(copyOf(cell), next);
  }
  mapSpans(table);
}
