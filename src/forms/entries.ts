import { singleton } from '../singleton.js';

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

const reading = singleton('form-reading', () => ({ depth: 0 }));

/** Whether a `formdata` event comes of the kit's own reading, and not of a submit. */
export const isBeingRead = (): boolean => reading.depth > 0;

/** What the browser would send for this button, which has to be one of the form's own. */
export function formDataOf(form: HTMLFormElement, button?: HTMLElement | null): FormData {
  reading.depth++;
  try {
    return new FormData(form, button);
  } finally {
    reading.depth--;
  }
}

/** The text entries of a form, those of form-associated elements included. */
export function formEntries(form: HTMLFormElement): Entry[] {
  return [...formDataOf(form)].filter((entry): entry is Entry => typeof entry[1] === 'string');
}

/** The line ends that a browser's own submission has. */
export const withCrLf = (text: string): string => text.replace(/\r\n|\r|\n/g, '\r\n');

export function urlEncoded(entries: Entry[]): URLSearchParams {
  return new URLSearchParams(entries.map((entry) => entry.map(withCrLf)));
}
