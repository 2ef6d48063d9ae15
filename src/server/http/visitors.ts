import { randomUUID } from 'node:crypto';
import type { Context, MiddlewareHandler } from 'hono';
import { visitors, type Visitor } from '../assets/grants.js';

const cookieName = 'cms_visitor';

/** The visitor whom the request's cookie names, or a new one. */
export function visitorOf(c: Context): Visitor {
  const known = new RegExp(`(?:^|;\\s*)${cookieName}=([\\da-f-]{36})(?:;|$)`).exec(
    c.req.header('Cookie') ?? '',
  );
  return { id: known?.[1] ?? randomUUID() };
}

/**
 * Makes grants apply to the visitor who asks. `identify` may name that visitor, by a session's id for one. Anyone
 * else gets a cookie, but only once something is granted to them.
 */
export function trackVisitors(
  identify?: (c: Context) => string | undefined | Promise<string | undefined>,
): MiddlewareHandler {
  return async (c, next) => {
    const name = await identify?.(c);
    const visitor: Visitor = name ? { id: `named:${name}` } : visitorOf(c);
    await visitors.run(visitor, next);
    if (name || !visitor.hasGained) return;
    const secure = c.req.url.startsWith('https:') ? '; Secure' : '';
    c.header('Set-Cookie', `${cookieName}=${visitor.id}; Path=/; HttpOnly; SameSite=Lax${secure}`, {
      append: true,
    });
    // A shared cache would hand the cookie, and so the grant, to everyone.
    c.header('Cache-Control', 'private, no-store');
  };
}
