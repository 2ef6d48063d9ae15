import { cellsByColumn, mapSpans, ownCells } from '../../cell-grid.js';
import { headerCellsOf, headingOf, isRecord, labelCells } from '../../table-parts.js';
import type { GridColumn } from '../../types.js';
import { distinctNames, titlesOf } from '../column-names.js';
import { columnOf } from '../header-column.js';

export const hasOnlyHeadings = (row: HTMLTableRowElement): boolean =>
  ownCells(row).every((cell) => cell.localName === 'th');

/** Old markup has its header rows at the top of the body, perhaps under a title. */
export function gatherHeader(table: HTMLTableElement): void {
  if (table.tHead) return;
  mapSpans(table);
  const rows = [...table.tBodies].flatMap((body) => [...body.rows]);
  const start = rows.findIndex(isRecord);
  if (!rows[start]?.querySelector(':scope > th')) return;
  const top = rows.slice(0, start + 1);
  const continuesHeader = (row: HTMLTableRowElement): boolean =>
    (isRecord(row) && hasOnlyHeadings(row)) || cellsByColumn(row).some((cell) => rows[start]!.contains(cell));
  for (const row of rows.slice(start + 1)) {
    if (!continuesHeader(row)) break;
    top.push(row);
  }
  table.createTHead().append(...top);
}

export function readColumns(table: HTMLTableElement): GridColumn[] {
  const headers = headerCellsOf(table);
  const titles = titlesOf(table, headingOf);
  const names = distinctNames(headers.map((header, index) => header.dataset.name ?? titles[index]!));
  return headers.map((header, index) => {
    const hasControl = header.querySelector('a, input, select, button:not(.grid-field__sort)');
    // A heading over two columns has one button.
    const isFirstUnderIt = header !== headers[index - 1];
    return {
      ...columnOf(header),
      name: names[index]!,
      title: titles[index]!,
      sortable: header.dataset.sortable !== 'false' && !hasControl && isFirstUnderIt,
    };
  });
}

/** For phones, where the headings are one strip in the order of their columns, and the foot is a card. */
export function markHeaderAndFoot(table: HTMLTableElement, titles: string[]): void {
  const isStacked = (table.tHead?.rows.length ?? 0) > 1;
  table.classList.toggle('cms-grid-stacked', isStacked);
  if (isStacked)
    headerCellsOf(table).forEach((header, index) => {
      header.classList.add('cms-grid-column-heading');
      header.dataset.group = titles[index]!.slice(0, -headingOf(header).length);
      header.style.order = String(index);
    });
  for (const row of table.tFoot?.rows ?? []) if (isRecord(row)) labelCells(row, titles);
}
