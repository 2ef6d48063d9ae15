import { all, textOf } from '../../src/dom/query.js';
import { controlSelector } from '../../src/forms/entries.js';
import { t } from '../../src/translations/translate.js';
import { cellsByColumn, ownCells, ownSpanOf } from './cell-grid.js';

export const rowSelector = 'tbody > tr[data-id]';

export const rowInputSelector = `tbody :is(${controlSelector})[name]:not(.no-change-track)`;

/** A click on one of these is no click on its row. */
export const interactive =
  'a, button, input, select, textarea, label, summary, [contenteditable], cms-action-menu, cms-picker, .cms-grid-added';

export function headerRowOf(table: HTMLTableElement | null | undefined): HTMLTableRowElement | undefined {
  const first = table?.rows[0];
  if (!table?.tHead) return first?.querySelector('th') && !first.querySelector('td') ? first : undefined;
  const rows = [...table.tHead.rows];
  return rows.findLast((row) => row.querySelector('th:not([colspan])')) ?? rows.at(-1);
}

/** The header's cells above a column, from the top. */
export function headerStackOf(table: HTMLTableElement, column: number): HTMLTableCellElement[] {
  const rows = table.tHead ? [...table.tHead.rows] : [headerRowOf(table)];
  return [...new Set(rows.flatMap((row) => cellsByColumn(row)[column] ?? []))];
}

/** Whether a cell says what is below it, and is no blank or a place for a filter. */
function isHeading(cell: HTMLTableCellElement): boolean {
  if (cell.querySelector('[type=checkbox]')) return true;
  return Boolean(textOf(cell)) && !cell.querySelector('input:not([type=hidden]), select');
}

/** The cell that heads each column: that of the header row, or if it says nothing, one of its own above it. */
export function headerCellsOf(table: HTMLTableElement | null | undefined): HTMLTableCellElement[] {
  const cells = cellsByColumn(headerRowOf(table));
  if ((table?.tHead?.rows.length ?? 0) < 2) return cells;
  return cells.map((cell, column) => {
    const fits = (other: HTMLTableCellElement): boolean =>
      isHeading(other) && ownSpanOf(other) === ownSpanOf(cell);
    return isHeading(cell) ? cell : (headerStackOf(table!, column).findLast(fits) ?? cell);
  });
}

/** The header, and the copy of it that some tables have at their foot. */
export function rowsLikeHeader(table: HTMLTableElement): HTMLTableRowElement[] {
  const header = headerRowOf(table);
  const copies = [...(table.tFoot?.rows ?? [])].filter(
    (row) => ownCells(row).length === cellsByColumn(header).length,
  );
  return header ? [header, ...copies] : [];
}

/** A row that spans the table is a note or an editor. One with no cells, or an invisible one, only holds a place. */
export function isRecord(row: HTMLTableRowElement): boolean {
  const cells = ownCells(row);
  const isSpanning = cells.length === 1 && ownSpanOf(cells[0]!) > 1;
  return cellsByColumn(row).length > 0 && !isSpanning && row.style.visibility !== 'hidden';
}

export function shownRows(table: HTMLTableElement | null | undefined): HTMLTableRowElement[] {
  return table ? all<HTMLTableRowElement>(table, `:scope > ${rowSelector}:not([data-off-page])`) : [];
}

/** The first text in a row, by which an editor knows the record. */
export function titleOf(row: HTMLTableRowElement | null): string {
  const cell = ownCells(row ?? undefined).find(
    (each) => !each.querySelector('button.action, cms-action-menu') && textOf(each),
  );
  return textOf(cell) || t('untitledRecord');
}

export const headingOf = (header: HTMLElement): string =>
  header.matches('.col-Actions') ? '' : textOf(header);

/** Marks rows that a click opens, and has each cell name its column, for phones, where the header is out of sight. */
export function markRows(table: HTMLTableElement | null): void {
  const headings = headerCellsOf(table).map(headingOf);
  for (const row of shownRows(table)) {
    row.classList.toggle('cms-opens', row.querySelector('a.edit-link, a.view-link') !== null);
    labelCells(row, headings);
  }
}

export function labelCells(row: HTMLTableRowElement, headings: string[]): void {
  cellsByColumn(row).forEach((cell, index) => (cell.dataset.label ??= headings[index] ?? ''));
}
