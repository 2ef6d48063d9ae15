// The input in which a cell is edited, and the value that it stands for.
import { create } from '../../../src/dom/create.js';
import { pageLanguage } from '../../../src/translations/translate.js';
import { holdsNumbers } from '../../../src/values/columns.js';
import { decimalMarkOf, parseNumber } from '../../../src/values/numbers.js';
import type { GridColumn } from '../types.js';

export interface CellInput {
  column: GridColumn;
  input: HTMLInputElement | HTMLSelectElement;
}

export const isNumeric = (column: GridColumn): boolean => !column.options && holdsNumbers(column);

/** Numbers are typed as text: a number input silently drops a decimal comma that the browser's language lacks. */
export function editorFor(column: GridColumn, stored: string): CellInput['input'] {
  const { options, type, required } = column;
  const input = options
    ? create(
        'select',
        { class: 'dropdown' },
        ...[...new Set([...options, stored])].map((option) => create('option', {}, option)),
      )
    : create('input', {
        class: 'text',
        type: type === 'date' ? 'date' : 'text',
        inputmode: isNumeric(column) ? 'decimal' : 'text',
      });
  input.classList.add('cms-grid-editor', 'no-change-track');
  // An editor belongs to no form, so that its state cannot keep the enclosing one from being saved.
  input.setAttribute('form', '');
  const isPlainNumber = isNumeric(column) && /^-?\d+\.\d+$/.test(stored);
  return Object.assign(input, {
    value: isPlainNumber ? stored.replace('.', decimalMarkOf(pageLanguage())) : stored,
    required: Boolean(required),
  });
}

/** What has been entered, as the column holds it. Undefined if it is not valid. */
export function valueOf({ column, input }: CellInput): string | number | null | undefined {
  if (!input.validity.valid) return undefined;
  if (!isNumeric(column)) return input.value;
  if (!input.value.trim()) return null;
  const mark = decimalMarkOf(pageLanguage());
  const number = parseNumber(input.value, mark) ?? parseNumber(input.value, mark === '.' ? ',' : '.');
  return column.type === 'integer' && !Number.isInteger(number) ? undefined : number;
}
