import { create } from '../../../src/dom/create.js';
import { all } from '../../../src/dom/query.js';
import { addedCell, headerRowOf, shownRows } from '../table-parts.js';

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
    const wide =
      row !== header && !body.has(row) && row.cells[0]?.hasAttribute('colspan') ? row.cells[0] : undefined;
    if (wide?.hasAttribute(`data-spans-${kind}`) || row.querySelector(`:scope > .cms-grid-${kind}`)) continue;
    if (wide) {
      wide.colSpan++;
      wide.toggleAttribute(`data-spans-${kind}`, true);
    } else {
      const content = row === header || body.has(row) ? [fill(row, row === header)] : [];
      row.prepend(create(row === header ? 'th' : 'td', { class: className }, ...content));
    }
  }
}
