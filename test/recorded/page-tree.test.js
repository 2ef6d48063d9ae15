// The Pages section sends what the stock client did, and shows what was answered.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { answerDialog, assertAccessible, toast } from '../support/launch.js';
import { exchange, replay } from './recordings.js';
import { answerAs, blockModules, noPreview, openStockScreen } from './stock-screen.js';

async function openPages(t) {
  const screen = await openStockScreen(t, 'tree-full', noPreview);
  const { page } = screen;
  await blockModules(page);
  const row = (id) => page.locator(`cms-tree [data-id="${id}"] > a`);
  await row(1).waitFor();
  return {
    ...screen,
    row,
    toggle: (id) => page.locator(`[data-id="${id}"] > [data-control=toggle]`).click(),
  };
}

const anyHeaders = { headers: [] };

test('the tree starts closed, fetches a branch, and posts a drag', async (t) => {
  const { site, page, row, toggle } = await openPages(t);
  assert.equal(await row(5).isVisible(), false);
  await assertAccessible(page);
  await toggle(4);
  await toggle(5);
  await replay(site, 'tree-children', anyHeaders);
  await row(9).dragTo(row(6), { targetPosition: { x: 120, y: 2 }, steps: 4 });
  await replay(site, 'tree-drag', anyHeaders);
  await replay(site, 'tree-drag.tree-nodes', anyHeaders);
  assert.equal(await row(9).getAttribute('aria-posinset'), '1');
});

test('a batch is sent for the pages that it applies to, and the others are named', async (t) => {
  const { site, page, row } = await openPages(t);
  await page.getByRole('button', { name: 'Select', exact: true }).click();
  for (const id of [305, 306, 1]) await row(id).click();
  await page.locator('cms-tree').getByRole('button', { name: 'Publish', exact: true }).click();
  await answerDialog(page, 'Publish');
  const asked = await site.next(exchange(site, 'tree-batch-applicable').request.path);
  site.reply(asked.id, { body: '[305,306]' });
  await replay(site, 'tree-batch-publish', anyHeaders);
  await toast(page, 'Publish: done for 2 pages');
  await toast(page, 'Not done for “Home”');
});

test('a node’s menu duplicates it, and adds a page under it', async (t) => {
  const { site, page, row, next, path } = await openPages(t);
  await row(2).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Duplicate', exact: true }).click();
  await replay(site, 'tree-duplicate');
  const copy = await replay(site, 'tree-duplicate.2');
  await next('panel-loaded');
  assert.equal(path(), copy.path);

  await row(54).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Add here: Redirector Page' }).click();
  const { ParentID, PageType, SecurityID } = Object.fromEntries(
    (await site.next('/admin/pages/add/AddForm')).query,
  );
  assert.deepEqual(
    [ParentID, PageType, SecurityID.length],
    ['54', 'SilverStripe\\CMS\\Model\\RedirectorPage', 40],
  );
});

test('the search takes its filter class from the schema, and shows the server’s list', async (t) => {
  const { site, page, next } = await openPages(t);
  answerAs(site, 'tree-search-schema');
  await page.getByRole('button', { name: 'Filter' }).click();
  await page.getByRole('textbox', { name: /Search/ }).fill('Article 2.3');
  await assertAccessible(page);
  await page.keyboard.press('Enter');
  const { request, reply } = exchange(site, 'tree-search');
  const sent = await site.next(request.path);
  assert.deepEqual(sent.query.toSorted(), request.query.toSorted());
  site.reply(sent.id, reply);
  await next('panel-loaded');
  assert.equal(await page.locator('.cms-list tr[data-id]').count(), 6);
});

test('the list view is remembered, and leads down to a page’s children', async (t) => {
  const { site, page, next } = await openPages(t);
  const { body } = exchange(site, 'tree-full').reply;
  await page.getByRole('link', { name: 'List View' }).click();
  site.reply((await site.next('/admin/pages')).id, { body });
  await next('panel-loaded');
  await replay(site, 'tree-list', anyHeaders);
  await page.locator('.list-children-link[href$="=4"]').click();
  await replay(site, 'tree-list-children');
  await page.getByRole('link', { name: 'Topic 1.1' }).waitFor();
  assert.equal(await page.evaluate(() => localStorage['ss.pages-view-type']), 'listview');
});
