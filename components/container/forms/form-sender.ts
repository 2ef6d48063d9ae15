import { confirmAction } from '../../../src/dialogs/confirm.js';
import { questionFor } from '../../../src/dialogs/destructive-actions.js';
import { all, textOf } from '../../../src/dom/query.js';
import { emitOn } from '../../../src/events/bus.js';
import { t } from '../../../src/translations/translate.js';
import { showBusy } from './button-states.js';
import { submitters, type Submitter } from './form-markup.js';
import type { Continuation } from '../panels/panels.js';
import { saveButtonOf } from './save-key.js';
import type { FormTools } from './form-tools.js';
import { replaceForm, successorIn } from './replace-form.js';
import { Submission, type Redirect } from './submission.js';

/** Sends edit forms by ajax, each once at a time. */
export class FormSender {
  /** The forms that are being sent, each with the button that has been pressed again meanwhile. */
  private readonly running = new WeakMap<HTMLFormElement, string | undefined>();

  constructor(private readonly forms: FormTools) {}

  /** Resolves with whether the form was saved. */
  async submit(
    form: HTMLFormElement,
    button: Submitter | null = saveButtonOf(form) ?? null,
  ): Promise<boolean> {
    if (this.running.has(form)) return !this.running.set(form, button?.name);
    this.running.set(form, undefined);
    let current: HTMLFormElement | undefined;
    try {
      const question = button && questionFor(button, this.recordTitle());
      if (question && !(await confirmAction(question))) return false;
      if (!form.isConnected || !emitOn(form, 'cms.form-submitting', { action: button?.name ?? '' }))
        return false;
      let saved;
      [saved, current] = await this.send(form, button);
      return saved;
    } finally {
      const askedMeanwhile = this.running.get(form);
      this.running.delete(form);
      // Several may have been pressed before these tools arrived.
      for (const each of [button, ...all<Submitter>(form, `:is(${submitters})[aria-busy]`)])
        showBusy(form, each, false);
      // A double click has nothing new to save, but Ctrl+S after more typing has.
      if (askedMeanwhile && current?.matches('.changed')) {
        current.querySelector<Submitter>(`[name="${CSS.escape(askedMeanwhile)}"]`)?.click();
      }
    }
  }

  /** Resolves with whether it was saved, and if so, with the form that is showing then. */
  private async send(form: HTMLFormElement, button: Submitter | null): Promise<[boolean, HTMLFormElement?]> {
    const { forms } = this;
    // A link that was followed while the save waited for these tools came after it, and is waiting in turn.
    if (!form.ariaBusy) forms.panels.stop();
    showBusy(form, button, true);
    const submission = new Submission(forms, form, button).run();
    forms.guard.saving = Promise.all([forms.guard.saving, submission]).then(() => {});
    const outcome = await submission;
    if (!outcome.redirect) return outcome.saved ? [true, outcome.form] : [false];
    await this.follow(form, outcome.redirect);
    return [
      true,
      forms.all.find((each) => each.form !== form && each.form.getAttribute('id') === form.getAttribute('id'))
        ?.form,
    ];
  }

  /** Left on screen after it has created a record, a form would create a second one. So a page load is the last resort. */
  private async follow(form: HTMLFormElement, { url, fragments, reload, page }: Redirect): Promise<void> {
    const { forms } = this;
    const { host } = forms;
    let needsPage = reload;
    const noteFailure = (): void => void (needsPage = true);
    host.addEventListener('cms.panel-failed', noteFailure);
    const continuing: Continuation = (swaps) => {
      const successor = successorIn(swaps, form, false);
      return successor && (() => replaceForm(forms, swaps, [form, successor]));
    };
    if (!reload) await forms.panels.load(url, { fragments, replace: true, continuing, page });
    host.removeEventListener('cms.panel-failed', noteFailure);
    if (needsPage) await forms.guard.beginLeaving().forPage(url);
  }

  private recordTitle(): string {
    return textOf(this.forms.host.querySelector('.crumb.last, h1')) || t('untitledRecord');
  }
}
