import { confirmLeaving } from '../../../src/dialogs/confirm.js';
import { afterPageHandlers } from '../../../src/dom/after-page-handlers.js';
import { all, closestTo } from '../../../src/dom/query.js';
import { forget } from '../../../src/dom/storage.js';
import { withoutHash } from '../../../src/dom/urls.js';
import { emitOn, notify, obey } from '../../../src/events/bus.js';
import { formEntries } from '../../../src/forms/entries.js';
import { tokenInputs } from '../../../src/requests/csrf.js';
import { t, translationsArriving } from '../../../src/translations/translate.js';
import { alternateLabel, showBusy } from './button-states.js';
import { areaFor, draftKeysOf } from './draft-keys.js';
import { editFormSelector, type Submitter } from './form-markup.js';
import type { FormTools } from './form-tools.js';
import type { TrackedForm } from './tracked-form.js';
import { signOutSelector } from '../panels/panel-links.js';
import { saveByKey } from './save-key.js';

/** What the editor can change. A form that only wraps a grid has none of it. */
const editable = ':is([name], cms-upload-field):not(button, .no-change-track, .grid-field *:not(tbody *))';

/** One attempt to leave. The editor is asked once, and again only after typing more. */
export interface Leaving {
  /** Whether the forms in these regions may go. */
  isAllowed(regions: Element[]): Promise<boolean>;
  /** Gives up the changes that the editor agreed to lose. Not before the next screen is sure to show. */
  discard(): void;
  /** Goes to a whole page, with no second question from the browser. Resolves with false, as no panel shows. */
  forPage(url: string): Promise<false>;
}

/**
 * Guards the unsaved work in the container's edit forms. The tools that track and send them load once there is
 * something to edit; until then, and if they cannot be fetched, any edit counts as unsaved.
 */
export class EditForms {
  /** Settles when the save that is under way has ended. */
  saving?: Promise<unknown>;
  /** Until this is set, what scripts put into new forms counts as saved. */
  isSettled = false;
  /** The controls that were edited before the tools arrived. */
  readonly editedEarly = new Set<Element>();
  private tools?: FormTools;
  private asking?: Promise<boolean>;
  private mayUnloadUntil = 0;

  constructor(
    private readonly host: HTMLElement & { user: string },
    private readonly makeTools: (Tools: typeof FormTools) => FormTools,
  ) {}

  get all(): TrackedForm[] {
    return this.tools?.all ?? [];
  }

  get isDirty(): boolean {
    return this.dirtyForms.length > 0;
  }

  private get dirtyForms(): HTMLFormElement[] {
    return all<HTMLFormElement>(this.host, editFormSelector).filter(
      (form) =>
        this.tools?.track(form).isDirty ?? [...this.editedEarly].some((control) => form.contains(control)),
    );
  }

  get mayUnload(): boolean {
    return performance.now() < this.mayUnloadUntil;
  }

  start(signal: AbortSignal): void {
    const { host } = this;
    const options = { capture: true, signal };
    for (const type of ['input', 'change', 'cms.form-check'])
      host.addEventListener(type, (event) => this.noteEarlyEdit(event), options);
    host.addEventListener('click', (event) => this.guardSignOut(event), options);
    host.addEventListener('submit', (event) => afterPageHandlers(event, () => this.onSubmit(event)), {
      signal,
    });
    window.addEventListener(
      'beforeunload',
      (event) => !this.mayUnload && this.isDirty && event.preventDefault(),
      { signal },
    );
    window.addEventListener('keydown', (event) => saveByKey(host, event), { signal });
    obey('cms.sign-out', () => this.signOut(), signal);
    if (document.readyState === 'complete') setTimeout(() => this.scan(true));
    else window.addEventListener('load', () => setTimeout(() => this.scan(true)), { signal });
  }

  /** Takes note of new forms. Those that a script adds once the page has settled count as they come. */
  scan(isSettled = this.isSettled): void {
    this.isSettled = isSettled;
    const tokens: Element[] = tokenInputs(this.host);
    if (this.tools) this.tools.scan();
    else if (all(this.host, `${editFormSelector} ${editable}`).some((control) => !tokens.includes(control)))
      this.loadTools().catch(console.warn);
  }

  markClean(): void {
    this.editedEarly.clear();
    this.all.forEach((form) => form.markSaved());
  }

  /** Resolves with whether the form was saved. With `button` undefined, its Save button is meant. */
  async submit(form: HTMLFormElement, button?: Submitter | null): Promise<boolean> {
    if (!this.tools) {
      const loading = this.loadTools();
      this.saving = Promise.allSettled([loading]);
      showBusy(form, button, true);
      try {
        await loading;
      } catch (error) {
        const message = t('formNotSaved', {
          reason: t('requirementFailed', { urls: (error as Error).message }),
        });
        showBusy(form, button, false);
        notify(message, 'error');
        emitOn(form, 'cms.form-failed', { action: button?.name ?? '', message, invalid: false });
        return false;
      }
    }
    return this.tools!.sender.submit(form, button);
  }

  beginLeaving(signal?: AbortSignal): Leaving {
    // By the forms' own entries, since the tools may arrive between the question and the next screen.
    const agreed = new Map<HTMLFormElement, string>();
    let isAgreed = false;
    const stateOf = (form: HTMLFormElement): string => JSON.stringify(formEntries(form));
    const isAllowed = async (regions: Element[]): Promise<boolean> => {
      // The wait for the tools is followed by the save itself.
      await this.saving;
      await this.saving;
      signal?.throwIfAborted();
      const atRisk = this.dirtyForms.filter((form) => regions.some((region) => region.contains(form)));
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
    const discard = (): void =>
      this.all.forEach((each) => agreed.has(each.form) && each.storeDraft(new Map()));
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

  private async loadTools(): Promise<void> {
    const [part] = await Promise.all([import('./form-tools.js'), translationsArriving()]);
    this.tools ??= this.makeTools(part.FormTools);
    this.scan();
    this.editedEarly.clear();
  }

  private noteEarlyEdit(event: Event): void {
    const control = !this.tools && closestTo(event, `${editFormSelector} ${editable}`);
    if (!control) return;
    this.editedEarly.add(control);
    for (const button of all<Submitter>(control.closest('form')!, '[data-text-alternate]'))
      if (button.dataset.textAlternate) alternateLabel(button, true);
    this.scan();
  }

  private onSubmit(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement;
    const button = event.submitter as Submitter | null;
    if (!form.matches(editFormSelector)) return;
    if (form.matches('[target], [method=get i]') || button?.matches('[formtarget]')) return;
    // A form that the browser submits itself is being saved, not abandoned.
    if (form.matches('.no-ajax') || button?.matches('.no-ajax')) return this.allowUnload();
    event.preventDefault();
    void this.submit(form, button);
  }

  private async guardSignOut(event: MouseEvent): Promise<void> {
    const control = closestTo(event, signOutSelector);
    if (!control) return;
    if (!draftKeysOf(this.host.user).length && !this.all.some(({ changes }) => changes.size)) return;
    event.preventDefault();
    event.stopPropagation();
    if (!(await this.askToLeave(t('signOutDetail')))) return;
    this.signOut();
    control.click();
  }

  private signOut(): void {
    const { user } = this.host;
    this.markClean();
    draftKeysOf(user).forEach((key) => forget(key, areaFor(user)));
  }
}
