// What a page that answers a save shows of its outcome, in the ways of the common back ends.
import { all, textOf } from '../dom/query.js';

/** How Django, Rails, WordPress and Bootstrap show errors. A page may also use these for a standing warning. */
export const likelyErrors =
  '.errorlist, .errornote, .field_with_errors, .is-invalid, .has-error, .alert-danger, .alert.error, .notice-error, .messagelist .error';

const successes =
  '[data-saved], .messagelist .success, .notice-success, .notice.updated, .alert-success, :is(.message, .alert, .flash):is(.good, .success)';

/** Whatever may be an error of a kind that is not known. */
const doubts =
  '[role=alert], [aria-invalid=true], [class*=err i], [class*=invalid], [class*=danger], [class*=fail], [class*=warn], [class*=conflict]';

const messages =
  '[role=status], [class*=alert], [class*=notice], [class*=message], [class*=flash], [class*=msg]';

/** The texts of a page's messages. */
export interface Signs {
  errors: string[];
  successes: string[];
  doubts: string[];
  /** Of any kind. */
  messages: string[];
}

export function signsIn(markup: ParentNode): Signs {
  const textsOf = (selector: string): string[] =>
    all(markup, `:is(${selector}):not(.cms-draft-notice, body, html, form, :has(form))`)
      .filter((each) => !each.isConnected || each.getClientRects().length)
      .map((each) => textOf(each).slice(0, 300) || (each.getAttribute('name') ?? ''))
      .filter(Boolean);
  return {
    errors: textsOf(likelyErrors),
    successes: textsOf(successes),
    doubts: textsOf(`:is(${doubts}):not(${successes}, button, a)`),
    messages: textsOf(messages),
  };
}

const textInputs = 'textarea, input:not([type]), input:is([type=text], [type=email], [type=tel])';

export const passwordNamesIn = (form: Element): string[] =>
  all<HTMLInputElement>(form, '[type=password]').map(({ name }) => name);

/** Whether it has a form to sign in with, and not one that sets a password. `ownNames` are those of the form that was sent. */
export function asksForPassword(markup: ParentNode, ownNames: string[] = []): boolean {
  return all<HTMLInputElement>(markup, 'input[type=password]').some((input) => {
    const form = input.closest('form') ?? markup;
    const isOnly = all(form, '[type=password]').length === 1 && input.autocomplete !== 'new-password';
    return isOnly && all(form, textInputs).length <= 3 && !ownNames.includes(input.name);
  });
}
