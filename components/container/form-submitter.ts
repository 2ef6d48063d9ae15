import { confirmAction } from '../../src/dialogs/confirm.js';
import { questionFor } from '../../src/dialogs/destructive-actions.js';
import { afterPageHandlers } from '../../src/dom/after-page-handlers.js';
import { activeElementNear, textOf } from '../../src/dom/query.js';
import { emitOn } from '../../src/events/bus.js';
import type { SoftRedirect } from '../../src/requests/middleware.js';
import { t } from '../../src/translations/translate.js';
import { saveButtonOf, showBusy, type Submitter } from './action-buttons.js';
import { editFormSelector } from './edit-forms.js';
import type { Panels } from './panels.js';
import { Submission, type SubmissionServices } from './submission.js';

/** Sends edit forms by ajax, one at a time, when they are submitted or on Ctrl+S. */
export class FormSubmitter {
  /** The forms that are being sent, each with the button that has been pressed again meanwhile. */
  private readonly running = new WeakMap<HTMLFormElement, string | undefined>();

  constructor(
    private readonly services: SubmissionServices,
    private readonly panels: Panels,
  ) {}

  start(signal: AbortSignal): void {
    const { host } = this.services;
    host.addEventListener('submit', (event) => afterPageHandlers(event, () => this.onSubmit(event)), {
      signal,
    });
    window.addEventListener('keydown', (event) => this.onKey(event), { signal });
  }

  private onSubmit(event: SubmitEvent): void {
    const { forms } = this.services;
    const form = event.target as HTMLFormElement;
    const button = event.submitter as Submitter | null;
    if (!form.matches(editFormSelector)) return;
    if (form.matches('[target], [method=get i]') || button?.matches('[formtarget]')) return;
    // A form that the browser submits itself is being saved, not abandoned.
    if (form.matches('.no-ajax') || button?.matches('.no-ajax')) return forms.allowUnload();
    event.preventDefault();
    void this.submit(form, button);
  }

  private onKey(event: KeyboardEvent): void {
    const isSaveKey =
      (event.ctrlKey || event.metaKey) &&
      !event.altKey &&
      !event.shiftKey &&
      event.key?.toLowerCase() === 's';
    if (!isSaveKey || event.defaultPrevented || document.querySelector('cms-dialog[open], dialog:modal'))
      return;
    const { host } = this.services;
    const form =
      activeElementNear(host)?.closest<HTMLFormElement>(editFormSelector) ??
      host.querySelector(editFormSelector);
    const button = form && saveButtonOf(form);
    if (!button) return;
    event.preventDefault();
    if (!event.repeat) button.click();
  }

  /** Resolves with whether the form was saved. */
  async submit(form: HTMLFormElement, button: Submitter | null): Promise<boolean> {
    if (this.running.has(form)) return !this.running.set(form, button?.name);
    this.running.set(form, undefined);
    let current: HTMLFormElement | undefined;
    try {
      const question = button && questionFor(button, this.recordTitle());
      if (question && !(await confirmAction(question))) return false;
      if (!emitOn(form, 'cms.form-submitting', { action: button?.name ?? '' })) return false;
      let saved;
      [saved, current] = await this.send(form, button);
      return saved;
    } finally {
      const askedMeanwhile = this.running.get(form);
      this.running.delete(form);
      showBusy(form, button, false);
      // A double click has nothing new to save, but Ctrl+S after more typing has.
      if (askedMeanwhile && current?.matches('.changed')) {
        current.querySelector<Submitter>(`[name="${CSS.escape(askedMeanwhile)}"]`)?.click();
      }
    }
  }

  /** Resolves with whether it was saved, and if so, with the form that is showing then. */
  private async send(form: HTMLFormElement, button: Submitter | null): Promise<[boolean, HTMLFormElement?]> {
    const { forms } = this.services;
    this.panels.stop();
    showBusy(form, button, true);
    const submission = new Submission(this.services, form, button).run();
    forms.saving = Promise.all([forms.saving, submission]).then(() => {});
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
  private async follow(form: HTMLFormElement, { url, fragments, reload }: SoftRedirect): Promise<void> {
    const { host, forms } = this.services;
    let needsPage = reload;
    const noteFailure = (): void => void (needsPage = true);
    host.addEventListener('cms.panel-failed', noteFailure);
    if (!reload) await this.panels.load(url, { fragments, replace: true, continuing: form });
    host.removeEventListener('cms.panel-failed', noteFailure);
    if (needsPage) await forms.beginLeaving().forPage(url);
  }

  private recordTitle(): string {
    return textOf(this.services.host.querySelector('.crumb.last, h1')) || t('untitledRecord');
  }
}
