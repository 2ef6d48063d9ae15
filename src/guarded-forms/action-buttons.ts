import { all, labelOf } from '../dom/query.js';
import { safely } from '../dom/safely.js';
import { addIcon } from '../theme/icons.js';
import { selectors, type Submitter } from './markup.js';

function alternateLabel(button: Submitter, isChanged: boolean): void {
  const { dataset } = button;
  dataset.standardText ??= labelOf(button);
  const label = isChanged ? dataset.textAlternate! : dataset.standardText;
  if (button instanceof HTMLInputElement) button.value = label;
  else (button.querySelector(selectors.buttonTitle) ?? button).textContent = label;
}

function alternateClasses(button: Submitter, isChanged: boolean): void {
  const { dataset, classList } = button;
  if (isChanged === 'standardClass' in dataset) return;
  if (isChanged) {
    dataset.standardClass = button.className;
    classList.remove(...(dataset.btnAlternateRemove?.match(/\S+/g) ?? []));
    classList.add(...(dataset.btnAlternateAdd?.match(/\S+/g) ?? []));
  } else {
    button.className = dataset.standardClass!;
    delete dataset.standardClass;
  }
  if (/font-icon-/.test(button.className)) button.querySelector(':scope > .cms-icon')?.remove();
}

/** Gives the buttons of a changed form their alternate text and classes, and takes them back. */
export function alternateButtons(form: HTMLFormElement, isChanged: boolean): void {
  for (const button of all<Submitter>(form, selectors.alternatingButton)) {
    const { dataset } = button;
    if (dataset.textAlternate && (isChanged || 'standardText' in dataset)) alternateLabel(button, isChanged);
    if (!isChanged) delete dataset.standardText;
    alternateClasses(button, isChanged);
  }
  all(form, `:is(${selectors.submitter})[class*="font-icon-"]:not(input)`).forEach(addIcon);
}

/** Not `disabled`, which would throw the keyboard's focus out of the form. */
export function showBusy(form: HTMLFormElement, button: Submitter | null | undefined, isBusy: boolean): void {
  const state = isBusy ? 'true' : null;
  safely(form).ariaBusy = state;
  if (button) Object.assign(button, { ariaDisabled: state, ariaBusy: state });
}
