import { confirmAction } from '../../../src/dialogs/confirm.js';
import { questionFor } from '../../../src/dialogs/destructive-actions.js';
import { afterPageHandlers } from '../../../src/dom/after-page-handlers.js';
import { first, textOf } from '../../../src/dom/query.js';
import { safely } from '../../../src/dom/safely.js';
import { emitOn } from '../../../src/events/bus.js';
import { showBusy } from '../../../src/guarded-forms/action-buttons.js';
import type { Submitter } from '../../../src/guarded-forms/markup.js';
import { saveButtonOf } from '../../../src/guarded-forms/save-key.js';
import { hooks } from '../../../src/hooks.js';
import { t } from '../../../src/translations/translate.js';
import { selectors } from '../markup.js';
import type { Continuation } from '../panels/panels.js';
import { canSendByAjax } from './form-request.js';
import { idOf, replaceForm, successorIn } from './replace-form.js';
import type { SaveContext } from './save-context.js';
import { Submission, type Redirect } from './submission.js';

interface Result {
  saved: boolean;
  /** The form that is showing after a save. */
  form?: HTMLFormElement;
}

/** Sends edit forms by ajax, each once at a time. */
export class FormSender {
  /** The forms that are being sent, each with the name of a button that has been pressed meanwhile. */
  private readonly running = new WeakMap<HTMLFormElement, string | undefined>();

  /** The forms whose present values the page's submit handlers have seen. One of those may ask for the save. */
  private readonly heard = new WeakSet<HTMLFormElement>();
  /** The event by which those handlers hear of a save that a script has asked for. */
  private announcement?: Event;

  constructor(private readonly context: SaveContext) {}

  start(signal: AbortSignal): void {
    const { host } = this.context;
    const options = { capture: true, signal };
    host.addEventListener('submit', ({ target }) => this.heard.add(target as HTMLFormElement), options);
    host.addEventListener(
      'input',
      ({ target }) => this.heard.delete((target as HTMLInputElement).form!),
      options,
    );
    host.addEventListener('submit', (event) => afterPageHandlers(event, () => this.onSubmit(event)), {
      signal,
    });
  }

  /** For a script. Some widgets write their values only in a submit handler, so those handlers run first. */
  async submitAsEditor(
    form: HTMLFormElement,
    button: Submitter | null = saveButtonOf(form) ?? null,
  ): Promise<boolean> {
    if (!this.heard.has(form) && !this.announce(form, button)) return false;
    return this.submit(form, button);
  }

  /** False if one of the page's handlers cancels the save. */
  private announce(form: HTMLFormElement, submitter: Submitter | null): boolean {
    const event = new SubmitEvent('submit', { bubbles: true, cancelable: true, submitter });
    let hasPassed = false;
    const pass = (): void => {
      hasPassed = true;
      // Firefox would post the form as well, even for an event that a script has made.
      event.preventDefault();
    };
    this.announcement = event;
    safely(form).addEventListener('submit', () => afterPageHandlers(event, pass), { once: true });
    return safely(form).dispatchEvent(event) || hasPassed;
  }

  /** Resolves with whether the form was saved. */
  private async submit(form: HTMLFormElement, button: Submitter | null): Promise<boolean> {
    this.heard.delete(form);
    if (this.running.has(form)) {
      this.running.set(form, button?.name);
      return false;
    }
    this.running.set(form, undefined);
    let result: Result = { saved: false };
    try {
      const question = button && questionFor(button, this.recordTitle());
      if (question && !(await confirmAction(question))) return false;
      if (!safely(form).isConnected || !emitOn(form, 'cms.form-submitting', { action: button?.name ?? '' }))
        return false;
      const waits = hooks.beforeSaves.flatMap((hook) => hook(form) ?? []);
      if (waits.length) {
        showBusy(form, button, true);
        const verdicts = await this.context.guard.during(Promise.all(waits));
        if (verdicts.includes(false) || !safely(form).isConnected) return false;
      }
      result = await this.send(form, button);
      return result.saved;
    } finally {
      const askedMeanwhile = this.running.get(form);
      this.running.delete(form);
      showBusy(form, button, false);
      // A double click has nothing new to save, but Ctrl+S after more typing has.
      if (askedMeanwhile && result.form && safely(result.form).matches('.changed'))
        first(result.form, `[name="${CSS.escape(askedMeanwhile)}"]`)?.click();
    }
  }

  private onSubmit(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement;
    const button = event.submitter as Submitter | null;
    if (event === this.announcement || !safely(form).matches(selectors.editForm)) return;
    if (!canSendByAjax(form, button)) return;
    event.preventDefault();
    if (!hooks.overrides.submitForm?.(this.context.host, form, button)) void this.submit(form, button);
  }

  private async send(form: HTMLFormElement, button: Submitter | null): Promise<Result> {
    const { forms, guard, panels } = this.context;
    panels.stop();
    showBusy(form, button, true);
    const outcome = await guard.during(new Submission(this.context, form, button).run());
    if (!outcome.saved) return { saved: false };
    if (!outcome.redirect) return outcome;
    await this.follow(form, outcome.redirect);
    const isSuccessor = (other: HTMLFormElement): boolean => other !== form && idOf(other) === idOf(form);
    return { saved: true, form: forms.all.map((each) => each.form).find(isSuccessor) };
  }

  /** Left on screen after it has created a record, a form would create a second one. So a page load is the last resort. */
  private async follow(
    form: HTMLFormElement,
    { url, fragments, reload, page, provenance }: Redirect,
  ): Promise<void> {
    const { host, forms, guard, panels } = this.context;
    let needsPage = reload;
    const noteFailure = (): void => {
      needsPage = true;
    };
    host.addEventListener('cms.panel-failed', noteFailure);
    const continuing: Continuation = (swaps) => {
      const successor = successorIn(swaps, form, false);
      return successor && (() => replaceForm(forms, swaps, form, successor, provenance));
    };
    if (!reload) await panels.load(url, { fragments, replace: true, continuing, page });
    host.removeEventListener('cms.panel-failed', noteFailure);
    if (needsPage) await guard.beginLeaving().forPage(url);
  }

  private recordTitle(): string {
    return textOf(this.context.host.querySelector(selectors.heading)) || t('untitledRecord');
  }
}
