import { bodyLimit } from 'hono/body-limit';
import { createMiddleware } from 'hono/factory';
import { HTTPException } from 'hono/http-exception';
import { timingSafeEqual } from 'hono/utils/buffer';
import { maxUploadBytes } from '../files/upload-rules.js';
import type { Ctx, Env } from './env.js';

const multipartOverhead = 64 * 1024;

export const limitBody = bodyLimit({
  maxSize: maxUploadBytes + multipartOverhead,
  onError: (c) => c.text(`That is too large. The limit is ${maxUploadBytes / 1024 ** 2} MB.`, 413),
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

export const checkToken = createMiddleware<Env>(async (c, next) => {
  if (c.req.method === 'GET' || c.req.method === 'HEAD') return next();
  if (await timingSafeEqual(textField(await postedForm(c), 'SecurityID'), c.var.session.token)) return next();
  return c.text('The form had expired. Try again.', 400);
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
