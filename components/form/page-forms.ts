import { all } from '../../src/dom/query.js';
import { safely } from '../../src/dom/safely.js';
import { isBeingRead } from '../../src/forms/entries.js';
import { GuardedForms } from '../../src/guarded-forms/guarded-forms.js';
import { selectors, type Submitter } from '../../src/guarded-forms/markup.js';
import { keyByAction, keyByAddress, nameOfForm } from '../../src/guarded-forms/record-keys.js';
import { staysInPage } from '../../src/guarded-forms/submitter.js';
import type { TrackedForm } from '../../src/guarded-forms/tracked-form.js';
import { landingOfPage, noteSubmit, type Landing } from './landing.js';

type Host = HTMLElement & { user: string; record: string };

/** Guards forms that the browser submits itself. */
export class PageForms {
  readonly guarded: GuardedForms;
  private submitter: Submitter | null = null;

  constructor(private readonly host: Host) {
    this.guarded = new GuardedForms({
      host,
      findForms: () => this.findForms(),
      recordOf: (form) => this.recordOf(form),
      prepare: (tracked) => this.prepare(tracked),
    });
  }

  start(signal: AbortSignal): void {
    const { host, guarded } = this;
    guarded.start(signal);
    host.addEventListener('submit', (event) => this.noteSubmitter(event), { capture: true, signal });
    // Unlike `submit`, it also comes for a script's `form.submit()`, and only after the page's handlers.
    host.addEventListener('formdata', (event) => this.noteSending(event), { capture: true, signal });
    document.addEventListener('DOMContentLoaded', () => guarded.scan(), { signal });
    window.addEventListener('pageshow', ({ persisted }) => persisted && this.resume(), { signal });
  }

  /** None until the page is parsed, since only the whole of it says what the form's values are worth. */
  private findForms(): HTMLFormElement[] {
    if (document.readyState === 'loading') return [];
    return all<HTMLFormElement>(this.host, `form:not(cms-container ${selectors.editForm})`).filter(
      (form) => safely(form).closest('cms-form') === this.host,
    );
  }

  private landingOf(form: HTMLFormElement): Landing | undefined {
    const landing = landingOfPage();
    return landing?.form === nameOfForm(form) ? landing : undefined;
  }

  private recordOf(form: HTMLFormElement): string {
    const landing = this.landingOf(form);
    if (this.host.record) return JSON.stringify([this.host.record]);
    if (landing) return landing.record;
    // A container may have kept the draft.
    return this.guarded.drafts.read(keyByAction(form)) ? keyByAction(form) : keyByAddress(form);
  }

  private prepare(tracked: TrackedForm): void {
    const landing = this.landingOf(tracked.form);
    if (landing) tracked.answers(landing.names, landing.origin);
  }

  private noteSubmitter({ submitter }: SubmitEvent): void {
    this.submitter = submitter as Submitter | null;
    setTimeout(() => (this.submitter = null));
  }

  private noteSending({ target }: Event): void {
    const tracked = this.guarded.all.find(({ form }) => form === target);
    if (!tracked || isBeingRead() || !staysInPage(tracked.form, this.submitter)) return;
    tracked.markSubmitted();
    noteSubmit(tracked);
  }

  /** Back has brought the page again as it was left. If a later page has taken the draft, the work is stored. */
  private resume(): void {
    for (const tracked of this.guarded.all) if (!tracked.drafts.read(tracked.record)) tracked.markSaved();
  }
}
