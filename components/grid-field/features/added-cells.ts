import { create } from '../../../src/dom/create.js';
import { all } from '../../../src/dom/query.js';
import { addedCell, adjustSpan, cellsByColumn } from '../cell-grid.js';
import { headerRowOf, shownRows } from '../table-parts.js';

/** Gives a table a leading column of the grid's own, or takes it away. `fill` is called for cells that are new. */
export function syncAddedColumn(
  table: HTMLTableElement,
  kind: string,
  isWanted: boolean,
  fill: (row: HTMLTableRowElement, isHeader: boolean) => Node,
): void {
  const className = `${addedCell} cms-grid-${kind}`;
  if (!isWanted) return all(table, `.cms-grid-${kind}`).forEach((cell) => cell.remove());
  const header = headerRowOf(table);
  const body = new Set(shownRows(table));
  for (const row of table.querySelectorAll<HTMLTableRowElement>(
    ':scope > * > tr:not([data-off-page], .cms-grid-spacer, .cms-grid-pending)',
  )) {
    if (row.querySelector(`:scope > .cms-grid-${kind}`)) continue;
    const [first, ...others] = new Set(cellsByColumn(row));
    const spansTable = row !== header && !body.has(row) && first?.hasAttribute('colspan') && !others.length;
    if (spansTable) adjustSpan(first!, kind, 1);
    else {
      const content = row === header || body.has(row) ? [fill(row, row === header)] : [];
      row.prepend(create(row === header ? 'th' : 'td', { class: className }, ...content));
    }
  }
}
