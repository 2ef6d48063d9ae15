import { isSameOrigin } from '../dom/urls.js';
import { hooks } from '../hooks.js';
import type { CmsResponse, Middleware } from '../requests/types.js';
import { requirements } from './index.js';

/** A comma inside an entry is written `%2C`. */
function listIn(response: CmsResponse, header: string): string[] {
  const entries = response.headers.get(header)?.split(',') ?? [];
  return entries
    .map((entry) => entry.trim().replace(/%2C/gi, ','))
    .filter((url) => url && !hooks.skippedIncludes.some((pattern) => pattern.test(url)));
}

/** Includes what `X-Include-CSS` and `X-Include-JS` name. Another origin has no say in what runs on the page. */
export async function includeFrom(response: CmsResponse): Promise<void> {
  if (!isSameOrigin(response.url)) return;
  await Promise.all([
    ...listIn(response, 'X-Include-CSS').map((entry) =>
      requirements.css(...(entry.split(':##:') as [string, string?])),
    ),
    ...listIn(response, 'X-Include-JS').map((url) => requirements.javascript(url)),
  ]);
}

/** Servers list their includes on every answer, but only markup that will be shown needs them. */
export const loadIncludes: Middleware = (next) => async (request) => {
  const response = await next(request);
  if (response.status < 300 && request.headers.has('X-Pjax') && !request.background)
    await includeFrom(response);
  return response;
};
