// The headers that the kit sends and reads. docs/requests.md describes them.
import { parseHtml } from '../dom/create.js';
import { percentDecoded, webUrl } from '../dom/urls.js';
import type { NoticeType } from '../events/event-map.js';
import type { CmsResponse } from '../requests/types.js';
import { isWholePage } from './fragments.js';

/** Only the bridge, which reads them from jQuery's requests too, needs the names. */
export const headerNames = {
  fragments: 'X-Pjax',
  status: 'X-Status',
  redirect: 'X-ControllerURL',
  reload: 'X-Reload',
  reauthenticate: 'X-Reauthenticate',
} as const;

export function markAsAjax(headers: Headers): Headers {
  headers.set('X-Requested-With', 'XMLHttpRequest');
  return headers;
}

export const askForFragments = (names: readonly string[]): Record<string, string> => ({
  [headerNames.fragments]: names.join(),
});

export const asksForFragments = (headers: Headers): boolean => headers.has(headerNames.fragments);

export const askForPanel = (names: string[]): HeadersInit => ({
  ...askForFragments(names),
  'X-Backurl': location.href,
});

export const askForSchema = (parts: string): HeadersInit => ({
  Accept: 'application/json',
  'X-FormSchema-Request': parts,
});

/** What the server has to tell the editor, or nothing. */
export function statusText(response: CmsResponse): string {
  return percentDecoded(response.headers.get(headerNames.status) ?? '');
}

/** Restoring a record answers with a pair of headers of its own. The text is markup. */
export function messageOf({ headers }: CmsResponse): { text: string; type: NoticeType } | undefined {
  const text = headers.get('X-Message-Text');
  const type = /error|warning|info/.exec(headers.get('X-Message-Type') ?? '')?.[0] ?? 'success';
  return text ? { text: parseHtml(percentDecoded(text)).textContent!, type: type as NoticeType } : undefined;
}

export function titleOf(response: CmsResponse): string | undefined {
  const header = response.headers.get('X-Title');
  if (header) return percentDecoded(header.replaceAll('+', ' '));
  return isWholePage(response) ? parseHtml(response.text).querySelector('title')?.text : undefined;
}

export interface SoftRedirect {
  url: string;
  /** Whether the server wants a full page load. */
  reload: boolean;
  /** The fragments to ask for there. */
  fragments?: string[];
}

export function softRedirectOf(response: CmsResponse): SoftRedirect | undefined {
  const url = webUrl(response.headers.get(headerNames.redirect))?.href;
  const fragments = response.headers.get(headerNames.fragments)?.match(/[^\s,]+/g) ?? undefined;
  return url ? { url, fragments, reload: response.headers.has(headerNames.reload) } : undefined;
}

/** A comma inside an entry is written `%2C`. */
function listIn({ headers }: CmsResponse, name: string): string[] {
  const entries = headers.get(name)?.split(',') ?? [];
  return entries.map((entry) => entry.trim().replace(/%2C/gi, ',')).filter(Boolean);
}

export interface Includes {
  styles: { url: string; media?: string }[];
  scripts: string[];
}

export function includesOf(response: CmsResponse): Includes {
  const styles = listIn(response, 'X-Include-CSS').map((entry) => entry.split(':##:') as [string, string?]);
  return {
    styles: styles.map(([url, media]) => ({ url, media })),
    scripts: listIn(response, 'X-Include-JS'),
  };
}

/** Where a resumable upload is made a stored file, if the server says. */
export function finishUrlOf({ headers, url }: CmsResponse): URL | undefined {
  const finishUrl = headers.get('X-Finish-URL');
  return finishUrl ? new URL(finishUrl, url) : undefined;
}

/** Undefined for an answer that is no download. */
export function attachmentNameOf({ headers, url }: Pick<CmsResponse, 'headers' | 'url'>): string | undefined {
  const disposition = headers.get('Content-Disposition') ?? '';
  if (!/^\s*attachment/i.test(disposition)) return undefined;
  const [, quoted, plain] = /filename=(?:"((?:[^"\\]|\\.)*)"|([^;]*))/i.exec(disposition) ?? [];
  const [, escaped] = /filename\*=utf-8'[^']*'([^;]*)/i.exec(disposition) ?? [];
  return percentDecoded(
    escaped ?? quoted?.replace(/\\(.)/g, '$1') ?? plain ?? new URL(url).pathname.split('/').pop()!,
  );
}
