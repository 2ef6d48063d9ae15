// The server's half of the protocol that docs/requests.md describes.
import { HTTPException } from 'hono/http-exception';
import { layout, type Screen } from '../views/layout.js';
import type { Ctx } from './env.js';

export const isAjax = (c: Ctx): boolean => c.req.header('X-Requested-With') === 'XMLHttpRequest';

export function setStatus(c: Ctx, text: string): void {
  c.header('X-Status', encodeURIComponent(text));
}

export function found<T>(record: T | undefined, what: string): T {
  if (record === undefined)
    throw new HTTPException(404, { message: `That ${what} does not exist. It may have been deleted.` });
  return record;
}

/** The whole page, or the fragments that `X-Pjax` names. */
export async function showScreen(c: Ctx, screen: Screen): Promise<Response> {
  const wanted = c.req.header('X-Pjax')?.split(',');
  if (!wanted) return c.html(layout(c, screen));
  const reply: Record<string, string> = {};
  for (const name of wanted) {
    if (!Object.hasOwn(screen.fragments, name))
      return c.text(`This screen has no fragment called "${name}".`, 400);
    reply[name] = String(await screen.fragments[name]);
  }
  c.header('X-Title', encodeURIComponent(screen.title).replaceAll('%20', '+'));
  return c.json(reply);
}

/** A soft redirect for ajax, which cannot see a real one's headers; a real one otherwise. */
export function redirectTo(c: Ctx, url: string): Response {
  if (!isAjax(c)) return c.redirect(`/${url}`, 303);
  return c.body('', 200, { 'X-ControllerURL': url, 'X-Pjax': 'Content' });
}
