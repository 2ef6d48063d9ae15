// What the answer to a form says about the save.
import { all, textOf } from '../dom/query.js';
import type { CmsResponse } from '../requests/types.js';
import type { Fragments } from './fragments.js';
import { statusText } from './headers.js';
import { likelyErrors } from './page-signs.js';

/** A message of the server's that says something is wrong, beside a field or above the form. */
export const errorMessageSelector =
  ':is(.alert, .message):is(.validation, .error, .bad, .required, .alert-danger):is([id^=message-], [id$=_error])';

export interface ValidationResult {
  isValid?: boolean;
  messages?: { message?: string; fieldName?: string | null }[];
}

export function validationResultIn(fragments: Fragments): ValidationResult {
  try {
    return { ...JSON.parse(fragments.get('ValidationResult')?.textContent ?? '') };
  } catch {
    return {};
  }
}

/** Servers leave an empty message element in every form. */
export function errorsIn(markup: ParentNode): HTMLElement[] {
  return all(markup, errorMessageSelector).filter(textOf);
}

/**
 * No one sign is always there: grid detail forms have no result, and a model's error sets no class. Unless the
 * server has confirmed the save, what merely looks like an error counts too.
 */
export function isInvalid(fragments: Fragments, isConfirmed: boolean): boolean {
  const hasErrors = (markup: DocumentFragment): boolean =>
    errorsIn(markup).length > 0 ||
    markup.querySelector('form.validationerror, [aria-invalid=true]') !== null ||
    (!isConfirmed &&
      all(markup, likelyErrors).some((each) => each.matches('input, select, textarea') || textOf(each)));
  return validationResultIn(fragments).isValid === false || [...fragments.values()].some(hasErrors);
}

/** Whether the server says in so many words that it has stored the form. */
export function confirmsSave(response: CmsResponse, result: ValidationResult): boolean {
  return Boolean(result.isValid || statusText(response)) || response.status === 204;
}

/**
 * A stale token is answered with a redirect to the stored record, which even claims to be valid. Only the missing
 * status and an error above the form give it away.
 */
export function refusesTokenByRedirect(response: CmsResponse, fragments: Fragments): boolean {
  if (!response.redirected || statusText(response)) return false;
  return [...fragments.values()].flatMap(errorsIn).some(({ id }) => id.endsWith('_error'));
}
