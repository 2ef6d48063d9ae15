import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Busboy } from 'busboy';
import type { Context, Handler } from 'hono';
import { withStaged } from '../assets/staging.js';
import type { AssetStore } from '../assets/store.js';
import { loadPeer } from '../peer.js';
import { answerTo, UploadRefusal, UploadRules, type UploadOptions } from './uploads.js';

const fieldLimits = { fields: 20, fieldSize: 8192, files: 1, parts: 30 };

/** Room for the other fields and the boundaries. */
const overhead = 256 * 1024;

async function parserFor(c: Context, maxFileSize: number): Promise<Busboy> {
  const { default: busboy } = await loadPeer('busboy', () => import('busboy'));
  const headers = { 'content-type': c.req.header('Content-Type') ?? '' };
  try {
    // It reports a file that reaches its limit as cut short.
    return busboy({
      headers,
      defParamCharset: 'utf8',
      limits: { ...fieldLimits, fileSize: maxFileSize + 1 },
    });
  } catch {
    throw new UploadRefusal('The request is not a multipart form.');
  }
}

async function* limited(
  body: AsyncIterable<Uint8Array> | null,
  rules: UploadRules,
): AsyncGenerator<Uint8Array> {
  let size = 0;
  for await (const chunk of body ?? []) {
    if ((size += chunk.length) > rules.maxFileSize + overhead) throw rules.tooLarge();
    yield chunk;
  }
}

/** Takes one file per POST, as it streams in. The form's other fields have to come before it. */
export function multipartUploads(store: AssetStore, options: UploadOptions = {}): Handler {
  const rules = new UploadRules(store, options);

  async function receive(c: Context): Promise<object> {
    if (Number(c.req.header('Content-Length')) > rules.maxFileSize + overhead) throw rules.tooLarge();
    const parser = await parserFor(c, rules.maxFileSize);
    const fields: Record<string, string> = {};
    let hasMoreFiles = false;
    // Browsers send a quote in a name as %22.
    const arrived = new Promise<[Readable, string]>((resolve) =>
      parser.on('file', (_field, file, { filename }) =>
        resolve([file.on('error', () => {}), (filename ?? '').replaceAll('%22', '"')]),
      ),
    );
    parser.on('field', (name, value) => (fields[name] = value)).on('filesLimit', () => (hasMoreFiles = true));
    const parsed = pipeline(limited(c.req.raw.body, rules), parser).catch((error: unknown) => {
      throw error instanceof UploadRefusal
        ? error
        : new UploadRefusal('The upload broke off, or is malformed.');
    });
    const [file, name] = (await Promise.race([arrived, parsed])) ?? [];
    if (!file) throw new UploadRefusal('The request has no file.');
    try {
      const upload = await rules.admit(name!, fields, c);
      return await withStaged(store.shelves.storage.stagingFolder, file, async ({ path, size }) => {
        await parsed;
        if (size > rules.maxFileSize) throw rules.tooLarge();
        if (hasMoreFiles) throw new UploadRefusal('Send one file per request.');
        return rules.save({ ...upload, path, size }, c);
      });
    } catch (error) {
      // A browser that is still sending would report a lost connection, and never read the reason.
      if (file.destroyed) parser.destroy();
      else file.resume();
      await (file.errored ? parsed : parsed.catch(() => {}));
      throw error;
    }
  }

  return async (c) => {
    try {
      return c.json([await receive(c)]);
    } catch (error) {
      const [status, body] = answerTo(error);
      return c.json(body, status);
    }
  };
}
