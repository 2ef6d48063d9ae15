import { activeElementNear, all } from '../../../src/dom/query.js';
import { submitters, type Submitter } from './form-markup.js';
import { selectors } from '../markup.js';

/** The button that Ctrl+S presses. Never a guess that might publish or delete. */
export function saveButtonOf(form: HTMLFormElement): Submitter | undefined {
  const buttons = all<Submitter>(form, submitters);
  return (
    buttons.find((button) => 'defaultAction' in button.dataset) ??
    buttons.find(({ name }) => /^(action_(do)?|_)?save$/i.test(name)) ??
    buttons.slice(0, 1).find(({ name, className }) => !/delete|archive|publish/i.test(name + className))
  );
}

export function saveByKey(host: Element, event: KeyboardEvent): void {
  const isSaveKey =
    (event.ctrlKey || event.metaKey) && !event.altKey && !event.shiftKey && /^s$/i.test(event.key);
  if (!isSaveKey || event.defaultPrevented || document.querySelector('cms-dialog[open], dialog:modal'))
    return;
  const form =
    activeElementNear(host)?.closest<HTMLFormElement>(selectors.editForm) ??
    host.querySelector(selectors.editForm);
  const button = form && saveButtonOf(form);
  if (!button) return;
  event.preventDefault();
  if (!event.repeat) button.click();
}
