import type { Context, MiddlewareHandler } from 'hono';
import { untyped, type Database, type Transactions } from '../data/database.js';
import type { Stage } from '../data/table.js';
import { readCookie, setCookie } from '../http/cookies.js';
import { texts } from '../texts.js';
import { isAjax } from './replies.js';
import { digest, randomSecret } from './secrets.js';
import { userOf, type User } from './users.js';

export interface Session {
  /** The SHA-256 of the cookie, so that a copy of the database opens no session. */
  id: string;
  /** The CSRF token. */
  token: string;
  user: User;
}

type WithSession = { Variables: { session: Session } };

const lifetimeSeconds = 7 * 24 * 60 * 60;

export function askForSignIn(c: Context): Response {
  if (isAjax(c)) return c.text(texts.notSignedIn, 403, { 'X-Reauthenticate': '1' });
  const { pathname, search } = new URL(c.req.url);
  const query = c.req.method === 'GET' ? `?${new URLSearchParams({ BackURL: pathname + search })}` : '';
  return c.redirect(`/Security/login${query}`);
}

/** Sign-ins that last a week, shared by all processes. */
export class Sessions {
  private readonly db: Database;

  constructor(
    db: Transactions,
    private readonly cookieName = 'cms_session',
  ) {
    this.db = untyped(db);
  }

  /** Sets `c.var.session`, or asks for a sign-in. */
  readonly required: MiddlewareHandler<WithSession> = async (c, next) => {
    const session = await this.find(c);
    if (!session) return askForSignIn(c);
    c.set('session', session);
    await next();
    if (!c.res.headers.has('Cache-Control')) c.header('Cache-Control', 'no-store');
  };

  /** For the site: sets `c.var.stage`. Any `?stage=` needs a signed-in editor. */
  readonly stages: MiddlewareHandler<{ Variables: { stage: Stage } }> = (c, next) => {
    c.set('stage', c.req.query('stage') === 'Stage' ? 'Stage' : 'Live');
    return c.req.query('stage') ? this.required(c as Context, next) : next();
  };

  readonly find = async (c: Context): Promise<Session | undefined> => {
    const secret = readCookie(c, this.cookieName);
    if (!secret) return undefined;
    const id = digest(secret);
    const row = await this.db
      .selectFrom('cms_sessions')
      .innerJoin('cms_users', 'cms_users.id', 'user_id')
      .select(['cms_users.id', 'name', 'is_administrator', 'token'])
      .where('cms_sessions.id', '=', id)
      .where('expires_at', '>', Date.now())
      .executeTakeFirst();
    return row && { id, token: row.token as string, user: userOf(row) };
  };

  async start(c: Context, user: Pick<User, 'id'>): Promise<void> {
    const secret = randomSecret();
    const session = { id: digest(secret), user_id: user.id, token: randomSecret() };
    await this.db.deleteFrom('cms_sessions').where('expires_at', '<', Date.now()).execute();
    await this.db
      .insertInto('cms_sessions')
      .values({ ...session, expires_at: Date.now() + lifetimeSeconds * 1000 })
      .execute();
    setCookie(c, this.cookieName, secret, lifetimeSeconds);
  }

  async end(c: Context): Promise<void> {
    await this.db
      .deleteFrom('cms_sessions')
      .where('id', '=', (await this.find(c))?.id ?? '')
      .execute();
    setCookie(c, this.cookieName, '', 0);
  }
}
