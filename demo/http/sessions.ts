import { createHash, randomBytes } from 'node:crypto';
import { getCookie, setCookie } from 'hono/cookie';
import { createMiddleware } from 'hono/factory';
import type { Session } from '../database/schema.js';
import type { Ctx, Env } from './env.js';

const lifetimeSeconds = 12 * 60 * 60;
const cookieName = 'demo_session';

const randomSecret = (): string => randomBytes(24).toString('hex');
const digest = (secret: string): string => createHash('sha256').update(secret).digest('hex');

function findSession(c: Ctx): Promise<Session | undefined> {
  return c.var.db
    .selectFrom('sessions')
    .selectAll()
    .where('id', '=', digest(getCookie(c, cookieName) ?? ''))
    .where('expires_at', '>', Date.now())
    .executeTakeFirst();
}

async function startSession(c: Ctx): Promise<Session> {
  const secret = randomSecret();
  const session = {
    id: digest(secret),
    token: randomSecret(),
    expires_at: Date.now() + lifetimeSeconds * 1000,
  };
  await c.var.db.deleteFrom('sessions').where('expires_at', '<', Date.now()).execute();
  await c.var.db.insertInto('sessions').values(session).execute();
  setCookie(c, cookieName, secret, { httpOnly: true, sameSite: 'Lax', maxAge: lifetimeSeconds });
  return session;
}

export const withSession = createMiddleware<Env>(async (c, next) => {
  c.set('session', (await findSession(c)) ?? (await startSession(c)));
  await next();
});
