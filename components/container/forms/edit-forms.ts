import { all, closestTo } from '../../../src/dom/query.js';
import { obey } from '../../../src/events/bus.js';
import { isAsRendered } from '../../../src/forms/control-values.js';
import { controlSelector, type Control } from '../../../src/forms/entries.js';
import { Drafts } from './drafts.js';
import type { FormHost } from './form-markup.js';
import { TrackedForm } from './tracked-form.js';
import { selectors } from '../markup.js';

/** Tracks the container's edit forms, and keeps their drafts. */
export class EditForms {
  private readonly tracked = new WeakMap<HTMLFormElement, TrackedForm>();
  private readonly drafts: Drafts;
  /** Until this is set, what scripts put into new forms counts as saved. */
  private isSettled = false;
  /** A control that was edited before its form was tracked, as one is while the page is still arriving. */
  private editedUntracked?: Element;
  private mayUnloadUntil = 0;

  constructor(private readonly host: FormHost) {
    this.drafts = new Drafts(host);
  }

  get all(): TrackedForm[] {
    return all<HTMLFormElement>(this.host, selectors.editForm).map((form) => this.track(form));
  }

  get dirty(): TrackedForm[] {
    return this.all.filter(({ isDirty }) => isDirty);
  }

  private get mayUnload(): boolean {
    return performance.now() < this.mayUnloadUntil;
  }

  start(signal: AbortSignal): void {
    const { host } = this;
    const options = { capture: true, signal };
    for (const type of ['input', 'change'])
      host.addEventListener(type, (event) => this.noteEdit(event), options);
    // Old widgets set values without an event, but rarely without a click or a key.
    for (const type of ['click', 'keyup', 'reset'])
      host.addEventListener(type, () => setTimeout(() => this.check()), options);
    window.addEventListener('beforeunload', (event) => this.guardUnload(event), { signal });
    obey('cms.form-check', () => this.all.forEach((form) => form.touch()), signal);
    this.drafts.dropExpired();
    this.noteTypingSoFar();
    if (document.readyState === 'complete') setTimeout(() => this.scan(true));
    else window.addEventListener('load', () => setTimeout(() => this.scan(true)), { signal });
  }

  /** Starts tracking a form if it is new. `prepare` runs before a draft is offered. */
  track(form: HTMLFormElement, prepare?: (tracked: TrackedForm) => void): TrackedForm {
    let tracked = this.tracked.get(form);
    if (!tracked) {
      tracked = new TrackedForm(form, this.drafts);
      this.tracked.set(form, tracked);
      if (this.editedUntracked && form.contains(this.editedUntracked)) {
        tracked.takeEarlierEdit(this.editedUntracked);
        this.editedUntracked = undefined;
      }
      prepare?.(tracked);
      tracked.offerDraft();
    }
    return tracked;
  }

  /** Takes note of new forms. Those that a script adds once the page has settled count as they come. */
  scan(isSettled = this.isSettled): void {
    this.isSettled = isSettled;
    for (const form of this.all) if (isSettled) form.settle();
  }

  markClean(): void {
    this.all.forEach((form) => form.markSaved());
  }

  /** Lets the page go without the browser's question, if it goes at once. */
  allowUnload(): void {
    this.mayUnloadUntil = performance.now() + 1000;
  }

  /** The editor may have been typing before the kit had arrived. */
  private noteTypingSoFar(): void {
    const focused = this.host.querySelector<Control>(`:is(${controlSelector}):focus`);
    if (focused && !isAsRendered(focused) && navigator.userActivation?.hasBeenActive)
      this.editedUntracked = focused;
  }

  private noteEdit(event: Event): void {
    const control = event.target as Control;
    const form = control.form ?? closestTo<HTMLFormElement>(event, 'form');
    if (!form?.matches(selectors.editForm)) return;
    if (!this.tracked.has(form)) this.editedUntracked = control;
    this.track(form).touch();
  }

  private check(): void {
    // A form that is being given up must not write its draft again.
    if (!this.mayUnload) this.all.forEach((form) => form.check());
  }

  private guardUnload(event: Event): void {
    if (this.mayUnload) return;
    for (const form of this.dirty) {
      // Another tab may have dropped these fields from the draft since the last key.
      form.storeDraft();
      event.preventDefault();
    }
  }
}
