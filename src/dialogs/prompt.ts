import { css } from 'lit';
import { create } from '../dom/create.js';
import { askInDialog, cancelButton, dialogButton } from './confirm.js';

const styles = css`
  cms-dialog .cms-prompt {
    label {
      display: grid;
      gap: 4px;
      margin-top: 8px;
    }
    p:not(:empty) {
      margin: 8px 0 0;
      color: var(--cms-color-danger);
    }
    p:empty {
      margin: 0;
    }
  }
`;

export interface Prompt {
  heading: string;
  label: string;
  confirmLabel: string;
  value?: string;
  /** Acts on the text. If it rejects, the dialog stays open with the text and the reason. */
  submit(text: string): Promise<unknown>;
}

/** Asks for one line of text. Resolves with whether it was submitted. */
export async function promptFor({
  heading,
  label,
  confirmLabel,
  value = '',
  submit,
}: Prompt): Promise<boolean> {
  const input = create('input', { class: 'text', required: '', autofocus: '', autocomplete: 'off', value });
  const problem = create('p', { role: 'alert' });
  const form = create('form', { class: 'cms-prompt' }, create('label', {}, label, input), problem);
  const confirm = dialogButton(confirmLabel, { class: 'btn btn-primary' });
  const cancel = cancelButton();
  const dialog = create('cms-dialog', { heading }, form, cancel, confirm);
  let submitting: Promise<boolean> | undefined;
  // Up to the extension, as file managers do.
  input.setSelectionRange(0, value.replace(/\.\w+$/, '').length);
  confirm.onclick = () => form.requestSubmit();
  form.onsubmit = (event) => {
    event.preventDefault();
    submitting ??= submit(input.value.trim()).then(
      () => (dialog.close(), true),
      (error: Error) => {
        problem.textContent = error.message;
        input.ariaInvalid = 'true';
        input.focus();
        submitting = undefined;
        return false;
      },
    );
  };
  await askInDialog(dialog, styles);
  return (await submitting) ?? false;
}
