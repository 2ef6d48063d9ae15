// A form's fields and values, in the words that the editor sees.
import { first, textOf } from '../dom/query.js';
import { isCheckable } from '../forms/control-values.js';
import type { Control } from '../forms/entries.js';
import { customFieldsOf, gridPosting, serverGridOf, type FieldValue } from '../forms/field-values.js';
import { safely } from '../dom/safely.js';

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

export function labelOfField(form: HTMLFormElement, name: string, { row }: FieldValue): string | undefined {
  const controls = controlsNamed(form, name);
  const field = customFieldsOf(form).find((each) => each.name === name) ?? controls[0];
  const grid = row ? serverGridOf(form, row) : gridPosting(form, name);
  if (grid)
    return textOf(first(grid, 'caption')) || grid.ariaLabel || (row?.[0] ?? grid.getAttribute('name')!);
  const legend =
    controls.filter(isCheckable).length > 1 && field!.closest('fieldset')?.querySelector('legend');
  const label = legend || (field as Control | undefined)?.labels?.[0];
  return wordsOf(label) || field?.getAttribute('label') || field?.ariaLabel || undefined;
}

/** A choice by its label, and not by the id that it posts. */
export function textOfField(form: HTMLFormElement, name: string, { values }: FieldValue): string {
  const labels = new Map<string, string>();
  for (const control of controlsNamed(form, name)) {
    if (control instanceof HTMLSelectElement)
      for (const { value, text } of control.options) labels.set(value, text);
    else if (isCheckable(control)) labels.set(control.value, wordsOf(control.labels?.[0]));
  }
  return values.map((value) => labels.get(value) || value).join(', ');
}
