import { isSameOrigin } from '../dom/urls.js';
import { t } from '../translations/translate.js';
import { NoAnswer, RequestError } from './errors.js';
import { inPageEncoding } from './page-encoding.js';
import { readBody } from './read-body.js';
import { sendByXhr } from './send-by-xhr.js';
import type { CmsRequest, CmsResponse } from './types.js';

const defaultTimeout = 120_000;

const probeTimeout = 5000;

function bodyOf({ body, inPageEncoding: isWanted }: CmsRequest): BodyInit | undefined {
  return isWanted && body && !(body instanceof Blob) ? inPageEncoding(body) : body;
}

async function sendByFetch(request: CmsRequest, signal: AbortSignal): Promise<CmsResponse> {
  const { url, method, headers } = request;
  // In this mode a redirect cannot take the token to another origin.
  const mode = isSameOrigin(url) ? 'same-origin' : 'cors';
  // Fragments share their URL with whole pages; a cached one would be shown raw on Back.
  const init = { method, headers, body: bodyOf(request), signal, mode, cache: 'no-store' } as const;
  const reply = await fetch(url, init).catch(() => Promise.reject(new NoAnswer()));
  const { status, redirected } = reply;
  return { status, redirected, url: reply.url, headers: reply.headers, ...(await readBody(reply)) };
}

/** A redirect to a sign-in page on another origin fails as a lost connection does. Then this page is redirected too. */
async function isSentElsewhere(): Promise<boolean> {
  const signal = AbortSignal.timeout(probeTimeout);
  const probe = fetch(location.href, { method: 'HEAD', redirect: 'manual', cache: 'no-store', signal });
  return probe.then(
    ({ type }) => type === 'opaqueredirect',
    () => false,
  );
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
  } catch (error) {
    request.signal?.throwIfAborted();
    const mayBeRedirect = error instanceof NoAnswer && !signal.aborted && isSameOrigin(request.url);
    if (mayBeRedirect && (await isSentElsewhere()))
      return { status: 401, redirected: true, url: request.url, headers: new Headers(), text: '' };
    throw new RequestError(t(deadline.signal.aborted ? 'requestTimedOut' : 'requestOffline'));
  } finally {
    clearTimeout(timer);
  }
}
