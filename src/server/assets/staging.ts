import { createHash, randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { mkdir, readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { dayMilliseconds, hourMilliseconds } from '../time.js';

export type Bytes = AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>;

/** A whole file in the staging folder. */
export interface Staged {
  path: string;
  hash: string;
  size: number;
}

const lastSweeps = new Map<string, number>();

/** Makes the folder, and about once an hour clears out what has lain in it untouched for a day. */
export async function prepareFolder(folder: string): Promise<void> {
  await mkdir(folder, { recursive: true });
  if (Date.now() - (lastSweeps.get(folder) ?? 0) < hourMilliseconds) return;
  lastSweeps.set(folder, Date.now());
  for (const name of await readdir(folder)) {
    const entry = await stat(join(folder, name)).catch(() => undefined);
    if (entry?.isFile() && Date.now() - entry.mtimeMs > dayMilliseconds)
      await rm(join(folder, name), { force: true });
  }
}

export async function hashOf(bytes: Bytes): Promise<string> {
  const hash = createHash('sha1');
  for await (const chunk of bytes) hash.update(chunk);
  return hash.digest('hex');
}

/** Writes bytes to a file of their own, and hands it to `use`. Afterwards it is gone, whatever has happened. */
export async function withStaged<T>(
  folder: string,
  bytes: Bytes,
  use: (staged: Staged) => Promise<T>,
): Promise<T> {
  // A stream that fails while nobody reads it yet would end the process. Reading it reports the failure.
  (bytes as Partial<NodeJS.EventEmitter>).on?.('error', () => {});
  await prepareFolder(folder);
  const path = join(folder, randomUUID());
  const hash = createHash('sha1');
  const file = createWriteStream(path, { flush: true });
  const closed = new Promise<void>((resolve) => file.once('close', resolve));
  async function* hashed(): AsyncGenerator<Uint8Array | string> {
    for await (const chunk of bytes) {
      hash.update(chunk);
      yield chunk;
    }
  }
  try {
    await pipeline(hashed, file);
    return await use({ path, hash: hash.digest('hex'), size: file.bytesWritten });
  } finally {
    await closed;
    await rm(path, { force: true });
  }
}
