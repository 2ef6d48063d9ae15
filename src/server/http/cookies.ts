// As in `hono/cookie`, which is not imported so that the parts without HTTP work without Hono.
import type { Context } from 'hono';

export const readCookie = (c: Context, name: string): string | undefined =>
  c.req
    .header('Cookie')
    ?.split(/;\s*/)
    .find((pair) => pair.startsWith(`${name}=`))
    ?.slice(name.length + 1);

/** For the whole site, and hidden from scripts. Without `seconds` it lasts until the browser closes. */
export function setCookie(c: Context, name: string, value: string, seconds?: number): void {
  // Of a chain of proxies, the first has met the browser.
  const isSecure = c.req.url.startsWith('https:') || c.req.header('X-Forwarded-Proto')?.startsWith('https');
  const lifetime = seconds === undefined ? '' : `; Max-Age=${seconds}`;
  const cookie = `${name}=${value}${lifetime}; Path=/; HttpOnly; SameSite=Lax`;
  c.header('Set-Cookie', isSecure ? `${cookie}; Secure` : cookie, { append: true });
}
