// Adding, naming and moving a page, for which the stock client sets fields that the editor does not see.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAccessible, toast } from '../support/launch.js';
import { exchange, replay } from './recordings.js';
import {
  answerAs,
  blockModules,
  byName,
  noPreview,
  openStockScreen,
  save,
  stockFields,
  valuesIn,
} from './stock-screen.js';

test('a page is added under its parent, and its menu label and address follow its name', async (t) => {
  const screen = await openStockScreen(t, 'addpage-full', noPreview);
  const { site, page, next } = screen;
  await blockModules(page);
  await replay(site, 'addpage-childfilter', { headers: [] });
  await assertAccessible(page);
  await page.getByRole('button', { name: 'Create' }).click();
  await replay(site, 'addpage-submit', { ignoring: ['BackURL'] });
  await replay(site, 'addpage-submit.2');
  await next('panel-loaded');

  await page.getByLabel('Page name').fill('Our Team');
  // The save waits for the address.
  await page.keyboard.press('Control+s');
  await replay(site, 'addpage-suggest', { headers: [] });
  const { fields } = await site.next(exchange(site, 'addpage-first-save').request.path);
  assert.deepEqual(byName(fields), byName(stockFields(site, 'addpage-first-save')));
});

test('a type that the parent refuses cannot be chosen, and "Top level" posts no parent', async (t) => {
  const screen = await openStockScreen(t, 'addpage-full', noPreview);
  const { site, page } = screen;
  site.reply((await site.next('/admin/pages/add/childfilter')).id, { json: ['Page'] });
  await page.locator('[name=PageType][value=BlocksPage]:checked').waitFor();
  await page.getByText('Some page types are not allowed').waitFor();
  await page.getByLabel('Top level').check();
  assert.equal(await page.getByRole('combobox').isVisible(), false);
  assert.deepEqual(valuesIn((await save(screen)).fields, 'ParentID'), ['0']);
});

test('"Under another page" with no page is refused', async (t) => {
  const { page } = await openStockScreen(t, 'addpage-full', noPreview);
  await page.getByRole('button', { name: 'Clear' }).click();
  await page.getByRole('button', { name: 'Create' }).click();
  await toast(page, 'Choose the parent page.');
});

test('a menu label of its own, and the address of a published page, stay when it is renamed', async (t) => {
  const screen = await openStockScreen(t, 'page-edit-full', noPreview);
  await screen.page.getByLabel('Navigation label').fill('Us');
  await screen.page.getByLabel('Page name').fill('Who we are');
  const { MenuTitle, URLSegment } = Object.fromEntries((await save(screen)).fields);
  assert.deepEqual([MenuTitle, URLSegment], ['Us', 'about-us']);
});

for (const [id, move] of Object.entries({
  'settings-save-top-level': (page) => page.getByLabel('Top-level page').check(),
  async 'settings-save-parent'(page) {
    await page.getByRole('combobox', { name: 'Parent page' }).click();
    await page.locator('cms-picker').getByRole('treeitem', { name: 'Section 2' }).click();
  },
})) {
  test(`the settings move a page as in ${id}`, async (t) => {
    const screen = await openStockScreen(t, 'settings-full', noPreview);
    const { site, page } = screen;
    answerAs(site, 'settings-full.parent-picker');
    assert.equal(await page.getByRole('combobox', { name: 'Viewer Groups' }).isVisible(), false);
    await move(page);
    assert.deepEqual(byName((await save(screen)).fields), byName(stockFields(site, id)));
  });
}
