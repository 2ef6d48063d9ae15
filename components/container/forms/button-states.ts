// What a form's buttons have to show even before the form tools arrive.
import { labelOf } from '../../../src/dom/query.js';
import type { Submitter } from './form-markup.js';

export function alternateLabel(button: Submitter, isChanged: boolean): void {
  const { dataset } = button;
  dataset.standardText ??= labelOf(button);
  const label = isChanged ? dataset.textAlternate! : dataset.standardText;
  if (button instanceof HTMLInputElement) button.value = label;
  else (button.querySelector('.btn__title') ?? button).textContent = label;
}

/** Not `disabled`, which would throw the keyboard's focus out of the form. */
export function showBusy(form: HTMLFormElement, button: Submitter | null | undefined, isBusy: boolean): void {
  form.ariaBusy = isBusy ? 'true' : null;
  if (button) button.ariaDisabled = button.ariaBusy = form.ariaBusy;
}
