import { randomUUID } from 'node:crypto';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { Database, FileRecord } from '../database/schema.js';

/** Keeps bytes on disk, and what is known about them in the database. */
export class FileStore {
  constructor(private readonly folder: string) {}

  /** The row is written last, so that none ever points at a partial file. */
  async add(
    db: Database,
    { name, type, bytes }: { name: string; type: string; bytes: Uint8Array },
  ): Promise<FileRecord> {
    const key = randomUUID();
    await mkdir(this.folder, { recursive: true });
    await writeFile(join(this.folder, key), bytes, { flush: true });
    return db
      .insertInto('files')
      .values({ key, name, type, size: bytes.length })
      .returningAll()
      .executeTakeFirstOrThrow();
  }

  read(file: FileRecord): Promise<Buffer<ArrayBuffer>> {
    return readFile(join(this.folder, file.key));
  }
}

export async function findFile(db: Database, id: number | null): Promise<FileRecord | undefined> {
  return id ? db.selectFrom('files').selectAll().where('id', '=', id).executeTakeFirst() : undefined;
}

/** A file is public while a published page shows it. */
export async function isPublished(db: Database, file: FileRecord): Promise<boolean> {
  return Boolean(
    await db.selectFrom('live_pages').select('id').where('banner_id', '=', file.id).executeTakeFirst(),
  );
}

export const fileUrl = (file: FileRecord): string => `/assets/${file.id}/${encodeURIComponent(file.name)}`;
