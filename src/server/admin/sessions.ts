import type { Context, MiddlewareHandler } from 'hono';
import { untyped, type Database, type Transactions } from '../data/database.js';
import type { Stage } from '../data/table.js';
import { texts } from '../texts.js';
import { postedForm, textField } from './forms.js';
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

/** Behind `sessions.required`. A request that is no form carries the token in a header. */
export const isSessionToken = (c: Context, posted = c.req.header('X-CSRF-Token') ?? ''): boolean =>
  // By their digests, so that the time taken says nothing of the token.
  digest(posted) === digest((c.get('session') as Session).token);

/** Refuses a write that lacks the session's token, as the header `X-CSRF-Token` or the field `SecurityID`. */
export const checkToken: MiddlewareHandler = async (c, next) => {
  if (c.req.method === 'GET' || c.req.method === 'HEAD' || isSessionToken(c)) return next();
  return isSessionToken(c, textField(await postedForm(c), 'SecurityID'))
    ? next()
    : c.text(texts.expiredForm, 400);
};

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
    const secret = c.req
      .header('Cookie')
      ?.split(/;\s*/)
      .find((pair) => pair.startsWith(`${this.cookieName}=`));
    if (!secret) return undefined;
    const id = digest(secret.slice(this.cookieName.length + 1));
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
    this.setCookie(c, secret, lifetimeSeconds);
  }

  async end(c: Context): Promise<void> {
    await this.db
      .deleteFrom('cms_sessions')
      .where('id', '=', (await this.find(c))?.id ?? '')
      .execute();
    this.setCookie(c, '', 0);
  }

  private setCookie(c: Context, value: string, seconds: number): void {
    const isSecure = c.req.url.startsWith('https:') || c.req.header('X-Forwarded-Proto') === 'https';
    const cookie = `${this.cookieName}=${value}; Max-Age=${seconds}; Path=/; HttpOnly; SameSite=Lax`;
    c.header('Set-Cookie', isSecure ? `${cookie}; Secure` : cookie, { append: true });
  }
}
