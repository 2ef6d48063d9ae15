import { all, labelOf } from '../../../src/dom/query.js';
import { addIcon } from '../../../src/theme/icons.js';
import type { Submitter } from '../edit-forms.js';

const submitters = 'button:not([type=button], [type=reset]), input[type=submit]';

/** The button that Ctrl+S presses. Never a guess that might publish or delete. */
export function saveButtonOf(form: HTMLFormElement): Submitter | undefined {
  const buttons = all<Submitter>(form, submitters);
  const isSave = (button: Submitter): boolean => /^(action_(do)?|_)?save$/i.test(button.name);
  const isHarmless = (button: Submitter): boolean =>
    !/delete|archive|publish/i.test(button.name + button.className);
  return (
    buttons.find((button) => 'defaultAction' in button.dataset) ??
    buttons.find(isSave) ??
    buttons.slice(0, 1).find(isHarmless)
  );
}

function setLabel(button: Submitter, label: string): void {
  if (button instanceof HTMLInputElement) button.value = label;
  else (button.querySelector('.btn__title') ?? button).textContent = label;
}

/** Gives the buttons of a changed form their alternate text and classes, and takes them back. */
export function alternateButtons(form: HTMLFormElement, isChanged: boolean): void {
  for (const button of all<Submitter>(form, '[data-text-alternate], [data-btn-alternate-add]')) {
    const { dataset, classList } = button;
    if (isChanged === 'standardClass' in dataset) continue;
    if (isChanged) {
      Object.assign(dataset, { standardText: labelOf(button), standardClass: button.className });
      classList.remove(...(dataset.btnAlternateRemove?.match(/\S+/g) ?? []));
      classList.add(...(dataset.btnAlternateAdd?.match(/\S+/g) ?? []));
    } else {
      button.className = dataset.standardClass!;
      delete dataset.standardClass;
    }
    if (dataset.textAlternate) setLabel(button, isChanged ? dataset.textAlternate : dataset.standardText!);
    if (/font-icon-/.test(button.className)) button.querySelector(':scope > .cms-icon')?.remove();
  }
  all(form, `:is(${submitters})[class*="font-icon-"]:not(input)`).forEach(addIcon);
}
