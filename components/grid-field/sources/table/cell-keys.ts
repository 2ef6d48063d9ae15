import { textOf } from '../../../../src/dom/query.js';
import type { Control } from '../../../../src/forms/entries.js';
import type { ValueType } from '../../../../src/values/columns.js';
import { dateOrderOf, parseDate } from '../../../../src/values/dates.js';
import { decimalMarkOf, parseNumber } from '../../../../src/values/numbers.js';

/** What a cell says, which for a cell with an input is the input's value. */
export function textOfCell(cell: HTMLElement | undefined): string {
  const control = cell?.querySelector<Control>(
    ':is(input, select, textarea):not([type=hidden], [type=radio], [type=button], [type=submit], .cms-grid-editor)',
  );
  if (!control) return textOf(cell);
  if (control instanceof HTMLSelectElement) return textOf(control.selectedOptions[0]);
  return control.type === 'checkbox' ? String(Number((control as HTMLInputElement).checked)) : control.value;
}

/** A dash or "n/a" among amounts does not make them text. */
const leastShareOfQuantities = 0.8;

/** What to sort a column's cells by: numbers if they read as amounts or dates in the page's language, or else text. */
export function sortKeys(
  cells: (HTMLElement | undefined)[],
  type: ValueType | undefined,
  language: string,
): (string | number | null)[] {
  const [mark, order] = [decimalMarkOf(language), dateOrderOf(language)];
  const machineTexts = cells.map(
    (cell) =>
      cell?.dataset.sort ??
      cell?.querySelector('time[datetime]')?.getAttribute('datetime') ??
      cell?.querySelector<HTMLInputElement>('[type=number]')?.value,
  );
  const texts = cells.map((cell, index) => machineTexts[index] ?? textOfCell(cell));
  const readers = {
    number: (text: string, index: number) => parseNumber(text, machineTexts[index] == null ? mark : '.'),
    date: (text: string) => parseDate(text, order, language)?.moment,
  };
  const meaningful = texts.filter((text) => /[\p{L}\p{N}]/u.test(text)).length;
  for (const [kind, read] of Object.entries(readers)) {
    if (type && kind !== type.replace('integer', 'number')) continue;
    const quantities = texts.map((text, index) => read(text, index) ?? null);
    const count = quantities.filter((quantity) => quantity !== null).length;
    if (type || (count && count >= meaningful * leastShareOfQuantities)) return quantities;
  }
  return texts;
}
