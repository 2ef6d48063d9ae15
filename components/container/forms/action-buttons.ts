import { all, labelOf } from '../../../src/dom/query.js';
import { addIcon } from '../../../src/theme/icons.js';
import { submitters, type Submitter } from '../form-markup.js';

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
