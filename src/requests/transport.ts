import { isSameOrigin } from '../dom/urls.js';
import { t } from '../translations/translate.js';
import { RequestError } from './errors.js';
import { sendByXhr } from './send-by-xhr.js';
import type { CmsRequest, CmsResponse } from './types.js';

const defaultTimeout = 120_000;

async function sendByFetch(
  { url, method, headers, body }: CmsRequest,
  signal: AbortSignal,
): Promise<CmsResponse> {
  // In this mode a redirect cannot take the token to another origin.
  const mode = isSameOrigin(url) ? 'same-origin' : 'cors';
  // Fragments share their URL with whole pages; a cached one would be shown raw on Back.
  const reply = await fetch(url, { method, headers, body, signal, mode, cache: 'no-store' });
  const { status, redirected } = reply;
  return { status, redirected, url: reply.url, headers: reply.headers, text: await reply.text() };
}

/** The end of the pipeline. Resolves with any answer, and rejects only when there is none. */
export async function transport(request: CmsRequest): Promise<CmsResponse> {
  const isUpload = Boolean(request.onUploadProgress) || request.body instanceof FormData;
  const timeout = request.timeout ?? (isUpload ? 0 : defaultTimeout);
  const deadline = new AbortController();
  const timer = timeout ? setTimeout(() => deadline.abort(), timeout) : undefined;
  const signal = AbortSignal.any(request.signal ? [request.signal, deadline.signal] : [deadline.signal]);
  try {
    const send = request.onUploadProgress ? sendByXhr : sendByFetch;
    return await send(request, signal);
  } catch {
    request.signal?.throwIfAborted();
    throw new RequestError(t(deadline.signal.aborted ? 'requestTimedOut' : 'requestOffline'));
  } finally {
    clearTimeout(timer);
  }
}
