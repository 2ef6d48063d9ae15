import { t } from '../translations/translate.js';
import { decodeHeader } from './decode-header.js';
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

/** Whether the kit or its caller withdrew the request. That is no failure. */
export function isAbort(error: unknown): boolean {
  return (error as Error | undefined)?.name === 'AbortError';
}

/** The text of `X-Status`. */
export function statusText(response: CmsResponse): string {
  return decodeHeader(response.headers.get('X-Status') ?? '');
}

export function parseJson(response: CmsResponse): unknown {
  try {
    return JSON.parse(response.text);
  } catch {
    return undefined;
  }
}

const longestReason = 300;

interface ErrorBody {
  message?: { value?: unknown };
  error?: unknown;
  detail?: unknown;
}

/** The reason in a body of plain text or JSON. An HTML error page is never shown. */
function reasonInBody(response: CmsResponse): string | undefined {
  const json = parseJson(response) as ErrorBody | undefined;
  const isPlainText = response.headers.get('Content-Type')?.startsWith('text/plain');
  // WordPress refuses with a 500. Anything else with that status is a crash, described for a programmer.
  const isWorded = typeof json?.message === 'string' && !/<\/\w+>/.test(json.message);
  const reasons =
    response.status < 500
      ? [json?.message?.value, json?.message, json?.error, json?.detail, isPlainText && response.text.trim()]
      : [isWorded && json.message];
  return reasons.find(
    (reason): reason is string =>
      typeof reason === 'string' && reason !== '' && reason.length <= longestReason,
  );
}

/** Many back ends answer an ended session with a redirect to their sign-in page, and so with status 200. */
function isSignInPage({ redirected, url, text }: CmsResponse): boolean {
  return (
    redirected &&
    /log[_-]?in|sign[_-]?in/i.test(new URL(url).pathname) &&
    !text.includes('data-pjax-fragment')
  );
}

export function needsSignIn(response: CmsResponse): boolean {
  const { status, headers } = response;
  return (
    status === 401 ||
    status === 419 ||
    (status === 403 && headers.has('X-Reauthenticate')) ||
    isSignInPage(response)
  );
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
