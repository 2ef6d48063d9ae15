import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { Demo } from '../support/demo.js';
import { answerDialog, assertAccessible, hear, newPage, toast } from '../support/launch.js';

const demo = await Demo.start();
after(() => demo.stop());

const live = async (path) => (await fetch(demo.origin + path)).text();
const button = (page, name) => page.getByRole('button', { name, exact: true });

async function edit(t, id) {
  const page = await newPage(t);
  await demo.open(page, `/admin/pages/edit/show/${id}`);
  return page;
}

async function choose(page, name) {
  await page.locator('.cms-content-actions cms-action-menu').click();
  await page.getByRole('menuitem', { name }).click();
}

test("an editor whose page was saved meanwhile keeps their input, sees the other's, and can get it back", async (t) => {
  const page = await edit(t, 4);
  await (
    await demo.signIn()
  ).post('/admin/pages/edit/EditForm/4', { Summary: 'Theirs', ContactEmail: 'they@example.org' });
  await page.getByLabel('Summary').fill('Mine');
  await button(page, 'Save').click();
  await page.getByText('Their version has “Theirs”.').waitFor();
  assert.equal(await page.getByLabel('Summary').inputValue(), 'Mine');
  assert.equal(await page.getByLabel('Contact email').inputValue(), 'they@example.org');
  await page.getByLabel('Summary').press('Enter');
  await toast(page, 'Saved “Materials”');
  await page.getByRole('tab', { name: 'History' }).click();
  await assertAccessible(page);
  await button(page, 'Restore version 3').click();
  await answerDialog(page, 'Restore');
  await toast(page, 'Restored version 3');
  assert.equal(await page.getByLabel('Summary').inputValue(), 'Theirs');
});

test('a campaign is previewed without other drafts, and published', async (t) => {
  const page = await edit(t, 7);
  await page.getByLabel('Summary').fill('On Saturday');
  await choose(page, 'Add to a new campaign');
  await toast(page, 'Added to the campaign');
  await page.getByRole('link', { name: 'Campaigns' }).click();
  await page.locator('.entries').getByRole('link', { name: 'Spring fair' }).click();
  const preview = page.frameLocator('iframe:not([inert])');
  await preview.getByText('On Saturday').waitFor();
  await assertAccessible(page);
  assert.doesNotMatch(
    await (await page.request.get(`${demo.origin}/about?stage=Campaign1`)).text(),
    /very long/,
  );
  assert.doesNotMatch(await live('/spring-fair'), /On Saturday/);
  await button(page, 'Publish all').click();
  await answerDialog(page, 'Publish all');
  await page.getByText(/^Published on/).waitFor();
  assert.match(await live('/spring-fair'), /On Saturday/);
});

test('a deleted page comes back as a draft', async (t) => {
  const page = await edit(t, 6);
  await choose(page, 'Delete');
  await answerDialog(page, 'Delete');
  await page.waitForURL('**/show/1');
  await page.getByRole('link', { name: 'Deleted pages' }).click();
  await button(page, 'Restore Contact').click();
  await page.getByRole('treeitem', { name: 'Contact Draft' }).waitFor();
  assert.match(await live('/contact'), /no such page/);
});

test('the bookmarks extension has its checkbox, links, style, template and action', async (t) => {
  const page = await edit(t, 2);
  const links = page.locator('cms-menu .bookmarks a');
  await page.getByRole('tab', { name: 'Settings' }).click();
  await page.getByLabel('Bookmark in the menu').check();
  await button(page, 'Save').click();
  await links.getByText('Shop').waitFor();
  await page.locator('cms-tree [data-id="2"] .bookmark').waitFor();
  await page.locator('[name=action_publish]').getByText('Published').waitFor();
  assert.equal(
    await page.locator('.bookmarks').evaluate((box) => getComputedStyle(box).borderTopWidth),
    '1px',
  );
  await page.getByRole('treeitem', { name: /^About us/ }).click();
  await page.getByRole('heading', { name: 'About us' }).waitFor();
  await choose(page, 'Bookmark with its subpages');
  await links.nth(3).waitFor();
  await assertAccessible(page);
  await links.getByText('Materials').click();
  await page.getByRole('heading', { name: 'Materials' }).waitFor();
});

test('an open page hears of a flush', async (t) => {
  const page = await edit(t, 1);
  const flushed = await hear(page, 'cms.flush');
  await (await demo.signIn()).get('/?flush=1');
  await page.evaluate(() => document.dispatchEvent(new Event('visibilitychange')));
  assert.equal(await flushed(), null);
});
