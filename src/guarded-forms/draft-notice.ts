import { create } from '../dom/create.js';
import { pageLanguage, t } from '../translations/translate.js';

/** A field of a draft, as the editor knows it. */
export interface OfferedField {
  label: string;
  text: string;
  /** What the server has now, if that has changed since the draft was made. */
  stored?: string;
  /** Whether it was changed, but is of a kind that is never kept. */
  isOmitted?: boolean;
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

const listOf = (texts: string[]): string => new Intl.ListFormat(pageLanguage()).format(new Set(texts));

const labelsOf = (fields: OfferedField[]): string => listOf(fields.map(({ label }) => label));

function notice(sentences: (string | false)[], ...rest: HTMLElement[]): HTMLElement {
  const attributes = {
    class: 'alert alert-warning cms-notice cms-draft-notice',
    role: 'alert',
    tabindex: '-1',
  };
  return create('div', attributes, create('span', {}, sentences.filter(Boolean).join(' ')), ...rest);
}

export function offerNotice(
  fields: OfferedField[],
  savedAt: number,
  restore: () => void,
  discard: () => void,
): HTMLElement {
  const time = new Date(savedAt).toLocaleString(pageLanguage(), { dateStyle: 'medium', timeStyle: 'short' });
  const omitted = fields.filter(({ isOmitted }) => isOmitted);
  const overtaken = fields.filter(({ stored }) => stored !== undefined);
  return notice(
    [
      t('draftFound', { time, fields: labelsOf(fields.filter(({ isOmitted }) => !isOmitted)) }),
      overtaken.length > 0 && t('draftOvertaken', { fields: labelsOf(overtaken) }),
      omitted.length > 0 && t('draftOmitted', { fields: labelsOf(omitted) }),
    ],
    button(t('draftRestore'), 'btn-primary', restore),
    button(t('draftDiscard'), '', discard),
    ...overtaken.map(valuesView),
  );
}

/** What a look at the form does not tell after restoring: what had no place, and what is in it but does not show. */
export function restoredNotice(
  leftOver: OfferedField[],
  unseen: OfferedField[],
  close: () => void,
): HTMLElement {
  const values = unseen.map(({ label, text }) => `${label} (${text.slice(0, 60) || t('fieldEmpty')})`);
  return notice(
    [
      unseen.length > 0 && t('draftUnseen', { fields: listOf(values) }),
      leftOver.length > 0 && t('draftLeftOver'),
    ],
    button(t(leftOver.length ? 'draftDiscard' : 'close'), '', close),
    ...leftOver.map((field) => valuesView({ ...field, stored: undefined })),
  );
}
