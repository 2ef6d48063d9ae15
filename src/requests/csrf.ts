import { safely } from '../dom/safely.js';
import { isSameOrigin } from '../dom/urls.js';
import { pageToken, tokenHeaderName, tokenInputs, tokenNames } from '../protocol/tokens.js';
import type { CmsRequest, Middleware } from './types.js';

/** A copy of a form body without its tokens, and with `token` ahead of the rest, where streaming servers look. */
function withToken(body: CmsRequest['body'], token?: HTMLInputElement): CmsRequest['body'] {
  if (!(body instanceof URLSearchParams || body instanceof FormData)) return body;
  const names = tokenNames();
  const copy = body instanceof FormData ? new FormData() : new URLSearchParams();
  if (token && !body.has(token.name)) copy.append(token.name, token.value);
  for (const [name, value] of body) {
    if (name === token?.name) copy.append(name, token.value);
    else if (!names.includes(name)) copy.append(name, value as string);
  }
  return copy;
}

/** Gives writes to the page's own origin the current token, and keeps it from every other origin. */
export const csrf: Middleware = (next) => (request) => {
  if (!isSameOrigin(request.url)) return next({ ...request, body: withToken(request.body) });
  if (/^(GET|HEAD)$/.test(request.method)) return next(request);

  const form = request.source && safely(request.source).closest('form');
  const input = (form && tokenInputs(form)[0]) ?? tokenInputs(document)[0];
  const isForm = request.body instanceof URLSearchParams || request.body instanceof FormData;
  const headerName = tokenHeaderName();
  const headerToken = pageToken() ?? (isForm ? undefined : input?.value);
  const headers = new Headers(request.headers);
  if (headerToken && !headers.has(headerName)) headers.set(headerName, headerToken);
  return next({ ...request, headers, body: input ? withToken(request.body, input) : request.body });
};
