import { closestTo } from '../dom/query.js';
import { safely } from '../dom/safely.js';
import { obey } from '../events/bus.js';
import { isAsRendered } from '../forms/control-values.js';
import { controlSelector, type Control } from '../forms/entries.js';
import { BrowserSubmits } from './browser-submits.js';
import { dropExpiredDrafts, type Drafts } from './drafts.js';
import { isLandingAwaited, landingOf } from './landing.js';
import { guardLeaving, mayUnload } from './leaving.js';
import { saveByKey } from './save-key.js';
import { TrackedForm } from './tracked-form.js';

const checkInterval = 2000;

/** What differs between the elements that guard forms. */
export interface FormOwner {
  readonly host: HTMLElement;
  readonly drafts: Drafts;
  findForms(): HTMLFormElement[];
  recordOf(form: HTMLFormElement): string;
}

/** Tracks an element's forms, keeps their drafts, guards the page against closing, and saves by key. */
export class GuardedForms {
  private readonly submits = new BrowserSubmits(() => this.all);
  private readonly tracked = new WeakMap<HTMLFormElement, TrackedForm>();
  /** Until this is set, what scripts put into new forms counts as saved. */
  private isSettled = false;
  /** Controls that were edited before their form was tracked, as one is while the page is still arriving. */
  private readonly edited = new WeakMap<HTMLFormElement, Element>();
  private readonly heardFrames = new WeakSet<Document>();

  constructor(private readonly owner: FormOwner) {}

  get all(): TrackedForm[] {
    return this.forms.map((form) => this.track(form));
  }

  get dirty(): TrackedForm[] {
    return this.all.filter(({ isDirty }) => isDirty);
  }

  private get forms(): HTMLFormElement[] {
    return isLandingAwaited() ? [] : this.owner.findForms();
  }

  start(signal: AbortSignal): void {
    const options = { capture: true, signal };
    // On the root, since a control need not lie inside its form.
    const root = safely(this.owner.host.getRootNode());
    for (const type of ['input', 'change'])
      root.addEventListener(type, (event) => this.noteEdit(event), options);
    // Old widgets set values without an event, but rarely without a click or a key.
    for (const type of ['click', 'keyup', 'reset'])
      root.addEventListener(type, () => setTimeout(() => this.check()), options);
    // Others set them when a pop-up or a request of theirs ends.
    const timer = setInterval(() => document.hidden || this.check(), checkInterval);
    signal.addEventListener('abort', () => clearInterval(timer));
    // An editor of the page's has to be read once before anything is typed into it.
    root.addEventListener('focusin', () => this.check(), options);
    window.addEventListener('blur', () => this.followIntoFrame(signal), { signal });
    window.addEventListener('keydown', (event) => saveByKey(this.forms, event), { signal });
    obey('cms.form-check', () => this.all.forEach((each) => each.touch()), signal);
    guardLeaving(this.owner.drafts, () => this.all, signal);
    this.submits.start(this.owner.host, signal);
    document.addEventListener('DOMContentLoaded', () => this.scan(), { signal });
    dropExpiredDrafts();
    this.noteTypingSoFar();
    const settleSoon = (): unknown => setTimeout(() => this.scan(true));
    if (document.readyState === 'complete') settleSoon();
    else window.addEventListener('load', settleSoon, { signal });
  }

  /** Starts tracking a form if it is new. `prepare` runs before a draft is offered. */
  track(form: HTMLFormElement, prepare?: (tracked: TrackedForm) => void): TrackedForm {
    let tracked = this.tracked.get(form);
    if (!tracked) {
      const landing = landingOf(form);
      tracked = new TrackedForm(form, this.owner.drafts, landing?.record ?? this.owner.recordOf(form));
      if (landing) tracked.answers(landing.names, landing.origin);
      this.tracked.set(form, tracked);
      if (this.edited.has(form)) tracked.takeEarlierEdit(this.edited.get(form)!);
      prepare?.(tracked);
      tracked.takeDraft();
    }
    return tracked;
  }

  /** Takes note of new forms. Those that a script adds once the page has settled count as they come. */
  scan(isSettled = this.isSettled): void {
    this.isSettled = isSettled;
    if (isSettled) this.all.forEach((each) => each.settle());
  }

  markClean(): void {
    this.all.forEach((each) => each.markSaved());
  }

  /** The editor may have been typing before the kit had arrived. */
  private noteTypingSoFar(): void {
    const focused = this.owner.host.querySelector<Control>(`:is(${controlSelector}):focus`);
    if (focused?.form && !isAsRendered(focused) && navigator.userActivation?.hasBeenActive)
      this.edited.set(focused.form, focused);
  }

  private noteEdit(event: Event): void {
    const control = event.target as Control;
    const form = safely(control).form ?? closestTo<HTMLFormElement>(event, 'form');
    if (!form || !this.owner.host.contains(form)) return;
    if (!this.tracked.has(form)) this.edited.set(form, control);
    if (this.forms.includes(form)) this.track(form).touch();
  }

  /** Keys that are pressed in a frame, as in an editor of the page's or the preview, do not reach the page. */
  private followIntoFrame(signal: AbortSignal): void {
    this.check();
    const frame = document.activeElement;
    if (!(frame instanceof HTMLIFrameElement)) return;
    const page = frame.contentDocument;
    const isOurs = frame.closest('cms-preview-panel') || this.forms.includes(frame.closest('form')!);
    if (!page || !isOurs || this.heardFrames.has(page)) return;
    this.heardFrames.add(page);
    page.addEventListener('keydown', (event) => saveByKey(this.forms, event), {
      capture: true,
      signal,
    });
  }

  private check(): void {
    // A form that is being given up must not write its draft again.
    if (!mayUnload()) for (const form of this.forms) this.tracked.get(form)?.check();
  }
}
