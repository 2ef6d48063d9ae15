import { create } from '../dom/create.js';
import { pageLanguage, t } from '../translations/translate.js';

/** A field of a draft, as the editor knows it. */
export interface OfferedField {
  label: string;
  text: string;
  /** What the server has now, if that has changed since the draft was made. */
  stored?: string;
}

interface Offer {
  savedAt: number;
  /** Absent for what has no control to go into. */
  restore?(): void;
  discard(): void;
}

function copyBox(label: string, text: string): HTMLElement {
  const box = create(
    'textarea',
    { class: 'textarea', readonly: '', rows: '2', placeholder: t('fieldEmpty') },
    text,
  );
  return create('label', {}, label, box);
}

function valuesView({ label, text, stored }: OfferedField): HTMLElement {
  const boxes =
    stored === undefined
      ? [copyBox(label, text)]
      : [copyBox(t('draftYours', { label }), text), copyBox(t('draftStored', { label }), stored)];
  return create('div', { class: 'cms-draft-values' }, ...boxes);
}

function button(label: string, classes: string, act: () => void): HTMLButtonElement {
  const element = create('button', { type: 'button', class: `btn btn-sm ${classes}` }, label);
  element.onclick = act;
  return element;
}

/** Offers a draft back, or shows for copying what could not be restored. */
export function draftNotice(offered: OfferedField[], { savedAt, restore, discard }: Offer): HTMLElement {
  const time = new Date(savedAt).toLocaleString(pageLanguage(), { dateStyle: 'medium', timeStyle: 'short' });
  const list = (some: OfferedField[]): string =>
    new Intl.ListFormat(pageLanguage()).format(new Set(some.map(({ label }) => label)));
  const overtaken = offered.filter(({ stored }) => stored !== undefined);
  const sentences = restore
    ? [
        t('draftFound', { time, fields: list(offered) }),
        overtaken.length ? t('draftOvertaken', { fields: list(overtaken) }) : '',
      ]
    : [t('draftLeftOver')];
  const shown = restore ? overtaken : offered.map((field) => ({ ...field, stored: undefined }));
  return create(
    'div',
    { class: 'alert alert-warning cms-notice cms-draft-notice', role: 'alert', tabindex: '-1' },
    create('span', {}, sentences.join(' ').trim()),
    restore ? button(t('draftRestore'), 'btn-primary', restore) : '',
    button(t('draftDiscard'), '', discard),
    ...shown.map(valuesView),
  );
}
