import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { Demo, password, png } from '../support/demo.js';
import { answerDialog, assertAccessible, focusedId, newPage, toast } from '../support/launch.js';

const demo = await Demo.start();
after(() => demo.stop());

async function openAdmin(t, path, options) {
  const page = await newPage(t, options);
  await demo.open(page, path);
  const loads = [];
  page.on('load', () => loads.push(page.url()));
  return {
    page,
    loads,
    preview: page.frameLocator('iframe[slot=frame]:not([inert])'),
    tree: (name) => page.getByRole('treeitem', { name }),
    button: (name) => page.locator('main').getByRole('button', { name, exact: true }),
    heading: (name) => page.locator('main').getByRole('heading', { name, level: 1 }).waitFor(),
  };
}

test('an editor creates, publishes, edits, reverts and deletes a page, with no page load', async (t) => {
  const { page, loads, preview, tree, button, heading } = await openAdmin(t, '/admin');
  const previewWidth = async () => (await page.locator('cms-preview-panel').boundingBox()).width;
  const firstWidth = await previewWidth();
  await page.getByRole('link', { name: 'Add page' }).click();
  await heading('New page');
  await page.getByText('Preview unavailable').waitFor();
  await page.getByLabel('Page name').fill('Ngā <kōrero>');
  await page.getByRole('tab', { name: 'Settings' }).click();
  await page.getByLabel('Contact email').fill('nonsense');
  await page.getByRole('tab', { name: 'Pictures' }).click();
  await page
    .locator('[name=Banner] [type=file]')
    .setInputFiles({ name: 'dune.png', mimeType: 'image/png', buffer: png });
  await page.getByRole('button', { name: 'Remove dune' }).waitFor();
  await button('Save').click();
  await toast(page, 'Please correct');
  assert.equal(await focusedId(page), 'Form_EditForm_ContactEmail');
  await page.getByLabel('Contact email').fill('kia@example.org');
  await page.keyboard.press('ControlOrMeta+s');
  await tree('Ngā <kōrero> Draft').waitFor();
  await preview.locator('img.banner[src$="dune.png"]').waitFor();

  await button('Publish').click();
  await button('Published').waitFor();
  assert.match(await (await fetch(`${demo.origin}/nga-korero`)).text(), /Ngā &lt;kōrero&gt;/);

  await page.getByLabel('Summary').fill('Typed, not saved');
  await preview.getByText('Typed, not saved').waitFor();
  await button('Save').click();
  await tree('Ngā <kōrero> Modified').waitFor();
  for (const [entry, report] of [
    ['Revert to published', 'Reverted'],
    ['Delete', 'Deleted'],
  ]) {
    await page.getByRole('button', { name: 'More actions' }).click();
    await page.getByRole('menuitem', { name: entry }).click();
    await answerDialog(page, entry);
    await toast(page, report);
    await tree('Ngā <kōrero> Modified').waitFor({ state: 'detached' });
  }
  await heading('Home');
  await preview.getByRole('link', { name: 'Contact' }).click();
  await heading('Contact');
  assert.equal(await previewWidth(), firstWidth);
  assert.deepEqual([loads, await tree('Contact').getAttribute('aria-current')], [[], 'page']);
});

test('a product is previewed alone and in the shop, from a sorted and paged list', async (t) => {
  const { page, preview, button, heading } = await openAdmin(t, '/admin');
  await page.getByRole('link', { name: 'Products' }).click();
  await button('Title').click();
  await page.locator('th[aria-sort]').waitFor();
  await button('Next').click();
  await page.locator('tfoot').getByText('26–50 of').waitFor();
  const cell = page.locator('tr:has(.badge--good) td.col-Title').first();
  const title = await cell.innerText();
  for (const goBack of [() => page.locator('a.crumb').click(), () => page.evaluate(() => history.back())]) {
    await cell.click();
    await heading(title);
    await page.getByRole('button', { name: 'Alone' }).click();
    await preview.getByRole('heading', { name: title }).waitFor();
    await page.getByRole('button', { name: 'In the shop' }).click();
    assert.equal(await preview.locator(':target a').innerText(), title);
    await goBack();
    await page.locator('tfoot').getByText('26–50 of').waitFor();
    assert.equal(await cell.innerText(), title);
  }
});

test('after the session has ended, the editor signs in in a dialog and the save goes through', async (t) => {
  const { page, button } = await openAdmin(t, '/admin');
  await page.getByLabel('Summary').fill('Written after hours');
  await page.context().clearCookies();
  await button('Save').click();
  await page.frameLocator('cms-dialog iframe').locator('[type=password]:focus').waitFor();
  await assertAccessible(page);
  await page.keyboard.type(`${password}\n`);
  await toast(page, 'Saved “Home”');
  await page.getByRole('button', { name: 'Sign out' }).click();
  await page.getByRole('heading', { name: 'Sign in' }).waitFor();
  await assertAccessible(page);
});

test("the demo's entwine script widens the preview's phone", async (t) => {
  const page = await newPage(t);
  await demo.open(page, '/admin/pages');
  await page.evaluate(() => CmsElements.emit('cms.preview-set', { size: 'mobile' }));
  await page.waitForFunction(() => document.querySelector('iframe')?.contentWindow.innerWidth === 400);
});
