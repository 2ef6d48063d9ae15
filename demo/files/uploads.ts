import {
  isSessionToken,
  multipartUploads,
  Refusal,
  refuseHeic,
  texts,
  tusUploads,
  UploadRefusal,
  type UploadOptions,
} from 'cms-elements/server';
import { Hono } from 'hono';
import type { Env } from '../http/env.js';
import { pathTo } from './folders.js';
import type { FileLibrary } from './library.js';
import { describeFile, maxUploadBytes } from './views.js';

const folderOf = (fields: Record<string, string>): number => Number(fields.ParentID ?? 0);

/** These stream their bodies, so they come before the limit and the token check that read a whole form. */
export function uploadRoutes(library: FileLibrary): Hono<Env> {
  const options: UploadOptions = {
    maxFileSize: maxUploadBytes,
    async check({ name, fields, conflict, path }, c) {
      if (!isSessionToken(c, fields.SecurityID)) throw new UploadRefusal(texts.expiredForm);
      refuseHeic(name);
      await pathTo(library.db, folderOf(fields)).catch((error: unknown) => {
        throw error instanceof Refusal ? new UploadRefusal(error.message) : error;
      });
      if (conflict === 'exception' && !path) await library.refuseTakenName(folderOf(fields), name);
    },
    save: async (upload) => describeFile(library, await library.add(folderOf(upload.fields), upload)),
  };
  return new Hono<Env>()
    .post('/upload', multipartUploads(library.store, options))
    .all(
      '/tus/*',
      async (c, next) =>
        /GET|HEAD/.test(c.req.raw.method) || isSessionToken(c) ? next() : c.text(texts.expiredForm, 400),
      tusUploads(library.store, { ...options, path: '/admin/files/tus' }),
    );
}
