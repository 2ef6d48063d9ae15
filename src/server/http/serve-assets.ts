import { Readable } from 'node:stream';
import type { Context, Handler } from 'hono';
import { AssetError } from '../assets/errors.js';
import { visitors } from '../assets/grants.js';
import type { AssetStore } from '../assets/store.js';
import type { AssetTuple, ByteRange } from '../assets/types.js';
import { mimeTypeOfFile } from '../assets/variant-types.js';
import { visitorOf } from './visitors.js';

export interface ServeOptions {
  /** Lets someone see a protected file without a grant, such as a signed-in editor. `Hash` may be its first ten digits. */
  allow?(c: Context, file: AssetTuple): unknown;
  /** From `createImages`. A photo that says where it was taken is then served without that, also at its original's address. */
  imageOf?(file: AssetTuple): { getFile(): Promise<AssetTuple> };
}

/** Types in which nothing can run. A browser's viewers for them do not work in a sandbox. */
const inert = /^(image\/(?!svg)|audio\/|video\/|text\/plain|application\/pdf)/;

/** Undefined for the whole file, which is also the answer to several ranges; null if it lies beyond the end. */
function rangeIn(header: string | undefined, size: number): ByteRange | undefined | null {
  const [, first = '', last = ''] = /^bytes=(\d*)-(\d*)$/.exec(header ?? '') ?? [];
  if ((!first && !last) || (first && last && Number(first) > Number(last))) return undefined;
  const start = first ? Number(first) : Math.max(0, size - Number(last));
  return start < size ? { start, end: Math.min(size - 1, first && last ? Number(last) : size) } : null;
}

function safetyHeaders(file: AssetTuple): Record<string, string> {
  const [, combined] = /^_combined\/[^/]+\.(js|css)$/.exec(file.Filename) ?? [];
  if (combined) return { 'Content-Type': `text/${combined === 'js' ? 'javascript' : 'css'}; charset=utf-8` };
  const type = mimeTypeOfFile(file);
  return {
    'Content-Type': type === 'text/plain' ? `${type}; charset=utf-8` : type,
    'X-Content-Type-Options': 'nosniff',
    // Both, since an app's own middleware may replace the policy. An `img` still shows an SVG.
    ...(!inert.test(type) && {
      'Content-Disposition': 'attachment',
      'Content-Security-Policy': "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:",
    }),
  };
}

async function requestedFile(store: AssetStore, url: string): Promise<AssetTuple | undefined> {
  const [{ pathname }, base] = [new URL(url), new URL(`${store.baseUrl}/`, url).pathname];
  let key;
  try {
    key = decodeURIComponent(pathname.slice(base.length));
  } catch {
    return undefined;
  }
  const file = pathname.startsWith(base) ? store.shelves.layout.parse(key) : undefined;
  const Hash = file && (file.Hash || (await store.shelves.hashAt(file)));
  return Hash ? { ...file!, Hash } : undefined;
}

/** Serves a store's files at its `baseUrl`. To whoever may not see it, a protected file does not exist. */
export function serveAssets(store: AssetStore, { allow, imageOf }: ServeOptions = {}): Handler {
  /** Undefined for a photo with a position that cannot be encoded again. */
  async function toShow(file: AssetTuple): Promise<AssetTuple | undefined> {
    if (!imageOf || file.Variant || !/^image\/(jpeg|png|gif|webp|avif)$/.test(mimeTypeOfFile(file)))
      return file;
    try {
      return await imageOf(file).getFile();
    } catch (error) {
      if (error instanceof AssetError) return undefined;
      throw error;
    }
  }

  async function mayView(c: Context, file: AssetTuple): Promise<boolean> {
    const isGranted = visitors.run(visitors.getStore() ?? visitorOf(c), () =>
      store.canView(file.Filename, file.Hash),
    );
    return Boolean((await isGranted) || (await allow?.(c, file)));
  }

  return async (c) => {
    const missing = (): Response => c.text('There is no such file.', 404, { 'Cache-Control': 'no-store' });
    const asked = await requestedFile(store, c.req.url);
    // The original decides, wherever a variant lies.
    const visibility = asked && (await store.getVisibility(asked.Filename, asked.Hash));
    if (!asked || !visibility || (visibility === 'protected' && !(await mayView(c, asked)))) return missing();
    const file = await toShow(asked);
    const found = file && (await store.shelves.findAt(file));
    if (!found) return missing();

    const ETag = `"${found.version}"`;
    const lasting = store.shelves.layout.isHashed ? 'public, max-age=3600' : 'public, no-cache';
    const headers = {
      ...safetyHeaders(file),
      ETag,
      'Accept-Ranges': 'bytes',
      'Cache-Control': visibility === 'public' ? lasting : 'private, no-cache',
    };
    const known = c.req.header('If-None-Match');
    if (known === '*' || known?.includes(ETag)) return c.body(null, 304, headers);
    const range =
      (c.req.header('If-Range') ?? ETag) === ETag ? rangeIn(c.req.header('Range'), found.size) : undefined;
    if (range === null) return c.body(null, 416, { 'Content-Range': `bytes */${found.size}` });
    Object.assign(headers, { 'Content-Length': String(range ? range.end - range.start + 1 : found.size) });
    if (range) Object.assign(headers, { 'Content-Range': `bytes ${range.start}-${range.end}/${found.size}` });
    if (c.req.raw.method === 'HEAD') return c.body(null, range ? 206 : 200, headers);
    const stream = await store.shelves.read(file, range);
    return stream ? c.body(Readable.toWeb(stream) as ReadableStream, range ? 206 : 200, headers) : missing();
  };
}
