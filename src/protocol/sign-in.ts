// The page that signs an editor in again inside a frame, and what it reports.
import { metaContent } from '../dom/query.js';
import { isSameOrigin, webUrl } from '../dom/urls.js';

/** Both are absent after a sign-in in another tab. */
export interface Credentials {
  token?: string;
  tempId?: string;
}

export function signInUrl(): URL | null {
  const tempId = document.body.dataset.memberTempid;
  const url = webUrl(metaContent('cms-sign-in') ?? (tempId && 'CMSSecurity/login'));
  if (!url || !isSameOrigin(url)) return null;
  if (tempId) url.searchParams.set('tempid', tempId);
  url.searchParams.set('BackURL', location.href);
  return url;
}

export function credentialsIn(message: unknown): Credentials | undefined {
  try {
    const { callback, data } = typeof message === 'string' ? JSON.parse(message) : message;
    return callback === 'reauthenticate' ? { token: data?.SecurityID, tempId: data?.TempID } : undefined;
  } catch {
    return undefined;
  }
}
