import { formDataOf, urlEncoded, withCrLf, type Entry } from '../../../src/forms/entries.js';
import { safely } from '../../../src/dom/safely.js';
import type { Submitter } from '../../../src/guarded-forms/markup.js';
import { settingOf, staysInPage } from '../../../src/guarded-forms/submitter.js';
import { addSaveEntries } from '../../../src/protocol/form-requests.js';
import { saveFragments } from '../../../src/protocol/fragments.js';
import { askForFragments } from '../../../src/protocol/headers.js';
import type { CmsRequestInit } from '../../../src/requests/types.js';
import { selectors } from '../markup.js';

function encodingNamed(label: string): string | undefined {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return undefined;
  }
}

const pageEncoding = (): string | undefined => encodingNamed(document.characterSet);

function encodingOf(form: HTMLFormElement): string {
  const labels = safely(form).acceptCharset.match(/[^\s,]+/g) ?? [];
  const encoding = labels.map(encodingNamed).find(Boolean) ?? pageEncoding();
  return encoding && !encoding.startsWith('utf-') ? encoding : 'utf-8';
}

/** What ajax cannot do alike is left to the browser. */
export function canSendByAjax(form: HTMLFormElement, button: Submitter | null): boolean {
  return (
    staysInPage(form, button) &&
    !/^(get|dialog)$/i.test(settingOf(form, button, 'method')) &&
    ['utf-8', pageEncoding()].includes(encodingOf(form)) &&
    ![form, button].some((each) => each && safely(each).matches(selectors.noAjax))
  );
}

function dataOf(form: HTMLFormElement, button: Submitter | null): FormData {
  // A script may name any button, also one of another form.
  const isOwn = button?.form === form && /^(submit|image)$/.test(button.type);
  const data = formDataOf(form, isOwn ? button : null);
  if (button?.name && !isOwn) data.append(button.name, button.value);
  addSaveEntries(data, button);
  return data;
}

function bodyOf(data: FormData, enctype: string): CmsRequestInit['body'] {
  if (enctype === 'multipart/form-data') return data;
  const entries = [...data].map(([name, value]): Entry => [
    name,
    typeof value === 'string' ? value : value.name,
  ]);
  if (enctype !== 'text/plain') return urlEncoded(entries);
  return entries.map(([name, value]) => `${withCrLf(name)}=${withCrLf(value)}\r\n`).join('');
}

/** What the browser would send, and the address that the editor is on. */
export function formRequest(form: HTMLFormElement, button: Submitter | null): CmsRequestInit {
  const data = dataOf(form, button);
  const inPageEncoding = encodingOf(form) !== 'utf-8';
  if (inPageEncoding && data.has('_charset_')) data.set('_charset_', document.characterSet);
  return {
    url: settingOf(form, button, 'action').trim() || location.href,
    method: 'POST',
    body: bodyOf(data, settingOf(form, button, 'enctype').toLowerCase()),
    inPageEncoding,
    source: form,
    headers: askForFragments(saveFragments),
    quiet: true,
    ownRedirects: true,
  };
}
