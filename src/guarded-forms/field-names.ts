// A form's fields and values, in the words that the editor sees.
import { first, textOf } from '../dom/query.js';
import { isCheckable } from '../forms/control-values.js';
import type { Control } from '../forms/entries.js';
import { customFieldsOf, gridPosting, serverGridOf, type FieldValue } from '../forms/field-values.js';
import { safely } from '../dom/safely.js';
import { hasWidget } from '../forms/widgets.js';

function controlsNamed(form: HTMLFormElement, name: string): Control[] {
  return ([...safely(form).elements] as Control[]).filter(
    (each) => each.name === name && each.labels !== undefined,
  );
}

/** Without the options of a `select` that the label wraps, or a closing colon. */
function wordsOf(label: Element | null | undefined): string {
  const nodes = [...(label?.childNodes ?? [])].filter((node) => !/^(SELECT|TEXTAREA)$/.test(node.nodeName));
  return nodes.map(textOf).join(' ').trim().replace(/\s*:$/, '');
}

function columnOf(control: Element): Element | undefined {
  const cell = control.closest('td');
  return cell?.closest('table')!.tHead?.rows[0]?.cells[cell.cellIndex];
}

export function labelOfField(form: HTMLFormElement, name: string, { row }: FieldValue): string | undefined {
  const grid = row ? serverGridOf(form, row) : gridPosting(form, name);
  if (grid)
    return textOf(first(grid, 'caption')) || grid.ariaLabel || (row?.[0] ?? grid.getAttribute('name')!);
  const controls = controlsNamed(form, name);
  const field = customFieldsOf(form).find((each) => each.name === name) ?? controls[0];
  if (!field) return undefined;
  // One box of several is named for its value, and not for the field.
  const own = controls.filter(isCheckable).length > 1 ? undefined : (field as Control).labels?.[0];
  const group = field.closest('fieldset, .postbox')?.querySelector('legend, .hndle');
  return (
    wordsOf(own) ||
    field.getAttribute('label') ||
    field.ariaLabel ||
    wordsOf(columnOf(field)) ||
    wordsOf(group) ||
    undefined
  );
}

/** For each value, its label as a choice, and not the id that it posts. Undefined for a field that has no choices. */
export function choicesOfField(form: HTMLFormElement, name: string, field: FieldValue): string[] | undefined {
  const labels = new Map<string, string>();
  for (const control of controlsNamed(form, name)) {
    if (control instanceof HTMLSelectElement)
      for (const { value, text } of control.options) labels.set(value, text);
    else if (isCheckable(control)) labels.set(control.value, wordsOf(control.labels?.[0]));
  }
  if (!labels.size) return field.choices;
  return field.values.map((value, index) => labels.get(value) || field.choices?.[index] || value);
}

/** Whether the page shows a field only by some script of its own, which may know nothing of a restored value. */
export function isUnseen(form: HTMLFormElement, name: string): boolean {
  const isShown = (control: Control): boolean =>
    control.getClientRects().length > 0 ||
    hasWidget(control) ||
    Boolean(control.closest('[role=tabpanel][hidden], cms-grid-field, cms-upload-field, cms-picker'));
  const controls = controlsNamed(form, name);
  return controls.length > 0 && !controls.some(isShown);
}
