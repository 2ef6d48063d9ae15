import {
  createImages,
  numberedNames,
  UploadRefusal,
  type AssetStore,
  type Upload,
} from 'cms-elements/server';
import { HTTPException } from 'hono/http-exception';
import type { Database, FileRecord } from '../database/schema.js';
import { searchText } from '../database/search.js';
import { foldersIn, pathTo } from './folders.js';
import { describeFile, thumbnailsOf } from './views.js';

type Stored = Pick<FileRecord, 'filename' | 'hash'>;

const placeColumns = (
  folder_id: number,
  name: string,
): Pick<FileRecord, 'folder_id' | 'name' | 'key' | 'search_text'> => ({
  folder_id,
  name,
  key: `${folder_id}/${name.toLowerCase()}`,
  search_text: searchText(name),
});

/**
 * Files with a draft and a published state, over an asset store. Bytes are written before the row that names them
 * and deleted after it, so no row ever points at nothing.
 */
export class FileLibrary {
  readonly imageOf;
  private lastChange: Promise<unknown> = Promise.resolve();

  constructor(
    readonly db: Database,
    readonly store: AssetStore,
  ) {
    this.imageOf = createImages(store);
  }

  /** Runs changes one at a time, since each reads before it writes. */
  change<T>(job: () => Promise<T>): Promise<T> {
    const outcome = this.lastChange.then(job);
    this.lastChange = outcome.catch(() => {});
    return outcome;
  }

  /** In the order of `ids`, without those that do not exist. */
  async find(ids: number[]): Promise<FileRecord[]> {
    const rows = await this.db
      .selectFrom('files')
      .selectAll()
      .where(
        'id',
        'in',
        ids.map((id) => id || 0),
      )
      .execute();
    return ids.flatMap((id) => rows.find((row) => row.id === id) ?? []);
  }

  findNamed(folderId: number, name: string): Promise<FileRecord | undefined> {
    return this.db
      .selectFrom('files')
      .selectAll()
      .where('key', '=', placeColumns(folderId, name).key)
      .executeTakeFirst();
  }

  async refuseTakenName(folderId: number, name: string): Promise<void> {
    const file = await this.findNamed(folderId, name);
    if (file)
      throw new UploadRefusal(`There is a file called “${name}” already.`, 409, {
        existing: await describeFile(this, file),
      });
  }

  /** With `id`, the bytes become that file's draft. */
  async add(folderId: number, upload: Omit<Upload, 'fields'>, id?: number): Promise<FileRecord> {
    const { conflict, size } = upload;
    const existing = conflict === 'rename' ? undefined : await this.findNamed(folderId, upload.name);
    if (existing && conflict === 'existing') return existing;
    const name = existing?.name ?? (await this.freeName(folderId, upload.name));
    const config = { conflict: 'existing', visibility: 'protected' } as const;
    const file = await this.store.setFromLocalFile(
      upload.path,
      await this.filenameFor(folderId, name),
      null,
      null,
      config,
    );
    const stored = { filename: file.Filename, hash: file.Hash };
    try {
      // The same bytes are no conflict: the server may have stopped between saving them and saying so.
      if (conflict === 'exception' && existing?.hash !== stored.hash)
        await this.refuseTakenName(folderId, name);
      // Refuses what is named like an image but is none. A file that the library has already stays, whatever it is.
      if (!id) await thumbnailsOf(this, stored);
      const [values, known] = [{ ...placeColumns(folderId, name), ...stored, size }, id ?? existing?.id];
      return await (known
        ? this.db
            .updateTable('files')
            .set(values)
            .where('id', '=', known)
            .returningAll()
            .executeTakeFirstOrThrow()
        : this.db.insertInto('files').values(values).returningAll().executeTakeFirstOrThrow());
    } finally {
      await this.settle(stored, existing);
    }
  }

  /** Visitors keep the old address until the file is published again. */
  async relocate(file: FileRecord, folderId: number, name: string): Promise<void> {
    if (((await this.findNamed(folderId, name))?.id ?? file.id) !== file.id)
      throw new HTTPException(409, { message: `That folder has a file called “${name}” already.` });
    const filename = await this.store.copy(file.filename, file.hash, await this.filenameFor(folderId, name));
    await this.db
      .updateTable('files')
      .set({ ...placeColumns(folderId, name), filename })
      .where('id', '=', file.id)
      .execute();
    await this.settle(file, { ...file, filename });
  }

  /** Gives every file in and below a folder the address that follows from the folder's name. */
  async followFolder(folderId: number): Promise<void> {
    for (const file of await this.db
      .selectFrom('files')
      .selectAll()
      .where('folder_id', '=', folderId)
      .execute())
      await this.relocate(file, folderId, file.name);
    for (const { id } of await foldersIn(this.db, folderId)) await this.followFolder(id);
  }

  async publish(file: FileRecord): Promise<void> {
    await this.store.publish(file.filename, file.hash);
    await this.setLive(file, file);
  }

  async unpublish(file: FileRecord): Promise<void> {
    await this.setLive(file, undefined);
  }

  async delete(file: FileRecord): Promise<void> {
    await this.db.deleteFrom('files').where('id', '=', file.id).execute();
    await this.settle(file, liveOf(file));
  }

  private async setLive(file: FileRecord, live: Stored | undefined): Promise<void> {
    const values = { live_filename: live?.filename ?? null, live_hash: live?.hash ?? null };
    await this.db.updateTable('files').set(values).where('id', '=', file.id).execute();
    await this.settle(liveOf(file));
  }

  /** Bytes are public while a published file has them, protected while only a draft does, and otherwise gone. */
  private async settle(...versions: (Stored | undefined)[]): Promise<void> {
    for (const { filename, hash } of versions.flatMap((each) => each ?? [])) {
      const files = this.db.selectFrom('files').select('id');
      if (await files.where('live_hash', '=', hash).where('live_filename', '=', filename).executeTakeFirst())
        continue;
      const isDraft = await files
        .where('hash', '=', hash)
        .where('filename', '=', filename)
        .executeTakeFirst();
      await (isDraft ? this.store.protect(filename, hash) : this.store.delete(filename, hash));
    }
  }

  private async freeName(folderId: number, wanted: string): Promise<string> {
    for (const names = numberedNames(wanted); ;) {
      const { value: name } = names.next();
      if (!(await this.findNamed(folderId, name))) return name;
    }
  }

  private async filenameFor(folderId: number, name: string): Promise<string> {
    return [...(await pathTo(this.db, folderId)).map((folder) => folder.name), name].join('/');
  }
}

export function liveOf({ live_filename, live_hash }: FileRecord): Stored | undefined {
  return live_filename && live_hash ? { filename: live_filename, hash: live_hash } : undefined;
}
