import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, test } from 'node:test';
import { Demo, png } from '../support/demo.js';
import { answerDialog, newPage, toast } from '../support/launch.js';

const demo = await Demo.start();
after(() => demo.stop());

async function openGallery(t, query = '') {
  const page = await newPage(t, { permissions: ['clipboard-read', 'clipboard-write'] });
  await demo.open(page, `/admin/gallery${query}`);
  return { page, press: (name) => page.getByRole('button', { name, exact: true }).click() };
}

test('the gallery has every element, and its markup can be copied', async (t) => {
  const { page, press } = await openGallery(t);
  const { modules } = JSON.parse(readFileSync('dist/custom-elements.json', 'utf8'));
  const tags = modules.flatMap(({ declarations = [] }) =>
    declarations.flatMap(({ tagName }) => tagName ?? []),
  );
  assert.deepEqual((await page.locator('.about h2').allInnerTexts()).sort(), tags.sort());
  for (const tag of tags) assert.ok(await page.locator(`#${tag} .live ${tag}:defined`).count(), tag);
  await press('Copy the markup of cms-tabs');
  await toast(page, 'Copied');
  assert.match(await page.evaluate(() => navigator.clipboard.readText()), /^<cms-tabs>\n[^]*<\/cms-tabs>$/);
});

test('the guarded form is posted, and then offers nothing', async (t) => {
  const { page, press } = await openGallery(t);
  await page.getByLabel('Note', { exact: true }).fill('Wax the top');
  await press('Send the note');
  await page.locator('[data-saved]').waitFor();
  await page.waitForLoadState();
  assert.equal(await page.locator('.cms-draft-notice').count(), 0);
});

test('the examples that need a server or a script work', async (t) => {
  const { page, press } = await openGallery(t);
  await page.getByLabel('Photos').setInputFiles({ name: 'door.png', mimeType: 'image/png', buffer: png });
  await page.getByText('Uploaded door').waitFor();
  await page.getByLabel('Your name').fill('Ana');
  await press('Send');
  await toast(page, 'Received');
  await page.getByLabel('Motto').fill('Cut once');
  await press('Save');
  await page.getByRole('button', { name: 'Saved' }).waitFor();
  await press('Opening hours');
  await answerDialog(page, 'Done');
  await press('Announce');
  await toast(page, 'The glue has dried.');
});

test('it shows the elements in another language', async (t) => {
  const { page } = await openGallery(t, '?lang=de');
  await page.getByRole('button', { name: 'Fett' }).waitFor();
});
