import { confirmLeaving } from '../../../src/dialogs/confirm.js';
import { all, closestTo } from '../../../src/dom/query.js';
import { forget } from '../../../src/dom/storage.js';
import { withoutHash } from '../../../src/dom/urls.js';
import { obey } from '../../../src/events/bus.js';
import { formEntries } from '../../../src/forms/entries.js';
import { t } from '../../../src/translations/translate.js';
import { areaFor, draftKeysOf } from './draft-keys.js';
import type { EditForms } from './edit-forms.js';
import type { FormHost } from './form-markup.js';
import type { TrackedForm } from './tracked-form.js';
import { selectors } from '../markup.js';

/** One attempt to leave. The editor is asked once, and again only after typing more. */
export interface Leaving {
  /** Whether the forms in these regions may go. */
  isAllowed(regions: Element[]): Promise<boolean>;
  /** Gives up the changes that the editor agreed to lose. Not before the next screen is sure to show. */
  discard(): void;
  /** Goes to a whole page, with no second question from the browser. Resolves with false, as no panel shows. */
  forPage(url: string): Promise<false>;
}

const stateOf = ({ form }: TrackedForm): string => JSON.stringify(formEntries(form));

/** Such as an upload or an open cell, which no form's values show. */
const hasUnsavedWork = (region: Element): boolean =>
  all<HTMLElement & { hasUnsavedWork?: unknown }>(region, '*').some((each) => each.hasUnsavedWork === true);

/** Asks before unsaved work is left behind. */
export class LeaveGuard {
  private readonly saves = new Set<Promise<unknown>>();
  private asking?: Promise<boolean>;

  constructor(
    private readonly host: FormHost,
    private readonly forms: EditForms,
  ) {}

  start(signal: AbortSignal): void {
    this.host.addEventListener('click', (event) => this.guardSignOut(event), { capture: true, signal });
    obey('cms.sign-out', () => this.signOut(), signal);
  }

  /** Whoever wants to leave meanwhile waits for the save, which may leave nothing to ask about. */
  async during<Result>(save: Promise<Result>): Promise<Result> {
    this.saves.add(save);
    try {
      return await save;
    } finally {
      this.saves.delete(save);
    }
  }

  beginLeaving(signal?: AbortSignal): Leaving {
    const agreed = new Map<TrackedForm, string>();
    let isAgreed = false;
    const isAllowed = async (regions: Element[]): Promise<boolean> => {
      await Promise.allSettled(this.saves);
      signal?.throwIfAborted();
      const atRisk = this.forms.dirty.filter(({ form }) => regions.some((region) => region.contains(form)));
      const hasOtherWork = !isAgreed && regions.some(hasUnsavedWork);
      if (!hasOtherWork && atRisk.every((form) => agreed.get(form) === stateOf(form))) return true;
      isAgreed = await this.askToLeave();
      signal?.throwIfAborted();
      if (isAgreed) atRisk.forEach((form) => agreed.set(form, stateOf(form)));
      return isAgreed;
    };
    const discard = (): void =>
      this.forms.all.filter((form) => agreed.has(form)).forEach((form) => form.storeDraft(new Map()));
    const forPage = async (url: string): Promise<false> => {
      if (!(await isAllowed([this.host]))) return false;
      discard();
      this.forms.allowUnload();
      // Assigning an address that differs at most in its hash would not load anything.
      if (withoutHash(url) === withoutHash(location.href)) location.reload();
      else location.assign(url);
      return false;
    };
    return { isAllowed, discard, forPage };
  }

  /** A second Back while the question is open shares its answer. */
  private askToLeave(text?: string): Promise<boolean> {
    this.asking ??= confirmLeaving(text).finally(() => (this.asking = undefined));
    return this.asking;
  }

  private async guardSignOut(event: MouseEvent): Promise<void> {
    const control = closestTo(event, selectors.signOut);
    if (!control) return;
    if (!draftKeysOf(this.host.user).length && !this.forms.all.some(({ changes }) => changes.size)) return;
    event.preventDefault();
    event.stopPropagation();
    if (!(await this.askToLeave(t('signOutDetail')))) return;
    this.signOut();
    control.click();
  }

  private signOut(): void {
    const { user } = this.host;
    this.forms.markClean();
    draftKeysOf(user).forEach((key) => forget(key, areaFor(user)));
  }
}
