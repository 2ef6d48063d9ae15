import { formEntries, urlEncoded } from '../../../src/forms/entries.js';
import { entriesOfSave } from '../../../src/protocol/form-requests.js';
import { saveFragments } from '../../../src/protocol/fragments.js';
import { askForFragments } from '../../../src/protocol/headers.js';
import type { CmsRequestInit } from '../../../src/requests/types.js';
import type { Submitter } from './form-markup.js';

/** The form's controls, the pressed button, and the address that the editor is on. */
export function formRequest(form: HTMLFormElement, button: Submitter | null): CmsRequestInit {
  const extras = entriesOfSave(button);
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
    headers: askForFragments(saveFragments),
    quiet: true,
    ownRedirects: true,
  };
}
