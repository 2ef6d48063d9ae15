import { withIndexes } from '../../../src/arrays.js';
import { create } from '../../../src/dom/create.js';
import { all, textOf } from '../../../src/dom/query.js';
import { errorMessageSelector } from '../../../src/forms/messages.js';
import type { Fragments } from '../../../src/requests/fragments.js';

export interface ValidationResult {
  isValid?: boolean;
  messages?: { message?: string; fieldName?: string | null }[];
}

const fieldSelector = 'input:not([type=hidden]), select, textarea';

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

/** How Django, Rails and Bootstrap templates show errors. A form may also use these for a standing warning. */
const likelyErrors =
  '.errorlist, .errornote, .field_with_errors, .is-invalid, .has-error, .alert-danger, .alert.error';

/** The fields that those mark. The last three are Django's admin, `as_div` and `as_p`. */
const likelyFaults = [
  '.is-invalid',
  '.field_with_errors > *',
  '.errorlist:first-child:not(.nonfield) + label + *',
  'label + .errorlist + *',
  '.errorlist:not(.nonfield) + p > *',
].join();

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

/** Adds the messages of the result that the server has not rendered. */
function addMissingMessages(form: HTMLFormElement, { messages }: ValidationResult): void {
  all(form, '.cms-added-error').forEach((stale) => stale.remove());
  const shown = errorsIn(form).map(textOf);
  for (const [index, entry] of withIndexes(Array.isArray(messages) ? messages : [])) {
    const text = String(entry?.message ?? '').trim();
    const field = entry?.fieldName ? form.querySelector(`[name="${CSS.escape(entry.fieldName)}"]`) : null;
    const isBeside = field?.closest('.field')?.querySelector(errorMessageSelector);
    if (!text || isBeside || (!field && shown.includes(text))) continue;
    const id = `message-${field?.id || index}`;
    const message = create('p', { id, class: 'alert validation cms-added-error', role: 'alert' }, text);
    if (field) field.after(message);
    else (form.querySelector('.cms-content-fields') ?? form).prepend(message);
  }
}

function fieldOf(message: HTMLElement): HTMLElement | null {
  if (!message.id.startsWith('message-')) return null;
  const named =
    document.getElementById(message.id.slice('message-'.length)) ?? message.previousElementSibling;
  const holder = named?.matches(fieldSelector) ? null : (message.closest('.field') ?? named);
  return holder ? holder.querySelector(fieldSelector) : (named as HTMLElement | null);
}

/** Ties each message to its field. Returns the first faulty field, or else the first message. */
export function markErrors(form: HTMLFormElement, result: ValidationResult): HTMLElement | undefined {
  addMissingMessages(form, result);
  const messages = errorsIn(form);
  for (const message of messages) {
    const field = fieldOf(message);
    if (!field) message.tabIndex = -1;
    const described = new Set([
      ...(field?.getAttribute('aria-describedby')?.match(/\S+/g) ?? []),
      message.id,
    ]);
    field?.setAttribute('aria-describedby', [...described].join(' '));
    field?.setAttribute('aria-invalid', 'true');
  }
  for (const field of all(form, `:is(${likelyFaults}):is(${fieldSelector})`))
    field.setAttribute('aria-invalid', 'true');
  return form.querySelector<HTMLElement>('[aria-invalid=true]') ?? messages[0];
}
