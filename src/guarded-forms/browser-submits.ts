import { isBeingRead } from '../forms/entries.js';
import { noteSubmit } from './landing.js';
import type { Submitter } from './markup.js';
import { staysInPage } from './submitter.js';
import type { TrackedForm } from './tracked-form.js';

/** Follows the forms that the browser submits itself. Their drafts stay, for the next page to settle. */
export class BrowserSubmits {
  private submitter: Submitter | null = null;
  private last?: TrackedForm;

  constructor(private readonly forms: () => TrackedForm[]) {}

  start(host: Element, signal: AbortSignal): void {
    const options = { capture: true, signal };
    host.addEventListener('submit', (event) => this.noteSubmitter(event as SubmitEvent), options);
    // Unlike `submit`, it also comes for a script's `form.submit()`, and only after the page's handlers.
    host.addEventListener('formdata', (event) => this.noteSending(event), options);
    window.addEventListener('pageshow', ({ persisted }) => persisted && this.resume(), { signal });
  }

  private noteSubmitter({ submitter }: SubmitEvent): void {
    this.submitter = submitter as Submitter | null;
    setTimeout(() => (this.submitter = null));
  }

  private noteSending({ target }: Event): void {
    const tracked = isBeingRead() ? undefined : this.forms().find(({ form }) => form === target);
    if (!tracked || !staysInPage(tracked.form, this.submitter)) return;
    tracked.markSubmitted();
    noteSubmit(tracked);
    this.last = tracked.drafts.read(tracked.record) && tracked;
  }

  /** Back has brought the page again as it was left. If a later page has taken the draft, the work is stored. */
  private resume(): void {
    const { last } = this;
    this.last = undefined;
    if (last && !last.drafts.read(last.record)) last.markSaved();
  }
}
