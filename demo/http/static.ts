import { readFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { Hono, type Context } from 'hono';
import { etag } from 'hono/etag';
import { getMimeType } from 'hono/utils/mime';

const { resolve } = createRequire(import.meta.url);

const publicFolder = join(import.meta.dirname, '../public');

export const resourceFolders: Record<string, string> = {
  '/_resources/kit': dirname(resolve('cms-elements/dist/cms-elements.js')),
  '/_resources/jquery': dirname(resolve('jquery')),
  '/_resources/demo': publicFolder,
};

async function sendFile(c: Context, folder: string, name: string): Promise<Response> {
  const bytes = await readFile(join(folder, name)).catch(() => null);
  if (!bytes) return c.notFound();
  return c.body(bytes, 200, {
    'Content-Type': getMimeType(name) ?? 'text/plain',
    'Cache-Control': 'no-cache',
  });
}

export const staticRoutes = new Hono();

for (const [prefix, folder] of Object.entries(resourceFolders)) {
  staticRoutes.get(`${prefix}/:name{\\w[\\w.-]*}`, etag(), (c) => sendFile(c, folder, c.req.param('name')!));
}
