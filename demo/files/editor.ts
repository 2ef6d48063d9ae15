// A file's edit form, as the FormSchema that docs/form-builder.md describes.
import {
  AssetError,
  found,
  postedForm,
  Refusal,
  setStatus,
  stampOf,
  textField,
  texts,
} from 'cms-elements/server';
import { Hono } from 'hono';
import type { Database, FileRow } from '../database/schema.js';
import type { Ctx, Env } from '../http/env.js';
import { checkTypedFilename, foldersIn } from './folders.js';
import { describeFile } from './views.js';

const longestTitle = 200;

async function folderOptions(db: Database, value = 0, title = 'All files'): Promise<object[]> {
  const below = (await foldersIn(db, value)).map(({ id, name }) =>
    folderOptions(db, id, value ? `${title} / ${name}` : name),
  );
  return [{ value, title }, ...(await Promise.all(below)).flat()];
}

const requestedFile = async (c: Ctx): Promise<FileRow> =>
  found((await c.var.files.find([Number(c.req.param('id'))]))[0], 'file');

const valuesOf = (file: FileRow): Record<string, unknown> => ({
  Title: file.title,
  Name: file.name,
  ParentID: file.folder_id,
});

/** With the hash, so that nobody publishes a picture that they have not seen. */
const stampOfFile = (file: FileRow): string => stampOf({ ...valuesOf(file), hash: file.hash });

async function showForm(c: Ctx): Promise<Response> {
  const file = await requestedFile(c);
  const { thumbnail, schemaUrl } = await describeFile(c.var.files, file);
  const fields = [
    {
      name: 'Preview',
      schemaType: 'Structural',
      component: 'PreviewImageField',
      data: { preview: thumbnail },
    },
    {
      name: 'Title',
      title: 'Title',
      schemaType: 'Text',
      description: 'Describes a picture to those who cannot see it.',
      validation: { max: { length: longestTitle } },
    },
    { name: 'Name', title: 'File name', schemaType: 'Text', validation: { required: true } },
    { name: 'ParentID', title: 'Folder', schemaType: 'SingleSelect', source: await folderOptions(c.var.db) },
    { name: 'Stamp', schemaType: 'Hidden' },
  ];
  const actions = [
    { name: 'action_save', title: 'Save', component: 'FormAction' },
    { name: 'action_publish', title: 'Publish', component: 'FormAction' },
  ];
  const values = { ...valuesOf(file), Stamp: stampOfFile(file) };
  return c.json({
    schema: { action: schemaUrl, method: 'POST', fields, actions },
    state: { fields: Object.entries(values).map(([name, value]) => ({ name, value })) },
  });
}

async function save(c: Ctx): Promise<Response> {
  const [{ db, files }, form] = [c.var, await postedForm(c)];
  const refuse = (field: string, value: string): Response =>
    c.json({ errors: [{ field, value, type: 'error' }] });
  const title = textField(form, 'Title');
  if ([...title].length > longestTitle) return refuse('Title', `Use at most ${longestTitle} characters.`);
  const refusal = await db.transact(async () => {
    const file = await requestedFile(c);
    if (form.has('Stamp') && textField(form, 'Stamp') !== stampOfFile(file))
      return refuse(
        'Title',
        `${texts.conflict} It is “${file.name}” now, with the title “${file.title}”. Open it again to change it.`,
      );
    try {
      await files.relocate(
        file,
        Number(textField(form, 'ParentID')),
        checkTypedFilename(textField(form, 'Name'), file.name),
      );
    } catch (error) {
      if (error instanceof Refusal || error instanceof AssetError) return refuse('Name', error.message);
      throw error;
    }
    await files.table.save({ id: file.id, title });
    const saved = await requestedFile(c);
    if (form.has('action_publish')) await files.publish(saved);
    setStatus(c, `${form.has('action_publish') ? 'Published' : 'Saved'} “${saved.name}”`);
    return undefined;
  });
  return refusal ?? showForm(c);
}

export const editorRoutes = new Hono<Env>().get('/:id', showForm).post('/:id', save);
