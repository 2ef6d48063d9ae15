import { create } from '../../../src/dom/create.js';
import { textOf } from '../../../src/dom/query.js';
import {
  customFieldsOf,
  gridPosting,
  serverGridOf,
  type FieldValue,
  type FieldValues,
} from '../../../src/forms/field-values.js';
import { pageLanguage, t } from '../../../src/translations/translate.js';
import { selectors } from '../markup.js';

function labelOfField(form: HTMLFormElement, name: string, { row }: FieldValue): string {
  const field =
    customFieldsOf(form).find((each) => each.name === name) ??
    form.querySelector(`[name="${CSS.escape(name)}"]`);
  const grid = row ? serverGridOf(form, row) : !field && gridPosting(form, name);
  if (grid)
    return (
      textOf(grid.querySelector('caption')) || grid.ariaLabel || (row?.[0] ?? grid.getAttribute('name')!)
    );
  const label = field?.id ? form.querySelector(`label[for="${CSS.escape(field.id)}"]`) : null;
  return textOf(label) || field?.getAttribute('label') || field?.ariaLabel || name;
}

export function removeDraftNotice(form: HTMLFormElement): void {
  form.querySelector('.cms-draft-notice')?.remove();
}

/** Offers a draft back at the top of its form. `answer` is told whether the editor wants it. */
export function showDraftNotice(
  form: HTMLFormElement,
  savedAt: number,
  offered: FieldValues,
  answer: (restore: boolean) => void,
): void {
  const time = new Date(savedAt).toLocaleString(pageLanguage(), { dateStyle: 'medium', timeStyle: 'short' });
  const fields = new Intl.ListFormat(pageLanguage()).format(
    new Set([...offered].map(([name, field]) => labelOfField(form, name, field))),
  );
  const button = (label: string, classes: string, restore: boolean): HTMLButtonElement => {
    const element = create('button', { type: 'button', class: `btn btn-sm ${classes}` }, label);
    element.onclick = () => {
      notice.remove();
      answer(restore);
      const controls = form.querySelectorAll<HTMLElement>('input:not([type=hidden]), select, textarea');
      [...controls].find((control) => control.getClientRects().length)?.focus();
    };
    return element;
  };
  const notice = create(
    'div',
    { class: 'alert alert-warning cms-notice cms-draft-notice', role: 'alert' },
    create('span', {}, t('draftFound', { time, fields })),
    button(t('draftRestore'), 'btn-primary', true),
    button(t('draftDiscard'), '', false),
  );
  // A form that was cloned or written back has a notice whose buttons are dead.
  removeDraftNotice(form);
  (form.querySelector(selectors.scrollable) ?? form).prepend(notice);
}
