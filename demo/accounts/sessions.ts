import { deleteCookie, getCookie, setCookie } from 'hono/cookie';
import { createMiddleware } from 'hono/factory';
import type { Session } from '../database/schema.js';
import type { Ctx, Env } from '../http/env.js';
import { isAjax } from '../http/replies.js';
import { digest, randomSecret } from './secrets.js';

const lifetimeSeconds = 7 * 24 * 60 * 60;

/** Cookies ignore ports, so two demos on one machine would otherwise sign each other out. */
const cookieName = (c: Ctx): string => `demo_session_${new URL(c.req.url).port}`;

export function findSession(c: Ctx): Promise<Session | undefined> {
  return c.var.db
    .selectFrom('sessions')
    .selectAll()
    .where('id', '=', digest(getCookie(c, cookieName(c)) ?? ''))
    .where('expires_at', '>', Date.now())
    .executeTakeFirst();
}

export async function startSession(c: Ctx, userId: number): Promise<void> {
  const secret = randomSecret();
  const expires_at = Date.now() + lifetimeSeconds * 1000;
  await c.var.db.deleteFrom('sessions').where('expires_at', '<', Date.now()).execute();
  await c.var.db
    .insertInto('sessions')
    .values({ id: digest(secret), user_id: userId, token: randomSecret(), expires_at })
    .execute();
  setCookie(c, cookieName(c), secret, { httpOnly: true, sameSite: 'Lax', maxAge: lifetimeSeconds });
}

export async function endSession(c: Ctx): Promise<void> {
  await c.var.db.deleteFrom('sessions').where('id', '=', c.var.session.id).execute();
  deleteCookie(c, cookieName(c));
}

export function askForSignIn(c: Ctx): Response {
  if (isAjax(c)) return c.text('Not signed in.', 403, { 'X-Reauthenticate': '1' });
  const { pathname, search } = new URL(c.req.url);
  const query = c.req.method === 'GET' ? `?${new URLSearchParams({ BackURL: pathname + search })}` : '';
  return c.redirect(`/Security/login${query}`);
}

export const requireSession = createMiddleware<Env>(async (c, next) => {
  const session = await findSession(c);
  if (!session) return askForSignIn(c);
  c.set('session', session);
  return next();
});
