// Reading and writing the values of native controls.
import type { Control } from './entries.js';

export const isCheckable = (control: Control): control is HTMLInputElement & { type: 'checkbox' | 'radio' } =>
  /^(checkbox|radio)$/.test(control.type);

export function valuesOf(control: Control): string[] {
  if (control instanceof HTMLSelectElement) return [...control.selectedOptions].map(({ value }) => value);
  return isCheckable(control) && !control.checked ? [] : [control.value];
}

/** The values that the markup gives a control. */
export function renderedValuesOf(control: Control): string[] {
  if (!(control instanceof HTMLSelectElement))
    return isCheckable(control) ? (control.defaultChecked ? [control.value] : []) : [control.defaultValue];
  const options = [...control.options];
  const chosen = options.filter((option) => option.defaultSelected);
  return (control.multiple ? chosen : [...options.slice(0, 1), ...chosen].slice(-1)).map(
    ({ value }) => value,
  );
}

export const isAsRendered = (control: Control): boolean =>
  JSON.stringify(valuesOf(control)) === JSON.stringify(renderedValuesOf(control));

/** For a control that offers one choice of several. */
function choicesOf(control: Control): string[] | undefined {
  if (control.type === 'radio') return [control.value];
  if (control.type === 'select-one')
    return [...(control as HTMLSelectElement).options].map(({ value }) => value);
  return undefined;
}

/** The `select` of a picker or a select2 that fetches its options, or lets the editor make some up. */
function isOpenEnded(control: Control | undefined): control is HTMLSelectElement {
  if (!(control instanceof HTMLSelectElement)) return false;
  const picker = control.closest<HTMLElement & { isOpenEnded?: boolean }>('cms-picker');
  return picker?.isOpenEnded ?? control.matches('[data-ajax--url], [data-tags]');
}

function addOptions(select: HTMLSelectElement, values: string[], labels: string[] = []): void {
  values.forEach((value, index) => {
    const isThere = [...select.options].some((option) => option.value === value);
    if (!isThere) select.add(new Option(labels[index] ?? value, value));
  });
}

export function writeControls(
  controls: Control[],
  { values, files, choices: labels }: { values: string[]; files?: FileList; choices?: string[] },
): void {
  if (isOpenEnded(controls[0])) addOptions(controls[0], values, labels);
  const remaining = [...values];
  const take = (value: string): boolean =>
    remaining.includes(value) && !!remaining.splice(remaining.indexOf(value), 1);
  // A choice that is not on offer must not take the present one away.
  const choices = controls.flatMap((control) => choicesOf(control) ?? []);
  if (controls.every(choicesOf) && values.length && !choices.includes(values[0]!)) return;
  for (const control of controls) {
    if (control instanceof HTMLSelectElement && control.multiple) {
      for (const option of control.options) option.selected = take(option.value);
    } else if (isCheckable(control)) {
      // Between other controls of its name, its place counts. At the end, a value with no box must not hold it up.
      const isLast = controls.slice(controls.indexOf(control)).every(isCheckable);
      control.checked = (isLast || remaining[0] === control.value) && take(control.value);
    } else if (control.type === 'file') {
      if (files) (control as HTMLInputElement).files = files;
    } else if (remaining.length) {
      control.value = remaining.shift()!;
    }
  }
}
