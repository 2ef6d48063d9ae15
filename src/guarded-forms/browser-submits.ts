import { isBeingRead } from '../forms/entries.js';
import { noteSubmit } from './landing.js';
import type { Submitter } from './markup.js';
import { staysInPage } from './submitter.js';
import type { TrackedForm } from './tracked-form.js';

/** From a submit event to the browser's last reading of the form for it. */
const longestSubmit = 500;

/** Follows the forms that the browser submits itself. Their drafts stay, for the next page to settle. */
export class BrowserSubmits {
  /** The last submit event. A script's `form.submit()` has none. */
  private submit?: SubmitEvent;
  private isSubmitting = false;
  private last?: TrackedForm;

  constructor(private readonly forms: () => TrackedForm[]) {}

  start(host: Element, signal: AbortSignal): void {
    const options = { capture: true, signal };
    host.addEventListener('submit', (event) => this.noteEvent(event as SubmitEvent), options);
    // Unlike `submit`, it also comes for a script's `form.submit()`, and only after the page's handlers.
    host.addEventListener('formdata', (event) => this.noteSending(event), options);
    window.addEventListener('pageshow', ({ persisted }) => persisted && this.resume(), { signal });
  }

  private noteEvent(event: SubmitEvent): void {
    this.submit = event;
    this.isSubmitting = true;
    setTimeout(() => (this.isSubmitting = false));
  }

  private noteSending({ target }: Event): void {
    const tracked = isBeingRead() ? undefined : this.forms().find(({ form }) => form === target);
    const { submit } = this;
    const isRecent = submit && performance.now() - submit.timeStamp < longestSubmit;
    const button = isRecent ? (submit.submitter as Submitter | null) : null;
    if (!tracked || !staysInPage(tracked.form, button)) return;
    // Chromium reads the form once more as the request starts, and by then it may hold what was not sent.
    if (tracked.isSubmitted && !this.isSubmitting) return;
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
