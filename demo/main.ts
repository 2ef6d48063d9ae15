import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { serve } from '@hono/node-server';
import { createApp } from './app.js';
import { openDatabase } from './database/open.js';
import { seedIfNew } from './database/seed.js';
import { FileStore } from './files/store.js';

function exitWith(message: string): never {
  console.error(message);
  process.exit(1);
}

const { PORT = '3000', DATA_DIR } = process.env;
if (!/^\d+$/.test(PORT) || Number(PORT) > 65535)
  exitWith(`PORT must be a number from 0 to 65535, not "${PORT}".`);

const dataFolder = DATA_DIR ? resolve(DATA_DIR) : join(import.meta.dirname, 'data');
mkdirSync(dataFolder, { recursive: true });
const db = await openDatabase(join(dataFolder, 'demo.sqlite'));
const files = new FileStore(join(dataFolder, 'files'));
await seedIfNew(db, files);

const server = serve(
  { fetch: createApp(db, files).fetch, hostname: '127.0.0.1', port: Number(PORT) },
  ({ port }) => {
    console.log(`The demo is running at http://127.0.0.1:${port}/admin`);
  },
);

server.on('error', (error: NodeJS.ErrnoException) => {
  exitWith(error.code === 'EADDRINUSE' ? `Port ${PORT} is in use. Choose another with PORT.` : error.message);
});
