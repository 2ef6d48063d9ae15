import { all, textOf } from '../../../../src/dom/query.js';
import { seenTextOf } from '../../../../src/dom/seen-text.js';
import { quantitiesOf, type CellText } from '../../../../src/values/column-kinds.js';
import type { ValueType } from '../../../../src/values/columns.js';

/** What stands in a cell without being its value. */
const notValue = 'cms-action-menu, .row-actions, .cms-grid-editor, [type=radio]';

/** What a reader sees in a cell, with its inputs' values, and of several radio buttons the chosen one. */
export function textOfCell(cell: HTMLElement | undefined, skipped = notValue): string {
  if (!cell?.firstElementChild) return textOf(cell);
  const radios = all<HTMLInputElement>(cell, '[type=radio]');
  if (radios.length > 1) {
    const chosen = radios.find(({ checked }) => checked);
    return textOf(chosen?.labels?.[0]) || (chosen?.value ?? '');
  }
  // While a cell is being edited, what it holds so far is in its hidden button.
  return seenTextOf(cell.querySelector('.cms-grid-edit') ?? cell, skipped);
}

/** Without the marks of footnotes, which would make an amount text. */
const sortedTextOf = (cell: HTMLElement | undefined): string =>
  textOfCell(cell, `${notValue}, sup:has(a), a:has(> sup:only-child)[href^="#"]`);

function cellTextOf(cell: HTMLElement | undefined): CellText {
  const machineText =
    cell?.dataset.sort ??
    cell?.dataset.sortValue ??
    cell?.dataset.order ??
    cell?.querySelector('time[datetime]')?.getAttribute('datetime') ??
    cell?.querySelector<HTMLInputElement>('[type=number]')?.value;
  return { text: machineText ?? sortedTextOf(cell), isMachine: machineText != null };
}

/** What to sort a column's cells by: numbers if they read as quantities, or else text. */
export function sortKeys(
  cells: (HTMLElement | undefined)[],
  type: ValueType | undefined,
  language: string,
): (string | number | null)[] {
  const texts = cells.map(cellTextOf);
  return quantitiesOf(texts, type, language) ?? texts.map(({ text }) => text);
}
