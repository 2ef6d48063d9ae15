import { join } from 'node:path';
import type { Server } from '@tus/server';
import type { Context, Handler } from 'hono';
import { S3Storage } from '../assets/s3-storage.js';
import { prepareFolder } from '../assets/staging.js';
import type { AssetStore } from '../assets/store.js';
import { loadPeer } from '../peer.js';
import { Turns } from '../turns.js';
import { bucketSpool } from './tus-bucket-spool.js';
import { folderSpool, type Spool } from './tus-spool.js';
import { answerTo, UploadRefusal, UploadRules, type UploadOptions } from './uploads.js';

export interface TusOptions extends UploadOptions {
  /** Where the handler is mounted, such as `/admin/files/tus`. */
  path: string;
  /** Where unfinished uploads wait, for a day. By default in the store's folder or bucket, which its processes share. */
  folder?: string;
}

const textsIn = (metadata: Record<string, string | null> = {}): Record<string, string> =>
  Object.fromEntries(Object.entries(metadata).map(([name, value]) => [name, value ?? '']));

/** The library's own answers have a status. */
const statusOf = (error: unknown): unknown => (error as { status_code?: number }).status_code;

/**
 * Takes resumable uploads. Once all bytes are there, a POST to the URL in `X-Finish-URL` saves the file. That step
 * can be repeated, so neither a lost answer nor a question about the name makes anyone send the bytes again.
 */
export function tusUploads(store: AssetStore, options: TusOptions): Handler {
  const rules = new UploadRules(store, options);
  const { path, folder = join(store.shelves.storage.stagingFolder, 'tus') } = options;
  const turns = new Turns();
  const contexts = new WeakMap<object, Context>();
  /** The library would tell the client their message. */
  const failures = new WeakMap<object, unknown>();
  let starting: Promise<[Server, Spool]> | undefined;

  async function start(): Promise<[Server, Spool]> {
    const { Server } = await loadPeer('@tus/server', () => import('@tus/server'));
    const { storage } = store.shelves;
    const spool = await (storage instanceof S3Storage && !options.folder
      ? bucketSpool(storage, folder)
      : folderSpool(folder));
    const server = new Server({
      path,
      datastore: spool.datastore,
      maxSize: rules.maxFileSize,
      relativeLocation: true,
      allowedOrigins: () => false,
      async onUploadCreate(request, { metadata }) {
        try {
          const fields = textsIn(metadata);
          await rules.admit(fields.filename ?? '', fields, contexts.get(request)!);
          return {};
        } catch (error) {
          failures.set(request, error);
          throw error;
        }
      },
      onResponseError(request, error) {
        if (!statusOf(error) && !request.signal.aborted) failures.set(request, error);
        return undefined;
      },
    });
    return [server, spool];
  }

  async function finish(spool: Spool, id: string, c: Context): Promise<object> {
    const { datastore } = spool;
    const earlier = await spool.readAnswer(id);
    if (earlier) return JSON.parse(earlier);
    const upload = await datastore.getUpload(id).catch((error: unknown) => {
      const isGone = statusOf(error) === 404 || statusOf(error) === 410;
      throw isGone ? new UploadRefusal('That upload has expired. Try again.', 404) : error;
    });
    if (upload.offset !== upload.size) throw new UploadRefusal('That upload is not complete.');
    const fields = { ...textsIn(upload.metadata), ...c.req.query() };
    const saved = await spool.withFile(id, async (file) => {
      const announced = await rules.admit(upload.metadata?.filename ?? '', fields, c, file);
      return rules.save({ ...announced, path: file, size: upload.offset }, c);
    });
    // The file is saved, so a failure here must not look like its own. What is left is swept up later.
    await spool
      .writeAnswer(id, JSON.stringify(saved))
      .then(() => datastore.remove(id))
      .catch(console.error);
    return saved;
  }

  return async (c) => {
    await prepareFolder(folder);
    const [server, spool] = await (starting ??= start());
    const { method } = c.req.raw;
    const [isOurs, id, isFinish] =
      /^(?:\/([\da-f]{32})(\/finish)?)?\/?$/.exec(c.req.path.slice(path.length)) ?? [];
    // The library would answer a GET with the bytes.
    if (isOurs === undefined || method === 'GET' || (isFinish && method !== 'POST')) return c.notFound();
    try {
      if (isFinish) return c.json(await turns.take(id!, () => finish(spool, id!, c)));
      if (Number(c.req.header('Upload-Length')) > rules.maxFileSize) throw rules.tooLarge();
      contexts.set(c.req.raw, c);
      const response = await server.handleWeb(c.req.raw);
      if (failures.has(c.req.raw)) throw failures.get(c.req.raw);
      const url = id ? `${path}/${id}` : response.headers.get('Location');
      if (response.ok && url) response.headers.set('X-Finish-URL', `${url}/finish`);
      return response;
    } catch (error) {
      const [status, body] = answerTo(error);
      return c.json(body, status);
    }
  };
}
