import { statusText } from '../protocol/headers.js';
import { needsSignIn, reasonInBody } from '../protocol/refusals.js';
import { t } from '../translations/translate.js';
import type { CmsResponse } from './types.js';

/** A failed request. `message` is fit to show to an editor. */
export class RequestError extends Error {
  override name = 'RequestError';

  constructor(
    message: string,
    /** Absent if the server never answered. */
    readonly response?: CmsResponse,
  ) {
    super(message);
  }
}

/** Nothing at all came back, as opposed to an answer that broke off. */
export class NoAnswer extends Error {}

/** Whether the kit or its caller withdrew the request. That is no failure. */
export function isAbort(error: unknown): boolean {
  return (error as Error | undefined)?.name === 'AbortError';
}

export function describeFailure(response: CmsResponse): string {
  const { status } = response;
  if (needsSignIn(response)) return t('requestSignedOut');
  const reason = statusText(response) || reasonInBody(response);
  if (reason) return reason;
  if (status === 403) return t('requestForbidden');
  if (status === 404) return t('requestNotFound');
  if (status === 413) return t('requestTooLarge');
  return t(status < 500 ? 'requestRefused' : 'requestServerError', { status });
}
