import { all, metaContent } from '../dom/query.js';
import { isSameOrigin } from '../dom/urls.js';
import type { CmsRequest, Middleware } from './types.js';

/** Silverstripe's, Django's, Rails', Laravel's and Spring's, after any that the page names itself. */
function tokenNames(): string[] {
  const known = ['SecurityID', 'csrfmiddlewaretoken', 'authenticity_token', '_token', '_csrf'];
  const own = metaContent('csrf-param');
  return own ? [own, ...known] : known;
}

export function tokenInputs(root: ParentNode): HTMLInputElement[] {
  const selector = tokenNames().map((name) => `input[name="${CSS.escape(name)}"]`);
  return all(root, selector.join());
}

/** The token in a reply's markup. The page's comes first, since Rails ties that of a form to its action. */
export function tokenIn(markup: ParentNode): string | undefined {
  return metaContent('csrf-token', markup) ?? tokenInputs(markup)[0]?.value;
}

/** Puts a new token wherever the page holds the old one. */
export function adoptToken(token: string): void {
  for (const input of tokenInputs(document)) input.value = token;
  document.querySelector('meta[name=csrf-token]')?.setAttribute('content', token);
  for (const link of all<HTMLAnchorElement>(document, 'a[href*="SecurityID="]')) {
    if (isSameOrigin(link.href))
      link.href = link.href.replace(/(SecurityID=)[^&#]*/, `$1${encodeURIComponent(token)}`);
  }
}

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

  const form = request.source?.closest('form');
  const input = (form && tokenInputs(form)[0]) ?? tokenInputs(document)[0];
  const isForm = request.body instanceof URLSearchParams || request.body instanceof FormData;
  const headerName = metaContent('csrf-header') ?? 'X-CSRF-Token';
  const headerToken = metaContent('csrf-token') ?? (isForm ? undefined : input?.value);
  const headers = new Headers(request.headers);
  if (headerToken && !headers.has(headerName)) headers.set(headerName, headerToken);
  return next({ ...request, headers, body: input ? withToken(request.body, input) : request.body });
};
