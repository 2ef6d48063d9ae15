import { extensionOf, found, isId, Refusal, safeName } from 'cms-elements/server';
import type { Database, Folder } from '../database/schema.js';

const deepest = 8;

/** The folders from below the root down to this one. The root is 0. */
export async function pathTo(db: Database, id: number): Promise<Folder[]> {
  if (id === 0) return [];
  const row = await db
    .selectFrom('folders')
    .selectAll()
    .where('id', '=', isId(id) ? id : -1)
    .executeTakeFirst();
  const folder = found(row, 'folder');
  return [...(await pathTo(db, folder.parent_id)), folder];
}

export async function foldersIn(db: Database, id: number): Promise<Folder[]> {
  const folders = await db.selectFrom('folders').selectAll().where('parent_id', '=', id).execute();
  return folders.sort((one, other) => one.name.localeCompare(other.name, 'en', { numeric: true }));
}

/** A name that an editor typed is refused if it will not do, where an uploaded file's is put right. */
function checkTypedName(name: string): string {
  if (name && safeName(name) === name.normalize('NFC')) return safeName(name);
  const message =
    'Use a name of up to 150 bytes that has no dot at an end, no __ and none of / \\ < > : " | ? *';
  throw new Refusal(message);
}

/** A file keeps its type, whatever is typed. */
export function checkTypedFilename(typed: string, present: string): string {
  const ending = extensionOf(present);
  return checkTypedName(!typed || extensionOf(typed) === ending ? typed : `${typed}.${ending}`);
}

async function freeName(db: Database, parentId: number, typed: string, ownId?: number): Promise<string> {
  const name = checkTypedName(typed);
  const others = (await foldersIn(db, parentId)).filter(({ id }) => id !== ownId);
  if (others.some((other) => other.name.toLowerCase() === name.toLowerCase()))
    throw new Refusal(`There is a folder called “${name}” already.`, 409);
  return name;
}

export async function createFolder(db: Database, parent_id: number, typed: string): Promise<number> {
  if ((await pathTo(db, parent_id)).length >= deepest)
    throw new Refusal(`Folders go at most ${deepest} deep.`);
  const values = { parent_id, name: await freeName(db, parent_id, typed) };
  return (await db.insertInto('folders').values(values).returning('id').executeTakeFirstOrThrow()).id;
}

export async function renameFolder(db: Database, id: number, typed: string): Promise<void> {
  const { parent_id } = found((await pathTo(db, id)).at(-1), 'folder');
  const name = await freeName(db, parent_id, typed, id);
  await db.updateTable('folders').set({ name }).where('id', '=', id).execute();
}

export async function deleteFolder(db: Database, id: number): Promise<void> {
  const { name } = found((await pathTo(db, id)).at(-1), 'folder');
  const file = await db.selectFrom('files').select('id').where('folder_id', '=', id).executeTakeFirst();
  if (file || (await foldersIn(db, id)).length)
    throw new Refusal(`“${name}” is not empty. Move or delete what it holds first.`, 409);
  await db.deleteFrom('folders').where('id', '=', id).execute();
}
