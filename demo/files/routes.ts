// The Files section, and the server's half of what docs/file-browser.md describes.
import {
  AssetError,
  fileIdsIn,
  found,
  jsonList,
  postedForm,
  Refusal,
  setStatus,
  textField,
} from 'cms-elements/server';
import { Hono } from 'hono';
import { html } from 'hono/html';
import type { FileRow } from '../database/schema.js';
import { matchesSearch } from '../database/search.js';
import type { Ctx, Env } from '../http/env.js';
import { tokenInput } from '../views/fields.js';
import { breadcrumbs } from '../views/form-parts.js';
import { editorRoutes } from './editor.js';
import {
  checkTypedFilename,
  createFolder,
  deleteFolder,
  foldersIn,
  pathTo,
  renameFolder,
} from './folders.js';
import { describeFile, listStampOf, maxUploadBytes } from './views.js';
import { show } from '../views/layout.js';

const [largestPart, mostIds] = [200, 5000];

function showSection(c: Ctx): Promise<Response> {
  const Content = html`<main class="cms-content list-screen" data-pjax-fragment="Content">
    <div class="cms-content-header">${breadcrumbs('Files')} ${tokenInput(c.var.session.token)}</div>
    <div class="cms-content-fields files-screen">
      <cms-file-browser src="admin/files/list">
        <cms-upload-field
          name="Upload"
          label="Upload"
          multiple
          tus-url="admin/files/tus"
          conflict="ask"
          accept="image document audio video archive"
          max-file-size="${maxUploadBytes}"
        ></cms-upload-field>
      </cms-file-browser>
    </div>
  </main>`;
  return show(c, { title: 'Files', fragments: { Content } });
}

async function list(c: Ctx): Promise<Response> {
  const { db, files } = c.var;
  const { folder = '', search = '', offset = '0', limit = '50' } = c.req.query();
  if (![folder || '0', offset, limit].every((text) => /^\d{1,9}$/.test(text)))
    return c.text('folder, offset and limit must be whole numbers.', 400);
  const all = files.records;
  const matching = search ? all.where(matchesSearch(search)) : all.where('folder_id', '=', Number(folder));
  const { total } = await matching
    .clearSelect()
    .select(db.fn.countAll<number>().as('total'))
    .executeTakeFirstOrThrow();
  const part = matching
    .orderBy('search_text')
    .orderBy('id')
    .limit(Math.min(Number(limit), largestPart))
    .offset(Number(offset));
  const titled = ({ id, name }: { id: number; name: string }): object => ({ id, title: name });
  return c.json({
    path: (await pathTo(db, Number(folder))).map(titled),
    folders: search ? [] : (await foldersIn(db, Number(folder))).map(titled),
    files: await Promise.all((await part.execute()).map((file) => describeFile(files, file))),
    total,
  });
}

async function refuseIfShown({ var: { pages } }: Ctx, files: FileRow[]): Promise<void> {
  for (const page of await pages.inBothStages()) {
    const shown = [page.banner_id, ...page.gallery, ...fileIdsIn(page.content)];
    const file = files.find(({ id }) => shown.includes(id));
    if (file) throw new Refusal(`The page “${page.title}” shows “${file.name}”. Nothing was deleted.`, 409);
  }
}

function refuseIfChanged(files: FileRow[], ids: number[], stamps: unknown[]): void {
  for (const file of files) {
    const stamp = stamps[ids.indexOf(file.id)];
    if (stamp && stamp !== listStampOf(file))
      throw new Refusal(`Someone else has changed “${file.name}”. Nothing was deleted.`, 409);
  }
}

/** Resolves with what to tell the editor. */
async function act(c: Ctx, form: FormData): Promise<string> {
  const { db, files: library } = c.var;
  const [action, name, folder] = [
    textField(form, 'action'),
    textField(form, 'name'),
    Number(textField(form, 'folder')),
  ];
  const ids = form.has('ids') ? jsonList(form, 'ids').map(Number) : [];
  if (ids.length > mostIds) throw new Refusal(`Choose at most ${mostIds} files.`);
  const files = await library.find([...new Set(ids)]);
  const forEach = async (done: string, job: (file: FileRow) => Promise<void>): Promise<string> => {
    found(files[0], 'file');
    for (const file of files) await job(file);
    return `${done} ${files.length > 1 ? `${files.length} files` : `“${files[0]!.name}”`}`;
  };
  switch (action) {
    case 'create-folder':
      return createFolder(db, folder, name).then(() => `Created “${name}”`);
    case 'rename-folder':
      await renameFolder(db, folder, name);
      return library.followFolder(folder).then(() => `Renamed the folder to “${name}”`);
    case 'delete-folder':
      return deleteFolder(db, folder).then(() => 'Deleted the folder');
    case 'rename':
      return forEach('Renamed', (file) =>
        library.relocate(file, file.folder_id, checkTypedFilename(name, file.name)),
      );
    case 'move':
      return forEach('Moved', (file) => library.relocate(file, folder, file.name));
    case 'publish':
      return forEach('Published', (file) => library.publish(file));
    case 'unpublish':
      return forEach('Unpublished', (file) => library.unpublish(file));
    case 'delete':
      refuseIfChanged(files, ids, form.has('stamps') ? jsonList(form, 'stamps') : []);
      return refuseIfShown(c, files).then(() => forEach('Deleted', (file) => library.delete(file)));
  }
  throw new Refusal(`There is no action "${action}".`);
}

async function change(c: Ctx): Promise<Response> {
  const form = await postedForm(c);
  try {
    setStatus(c, await c.var.db.transact(() => act(c, form)));
  } catch (error) {
    throw error instanceof AssetError ? new Refusal(error.message) : error;
  }
  return c.body(null, 204);
}

export const fileRoutes = new Hono<Env>()
  .get('/', showSection)
  .get('/list', list)
  .post('/list', change)
  .route('/form', editorRoutes);
