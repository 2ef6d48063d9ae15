import { randomUUID } from 'node:crypto';
import { createWriteStream } from 'node:fs';
import { rm, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import type { Upload } from '@tus/server';
import type { Place, Storage } from '../assets/types.js';
import { loadPeer } from '../peer.js';
import { dayMilliseconds, hourMilliseconds } from '../time.js';
import type { Spool } from './tus-spool.js';

const placeOf = (name: string): Place => ({ area: 'protected', key: `.tus/${name}` });

/** Each piece is an object that names its range, so any process can go on from where another has stopped. */
export async function bucketSpool(storage: Storage, scratch: string): Promise<Spool> {
  const tus = await loadPeer('@tus/server', () => import('@tus/server'));
  const keysOf = async (prefix: string): Promise<Place[]> =>
    (await storage.list(placeOf(prefix))).map((key) => ({ area: 'protected', key }));
  const readText = (name: string): Promise<string | undefined> =>
    storage.read(placeOf(name)).then((stream) => stream && text(stream));
  const writeText = (name: string, content: string): Promise<unknown> =>
    withScratch((path) => writeFile(path, content).then(() => storage.put(path, placeOf(name), true)));
  let lastSweep = 0;

  function withScratch<T>(job: (path: string) => Promise<T>): Promise<T> {
    const path = join(scratch, randomUUID());
    return job(path).finally(() => rm(path, { force: true }));
  }

  /** From the first byte on without a gap. Pieces overlap where a client has sent one again. */
  async function piecesOf(id: string): Promise<{ place: Place; start: number; end: number; from: number }[]> {
    const pieces = (await keysOf(`${id}.piece.`)).map((place) => {
      const [start = 0, end = 0] = place.key.split('.').slice(-2).map(Number);
      return { place, start, end };
    });
    let reached = 0;
    return pieces
      .sort((one, other) => one.start - other.start)
      .flatMap((piece) =>
        piece.start > reached || piece.end <= reached
          ? []
          : { ...piece, from: reached, end: (reached = piece.end) },
      );
  }

  async function sweep(): Promise<void> {
    if (Date.now() - lastSweep < hourMilliseconds) return;
    lastSweep = Date.now();
    for (const place of await keysOf(''))
      if (Number((await storage.stat(place))?.modified) < Date.now() - dayMilliseconds)
        await storage.remove(place);
  }

  class PieceStore extends tus.DataStore {
    override extensions = ['creation', 'creation-with-upload', 'termination'];

    override async create(upload: Upload): Promise<Upload> {
      sweep().catch(console.error);
      await writeText(`${upload.id}.info`, JSON.stringify(upload));
      return upload;
    }

    override async getUpload(id: string): Promise<Upload> {
      const info = await readText(`${id}.info`);
      if (!info) throw tus.ERRORS.FILE_NOT_FOUND;
      return new tus.Upload({ ...JSON.parse(info), offset: (await piecesOf(id)).at(-1)?.end ?? 0 });
    }

    /** What has arrived is kept even if the connection breaks. */
    override write(stream: Readable, id: string, offset: number): Promise<number> {
      return withScratch(async (path) => {
        const failure = await pipeline(stream, createWriteStream(path)).catch((error: unknown) => error);
        const end = offset + (await stat(path)).size;
        if (end > offset) await storage.put(path, placeOf(`${id}.piece.${offset}.${end}`), true);
        if (failure) throw failure;
        return end;
      });
    }

    override async remove(id: string): Promise<void> {
      for (const place of await keysOf(`${id}.`))
        if (!place.key.endsWith('.saved')) await storage.remove(place);
    }
  }

  async function* bytesOf(id: string): AsyncIterable<Uint8Array> {
    for (const { place, start, end, from } of await piecesOf(id))
      yield* (await storage.read(place, { start: from - start, end: end - start - 1 }))!;
  }

  return {
    datastore: new PieceStore(),
    withFile: (id, job) =>
      withScratch((path) => pipeline(bytesOf(id), createWriteStream(path)).then(() => job(path))),
    readAnswer: (id) => readText(`${id}.saved`),
    writeAnswer: async (id, answer) => void (await writeText(`${id}.saved`, answer)),
  };
}
