// What the answer to an ajax save holds, and what it says of the save.
import { safely } from '../../../src/dom/safely.js';
import { withoutHash } from '../../../src/dom/urls.js';
import { keyByAction } from '../../../src/guarded-forms/record-keys.js';
import {
  effectsIn,
  verdictBySigns,
  verdictOfPage,
  type Sending,
  type Verdict,
} from '../../../src/guarded-forms/verdict.js';
import {
  confirmsSave,
  isInvalid,
  validationResultIn,
  type ValidationResult,
} from '../../../src/protocol/form-replies.js';
import {
  contentFragment,
  fragmentsOf,
  isWholePage,
  markupOf,
  saveFragments,
  type Fragments,
} from '../../../src/protocol/fragments.js';
import { softRedirectOf } from '../../../src/protocol/headers.js';
import type { CmsResponse } from '../../../src/requests/types.js';
import { planSwaps, type Swap } from '../panels/regions.js';
import { unsavedWorkIn } from './leave-guard.js';
import { copyIn, successorIn } from './replace-form.js';
import type { SaveContext } from './save-context.js';

export class Answer {
  /** The form, and what else a save asks for. */
  readonly fragments: Fragments;
  readonly result: ValidationResult;
  readonly swaps: Swap[];
  readonly successor?: HTMLFormElement;
  /** Whether the verdict is that of the page's own judge. */
  isJudged = false;

  constructor(
    { host, forms }: SaveContext,
    readonly response: CmsResponse,
    private readonly form: HTMLFormElement,
  ) {
    const holdsForm = ({ region }: Swap): boolean => safely(region).contains(form);
    this.fragments = fragmentsOf(response, saveFragments);
    this.result = validationResultIn(this.fragments);
    this.swaps = planSwaps(host, this.fragments);
    // A form that lies in none of the reply's regions is swapped for its own copy, if the reply has one.
    const copy = this.swaps.some(holdsForm) ? undefined : copyIn(response, form);
    if (copy) {
      this.fragments = new Map([['', copy]]);
      this.swaps = [{ name: '', region: form, markup: copy }];
    }

    // A whole page may have its message outside the form. The panel is replaced, if that costs no other work.
    const losesWork = ({ region }: Swap): boolean =>
      [...forms.dirty.map((each) => each.form), ...unsavedWorkIn(region)].some(
        (each) => safely(region).contains(each) && !safely(form).contains(each),
      );
    const panel = isWholePage(response) ? planSwaps(host, fragmentsOf(response, [contentFragment])) : [];
    if (panel.some((swap) => holdsForm(swap) && !losesWork(swap)) && successorIn(panel, form, false))
      this.swaps = panel;
    this.successor = successorIn(this.swaps, form, true);
  }

  /** Whether a redirect has led to another address. */
  get isElsewhere(): boolean {
    return this.response.redirected && withoutHash(this.response.url) !== withoutHash(location.href);
  }

  /** Whether the server has said that it is saved. */
  get isConfirmed(): boolean {
    return Boolean(softRedirectOf(this.response)) || confirmsSave(this.response, this.result);
  }

  verdictOn(sending: Sending): Verdict {
    const { response, form, successor, isConfirmed } = this;
    const { url, status, redirected, headers, text } = response;
    const markup = markupOf(response);
    const own = verdictOfPage({ url, status, redirected, headers, text, markup });
    this.isJudged = Boolean(own);
    if (own) return own;
    if (softRedirectOf(response)) return 'saved';
    if (status === 422 || (!this.isElsewhere && isInvalid(this.fragments, isConfirmed || redirected)))
      return 'refused';
    if (isConfirmed) return 'saved';

    const hasForm = Boolean(successor) && keyByAction(successor!) === keyByAction(form);
    // A form that has come back with an id has been stored, much as after a redirect.
    const hasMovedOn = redirected || Boolean(successor && !hasForm);
    const verdict = verdictBySigns({ markup, redirected: hasMovedOn }, sending, hasForm);
    if (verdict !== 'refused') return verdict;
    // An error may be about something else. It is a refusal if this form is back without the work.
    return hasForm && effectsIn(markup, sending.changes).includes(false) ? 'refused' : 'unproven';
  }
}
