import type { CSSResult } from 'lit';
import { create } from '../dom/create.js';
import { adoptStyles } from '../element/adopt-styles.js';
import { t } from '../translations/translate.js';
import { whileAsking } from './open-questions.js';

export interface Question {
  heading: string;
  text?: string;
  confirmLabel?: string;
  cancelLabel?: string;
  /** Whether confirming destroys something. */
  danger?: boolean;
}

export function dialogButton(label: string, attributes: Record<string, string>): HTMLButtonElement {
  return create('button', { type: 'button', slot: 'actions', ...attributes }, label);
}

export function cancelButton(label?: string): HTMLButtonElement {
  return dialogButton(label ?? t('cancel'), { class: 'btn', 'data-close': '' });
}

/** Shows a `cms-dialog` for as long as it is open. Resolves with the value that closed it. `styles` go on the page. */
export function askInDialog(dialog: HTMLElement, ...styles: CSSResult[]): Promise<string> {
  adoptStyles(document, styles);
  dialog.setAttribute('open', '');
  document.body.append(dialog);
  return whileAsking(
    new Promise((resolve) => {
      dialog.addEventListener('cms.dialog-closed', ({ detail, target }) => {
        if (target !== dialog) return;
        dialog.remove();
        resolve(detail.value);
      });
    }),
  );
}

/** Asks in a modal dialog. Focus starts on Cancel, so that a stray Enter does no harm. */
export async function confirmAction(question: Question): Promise<boolean> {
  const dialog = create(
    'cms-dialog',
    { heading: question.heading, alert: '' },
    question.text ?? '',
    Object.assign(cancelButton(question.cancelLabel), { autofocus: true }),
    dialogButton(question.confirmLabel ?? t('proceed'), {
      class: `btn ${question.danger ? 'btn-danger' : 'btn-primary'}`,
      'data-close': 'confirm',
    }),
  );
  return (await askInDialog(dialog)) === 'confirm';
}

export function confirmLeaving(text = t('leaveDetail')): Promise<boolean> {
  return confirmAction({
    heading: t('leaveQuestion'),
    text,
    confirmLabel: t('leaveConfirm'),
    cancelLabel: t('leaveCancel'),
    danger: true,
  });
}
