import {
  createImages,
  FileKeeper,
  numberedNames,
  Refusal,
  Table,
  UploadRefusal,
  type AssetStore,
  type Ref,
  type Status,
  type Upload,
  type Versioning,
} from 'cms-elements/server';
import type { SelectQueryBuilder } from 'kysely';
import type { Database, FileRow, Tables } from '../database/schema.js';
import { searchText } from '../database/search.js';
import { foldersIn, pathTo } from './folders.js';
import { describeFile, thumbnailsOf } from './views.js';

const placeColumns = (
  folder_id: number,
  name: string,
): Pick<FileRow, 'folder_id' | 'name' | 'key' | 'search_text'> => ({
  folder_id,
  name,
  key: `${folder_id}/${name.toLowerCase()}`,
  search_text: searchText(name),
});

const refOf = ({ id }: FileRow): Ref => ({ table: 'files', id });

/** Files in folders, with a draft and a published state, over an asset store. */
export class FileLibrary {
  readonly imageOf;
  readonly table: Table<FileRow>;
  readonly keeper: FileKeeper<FileRow>;

  constructor(
    readonly db: Database,
    readonly store: AssetStore,
    private readonly versioning: Versioning,
    keepArchivedAssets: boolean,
  ) {
    this.imageOf = createImages(store);
    this.table = new Table(db, 'files');
    versioning.add(this.table, { unversioned: ['folder_id', 'name', 'key', 'search_text', 'title', 'size'] });
    this.keeper = new FileKeeper(this.table, store, { keepArchivedAssets });
  }

  get records(): SelectQueryBuilder<Tables, 'files', FileRow> {
    return this.db.selectFrom('files').selectAll();
  }

  /** In the order of `ids`, without those that do not exist. */
  async find(ids: number[]): Promise<FileRow[]> {
    const rows = await this.table.getAll(ids);
    return ids.flatMap((id) => rows.find((row) => row.id === id) ?? []);
  }

  statusOf(file: FileRow): Promise<Status | undefined> {
    return this.versioning.status(refOf(file));
  }

  findNamed(folderId: number, name: string): Promise<FileRow | undefined> {
    return this.records.where('key', '=', placeColumns(folderId, name).key).executeTakeFirst();
  }

  async refuseTakenName(folderId: number, name: string): Promise<void> {
    const file = await this.findNamed(folderId, name);
    if (file)
      throw new UploadRefusal(`There is a file called “${name}” already.`, 409, {
        existing: await describeFile(this, file),
      });
  }

  /** With `id`, the bytes become that file's draft. */
  async add(folderId: number, upload: Omit<Upload, 'fields'>, id?: number): Promise<FileRow> {
    const { conflict, size } = upload;
    const existing = conflict === 'rename' ? undefined : await this.findNamed(folderId, upload.name);
    if (existing && conflict === 'existing') return existing;
    const name = existing?.name ?? (await this.freeName(folderId, upload.name));
    const config = { conflict: 'existing', visibility: 'protected' } as const;
    const filename = await this.filenameFor(folderId, name);
    const file = await this.store.setFromLocalFile(upload.path, filename, null, null, config);
    const stored = { filename: file.Filename, hash: file.Hash };
    try {
      // The same bytes are no conflict: the server may have stopped between saving them and saying so.
      if (conflict === 'exception' && existing?.hash !== stored.hash)
        await this.refuseTakenName(folderId, name);
      // Refuses what is named like an image but is none. A file that the library has already stays, whatever it is.
      if (!id) await thumbnailsOf(this, stored);
      // The bytes were written outside the transaction, which would hold up everyone else.
      const saved = await this.db.transact(async () => {
        const isOvertaken =
          (await this.findNamed(folderId, name))?.id !== existing?.id ||
          (await this.filenameFor(folderId, name)) !== filename;
        return isOvertaken
          ? undefined
          : this.table.save({ ...placeColumns(folderId, name), ...stored, size, id: id ?? existing?.id });
      });
      if (saved) return (await this.find([saved.id]))[0]!;
    } catch (error) {
      await this.keeper.review(stored);
      throw error;
    }
    await this.keeper.review(stored);
    return this.add(folderId, upload, id);
  }

  /** Visitors keep the old address until the file is published again. */
  async relocate(file: FileRow, folderId: number, name: string): Promise<void> {
    if (((await this.findNamed(folderId, name))?.id ?? file.id) !== file.id)
      throw new Refusal(`That folder has a file called “${name}” already.`, 409);
    const filename = this.store.checkFilename(await this.filenameFor(folderId, name));
    await this.table.save({ id: file.id, ...placeColumns(folderId, name), filename });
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

  publish(file: FileRow): Promise<void> {
    return this.versioning.publish(refOf(file));
  }

  unpublish(file: FileRow): Promise<void> {
    return this.versioning.unpublish(refOf(file));
  }

  delete(file: FileRow): Promise<void> {
    return this.versioning.archive(refOf(file));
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
