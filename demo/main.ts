import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { serve } from '@hono/node-server';
import { createAssetStore, createEmbeds } from 'cms-elements/server';
import { createSignInLink, setPassword } from './accounts/admin.js';
import { createApp } from './app.js';
import { openDatabase } from './database/open.js';
import { seedIfNew } from './database/seed.js';
import { FileLibrary } from './files/library.js';
import { adoptUnhashedFiles } from './files/unhashed.js';

function exitWith(message: string): never {
  console.error(message);
  process.exit(1);
}

const { PORT = '3000', DATA_DIR, ADMIN_PASSWORD, EMBEDS } = process.env;
if (!/^\d+$/.test(PORT) || Number(PORT) > 65535)
  exitWith(`PORT must be a number from 0 to 65535, not "${PORT}".`);

const dataFolder = DATA_DIR ? resolve(DATA_DIR) : join(import.meta.dirname, 'data');
mkdirSync(dataFolder, { recursive: true });
const db = await openDatabase(join(dataFolder, 'demo.sqlite'));
const files = new FileLibrary(db, createAssetStore({ root: join(dataFolder, 'assets') }));
await seedIfNew(db, files.store);
await adoptUnhashedFiles(files, join(dataFolder, 'files'));
if (ADMIN_PASSWORD) await setPassword(db, ADMIN_PASSWORD);

let origin = '';

async function printSignInLink(heading = ''): Promise<void> {
  console.log(`${heading}Sign in with this link, which works once: ${origin}${await createSignInLink(db)}`);
}

const { fetch } = createApp({
  db,
  files,
  embeds: createEmbeds({ enabled: EMBEDS === 'on' }),
  printSignInLink,
});
const server = serve({ fetch, hostname: '127.0.0.1', port: Number(PORT) }, ({ port }) => {
  origin = `http://127.0.0.1:${port}`;
  void printSignInLink(`The demo is running at ${origin}/admin\n`);
});

server.on('error', (error: NodeJS.ErrnoException) => {
  exitWith(error.code === 'EADDRINUSE' ? `Port ${PORT} is in use. Choose another with PORT.` : error.message);
});
