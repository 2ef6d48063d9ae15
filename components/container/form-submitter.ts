import { confirmAction } from '../../src/dialogs/confirm.js';
import { questionFor } from '../../src/dialogs/destructive-actions.js';
import { afterPageHandlers } from '../../src/dom/after-page-handlers.js';
import { activeElementNear, textOf } from '../../src/dom/query.js';
import { emitOn } from '../../src/events/bus.js';
import { writeFields } from '../../src/forms/field-values.js';
import type { SoftRedirect } from '../../src/requests/middleware.js';
import { t } from '../../src/translations/translate.js';
import { saveButtonOf, showBusy, type Submitter } from './action-buttons.js';
import { editFormSelector } from './edit-forms.js';
import type { Panels } from './panels.js';
import { Submission, type SubmissionServices } from './submission.js';

/** Sends edit forms by ajax, one at a time, when they are submitted or on Ctrl+S. */
export class FormSubmitter {
  private readonly busyForms = new WeakSet<HTMLFormElement>();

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

  private async submit(form: HTMLFormElement, button: Submitter | null): Promise<void> {
    if (this.busyForms.has(form)) return;
    this.busyForms.add(form);
    try {
      const question = button && questionFor(button, this.recordTitle());
      if (question && !(await confirmAction(question))) return;
      if (emitOn(form, 'cms.form-submitting', { action: button?.name ?? '' })) await this.send(form, button);
    } finally {
      this.busyForms.delete(form);
      showBusy(form, button, false);
    }
  }

  private async send(form: HTMLFormElement, button: Submitter | null): Promise<void> {
    const { forms } = this.services;
    this.panels.stop();
    showBusy(form, button, true);
    const running = new Submission(this.services, form, button).run();
    forms.saving = Promise.all([forms.saving, running]).then(() => {});
    const { redirect } = await running;
    if (redirect) await this.follow(form, redirect);
  }

  /** Left on screen after it has created a record, a form would create a second one. So a page load is the last resort. */
  private async follow(form: HTMLFormElement, { url, fragments, reload }: SoftRedirect): Promise<void> {
    const { host, forms } = this.services;
    if (reload) return void (await forms.beginLeaving().forPage(url));
    const tracked = forms.track(form);
    const typedMeanwhile = tracked.changes;
    tracked.discard();
    let hasFailed = false;
    const noteFailure = (): void => void (hasFailed = true);
    host.addEventListener('cms.panel-failed', noteFailure);
    form.inert = true;
    await this.panels.load(url, { fragments, replace: true });
    form.inert = false;
    host.removeEventListener('cms.panel-failed', noteFailure);
    const successor = forms.all.find((each) => each.form.getAttribute('id') === form.getAttribute('id'));
    if (hasFailed) await forms.beginLeaving().forPage(url);
    else if (successor) writeFields(successor.form, typedMeanwhile);
  }

  private recordTitle(): string {
    return textOf(this.services.host.querySelector('.crumb.last, h1')) || t('untitledRecord');
  }
}
