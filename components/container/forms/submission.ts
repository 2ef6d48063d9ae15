import { download } from '../../../src/dom/download.js';
import { safely } from '../../../src/dom/safely.js';
import { emitOn, notify } from '../../../src/events/bus.js';
import type { FieldValues } from '../../../src/forms/field-values.js';
import type { Submitter } from '../../../src/guarded-forms/markup.js';
import type { TrackedForm } from '../../../src/guarded-forms/tracked-form.js';
import type { Sending, Verdict } from '../../../src/guarded-forms/verdict.js';
import { whileTypingOn } from '../../../src/navigation/typing-on.js';
import { refusesTokenByRedirect, type ValidationResult } from '../../../src/protocol/form-replies.js';
import { hasRegions, isWholePage } from '../../../src/protocol/fragments.js';
import { softRedirectOf, statusText, type SoftRedirect } from '../../../src/protocol/headers.js';
import { signsIn } from '../../../src/protocol/page-signs.js';
import { RequestError } from '../../../src/requests/errors.js';
import { adoptTokenFrom } from '../../../src/requests/renew-token.js';
import type { CmsResponse } from '../../../src/requests/types.js';
import { t } from '../../../src/translations/translate.js';
import { showTitleOf } from '../panels/regions.js';
import { Answer } from './answer.js';
import { formRequest } from './form-request.js';
import { hasTakenOver, questionsAnswered, replaceForm, type Provenance } from './replace-form.js';
import type { SaveContext } from './save-context.js';
import { markErrors } from './validation.js';

export interface Redirect extends SoftRedirect {
  /** The whole page that a real redirect has led to. Fetching it again would lose its flash message. */
  page?: CmsResponse;
  provenance: Provenance;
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
  private readonly sending: Sending;
  private readonly action: string;
  private hasTypedOn = false;

  constructor(
    private readonly context: SaveContext,
    private form: HTMLFormElement,
    private readonly button: Submitter | null,
  ) {
    this.tracked = context.forms.track(form);
    this.sent = this.tracked.read();
    this.sending = { changes: this.tracked.atStake, signs: signsIn(document) };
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
  private async post(): Promise<Answer> {
    const { context, form } = this;
    try {
      return new Answer(context, await context.send(formRequest(form, this.button)), form);
    } catch (error) {
      const { response } = error as RequestError;
      const answer = response?.status === 422 && new Answer(context, response, form);
      if (answer && answer.swaps.length) return answer;
      throw error;
    }
  }

  private async follow(answer: Answer): Promise<Outcome> {
    const { response, successor } = answer;
    if (response.file) {
      download(response.file);
      return { saved: false, form: this.form };
    }
    if (refusesTokenByRedirect(response, answer.fragments)) {
      adoptTokenFrom(response);
      throw new RequestError(t('formStaleToken'));
    }
    const verdict = answer.verdictOn(this.sending);
    const redirect = verdict === 'refused' ? undefined : this.redirectOf(answer);
    // A maintenance page or a stray warning has status 200 too.
    const isInAdmin = redirect ? hasRegions(response) : successor;
    if (verdict !== 'refused' && !isInAdmin && !answer.isConfirmed && !answer.isJudged)
      return this.fail(t('formUnconfirmed'), false);

    if (verdict === 'saved') this.tracked.markSaved(this.sent);
    if (verdict === 'unproven') this.tracked.markSent(this.sent);
    if (redirect) {
      await questionsAnswered();
      return { ...this.succeed(response), redirect: { ...redirect, provenance: this.provenanceOf(verdict) } };
    }
    await whileTypingOn(
      () => this.hasTypedOn,
      () => this.show(answer, verdict),
    );
    return verdict === 'refused' ? this.fail(t('formInvalid'), true) : this.succeed(response);
  }

  private redirectOf({ response, isElsewhere }: Answer): Omit<Redirect, 'provenance'> | undefined {
    const page = isWholePage(response) ? response : undefined;
    return softRedirectOf(response) ?? (isElsewhere ? { url: response.url, reload: false, page } : undefined);
  }

  /** After a refusal the changes move to the new form as unsaved, which leaves only what earlier saves have sent. */
  private provenanceOf(verdict: Verdict): Provenance {
    return {
      origin: verdict === 'saved' ? 'stored' : 'unproven',
      sent: verdict === 'unproven' ? [...this.sending.changes.keys()] : [],
    };
  }

  private async show({ response, swaps, successor, result }: Answer, verdict: Verdict): Promise<void> {
    const isRefused = verdict === 'refused';
    if (successor || (!isRefused && !isWholePage(response)))
      await replaceForm(this.context.forms, swaps, this.form, successor, this.provenanceOf(verdict));
    if (successor && hasTakenOver(successor, this.form)) this.form = successor;
    showTitleOf(response);
    if (isRefused) await this.showErrors(result);
  }

  private async showErrors(result: ValidationResult): Promise<void> {
    const firstFault = markErrors(this.form, result);
    // Tabs bring the faulty one forward once they have seen the new markup.
    await new Promise((resolve) => setTimeout(resolve));
    // The rest of the word would land in the wrong field.
    if (this.hasTypedOn) return;
    firstFault?.focus();
    // Its message is beside it, and has to be in view too.
    firstFault?.scrollIntoView({ block: 'center' });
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
    return safely(this.form).isConnected ? this.form : this.context.host;
  }
}
