import assert from 'node:assert/strict';
import { test } from 'node:test';
import { answerDialog, assertAccessible, hear } from '../support/launch.js';
import { openForm } from './embedded-page.js';
import { exchange, read, replay } from './recordings.js';

/** Wraps the holder and the file input of each recorded field. The uploads were recorded on page 3. */
const fields =
  (...names) =>
  (site) =>
    names
      .map((name) => read(site, `markup/${name}.html`))
      .join('')
      .replaceAll(/EditForm\\\/\d+/g, 'EditForm\\/3')
      .replaceAll(
        /<div class="uploadfield-holder">[^]*?type="file"[^>]*>/g,
        '<cms-upload-field>$&</cms-upload-field>',
      );

async function openFields(t, content) {
  const { site, page } = await openForm(t, '/admin/pages/edit/show/3', content);
  return { site, page, next: await hear(page, 'cms.upload-finished', 'cms.upload-failed') };
}

function pick(site, page, label, id) {
  const [{ filename, type, size }] = exchange(site, id).request.body.files;
  return page
    .getByLabel(label, { exact: true })
    .setInputFiles({ name: filename, mimeType: type, buffer: Buffer.alloc(size) });
}

const isFileId = ([name]) => name.includes('[Files]');
const postedIds = async (page) =>
  [...new URLSearchParams(await page.evaluate(() => jQuery('form').serialize()))].filter(isFileId);
const recordedIds = (site, id) => exchange(site, id).request.body.fields.filter(isFileId);

test('uploading and removing leave the form as the stock client left it', async (t) => {
  const { site, page, next } = await openFields(t, fields('upload-single-filled', 'upload-multi-empty'));
  await page.getByText('Harbour', { exact: true }).waitFor();
  for (const [label, id] of [
    ['Banner', 'upload-image-ok'],
    ['Attachments', 'upload-file-ok'],
  ]) {
    await pick(site, page, label, id);
    await replay(site, id);
    await next('cms.upload-finished');
  }
  assert.deepEqual(await postedIds(page), recordedIds(site, 'upload-form-1-file'));

  await pick(site, page, 'Attachments', 'upload-second-ok');
  await replay(site, 'upload-second-ok');
  await next('cms.upload-finished');
  await pick(site, page, 'Attachments', 'upload-bad-extension');
  await replay(site, 'upload-bad-extension');
  await page.getByText("Extension 'xyz' is not allowed").waitFor();
  assert.deepEqual(await postedIds(page), recordedIds(site, 'upload-form-2-files'));
  await assertAccessible(page);

  for (const title of ['meadow', 'korero notes', 'dunes'])
    await page.getByRole('button', { name: `Remove ${title}` }).click();
  assert.deepEqual(await postedIds(page), recordedIds(site, 'upload-form-removed'));
});

test('attached files are shown from data-state', async (t) => {
  const { site, page } = await openFields(t, fields('upload-multi-two-files'));
  const { files } = JSON.parse(read(site, 'markup/upload-multi-two-files.decoded.json')).state.data;
  assert.deepEqual(
    (await page.locator('[part=file] .name').allInnerTexts()).sort(),
    files.map(({ title }) => title).sort(),
  );
});

test("the schema's size limit is checked before sending", async (t) => {
  const { site, page, next } = await openFields(t, fields('upload-multi-empty'));
  await pick(site, page, 'Attachments', 'upload-too-large-server');
  assert.equal((await next('cms.upload-failed')).message, 'This file is too large. The limit is 200 kB.');
});

for (const [id, message] of Object.entries({
  'upload-too-large-server': 'Filesize is too large, maximum 200 KB allowed',
  'upload-over-php-limit': 'Filesize is too large, maximum 200 KB allowed',
  'upload-bad-extension-server': "Extension 'xyz' is not allowed",
  'upload-bad-csrf': 'There has been an error',
})) {
  test(`the refusal in ${id} is shown, and posts no id`, async (t) => {
    const { site, page, next } = await openFields(t, fields('upload-multi-empty'));
    await pick(site, page, 'Attachments', 'upload-file-ok');
    site.reply((await site.next()).id, exchange(site, id).reply);
    assert.deepEqual([(await next('cms.upload-failed')).message, await postedIds(page)], [message, []]);
  });
}

test('existing files are listed as the stock client lists them, and can be attached', async (t) => {
  const { site, page } = await openFields(t, fields('upload-single-filled'));
  const { request, reply } = exchange(site, 'upload-choose-existing.graphql');
  const asked = page.waitForRequest(`**${request.path}`);
  site.route(request.path, reply);
  await page.getByRole('button', { name: 'Choose existing' }).click();
  assert.deepEqual((await asked).postDataJSON().variables, request.body.value.variables);
  assert.ok((await asked).headers()['x-csrf-token']);
  await page.getByRole('checkbox', { name: /meadow.png.*Draft/ }).check();
  await assertAccessible(page);
  await answerDialog(page, 'Choose');
  assert.deepEqual(await postedIds(page), [['Banner[Files][]', '4']]);
});
