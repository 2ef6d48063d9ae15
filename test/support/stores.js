// Asset stores on each kind of storage, and a real HTTP server for their handlers.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { after } from 'node:test';
import { S3 } from '@aws-sdk/client-s3';
import { serve } from '@hono/node-server';
import { createAssetStore } from 'cms-elements/server';
import { startS3 } from './back-ends.js';

const scratch = mkdtempSync(join(tmpdir(), 'cms-elements-'));
let bucket;

after(async () => {
  await (await bucket)?.stop();
  rmSync(scratch, { recursive: true });
});

export const newFolder = () => mkdtempSync(join(scratch, 'folder-'));

export const filesIn = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .sort();

/** Each gives a new store, the options that open it again, and `keys()` for what its storage holds. */
export const storages = {
  async disk(extra) {
    const options = { root: newFolder(), ...extra };
    return { store: createAssetStore(options), options, keys: async () => filesIn(options.root) };
  },
  async S3(extra) {
    const s3 = { ...(await (bucket ??= startS3(newFolder()))).options, prefix: randomUUID() };
    const keys = async () => {
      const { Contents = [] } = await new S3(s3).listObjectsV2({ Bucket: s3.bucket, Prefix: s3.prefix });
      return Contents.map(({ Key }) => Key.slice(s3.prefix.length + 1)).sort();
    };
    return { store: createAssetStore({ s3, ...extra }), options: { s3, ...extra }, keys };
  },
};

/** Serves a Hono app for the length of one test. Gives its origin. */
export async function listen(t, app) {
  const server = serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 });
  await once(server, 'listening');
  t.after(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}
