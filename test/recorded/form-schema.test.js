import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAccessible, hear } from '../support/launch.js';
import { openForm } from './embedded-page.js';
import { exchange, replay } from './recordings.js';

const headers = ['x-formschema-request'];

/** The stock client also posts the names of tabs, groups and headings, which no server reads. */
const ignoring = [
  'AssetEditorHeaderFieldGroup',
  'TitleHeader',
  'FileSpecs',
  'Editor',
  'Details',
  'Permissions',
  'Usage',
];

test("a file's form is shown, refused and saved as recorded", async (t) => {
  const { site, page } = await openForm(
    t,
    '/admin/assets',
    (each) =>
      `<cms-form-builder schema-url="${exchange(each, 'schema-file-edit').request.url}"></cms-form-builder>`,
  );
  const submitted = await hear(page, 'cms.schema-submitted');
  await replay(site, 'schema-file-edit', { headers });
  await page.getByText('600x200px').waitFor();
  await assertAccessible(page);
  await page.getByLabel('Title').fill('Harbour at noon');
  const save = async (name) => {
    await page.getByLabel('Filename').fill(name);
    await page.getByRole('button', { name: 'Save' }).click();
  };

  await save('harbour.xyz');
  await replay(site, 'schema-file-invalid', { headers, ignoring });
  await page.getByRole('alert').getByText("Extension 'xyz' is not allowed").waitFor();
  await save('');
  await page.getByText('Fill this in.').waitFor();
  await save('x');
  site.reply((await site.next()).id, exchange(site, 'schema-file-invalid-field').reply);
  await page.getByText('"Filename" is required').waitFor();
  await save('harbour.png');
  await replay(site, 'schema-file-save', { headers, ignoring });
  assert.equal((await submitted()).reply.record.title, 'Harbour at noon');

  await page.getByRole('tab', { name: 'Permissions' }).click();
  await page.getByRole('button', { name: 'Other actions' }).click();
  await assertAccessible(page);
  await page.getByRole('menuitem', { name: 'Unpublish' }).click();
  assert.deepEqual((await site.next()).fields.at(-1), ['action_unpublish', '1']);
});
