import { formEntries, urlEncoded, type Entry } from '../../../src/forms/entries.js';
import type { CmsRequestInit } from '../../../src/requests/types.js';
import type { Submitter } from './form-markup.js';

export const formFragments = ['CurrentForm', 'Breadcrumbs', 'ValidationResult'];

/** The form's controls, the pressed button, and the address that the editor is on. */
export function formRequest(form: HTMLFormElement, button: Submitter | null): CmsRequestInit {
  const extras: Entry[] = [['BackURL', location.href]];
  // The value of a Silverstripe action is its label, which changes; other back ends tell actions apart by value.
  if (button?.name) extras.unshift([button.name, button.name.startsWith('action_') ? '1' : button.value]);
  let body: FormData | URLSearchParams;
  if (form.getAttribute('enctype') === 'multipart/form-data') {
    body = new FormData(form);
    for (const [name, value] of extras) body.append(name, value);
  } else {
    body = urlEncoded([...formEntries(form), ...extras]);
  }
  // Attributes, because a field called `action` hides the form's property.
  const url = button?.getAttribute('formaction') || form.getAttribute('action') || location.href;
  return {
    url,
    body,
    source: form,
    headers: { 'X-Pjax': formFragments.join() },
    quiet: true,
    ownRedirects: true,
  };
}
