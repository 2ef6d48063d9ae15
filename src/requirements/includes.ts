import { isSameOrigin } from '../dom/urls.js';
import { hooks } from '../hooks.js';
import { asksForFragments, includesOf } from '../protocol/headers.js';
import type { CmsResponse, Middleware } from '../requests/types.js';
import { registryCalls } from './registry-calls.js';

const isWanted = (url: string): boolean => !hooks.skippedIncludes.some((pattern) => pattern.test(url));

/** Includes the styles and scripts that an answer names. Another origin has no say in what runs on the page. */
export async function includeFrom(response: CmsResponse): Promise<void> {
  if (!isSameOrigin(response.url)) return;
  const { styles, scripts } = includesOf(response);
  await Promise.all([
    ...styles.filter(({ url }) => isWanted(url)).map(({ url, media }) => registryCalls.css(url, media)),
    ...scripts.filter(isWanted).map((url) => registryCalls.javascript(url)),
  ]);
}

/** Servers list their includes on every answer, but only markup that will be shown needs them. */
export const loadIncludes: Middleware = (next) => async (request) => {
  const response = await next(request);
  if (response.status < 300 && asksForFragments(request.headers) && !request.background)
    await includeFrom(response);
  return response;
};
