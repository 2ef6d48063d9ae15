import { webUrl } from '../dom/urls.js';
import { emit, notify } from '../events/bus.js';
import { softRedirectOf, statusText } from '../protocol/headers.js';
import { needsSignIn } from '../protocol/refusals.js';
import { t } from '../translations/translate.js';
import { describeFailure, isAbort, RequestError } from './errors.js';
import type { Middleware } from './types.js';

/** Rejects unless the answer is a success, and toasts `X-Status` or the reason for the failure. */
export const reportOutcome: Middleware = (next) => async (request) => {
  const isQuiet = request.quiet || request.background;
  try {
    const response = await next(request);
    if (needsSignIn(response, request)) throw new RequestError(t('requestSignedOut'), response);
    if (response.status < 200 || response.status > 299)
      throw new RequestError(describeFailure(response), response);
    const status = statusText(response);
    if (status && !isQuiet) notify(status, 'success');
    return response;
  } catch (error) {
    if (!isQuiet && !isAbort(error)) notify((error as Error).message, 'error');
    throw error;
  }
};

export const resolveUrl: Middleware = (next) => async (request) => {
  const url = webUrl(request.url);
  if (!url) throw new RequestError(t('requestBadUrl', { url: request.url }));
  return next({ ...request, url: url.href });
};

/** Aborts the running request that has the same `newestOf` key, so that its answer cannot arrive last. */
export function newestWins(): Middleware {
  const running = new Map<unknown, AbortController>();
  return (next) => async (request) => {
    const key = request.newestOf;
    if (key === undefined) return next(request);
    running.get(key)?.abort();
    const own = new AbortController();
    running.set(key, own);
    const signal = request.signal ? AbortSignal.any([request.signal, own.signal]) : own.signal;
    try {
      const response = await next({ ...request, signal });
      signal.throwIfAborted();
      return response;
    } finally {
      if (running.get(key) === own) running.delete(key);
    }
  };
}

export const followSoftRedirect: Middleware = (next) => async (request) => {
  const response = await next(request);
  const redirect = request.ownRedirects || request.background ? undefined : softRedirectOf(response);
  if (redirect?.reload) location.assign(redirect.url);
  else if (redirect) emit('cms.navigate', { url: redirect.url, fragments: redirect.fragments });
  return response;
};
