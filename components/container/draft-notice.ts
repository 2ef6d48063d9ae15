import { create } from '../../src/dom/create.js';
import { pageLanguage, t } from '../../src/translations/translate.js';

/** Offers a draft back at the top of its form. `answer` is told whether the editor wants it. */
export function showDraftNotice(
  form: HTMLFormElement,
  savedAt: number,
  answer: (restore: boolean) => void,
): void {
  const time = new Date(savedAt).toLocaleString(pageLanguage(), { dateStyle: 'medium', timeStyle: 'short' });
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
    create('span', {}, t('draftFound', { time })),
    button(t('draftRestore'), 'btn-primary', true),
    button(t('draftDiscard'), '', false),
  );
  // A form that was cloned or written back has a notice whose buttons are dead.
  form.querySelector('.cms-draft-notice')?.remove();
  (form.querySelector('.cms-content-fields, .panel--scrollable') ?? form).prepend(notice);
}
