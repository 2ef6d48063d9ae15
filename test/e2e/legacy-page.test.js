import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { Demo, png } from '../support/demo.js';
import { assertAccessible, newPage, toast } from '../support/launch.js';

const demo = await Demo.start();
after(() => demo.stop());

async function openLegacyPage(t, options) {
  const page = await newPage(t, options);
  await demo.open(page, '/admin/legacy');
  const heard = (text) => page.locator('#log li', { hasText: text }).first().waitFor({ state: 'attached' });
  return { page, heard, preview: page.frameLocator('cms-preview-panel iframe:not([inert])') };
}

test('sort, act, upload and save, with the preview following and jQuery hearing each step', async (t) => {
  const { page, heard, preview } = await openLegacyPage(t);
  await preview.getByRole('heading', { name: 'Home' }).waitFor();

  await page.getByRole('button', { name: 'Title' }).click();
  await heard('cms.grid-action {"name":"products","action":"sort","title":"Title"');
  await heard('cms.grid-reloaded {"name":"products"}');
  assert.deepEqual((await page.locator('td.col-Title').allInnerTexts()).slice(0, 2), [
    'Alder Basket',
    'Alder Board',
  ]);

  await page.getByRole('button', { name: 'Actions for Alder Basket' }).click();
  await page.getByRole('menuitem', { name: 'Feature' }).click();
  await heard('"action":"custom","title":"Feature"');
  await toast(page, '“Alder Basket” is now featured');
  await preview.getByText('Alder Basket').waitFor();

  const chooser = page.waitForEvent('filechooser');
  await page.getByLabel('Banner: Choose a file').press('Space');
  await (await chooser).setFiles({ name: 'kōrero & dune.png', mimeType: 'image/png', buffer: png });
  await heard('cms.upload-finished {"name":"Banner"');

  await page.getByLabel('Summary').fill('Fresh <from> the bench');
  await page.getByRole('button', { name: 'Save draft' }).click();
  await heard('cms.form-saved');
  await preview.getByText('Fresh <from> the bench').waitFor();
  assert.match(await preview.locator('.banner').getAttribute('src'), /dune\.png$/);

  await page.getByRole('button', { name: 'Published' }).click();
  await heard('cms.preview-changed {"mode":"split","size":"auto","state":"LiveLink"}');
  await preview.getByText('made slowly').waitFor();
  assert.equal(await page.locator('#log li', { hasText: 'cms.upload-finished' }).count(), 1);

  await demo.restart();
  await page.reload();
  await page.locator('cms-upload-field').getByText('kōrero & dune').waitFor();
  assert.equal(await page.getByLabel('Summary').inputValue(), 'Fresh <from> the bench');
  assert.equal(await page.locator('th[aria-sort=ascending]').innerText(), 'Title');
});

test("the script's buttons drive all three elements", async (t) => {
  const { page, heard } = await openLegacyPage(t);
  await page.getByRole('button', { name: 'Reload' }).click();
  await heard('cms.grid-reloaded');
  await page.getByRole('button', { name: 'Phone' }).click();
  await heard('cms.preview-changed {"mode":"split","size":"mobile"');
  await page.getByRole('button', { name: 'Clear banner' }).click();
  assert.equal(await page.evaluate(() => jQuery('#banner').val()), '');
});

for (const colorScheme of ['light', 'dark']) {
  test(`it is accessible and fits a phone, in ${colorScheme}`, async (t) => {
    const { page } = await openLegacyPage(t, { colorScheme, viewport: { width: 360, height: 740 } });
    await page
      .getByRole('button', { name: /^Actions for/ })
      .first()
      .click();
    await assertAccessible(page);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
  });
}
