import { extname } from 'node:path';
import { Hono } from 'hono';
import { findSession } from '../accounts/sessions.js';
import type { Ctx, Env } from '../http/env.js';
import { postedForm } from '../http/guards.js';
import { found } from '../http/replies.js';
import { findFile, isPublished } from './store.js';
import { imageExtensions, imageTypeOf, maxUploadBytes } from './upload-rules.js';
import { describeFile } from './views.js';

const longestName = 200;

const refuse = (c: Ctx, value: string): Response => c.json({ message: { type: 'error', value } }, 400);

async function upload(c: Ctx): Promise<Response> {
  const file = (await postedForm(c)).get('Upload');
  if (!(file instanceof File)) return refuse(c, 'The request has no file called Upload.');
  if (file.name.length > longestName) return refuse(c, `The name is longer than ${longestName} characters.`);
  if (file.size > maxUploadBytes)
    return refuse(c, `The file is larger than ${maxUploadBytes / 1024 ** 2} MB.`);
  if (!imageExtensions.includes(extname(file.name).slice(1).toLowerCase())) {
    return refuse(c, `The name must end in one of: ${imageExtensions.join(', ')}.`);
  }
  const bytes = new Uint8Array(await file.arrayBuffer());
  const type = imageTypeOf(bytes);
  if (!type) return refuse(c, 'This file is named like an image, but it is not one.');
  const { db, files } = c.var;
  return c.json([await describeFile(db, await files.add(db, { name: file.name, type, bytes }))]);
}

async function download(c: Ctx): Promise<Response> {
  const stored = await findFile(c.var.db, Number(c.req.param('id')));
  const mayView = stored && ((await isPublished(c.var.db, stored)) || (await findSession(c)));
  const file = found(mayView ? stored : undefined, 'file');
  return c.body(await c.var.files.read(file), 200, {
    'Content-Type': file.type,
    'Cache-Control': 'private, max-age=3600',
  });
}

export const fileRoutes = new Hono<Env>()
  .post('/admin/files/upload', upload)
  .get('/assets/:id{\\d{1,9}}/:name', download);
