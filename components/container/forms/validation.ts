import { withIndexes } from '../../../src/arrays.js';
import { create } from '../../../src/dom/create.js';
import { all, first, textOf } from '../../../src/dom/query.js';
import { safely } from '../../../src/dom/safely.js';
import { errorMessageSelector, errorsIn, type ValidationResult } from '../../../src/protocol/form-replies.js';
import { selectors } from '../markup.js';

const fieldSelector = 'input:not([type=hidden]), select, textarea';

/** Adds the messages of the result that the server has not rendered. */
function addMissingMessages(form: HTMLFormElement, { messages }: ValidationResult): void {
  all(form, '.cms-added-error').forEach((stale) => stale.remove());
  const shown = errorsIn(form).map(textOf);
  for (const [index, entry] of withIndexes(Array.isArray(messages) ? messages : [])) {
    const text = String(entry?.message ?? '').trim();
    const field = entry?.fieldName ? first(form, `[name="${CSS.escape(entry.fieldName)}"]`) : null;
    const isBeside = field?.closest(selectors.fieldHolder)?.querySelector(errorMessageSelector);
    if (!text || isBeside || (!field && shown.includes(text))) continue;
    const id = `message-${field?.id || index}`;
    const message = create('p', { id, class: 'alert validation cms-added-error', role: 'alert' }, text);
    if (field) field.after(message);
    else safely(first(form, selectors.fields) ?? form).prepend(message);
  }
}

function fieldOf(message: HTMLElement): HTMLElement | null {
  if (!message.id.startsWith('message-')) return null;
  const named =
    document.getElementById(message.id.slice('message-'.length)) ?? message.previousElementSibling;
  const holder = named?.matches(fieldSelector) ? null : (message.closest(selectors.fieldHolder) ?? named);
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
  for (const field of all(form, `:is(${selectors.likelyFault}):is(${fieldSelector})`))
    field.setAttribute('aria-invalid', 'true');
  return first(form, '[aria-invalid=true]') ?? messages[0];
}
