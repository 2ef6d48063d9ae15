import { create } from '../dom/create.js';
import { t } from '../translations/translate.js';

export interface Question {
  heading: string;
  text?: string;
  confirmLabel?: string;
  cancelLabel?: string;
  /** Whether confirming destroys something. */
  danger?: boolean;
}

/** Asks in a modal `cms-dialog`. Focus starts on Cancel, so that a stray Enter does no harm. */
export function confirmAction(question: Question): Promise<boolean> {
  const button = (label: string, attributes: Record<string, string>): HTMLButtonElement =>
    create('button', { type: 'button', slot: 'actions', ...attributes }, label);
  const dialog = create(
    'cms-dialog',
    { heading: question.heading, alert: '', open: '' },
    question.text ?? '',
    button(question.cancelLabel ?? t('cancel'), { class: 'btn', 'data-close': '', autofocus: '' }),
    button(question.confirmLabel ?? t('proceed'), {
      class: `btn ${question.danger ? 'btn-danger' : 'btn-primary'}`,
      'data-close': 'confirm',
    }),
  );
  document.body.append(dialog);
  return new Promise((resolve) => {
    dialog.addEventListener('cms.dialog-closed', ({ detail }) => {
      dialog.remove();
      resolve(detail.value === 'confirm');
    });
  });
}
