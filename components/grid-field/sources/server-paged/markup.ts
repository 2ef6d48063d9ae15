// Reading a table that the kit did not write.
import { all, textOf } from '../../../../src/dom/query.js';
import { seenTextOf, seenValueOf } from '../../../../src/dom/seen-text.js';
import { headerCellsOf, headerRowOf, isRecord } from '../../table-parts.js';
import type { GridColumn } from '../../types.js';
import { distinctNames, titlesOf } from '../column-names.js';

/** What stands in a cell without being its value. The classes are WordPress's and Django's. */
const controls = 'cms-action-menu, .row-actions, .toggle-row, .sortoptions, .datetimeshortcuts';

const valueControls = 'select, textarea, input:not([type=hidden], [type=button], [type=submit], [type=file])';

/** A cell that can be edited counts by its controls, and not by the hints and links that stand around them. */
export function valueOfCell(cell: HTMLElement): string {
  if (cell.dataset.value !== undefined) return cell.dataset.value;
  // The file that is stored is a link, beside the means to replace it.
  const parts = all(cell, cell.querySelector('[type=file]') ? 'a[href]' : valueControls).filter(
    (part) => !part.closest(controls),
  );
  const texts = parts.map((part) => seenValueOf(part, controls)).filter((text) => text !== undefined);
  return texts.length || cell.querySelector('[type=file]') ? texts.join(' ') : seenTextOf(cell, controls);
}

export function recordsIn(table: HTMLTableElement): HTMLTableRowElement[] {
  const header = headerRowOf(table);
  return all<HTMLTableRowElement>(table, ':scope > tbody > tr').filter(
    (row) => row !== header && isRecord(row),
  );
}

export const checkboxIn = (cell: Element | undefined): HTMLInputElement | null =>
  cell?.querySelector('input[type=checkbox]') ?? null;

/** The index of the column by which the page selects rows, or -1. Its header is a checkbox with no words beside it. */
export function selectionColumnOf(table: HTMLTableElement): number {
  return headerCellsOf(table).findIndex((cell) => checkboxIn(cell) && !seenTextOf(cell, 'input'));
}

/** An icon has its name for screen readers only. */
export const titleOfHeader = (header: Element): string =>
  seenTextOf(header, `${controls}, input, select`) || (checkboxIn(header) ? '' : textOf(header));

/** A column that the page itself hides has no title, and so is neither offered nor exported. */
export function columnsOf(table: HTMLTableElement): GridColumn[] {
  const [headers, titles] = [headerCellsOf(table), titlesOf(table, titleOfHeader)];
  const names = distinctNames(
    headers.map(
      ({ dataset, className }, index) =>
        dataset.name ?? /(?:^|\s)column-(\S+)/.exec(className)?.[1] ?? titles[index]!,
    ),
  );
  return headers.map((header, index) => {
    const isHiddenByPage = !header.hidden && getComputedStyle(header).display === 'none';
    return { name: names[index]!, title: isHiddenByPage ? '' : titles[index]! };
  });
}
