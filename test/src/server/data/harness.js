import { join } from 'node:path';
import { FileKeeper, openDatabase, Table, tableWithId, Versioning } from 'cms-elements/server';
import { newPostgres, postgresUrl } from '../../../support/back-ends.js';
import { newFolder, storages } from '../../../support/stores.js';

export const newLocation = async () => (await newPostgres()) ?? join(newFolder(), 'test.sqlite');
export const newStorage = storages[postgresUrl ? 'S3' : 'disk'];

const withColumns = (table, columns) =>
  Object.entries(columns)
    .reduce((each, [name, type]) => each.addColumn(name, type), table)
    .execute();

export const migrations = {
  '001': {
    async up(db) {
      await withColumns(tableWithId(db, 'pages'), { title: 'text', body: 'text', next_id: 'integer' });
      await withColumns(tableWithId(db, 'files'), { filename: 'text', hash: 'text' });
      await withColumns(db.schema.createTable('shown'), {
        page_id: 'integer',
        file_id: 'integer',
        position: 'integer',
      });
    },
  },
};

export async function open(t, location = undefined, list = migrations) {
  const db = await openDatabase(location ?? (await newLocation()), list);
  t.after(() => db.destroy());
  return db;
}

/** Pages that own the next page, their pictures, and the files in their body. */
export async function site(t, { db, store, extension, ...options } = {}) {
  db ??= await open(t);
  store ??= (await newStorage()).store;
  const pages = new Table(db, 'pages', { pictures: { table: 'shown', from: 'page_id', to: 'file_id' } });
  const [files, versioning] = [new Table(db, 'files'), new Versioning(db)];
  const history = versioning.add(pages, {
    owns: { next_id: 'pages', pictures: 'files' },
    ownsFilesIn: { body: 'files' },
  });
  versioning.add(files);
  const keeper = new FileKeeper(files, store, options);
  if (extension) pages.addExtension(extension);
  await files.prepare();
  await pages.prepare();
  async function upload(name, content = name, id = undefined) {
    const { Filename, Hash } = await store.setFromString(content, name, null, null, {
      visibility: 'protected',
    });
    return files.save({ id, filename: Filename, hash: Hash });
  }
  const visibility = ({ filename, hash }) => store.getVisibility(filename, hash);
  return { db, store, pages, files, versioning, history, keeper, upload, visibility };
}

export const page = ({ id }) => ({ table: 'pages', id });
export const file = ({ id }) => ({ table: 'files', id });
