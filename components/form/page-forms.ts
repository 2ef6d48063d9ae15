import { all } from '../../src/dom/query.js';
import { safely } from '../../src/dom/safely.js';
import { Drafts } from '../../src/guarded-forms/drafts.js';
import type { FormOwner } from '../../src/guarded-forms/guarded-forms.js';
import { selectors } from '../../src/guarded-forms/markup.js';
import { keyByAction, keyByAddress } from '../../src/guarded-forms/record-keys.js';

/** The forms of a `cms-form`, and where their drafts are. */
export class PageForms implements FormOwner {
  readonly drafts: Drafts = new Drafts(this);

  constructor(readonly host: HTMLElement & { user: string; record: string }) {}

  /** A pop-up closes itself once it has saved, with no page to show that. So its draft ends with it. */
  get user(): string {
    const isPopUp = window.opener && window.name;
    return isPopUp ? '' : this.host.user;
  }

  /** None until the page is parsed, since fields that were yet to come would count as changes. */
  findForms(): HTMLFormElement[] {
    if (document.readyState === 'loading') return [];
    return all<HTMLFormElement>(this.host, `form:not(cms-container ${selectors.editForm})`).filter(
      (form) => safely(form).closest('cms-form') === this.host,
    );
  }

  recordOf(form: HTMLFormElement): string {
    if (this.host.record) return JSON.stringify([this.host.record]);
    // A container may have kept the draft.
    return this.drafts.read(keyByAction(form)) ? keyByAction(form) : keyByAddress(form);
  }
}
