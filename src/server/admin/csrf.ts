import type { Context, MiddlewareHandler } from 'hono';
import { texts } from '../texts.js';
import { postedForm, textField } from './forms.js';
import { digest } from './secrets.js';
import type { Session } from './sessions.js';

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
