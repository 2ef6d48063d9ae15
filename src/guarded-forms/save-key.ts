import { shortcutOf } from '../dom/keys.js';
import { safely } from '../dom/safely.js';
import { selectors, type Submitter } from './markup.js';

/** The button that Ctrl+S presses. Never a guess that might publish or delete. */
export function saveButtonOf(form: HTMLFormElement): Submitter | undefined {
  const buttons = ([...safely(form).elements] as Submitter[]).filter((each) =>
    each.matches(selectors.submitter),
  );
  const isRisky = ({ name, className }: Submitter): boolean =>
    /delete|archive|publish/i.test(name + className);
  // Django's `_continue` saves, and stays on the form.
  const named = (pattern: RegExp): Submitter | undefined => buttons.find(({ name }) => pattern.test(name));
  return (
    buttons.find((button) => 'defaultAction' in button.dataset) ??
    named(/^_continue$/) ??
    named(/^(action_(do)?|_)?save$/i) ??
    buttons.slice(0, 1).find((button) => !isRisky(button))
  );
}

export function isSaveKey(event: KeyboardEvent): boolean {
  return shortcutOf(event) === 's' && !event.shiftKey && !event.defaultPrevented;
}

/** Presses the Save button of the form that has the focus, or else of the first. */
export function saveByKey(forms: HTMLFormElement[], event: KeyboardEvent): void {
  if (!isSaveKey(event) || document.querySelector('cms-dialog[open], dialog:modal')) return;
  // Not by the event's path, since it may come from a frame.
  const focused = document.activeElement && safely(document.activeElement).closest('form');
  const isAnothers = focused && !forms.includes(focused) && safely(focused).matches(selectors.guarded);
  const form = forms.find((each) => each === focused) ?? forms[0];
  const button = form && !isAnothers && saveButtonOf(form);
  if (!button) return;
  event.preventDefault();
  if (!event.repeat) button.click();
}
