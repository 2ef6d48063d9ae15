import { urlEncoded, type Entry } from '../../../src/forms/entries.js';
import { parseJson } from '../../../src/protocol/json.js';
import { RequestError } from '../../../src/requests/errors.js';
import { requestsFor } from '../../../src/requests/pipeline.js';
import { t } from '../../../src/translations/translate.js';
import type { Grid } from '../types.js';
import { FormEdits } from './form-edits.js';

/** Stores what the editor changes in a grid: at `action-url`, one write at a time, or else in the enclosing form. */
export class Writes {
  readonly inForm: FormEdits;
  private last: Promise<unknown> = Promise.resolve();

  constructor(private readonly host: Grid) {
    this.inForm = new FormEdits(host);
  }

  /** Resolves with the answer's JSON, if it has any. Rejects with a reason that the editor has been shown, unless `quiet`. */
  post(
    action: string,
    fields: Record<string, string>,
    { context = [] as Entry[], quiet = false } = {},
  ): Promise<unknown> {
    const outcome = this.last.then(async () => {
      const { actionUrl: url, name } = this.host;
      if (!url) throw new RequestError(t('requestBadUrl', { url: '' }));
      const own = { action, grid: name, ...fields };
      const body = urlEncoded([
        ...context.filter(([key]) => !Object.hasOwn(own, key)),
        ...Object.entries(own),
      ]);
      return parseJson(await requestsFor(this.host)({ url, body, quiet }));
    });
    this.last = outcome.catch(() => {});
    return outcome;
  }
}
