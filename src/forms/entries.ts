export type Entry = [name: string, value: string];
export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

export const controlSelector = 'input, select, textarea';

/** What one control contributes to a submission. */
export function entriesOf(control: Control): Entry[] {
  const { name, type } = control;
  if (!name || control.matches(':disabled') || /^(file|submit|button|reset|image)$/.test(type)) return [];
  if (control instanceof HTMLSelectElement)
    return [...control.selectedOptions].map(({ value }) => [name, value]);
  if (/^(checkbox|radio)$/.test(type) && !(control as HTMLInputElement).checked) return [];
  return [[name, control.value]];
}

/** The text entries of a form, those of form-associated elements included. */
export function formEntries(form: HTMLFormElement): Entry[] {
  return [...new FormData(form)].filter((entry): entry is Entry => typeof entry[1] === 'string');
}

/** A request body with the line ends that a browser's own submission has. */
export function urlEncoded(entries: Entry[]): URLSearchParams {
  return new URLSearchParams(entries.map(([name, value]) => [name, value.replace(/\r?\n/g, '\r\n')]));
}
