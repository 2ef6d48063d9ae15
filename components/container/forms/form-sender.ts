import { confirmAction } from '../../../src/dialogs/confirm.js';
import { questionFor } from '../../../src/dialogs/destructive-actions.js';
import { afterPageHandlers } from '../../../src/dom/after-page-handlers.js';
import { textOf } from '../../../src/dom/query.js';
import { emitOn } from '../../../src/events/bus.js';
import { t } from '../../../src/translations/translate.js';
import type { Continuation } from '../panels/panels.js';
import { showBusy } from './action-buttons.js';
import type { Submitter } from './form-markup.js';
import { replaceForm, successorIn } from './replace-form.js';
import type { SaveContext } from './save-context.js';
import { saveButtonOf, saveByKey } from './save-key.js';
import { Submission, type Redirect } from './submission.js';
import { selectors } from '../markup.js';

interface Result {
  saved: boolean;
  /** The form that is showing after a save. */
  form?: HTMLFormElement;
}

/** Sends edit forms by ajax, each once at a time. */
export class FormSender {
  /** The forms that are being sent, each with the name of a button that has been pressed meanwhile. */
  private readonly running = new WeakMap<HTMLFormElement, string | undefined>();

  constructor(private readonly context: SaveContext) {}

  start(signal: AbortSignal): void {
    const { host } = this.context;
    host.addEventListener('submit', (event) => afterPageHandlers(event, () => this.onSubmit(event)), {
      signal,
    });
    window.addEventListener('keydown', (event) => saveByKey(host, event), { signal });
  }

  /** Resolves with whether the form was saved. With `button` undefined, its Save button is meant. */
  async submit(
    form: HTMLFormElement,
    button: Submitter | null = saveButtonOf(form) ?? null,
  ): Promise<boolean> {
    if (this.running.has(form)) {
      this.running.set(form, button?.name);
      return false;
    }
    this.running.set(form, undefined);
    let result: Result = { saved: false };
    try {
      const question = button && questionFor(button, this.recordTitle());
      if (question && !(await confirmAction(question))) return false;
      if (!form.isConnected || !emitOn(form, 'cms.form-submitting', { action: button?.name ?? '' }))
        return false;
      result = await this.send(form, button);
      return result.saved;
    } finally {
      const askedMeanwhile = this.running.get(form);
      this.running.delete(form);
      showBusy(form, button, false);
      // A double click has nothing new to save, but Ctrl+S after more typing has.
      if (askedMeanwhile && result.form?.matches('.changed'))
        result.form.querySelector<Submitter>(`[name="${CSS.escape(askedMeanwhile)}"]`)?.click();
    }
  }

  private onSubmit(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement;
    const button = event.submitter as Submitter | null;
    if (!form.matches(selectors.editForm)) return;
    if (form.matches('[target], [method=get i]') || button?.matches('[formtarget]')) return;
    // A form that the browser submits itself is being saved, not abandoned.
    if (form.matches(selectors.noAjax) || button?.matches(selectors.noAjax))
      return this.context.forms.allowUnload();
    event.preventDefault();
    void this.submit(form, button);
  }

  private async send(form: HTMLFormElement, button: Submitter | null): Promise<Result> {
    const { forms, guard, panels } = this.context;
    panels.stop();
    showBusy(form, button, true);
    const outcome = await guard.during(new Submission(this.context, form, button).run());
    if (!outcome.saved) return { saved: false };
    if (!outcome.redirect) return outcome;
    await this.follow(form, outcome.redirect);
    const isSuccessor = (other: HTMLFormElement): boolean =>
      other !== form && other.getAttribute('id') === form.getAttribute('id');
    return { saved: true, form: forms.all.map((each) => each.form).find(isSuccessor) };
  }

  /** Left on screen after it has created a record, a form would create a second one. So a page load is the last resort. */
  private async follow(form: HTMLFormElement, { url, fragments, reload, page }: Redirect): Promise<void> {
    const { host, forms, guard, panels } = this.context;
    let needsPage = reload;
    const noteFailure = (): void => {
      needsPage = true;
    };
    host.addEventListener('cms.panel-failed', noteFailure);
    const continuing: Continuation = (swaps) => {
      const successor = successorIn(swaps, form, false);
      return successor && (() => replaceForm(forms, swaps, form, successor));
    };
    if (!reload) await panels.load(url, { fragments, replace: true, continuing, page });
    host.removeEventListener('cms.panel-failed', noteFailure);
    if (needsPage) await guard.beginLeaving().forPage(url);
  }

  private recordTitle(): string {
    return textOf(this.context.host.querySelector(selectors.heading)) || t('untitledRecord');
  }
}
