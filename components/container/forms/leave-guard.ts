import { confirmLeaving } from '../../../src/dialogs/confirm.js';
import { all } from '../../../src/dom/query.js';
import { safely } from '../../../src/dom/safely.js';
import { withoutHash } from '../../../src/dom/urls.js';
import { formEntries } from '../../../src/forms/entries.js';
import type { GuardedForms } from '../../../src/guarded-forms/guarded-forms.js';
import { allowUnload } from '../../../src/guarded-forms/leaving.js';
import type { TrackedForm } from '../../../src/guarded-forms/tracked-form.js';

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

/** An element that looks after work of its own, such as an upload, an open cell, or a form that is no edit form. */
interface Worker extends HTMLElement {
  hasUnsavedWork?: unknown;
  discardWork?(): void;
}

export const unsavedWorkIn = (region: Element): Worker[] =>
  all<Worker>(region, '*').filter((each) => each.hasUnsavedWork === true);

/** Asks before unsaved work is left behind. */
export class LeaveGuard {
  private readonly saves = new Set<Promise<unknown>>();
  private asking?: Promise<boolean>;

  constructor(
    private readonly host: HTMLElement,
    private readonly forms: GuardedForms,
  ) {}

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
    const agreedWork = new Set<Worker>();
    const isAllowed = async (regions: Element[]): Promise<boolean> => {
      await Promise.allSettled(this.saves);
      signal?.throwIfAborted();
      const atRisk = this.forms.dirty.filter(({ form }) =>
        regions.some((region) => safely(region).contains(form)),
      );
      const otherWork = regions.flatMap(unsavedWorkIn);
      const isAskedAlready =
        otherWork.every((each) => agreedWork.has(each)) &&
        atRisk.every((form) => agreed.get(form) === stateOf(form));
      if (isAskedAlready) return true;
      const isAgreed = await this.askToLeave();
      signal?.throwIfAborted();
      if (!isAgreed) return false;
      atRisk.forEach((form) => agreed.set(form, stateOf(form)));
      otherWork.forEach((each) => agreedWork.add(each));
      return true;
    };
    const discard = (): void => {
      this.forms.all.filter((form) => agreed.has(form)).forEach((each) => each.discard());
      agreedWork.forEach((each) => each.discardWork?.());
    };
    const forPage = async (url: string): Promise<false> => {
      if (!(await isAllowed([this.host]))) return false;
      discard();
      allowUnload();
      // Assigning an address that differs at most in its hash would not load anything.
      if (withoutHash(url) === withoutHash(location.href)) location.reload();
      else location.assign(url);
      return false;
    };
    return { isAllowed, discard, forPage };
  }

  /** A second Back while the question is open shares its answer. */
  private askToLeave(): Promise<boolean> {
    this.asking ??= confirmLeaving().finally(() => (this.asking = undefined));
    return this.asking;
  }
}
