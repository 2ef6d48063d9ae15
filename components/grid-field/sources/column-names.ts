import { textOf } from '../../../src/dom/query.js';
import { ownSpanOf } from '../cell-grid.js';
import { headerCellsOf, headerStackOf } from '../table-parts.js';

/** Each column's title. Those that are alike, as "Q1" is under two years, begin with what stands above them. */
export function titlesOf(table: HTMLTableElement, titleOf: (header: HTMLElement) => string): string[] {
  const headers = headerCellsOf(table);
  const titles = headers.map(titleOf);
  return titles.map((title, column) => {
    const header = headers[column]!;
    const hasTwin = titles.some((other, index) => other === title && headers[index] !== header);
    if (!title || !hasTwin) return title;
    const stack = headerStackOf(table, column);
    const groups = stack.slice(0, stack.indexOf(header)).filter((cell) => ownSpanOf(cell) < headers.length);
    return [...groups.map(textOf), title].filter(Boolean).join(' ');
  });
}

/** A column whose name is missing or taken is named by its number. */
export function distinctNames(wanted: string[]): string[] {
  return wanted.map((name, index) => (name && wanted.indexOf(name) === index ? name : `column-${index + 1}`));
}
