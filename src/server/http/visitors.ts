import { randomUUID } from 'node:crypto';
import type { Context, MiddlewareHandler } from 'hono';
import { namedVisitor, visitors, type Visitor } from '../assets/grants.js';
import { readCookie, setCookie } from './cookies.js';

const cookieName = 'cms_visitor';

/** The visitor whom the request's cookie names, or a new one. */
export function visitorOf(c: Context): Visitor {
  const known = readCookie(c, cookieName) ?? '';
  return { id: /^[\da-f-]{36}$/.test(known) ? known : randomUUID() };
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
    const visitor = name ? namedVisitor(name) : visitorOf(c);
    await visitors.run(visitor, next);
    if (name || !visitor.hasGained) return;
    setCookie(c, cookieName, visitor.id);
    // A shared cache would hand the cookie, and so the grant, to everyone.
    c.header('Cache-Control', 'private, no-store');
  };
}
