import { bodyLimit } from 'hono/body-limit';
import { createMiddleware } from 'hono/factory';
import { HTTPException } from 'hono/http-exception';
import { timingSafeEqual } from 'hono/utils/buffer';
import type { Ctx, Env } from './env.js';

/** Room for the largest CSV file. Uploads have a limit of their own. */
const [largestBody, multipartOverhead] = [5 * 1024 ** 2, 64 * 1024];

export const limitBody = bodyLimit({
  maxSize: largestBody + multipartOverhead,
  onError: (c) => c.text(`That is too large. The limit is ${largestBody / 1024 ** 2} MB.`, 413),
});

export async function postedForm(c: Ctx): Promise<FormData> {
  try {
    return await c.req.formData();
  } catch {
    throw new HTTPException(400, { message: 'The request is not a form.' });
  }
}

/** A text field of a form, trimmed, and empty if it is missing. */
export function textField(form: FormData, name: string): string {
  const value = form.get(name);
  return typeof value === 'string' ? value.trim() : '';
}

export const expiredForm = 'The form had expired. Try again.';

/** A request that is no form carries the token in a header. */
export function isSessionToken(c: Ctx, posted = c.req.header('X-CSRF-Token') ?? ''): Promise<boolean> {
  return timingSafeEqual(posted, c.var.session.token);
}

export const checkToken = createMiddleware<Env>(async (c, next) => {
  if (c.req.method === 'GET' || c.req.method === 'HEAD') return next();
  if (await isSessionToken(c, textField(await postedForm(c), 'SecurityID'))) return next();
  return c.text(expiredForm, 400);
});

/** For forms that come before there is a session, and so a token. Browsers say where a post comes from. */
export const checkOrigin = createMiddleware<Env>(async (c, next) => {
  const origin = c.req.header('Origin');
  if (!origin || origin === new URL(c.req.url).origin) return next();
  return c.text('This form can be sent only from this site.', 403);
});

export function jsonList(form: FormData, name: string): unknown[] {
  try {
    const list: unknown = JSON.parse(textField(form, name));
    if (Array.isArray(list)) return list;
  } catch {
    // Refused below, like JSON of another shape.
  }
  throw new HTTPException(400, { message: `${name} must be a JSON list.` });
}
