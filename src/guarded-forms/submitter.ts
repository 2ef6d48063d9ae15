import { safely } from '../dom/safely.js';
import type { Submitter } from './markup.js';

/** A setting of a submission, which the pressed button may give in place of the form. */
export function settingOf(
  form: HTMLFormElement,
  button: Submitter | null,
  name: 'action' | 'method' | 'enctype' | 'target',
): string {
  return button?.getAttribute(`form${name}`) ?? safely(form).getAttribute(name) ?? '';
}

/** Whether the answer is meant to take the place of this page. */
export function staysInPage(form: HTMLFormElement, button: Submitter | null): boolean {
  return /^(_self)?$/i.test(settingOf(form, button, 'target'));
}
