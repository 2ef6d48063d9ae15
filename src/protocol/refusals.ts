// The signs that a request has failed, or that a session has ended.
import { type CmsRequest, type CmsResponse } from '../requests/types.js';
import { hasRegions, markupOf } from './fragments.js';
import { headerNames, statusText } from './headers.js';
import { parseJson } from './json.js';
import { asksForPassword, passwordNamesIn } from './page-signs.js';

const longestReason = 300;

interface ErrorBody {
  message?: { value?: unknown };
  error?: unknown;
  detail?: unknown;
}

/** The reason in a body of plain text or JSON. An HTML error page is never shown. */
export function reasonInBody(response: CmsResponse): string | undefined {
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

const hasPasswordField = ({ text }: CmsResponse): boolean => /type=\\?["']?password/i.test(text);

/** Many back ends answer an ended session with a redirect to their sign-in page, and so with status 200. */
function isSignInPage(response: CmsResponse): boolean {
  if (!response.redirected || !/log[_-]?in|sign[_-]?in/i.test(new URL(response.url).pathname)) return false;
  return !hasRegions(response) || (hasPasswordField(response) && asksForPassword(markupOf(response)));
}

/** Whatever its address and its layout, a page that asks for a password where a form was sent is for signing in. */
function asksInPlaceOf({ source, method }: CmsRequest, response: CmsResponse): boolean {
  if (!(source instanceof HTMLFormElement) || method === 'GET' || !hasPasswordField(response)) return false;
  return !statusText(response) && asksForPassword(markupOf(response), passwordNamesIn(source));
}

export function needsSignIn(response: CmsResponse, request?: CmsRequest): boolean {
  const { status, headers } = response;
  return (
    status === 401 ||
    status === 419 ||
    (status === 403 && headers.has(headerNames.reauthenticate)) ||
    isSignInPage(response) ||
    Boolean(request && asksInPlaceOf(request, response))
  );
}

/** A bare 400 or 403, or Rails' 422 without a form, may mean that the token is stale. */
export function mayRefuseToken(response: CmsResponse): boolean {
  const { status, text, headers } = response;
  const isBare = !headers.get('Content-Type')?.includes('json') && !headers.has(headerNames.status);
  const isRefused = status === 400 || status === 403 || (status === 422 && !text.includes('<form'));
  return isBare && isRefused && !needsSignIn(response);
}
