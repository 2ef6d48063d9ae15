import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { safeName } from 'cms-elements/server';
import type { FileLibrary } from './library.js';

/** Brings the files of a database from before migration 003, which lie in `folder` under their key, into the store. */
export async function adoptUnhashedFiles(library: FileLibrary, folder: string): Promise<void> {
  const { db } = library;
  for (const { id, key, name, size } of await db
    .selectFrom('files')
    .selectAll()
    .where('hash', '=', '')
    .execute()) {
    const path = join(folder, key);
    const file = await library.add(0, { path, size, name: safeName(name), conflict: 'rename' }, id);
    if (await db.selectFrom('live_pages').select('id').where('banner_id', '=', id).executeTakeFirst())
      await library.publish(file);
    await rm(path);
  }
}
