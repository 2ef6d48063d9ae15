// Where pages keep the CSRF token, and under which names servers want it.
import { all, metaContent } from '../dom/query.js';
import { isSameOrigin } from '../dom/urls.js';

/** Silverstripe's, Django's, Rails', Laravel's and Spring's, after any that the page names itself. */
export function tokenNames(): string[] {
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

export const pageToken = (): string | undefined => metaContent('csrf-token');

export const tokenHeaderName = (): string => metaContent('csrf-header') ?? 'X-CSRF-Token';

/** A Silverstripe dropdown wants the token with its searches, though they are reads. */
export function stockTokenHeader(url: string): Record<string, string> {
  const token = document.querySelector<HTMLInputElement>('input[name=SecurityID]')?.value;
  return token && isSameOrigin(url) && /\/field\/[^/]+\/search\b/.test(url) ? { 'X-SecurityID': token } : {};
}

/** Whether a parameter of an address differs from visit to visit, as a token and a grid's view do. */
export const isPassingParameter = (name: string): boolean => /^gridState-|^SecurityID$/.test(name);

/** The same for the address of a page, which may also name a message to show or a list to go back to. */
export const isVisitParameter = (name: string): boolean =>
  isPassingParameter(name) ||
  /^(_changelist_filters|_?wp_http_referer|_wpnonce|message|(settings-)?updated|saved|success|error)$/.test(
    name,
  );
