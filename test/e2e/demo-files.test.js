import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, test } from 'node:test';
import { postgresUrl } from '../support/back-ends.js';
import { Demo, png } from '../support/demo.js';
import { answerDialog, assertAccessible, dropFiles, hear, newPage, toast } from '../support/launch.js';

const demo = await Demo.start();
const scratch = mkdtempSync(join(tmpdir(), 'cms-elements-'));
after(async () => {
  await demo.stop();
  rmSync(scratch, { recursive: true });
});

function folderWith(files) {
  const folder = mkdtempSync(join(scratch, 'drop-'));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

const dropOn = (field, ...files) => dropFiles(field.locator('[part=dropzone]'), files);

async function openPictures(t, id) {
  const page = await newPage(t);
  await demo.open(page, `/admin/pages/edit/show/${id}`);
  await page.getByRole('tab', { name: 'Pictures' }).click();
  return [page, page.locator('[name=Gallery]'), page.locator('[name=Banner]')];
}

const filesOf = (field) => field.evaluate(({ files }) => files);
async function holds(field, count) {
  await field
    .page()
    .waitForFunction(
      (each) => !each.uploading || document.querySelector('cms-dialog'),
      await field.elementHandle(),
      { timeout: 90_000 },
    );
  assert.deepEqual(
    [await field.getByRole('alert').allInnerTexts(), (await filesOf(field)).length],
    [[], count],
  );
}
const statusOf = async (url) => (await fetch(demo.origin + url)).status;
const pick = (field, name, buffer = png) =>
  field.locator('[type=file]').setInputFiles({ name, mimeType: '', buffer });

// The S3 mock reads its whole bucket for each listing.
const photos = postgresUrl ? 30 : 250;

test(`a folder of ${photos} photos survives a lost connection and a restart, in order, and is private until published`, async (t) => {
  const [page, gallery] = await openPictures(t, 4);
  const names = Array.from({ length: photos }, (_, index) => `photo ${index + 1}.png`);
  const paths = names.map((name, index) => (index < 0.8 * photos ? name : `zoo/${name}`));
  const finished = await hear(page, 'cms.upload-finished');
  await dropOn(gallery, folderWith(Object.fromEntries([...paths, '.DS_Store'].map((path) => [path, png]))));
  await finished();
  await page.context().setOffline(true);
  await gallery.getByText('Waiting for the connection').waitFor();
  await page.getByRole('button', { name: /^Save/ }).click();
  await toast(page, 'Files are still uploading');
  await page.context().setOffline(false);
  await gallery.getByText('Waiting for the connection').waitFor({ state: 'hidden' });
  await demo.restart();
  await holds(gallery, photos);
  assert.deepEqual(
    (await filesOf(gallery)).map(({ name }) => name),
    names,
  );

  await page.getByRole('button', { name: 'Save', exact: true }).click();
  await toast(page, 'Saved');
  const { url, thumbnail } = (await filesOf(gallery)).at(-1);
  assert.deepEqual([await statusOf(url), await statusOf(thumbnail)], [404, 404]);
  await page.getByRole('button', { name: 'Publish', exact: true }).click();
  await toast(page, 'Published');
  assert.deepEqual([await statusOf(url), await statusOf(thumbnail)], [200, 200]);
  const site = await (await fetch(`${demo.origin}/materials`)).text();
  assert.deepEqual(
    [...site.matchAll(/photo%20(\d+)/g)].map(([, number]) => `photo ${number}.png`),
    names,
  );
});

test('a plain upload that is picked while offline goes when the connection is back', async (t) => {
  const [page, , banner] = await openPictures(t, 5);
  await banner.getByText('Choose a file').waitFor();
  await page.context().setOffline(true);
  await pick(banner, 'offline.png');
  await banner.getByText('Waiting for the connection').waitFor();
  await page.context().setOffline(false);
  await holds(banner, 1);
});

test('leaving the Files section during an upload asks first', async (t) => {
  const page = await newPage(t);
  await demo.open(page, '/admin/files');
  await page.evaluate(() =>
    CmsElements.requests.use(
      (next) => (request) => (request.method === 'PATCH' ? new Promise(() => {}) : next(request)),
    ),
  );
  await pick(page, 'slow.png');
  await page.getByRole('link', { name: 'Products' }).click();
  await answerDialog(page, 'Keep editing');
  await page.getByRole('progressbar').waitFor();
});

test("the file editor has the demo's modules in it, and keeps what is typed", async (t) => {
  const page = await newPage(t);
  await demo.open(page, '/admin/files');
  await page.getByRole('searchbox').fill('moor');
  await page.getByRole('checkbox', { name: 'winter-moor.svg' }).check();
  await page.getByRole('button', { name: 'Edit', exact: true }).click();
  await page.getByLabel('Title').fill('A moor in winter, under a pale sun, seen from afar');
  await page.getByText('50 of 40 characters').waitFor();
  await page.getByText('This is long for a caption.').waitFor();
  await assertAccessible(page);
  await page.keyboard.press('Escape');
  await answerDialog(page, 'Keep editing');
  await page.getByLabel('File name').fill('evening-dunes');
  await page.keyboard.press('Enter');
  await page.getByText('has a file called “evening-dunes.svg” already').waitFor();
  await page.getByLabel('File name').fill('moor');
  await page.locator('cms-form-builder').getByRole('button', { name: 'Publish' }).click();
  await page.locator('cms-dialog[alert]').getByRole('button', { name: 'Publish' }).click();
  await toast(page, 'Published “moor.svg”');
  await page.getByRole('checkbox', { name: /^moor.svg/ }).waitFor();
});

test('a large file goes on where it was, even after a reload', async (t) => {
  const page = await newPage(t);
  await demo.open(page, '/admin/files');
  const bytes = randomBytes(12e6);
  const path = join(folderWith({ 'large.zip': bytes }), 'large.zip');
  const offsets = [];
  page.on(
    'request',
    (request) => request.method() === 'PATCH' && offsets.push(Number(request.headers()['upload-offset'])),
  );
  await page.evaluate(() =>
    CmsElements.requests.use(
      (next) => (request) =>
        Number(request.headers.get('Upload-Offset'))
          ? new Promise(() => (window.isHeld = true))
          : next(request),
    ),
  );
  await page.locator('[type=file]').setInputFiles(path);
  await page.waitForFunction(() => window.isHeld);
  page.on('dialog', (dialog) => dialog.accept());
  await page.reload();
  const finished = await hear(page, 'cms.upload-finished');
  await page.locator('[type=file]').setInputFiles(path);
  const { file } = await finished();
  assert.deepEqual(offsets, [0, 5 * 1024 ** 2, 10 * 1024 ** 2]);
  assert.ok(bytes.equals(await (await page.request.get(demo.origin + file.url)).body()));
});

test('replacing a published file keeps the old one on the site until it is published again', async (t) => {
  const [page, gallery] = await openPictures(t, 6);
  await pick(
    gallery,
    'morning-hills.svg',
    Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"><script>window.ran = true</script></svg>'),
  );
  await answerDialog(page, 'Replace');
  await gallery.getByText('Modified').waitFor();
  const [{ url }] = await filesOf(gallery);
  const live = /src="([^"]+morning-hills.svg)"/.exec(await (await fetch(demo.origin)).text())[1];
  assert.deepEqual([await statusOf(url), await statusOf(live)], [404, 200]);
  await assertAccessible(page);

  // Opened by an editor, the picture is a download, not a page of the admin's.
  const other = await page.context().newPage();
  await assert.rejects(other.goto(demo.origin + url), /Download is starting/);
});

test('the Files section uploads, renames, moves, publishes and deletes', async (t) => {
  const page = await newPage(t);
  await demo.open(page, '/admin/files');
  const browser = page.locator('main cms-file-browser');
  const press = (name, within = browser) => within.getByRole('button', { name, exact: true }).click();
  const answer = async (text) => {
    await page.locator('cms-dialog').getByLabel('Name', { exact: true }).fill(text);
    await page.keyboard.press('Enter');
  };
  await press('Documents');
  await press('New folder');
  await answer('Kōrero');
  await press('Kōrero');
  await browser.getByText('This folder has no files.').waitFor();
  await dropOn(
    browser,
    folderWith({ 'notes.txt': 'Hello', 'fake.jpg': 'x', 'run.exe': 'x' }),
    folderWith({}),
  );
  for (const reason of [
    'is damaged, or is not an image',
    'This type of file is not allowed',
    'This folder has no files.',
  ])
    await browser.getByRole('alert').getByText(reason).waitFor();
  await browser.getByRole('checkbox', { name: 'notes.txt' }).check();
  await assertAccessible(page);
  await press('Rename');
  await answer('a/b');
  await page.getByText('Use a name of up to').waitFor();
  await answer('minutes');
  await browser.getByText('minutes.txt').waitFor();
  const url = await browser.getByRole('link', { name: 'Open' }).evaluate(({ pathname }) => pathname);
  assert.match(url, /^\/assets\/Documents\/K%C5%8Drero\/\w{10}\/minutes.txt$/);
  await press('Publish');
  await toast(page, 'Published “minutes.txt”');
  assert.equal(await statusOf(url), 200);

  await press('Move');
  await press('Documents', page.locator('cms-dialog'));
  await answerDialog(page, 'Move here');
  await toast(page, 'Moved');
  await press('Delete “Kōrero”');
  await answerDialog(page, 'Delete');
  await browser.getByRole('checkbox', { name: /minutes.txt.*Modified/ }).check();
  assert.equal(await statusOf(url), 200);
  await press('Delete');
  await answerDialog(page, 'Delete');
  await toast(page, 'Deleted “minutes.txt”');
  assert.equal(await statusOf(url), 404);

  await browser.getByRole('searchbox').fill('DUNES');
  await browser.getByRole('checkbox', { name: 'evening-dunes.svg' }).check();
  await press('Delete');
  await answerDialog(page, 'Delete');
  await toast(page, 'Nothing was deleted');
});
