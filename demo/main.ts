import { mkdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { serve } from '@hono/node-server';
import { createApp } from './app.js';
import { seedIfNew } from './database/seed.js';
import { adoptUnhashedFiles } from './files/unhashed.js';
import { resourceFolders } from './http/static.js';
import { createServices } from './services.js';

function exitWith(message: string): never {
  console.error(message);
  process.exit(1);
}

const { PORT = '3000', JOURNAL_YEARS = '40', DATA_DIR, ADMIN_PASSWORD, RELEASE } = process.env;
if (!/^\d+$/.test(PORT) || Number(PORT) > 65535)
  exitWith(`PORT must be a number from 0 to 65535, not "${PORT}".`);
if (!/^\d{1,3}$/.test(JOURNAL_YEARS))
  exitWith(`JOURNAL_YEARS must be a number from 0 to 999, not "${JOURNAL_YEARS}".`);

const dataFolder = DATA_DIR ? resolve(DATA_DIR) : join(import.meta.dirname, 'data');
mkdirSync(dataFolder, { recursive: true });
const services = await createServices(dataFolder, process.env).catch((error: Error) =>
  exitWith(error.message),
);
await services.db.transact(() =>
  services.users.set('admin', { password: ADMIN_PASSWORD, isAdministrator: true }),
);
await seedIfNew(services, Number(JOURNAL_YEARS));
await adoptUnhashedFiles(services.files, join(dataFolder, 'files'));
await services.flusher.start(
  RELEASE || String(statSync(join(resourceFolders['/_resources/kit']!, 'cms-elements.js')).mtimeMs),
);

let origin = '';

async function printSignInLink(heading = ''): Promise<void> {
  const link = await services.users.createSignInLink('admin');
  console.log(`${heading}Sign in with this link, which works once: ${origin}${link}`);
}

const { fetch } = createApp(services, printSignInLink);
const server = serve({ fetch, hostname: '127.0.0.1', port: Number(PORT) }, ({ port }) => {
  origin = `http://127.0.0.1:${port}`;
  void printSignInLink(`The demo is running at ${origin}/admin\n`);
});

server.on('error', (error: NodeJS.ErrnoException) => {
  exitWith(error.code === 'EADDRINUSE' ? `Port ${PORT} is in use. Choose another with PORT.` : error.message);
});
