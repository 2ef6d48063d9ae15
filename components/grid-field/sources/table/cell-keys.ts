import { textOf } from '../../../../src/dom/query.js';
import type { Control } from '../../../../src/forms/entries.js';
import { quantitiesOf, type CellText } from '../../../../src/values/column-kinds.js';
import type { ValueType } from '../../../../src/values/columns.js';

/** What a cell says, which for a cell with an input is the input's value. */
export function textOfCell(cell: HTMLElement | undefined): string {
  const control = cell?.querySelector<Control>(
    ':is(input, select, textarea):not([type=hidden], [type=radio], [type=button], [type=submit], .cms-grid-editor)',
  );
  if (!control) return textOf(cell);
  if (control instanceof HTMLSelectElement) return textOf(control.selectedOptions[0]);
  return control.type === 'checkbox' ? String(Number((control as HTMLInputElement).checked)) : control.value;
}

function cellTextOf(cell: HTMLElement | undefined): CellText {
  const machineText =
    cell?.dataset.sort ??
    cell?.querySelector('time[datetime]')?.getAttribute('datetime') ??
    cell?.querySelector<HTMLInputElement>('[type=number]')?.value;
  return { text: machineText ?? textOfCell(cell), isMachine: machineText != null };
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
