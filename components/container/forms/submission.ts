import { withoutHash } from '../../../src/dom/urls.js';
import { emitOn, notify } from '../../../src/events/bus.js';
import { readFields, type FieldValues } from '../../../src/forms/field-values.js';
import {
  confirmsSave,
  isInvalid,
  refusesTokenByRedirect,
  validationResultIn,
  type ValidationResult,
} from '../../../src/protocol/form-replies.js';
import {
  formFragment,
  fragmentsOf,
  hasRegions,
  isWholePage,
  saveFragments,
  type Fragments,
} from '../../../src/protocol/fragments.js';
import { softRedirectOf, statusText, type SoftRedirect } from '../../../src/protocol/headers.js';
import { RequestError } from '../../../src/requests/errors.js';
import { adoptTokenFrom } from '../../../src/requests/renew-token.js';
import type { CmsResponse } from '../../../src/requests/types.js';
import { t } from '../../../src/translations/translate.js';
import { planSwaps, showTitleOf, type Swap } from '../panels/regions.js';
import type { Submitter } from './form-markup.js';
import { formRequest } from './form-request.js';
import { copyIn, questionsAnswered, replaceForm, successorIn } from './replace-form.js';
import type { SaveContext } from './save-context.js';
import type { TrackedForm } from './tracked-form.js';
import { markErrors } from './validation.js';

export interface Redirect extends SoftRedirect {
  /** The whole page that a real redirect has led to. Fetching it again would lose its flash message. */
  page?: CmsResponse;
}

interface Outcome {
  saved: boolean;
  /** The form that is showing now. */
  form: HTMLFormElement;
  /** Where the server wants to go next. */
  redirect?: Redirect;
}

/** One attempt to save a form. Whatever the answer, nothing that the editor typed is lost. */
export class Submission {
  private readonly tracked: TrackedForm;
  private readonly sent: FieldValues;
  private readonly action: string;
  private hasTypedOn = false;

  constructor(
    private readonly context: SaveContext,
    private form: HTMLFormElement,
    private readonly button: Submitter | null,
  ) {
    this.tracked = context.forms.track(form);
    this.sent = readFields(form);
    this.action = button?.name ?? '';
  }

  async run(): Promise<Outcome> {
    const { host } = this.context;
    const noteTyping = (): void => {
      this.hasTypedOn = true;
    };
    host.addEventListener('beforeinput', noteTyping, true);
    try {
      return await this.follow(await this.post());
    } catch (error) {
      return this.fail(t('formNotSaved', { reason: (error as Error).message }), false);
    } finally {
      host.removeEventListener('beforeinput', noteTyping, true);
    }
  }

  /** Rails and others send a form with its errors as a 422. */
  private async post(): Promise<CmsResponse> {
    try {
      return await this.context.send(formRequest(this.form, this.button));
    } catch (error) {
      const { response } = error as RequestError;
      if (response?.status === 422 && this.read(response).swaps.length) return response;
      throw error;
    }
  }

  /** A form that lies in none of the reply's regions is swapped for its own copy, if the reply has one. */
  private read(response: CmsResponse): { fragments: Fragments; swaps: Swap[] } {
    const fragments = fragmentsOf(response, saveFragments);
    const swaps = planSwaps(this.context.host, fragments);
    const markup = swaps.some(({ region }) => region.contains(this.form))
      ? undefined
      : copyIn(response, this.form);
    if (!markup) return { fragments, swaps };
    return {
      fragments: new Map([[formFragment, markup]]),
      swaps: [{ name: '', region: this.form, markup }],
    };
  }

  private async follow(response: CmsResponse): Promise<Outcome> {
    const redirect = softRedirectOf(response);
    if (redirect) return this.succeedAndLeave(response, redirect);
    const { fragments, swaps } = this.read(response);
    if (refusesTokenByRedirect(response, fragments)) {
      adoptTokenFrom(response);
      throw new RequestError(t('formStaleToken'));
    }
    const result = validationResultIn(fragments);
    const isConfirmed = confirmsSave(response, result);
    if (response.redirected && withoutHash(response.url) !== withoutHash(location.href)) {
      if (!hasRegions(response) && !isConfirmed) return this.fail(t('formUnconfirmed'), false);
      const page = isWholePage(response) ? response : undefined;
      return this.succeedAndLeave(response, { url: response.url, reload: false, page });
    }

    const successor = successorIn(swaps, this.form, true);
    const invalid = response.status === 422 || isInvalid(fragments, isConfirmed || response.redirected);
    // A maintenance page or a stray warning has status 200 too.
    if (!invalid && !isConfirmed && !successor) return this.fail(t('formUnconfirmed'), false);
    if (!invalid) this.tracked.markSaved(this.sent);
    if (successor || (!invalid && !isWholePage(response)))
      await replaceForm(this.context.forms, swaps, this.form, successor);
    if (successor?.isConnected && !this.form.isConnected) this.form = successor;
    showTitleOf(response);
    return invalid ? this.showErrors(result) : this.succeed(response);
  }

  private async showErrors(result: ValidationResult): Promise<Outcome> {
    const firstFault = markErrors(this.form, result);
    // Tabs bring the faulty one forward once they have seen the new markup.
    await new Promise((resolve) => setTimeout(resolve));
    const outcome = this.fail(t('formInvalid'), true);
    // The rest of the word would land in the wrong field.
    if (this.hasTypedOn) return outcome;
    firstFault?.focus();
    // Its message is beside it, and has to be in view too.
    firstFault?.scrollIntoView({ block: 'center' });
    return outcome;
  }

  private async succeedAndLeave(response: CmsResponse, redirect: Redirect): Promise<Outcome> {
    this.tracked.markSaved(this.sent);
    await questionsAnswered();
    return { ...this.succeed(response), redirect };
  }

  private succeed(response: CmsResponse): Outcome {
    if (statusText(response)) notify(statusText(response), 'success');
    emitOn(this.target, 'cms.form-saved', { action: this.action });
    return { saved: true, form: this.form };
  }

  private fail(message: string, invalid: boolean): Outcome {
    notify(message, 'error');
    emitOn(this.target, 'cms.form-failed', { action: this.action, message, invalid });
    return { saved: false, form: this.form };
  }

  private get target(): Element {
    return this.form.isConnected ? this.form : this.context.host;
  }
}
