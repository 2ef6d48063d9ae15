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
  return c.text('The security token is missing or out of date. Reload the page and try again.', 400);
});
