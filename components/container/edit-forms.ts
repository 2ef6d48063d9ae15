import { confirmLeaving } from '../../src/dialogs/confirm.js';
import { all, closestTo } from '../../src/dom/query.js';
import { withoutHash } from '../../src/dom/urls.js';
import { obey } from '../../src/events/bus.js';
import { t } from '../../src/translations/translate.js';
import { Drafts } from './drafts.js';
import { signOutSelector } from './panel-links.js';
import { TrackedForm } from './tracked-form.js';

export const editFormSelector = 'form.cms-edit-form';

/** One attempt to leave. The editor is asked once, and again only after typing more. */
export interface Leaving {
  /** Whether the forms in these regions may go. */
  isAllowed(regions: Element[]): Promise<boolean>;
  /** Gives up the changes that the editor agreed to lose. Not before the next screen is sure to show. */
  discard(): void;
  /** Goes to a whole page, with no second question from the browser. Resolves with false, as no panel shows. */
  forPage(url: string): Promise<false>;
}

/** Tracks the container's edit forms, and guards their unsaved work. */
export class EditForms {
  /** Settles when the save that is under way has ended. */
  saving?: Promise<unknown>;
  private readonly tracked = new WeakMap<HTMLFormElement, TrackedForm>();
  private readonly drafts: Drafts;
  private asking?: Promise<boolean>;
  private isSettled = false;
  private mayUnloadUntil = 0;

  constructor(private readonly host: HTMLElement & { user: string }) {
    this.drafts = new Drafts(() => host.user ?? '');
  }

  get all(): TrackedForm[] {
    return all<HTMLFormElement>(this.host, editFormSelector).map((form) => this.track(form));
  }

  start(signal: AbortSignal): void {
    const { host } = this;
    const options = { capture: true, signal };
    for (const type of ['input', 'change'])
      host.addEventListener(type, (event) => this.noteEdit(event), options);
    // Old widgets set values without an event, but rarely without a click or a key.
    for (const type of ['click', 'keyup', 'reset'])
      host.addEventListener(type, () => setTimeout(() => this.check()), options);
    host.addEventListener('click', (event) => this.guardSignOut(event), options);
    window.addEventListener('beforeunload', (event) => this.guardUnload(event), { signal });
    obey('cms.form-check', () => this.all.forEach((form) => form.touch()), signal);
    obey('cms.sign-out', () => this.signOut(), signal);
    if (document.readyState === 'complete') setTimeout(() => this.settle());
    else window.addEventListener('load', () => setTimeout(() => this.settle()), { signal });
    this.drafts.dropExpired();
  }

  /** Starts tracking a form if it is new. `prepare` runs before a draft is offered. */
  track(form: HTMLFormElement, prepare?: (tracked: TrackedForm) => void): TrackedForm {
    let tracked = this.tracked.get(form);
    if (!tracked) {
      this.tracked.set(form, (tracked = new TrackedForm(form, this.drafts)));
      prepare?.(tracked);
      tracked.offerDraft();
    }
    return tracked;
  }

  /** Takes note of new forms. Those that a script adds once the page is running count as they come. */
  scan(): void {
    for (const form of this.all) if (this.isSettled) form.settle();
  }

  /** Until `settle`, what scripts put into new forms counts as saved. */
  unsettle(): void {
    this.isSettled = false;
    this.scan();
  }

  settle(): void {
    this.isSettled = true;
    this.scan();
  }

  beginLeaving(signal?: AbortSignal): Leaving {
    const agreed = new Map<TrackedForm, string>();
    let isAgreed = false;
    const stateOf = (form: TrackedForm): string => JSON.stringify([...form.changes]);
    const isAllowed = async (regions: Element[]): Promise<boolean> => {
      await this.saving;
      signal?.throwIfAborted();
      const atRisk = this.all.filter(
        (each) => regions.some((region) => region.contains(each.form)) && each.isDirty,
      );
      const hasOtherWork =
        !isAgreed &&
        regions.some((region) =>
          all<HTMLElement & { hasUnsavedWork?: boolean }>(
            region,
            'cms-grid-field, cms-form-builder, cms-upload-field, cms-html-editor',
          ).some((each) => each.hasUnsavedWork),
        );
      if (!hasOtherWork && atRisk.every((form) => agreed.get(form) === stateOf(form))) return true;
      const answer = await this.askToLeave();
      signal?.throwIfAborted();
      isAgreed = answer;
      if (answer) atRisk.forEach((form) => agreed.set(form, stateOf(form)));
      return answer;
    };
    const discard = (): void => agreed.forEach((_state, form) => form.storeDraft(new Map()));
    const forPage = async (url: string): Promise<false> => {
      if (!(await isAllowed([this.host]))) return false;
      discard();
      this.allowUnload();
      // Assigning an address that differs at most in its hash would not load anything.
      if (withoutHash(url) === withoutHash(location.href)) location.reload();
      else location.assign(url);
      return false;
    };
    return { isAllowed, discard, forPage };
  }

  /** Lets the page go without the browser's question, if it goes at once. */
  allowUnload(): void {
    this.mayUnloadUntil = performance.now() + 1000;
  }

  /** A second Back while the question is open shares its answer. */
  private askToLeave(text?: string): Promise<boolean> {
    return (this.asking ??= confirmLeaving(text).finally(() => (this.asking = undefined)));
  }

  private noteEdit(event: Event): void {
    const form = (event.target as HTMLInputElement).form ?? closestTo<HTMLFormElement>(event, 'form');
    if (form?.matches(editFormSelector)) this.track(form).touch();
  }

  private check(): void {
    // A form that is being given up must not write its draft again.
    if (performance.now() > this.mayUnloadUntil) this.all.forEach((form) => form.check());
  }

  private guardUnload(event: BeforeUnloadEvent): void {
    if (performance.now() < this.mayUnloadUntil) return;
    const dirty = this.all.filter(({ isDirty }) => isDirty);
    // Another tab may have dropped these fields from the draft since the last key.
    dirty.forEach((form) => form.storeDraft());
    if (dirty.length) event.preventDefault();
  }

  private async guardSignOut(event: MouseEvent): Promise<void> {
    const control = closestTo(event, signOutSelector);
    if (!control) return;
    if (this.drafts.isEmpty && !this.all.some(({ changes }) => changes.size)) return;
    event.preventDefault();
    event.stopPropagation();
    if (!(await this.askToLeave(t('signOutDetail')))) return;
    this.signOut();
    control.click();
  }

  private signOut(): void {
    this.all.forEach((form) => form.markSaved());
    this.drafts.dropAll();
  }
}
