// The entry of the part of the container that loads once a form has something to edit.
import type { ReactiveController } from 'lit';
import { all, closestTo } from '../../../src/dom/query.js';
import { adoptStyles } from '../../../src/element/adopt-styles.js';
import type { CmsElement } from '../../../src/element/cms-element.js';
import { obey } from '../../../src/events/bus.js';
import { isAsRendered } from '../../../src/forms/control-values.js';
import { controlSelector, type Control } from '../../../src/forms/entries.js';
import type { SendInit } from '../../../src/requests/types.js';
import { savingEnglish } from '../../../src/translations/english-saving.js';
import { addDefaults } from '../../../src/translations/translate.js';
import type { EditForms } from './edit-forms.js';
import { editFormSelector } from './form-markup.js';
import type { Panels } from '../panels/panels.js';
import { Drafts } from './drafts.js';
import { FormSender } from './form-sender.js';
import { styles } from './styles.js';
import { TrackedForm } from './tracked-form.js';

addDefaults(savingEnglish);

/** Tracks the container's edit forms. */
export class FormTools implements ReactiveController {
  readonly sender: FormSender;
  private readonly tracked = new WeakMap<HTMLFormElement, TrackedForm>();
  private readonly drafts: Drafts;

  constructor(
    readonly host: CmsElement & { user: string },
    readonly guard: EditForms,
    readonly panels: Panels,
    readonly send: SendInit,
  ) {
    this.drafts = new Drafts(host);
    this.sender = new FormSender(this);
    // The editor may have been typing before any of the kit had arrived.
    const focused = host.querySelector<Control>(`:is(${controlSelector}):focus`);
    if (focused && !isAsRendered(focused) && navigator.userActivation?.hasBeenActive)
      guard.editedEarly.add(focused);
    host.addController(this);
  }

  get all(): TrackedForm[] {
    return all<HTMLFormElement>(this.host, editFormSelector).map((form) => this.track(form));
  }

  hostConnected(): void {
    const { host } = this;
    const signal = host.whileConnected;
    const options = { capture: true, signal };
    adoptStyles(host.getRootNode() as Document | ShadowRoot, [styles]);
    for (const type of ['input', 'change'])
      host.addEventListener(type, (event) => this.noteEdit(event), options);
    // Old widgets set values without an event, but rarely without a click or a key.
    for (const type of ['click', 'keyup', 'reset'])
      host.addEventListener(type, () => setTimeout(() => this.check()), options);
    window.addEventListener('beforeunload', () => this.storeDrafts(), { signal });
    obey('cms.form-check', () => this.all.forEach((form) => form.touch()), signal);
    this.drafts.dropExpired();
  }

  /** Starts tracking a form if it is new. `prepare` runs before a draft is offered. */
  track(form: HTMLFormElement, prepare?: (tracked: TrackedForm) => void): TrackedForm {
    let tracked = this.tracked.get(form);
    if (!tracked) {
      this.tracked.set(form, (tracked = new TrackedForm(form, this.drafts)));
      tracked.takeEarlierEdits([...this.guard.editedEarly].filter((control) => form.contains(control)));
      prepare?.(tracked);
      tracked.offerDraft();
    }
    return tracked;
  }

  scan(): void {
    for (const form of this.all) if (this.guard.isSettled) form.settle();
  }

  private noteEdit(event: Event): void {
    const form = (event.target as HTMLInputElement).form ?? closestTo<HTMLFormElement>(event, 'form');
    if (form?.matches(editFormSelector)) this.track(form).touch();
  }

  private check(): void {
    // A form that is being given up must not write its draft again.
    if (!this.guard.mayUnload) this.all.forEach((form) => form.check());
  }

  /** Another tab may have dropped these fields from the draft since the last key. */
  private storeDrafts(): void {
    if (!this.guard.mayUnload) this.all.filter(({ isDirty }) => isDirty).forEach((form) => form.storeDraft());
  }
}
