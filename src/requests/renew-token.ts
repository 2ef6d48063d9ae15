import { parseHtml } from '../dom/create.js';
import { isSameOrigin } from '../dom/urls.js';
import { adoptToken, tokenIn } from './csrf.js';
import { needsSignIn } from './errors.js';
import { fragmentsOf, isWholePage } from './fragments.js';
import type { CmsResponse, Middleware, Send } from './types.js';

/** Adopts the token in a reply, if it has one. */
export function adoptTokenFrom(response: CmsResponse): void {
  const markup = isWholePage(response) ? [parseHtml(response.text)] : [...fragmentsOf(response, []).values()];
  const token = markup.map(tokenIn).find(Boolean);
  if (token) adoptToken(token);
}

/** Fetches the present screen again, only to take its token. A failure leaves the old one. */
export async function renewToken(send: Send): Promise<void> {
  const headers = new Headers({ 'X-Pjax': 'Content', 'X-Requested-With': 'XMLHttpRequest' });
  const request = { url: location.href, method: 'GET', headers, background: true };
  await send(request).then(adoptTokenFrom, () => {});
}

/**
 * A bare 400 or 403, or Rails' 422 without a form, may mean that the token is stale, as it is after signing in again
 * in another tab. The write is not repeated, since it may mean something else; but the editor's next attempt has a
 * fresh token.
 */
export const renewRefusedToken: Middleware = (next) => async (request) => {
  const response = await next(request);
  const isBare = !response.headers.get('Content-Type')?.includes('json') && !response.headers.has('X-Status');
  const isWrite = request.method !== 'GET' && !request.background && isSameOrigin(request.url);
  const { status, text } = response;
  const isRefused =
    (status === 400 || status === 403 || (status === 422 && !text.includes('<form'))) &&
    !needsSignIn(response);
  if (isWrite && isBare && isRefused && tokenIn(document)) void renewToken(next);
  return response;
};
