import { isSameOrigin } from '../dom/urls.js';
import { contentFragment, markupOf } from '../protocol/fragments.js';
import { askForFragments, markAsAjax } from '../protocol/headers.js';
import { mayRefuseToken } from '../protocol/refusals.js';
import { adoptToken, tokenIn } from '../protocol/tokens.js';
import type { CmsResponse, Middleware, Send } from './types.js';

/** Adopts the token in a reply, if it has one. */
export function adoptTokenFrom(response: CmsResponse): void {
  const token = tokenIn(markupOf(response));
  if (token) adoptToken(token);
}

/** Fetches the present screen again, only to take its token. A failure leaves the old one. */
export async function renewToken(send: Send): Promise<void> {
  const headers = markAsAjax(new Headers(askForFragments([contentFragment])));
  const request = { url: location.href, method: 'GET', headers, background: true };
  await send(request).then(adoptTokenFrom, () => {});
}

/**
 * The token is stale after signing in again in another tab.
 * The write is not repeated, since it may mean something else; but the editor's next attempt has a
 * fresh token.
 */
export const renewRefusedToken: Middleware = (next) => async (request) => {
  const response = await next(request);
  const isWrite = request.method !== 'GET' && !request.background && isSameOrigin(request.url);
  if (isWrite && mayRefuseToken(response) && tokenIn(document)) void renewToken(next);
  return response;
};
