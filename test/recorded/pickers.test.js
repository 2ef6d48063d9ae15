// The recorded edits of relations, done with `cms-picker`.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAccessible } from '../support/launch.js';
import { exchange } from './recordings.js';
import { answerAs, byName, openStockScreen, pick, save, stockFields, valuesIn } from './stock-screen.js';

async function openRelations(t, options) {
  const screen = await openStockScreen(t, 'fields-product-full', options);
  await screen.page.getByRole('tab', { name: 'Relations' }).click();
  const base = exchange(screen.site, 'picker-tree-first').request.path.replace(/\w+\/tree$/, '');
  /** For the searches that were not recorded. */
  const answer = (path, json) => screen.site.route(base + path, { json });
  return { ...screen, answer };
}

const treeOf = (id, title) => ({ id: 0, children: [{ id, title, count: 0 }] });

test('every field of a product’s relations is changed as the stock client changed it', async (t) => {
  const screen = await openRelations(t);
  const { site, page, answer } = screen;
  answer('PageID/tree', treeOf(10, 'Article 1.1.5'));
  answer('EmptyPageID/tree', treeOf(113, 'Article 3.2.1'));
  answer('TreePages/tree', treeOf(1, 'Home'));
  answer('LazyCategoryID/search', [{ value: 12, label: 'Category 12' }]);
  answer('LazyTags/search', [{ value: 13, label: 'Tag 13' }]);
  for (const [label, text] of Object.entries({
    Page: 'Article 1.1.5',
    'Empty page': 'Article 3.2.1',
    'Tree pages': 'Home',
    Category: 'Category 9',
    'Lazy category': 'Category 12',
    'List tags': 'Tag 6',
    'Search tags': 'Tag 7',
    'Lazy tags': 'Tag 13',
  }))
    await pick(page, label, text);
  await page.locator('[name=PlainCategoryID]').selectOption('3', { force: true });
  await page.locator('[name="CheckTags[5]"]').check();
  await assertAccessible(page);
  assert.deepEqual(
    byName((await save(screen)).fields),
    byName(stockFields(site, 'fields-product-save-changed')),
  );
  const [{ headers }] = site.requests().filter(({ path }) => path.endsWith('LazyTags/search'));
  assert.equal(
    headers['x-securityid'],
    exchange(site, 'picker-searchable-multi').request.headers['x-securityid'],
  );
});

test('a tree is browsed and searched by the recorded requests', async (t) => {
  const { site, page } = await openRelations(t);
  const replayFor = async (id) => {
    const { request, reply } = exchange(site, id);
    const sent = await site.next(request.path);
    assert.deepEqual(sent.query.toSorted(), request.query.toSorted());
    site.reply(sent.id, reply);
    return Object.fromEntries(request.query);
  };
  await page.getByRole('combobox', { name: 'Empty page' }).click();
  await replayFor('picker-tree-first');
  await page.getByRole('treeitem', { name: 'Section 2' }).waitFor();
  await page.keyboard.type(Object.fromEntries(exchange(site, 'picker-tree-search').request.query).search);
  await replayFor('picker-tree-search');
  await page
    .getByRole('option', { name: /Section 3 › Topic 3.2/ })
    .first()
    .waitFor();
});

test('cleared pickers post what empties them', async (t) => {
  const screen = await openRelations(t);
  const names = ['PageID', 'TreePages', 'CategoryID', 'SearchTags'];
  for (const name of names)
    await screen.page.locator(`[id$=Form_${name}_Holder]`).getByRole('button', { name: 'Clear' }).click();
  const { fields } = await save(screen);
  assert.deepEqual(
    ['PageID', 'TreePages', 'CategoryID', 'SearchTags[]'].map((name) => valuesIn(fields, name)),
    [['0'], [''], [''], ['']],
  );
});

test('a new record posts nothing for an empty searchable list', async (t) => {
  const screen = await openRelations(t, {
    alter: (body) => body.replace('/item/1/ItemEditForm"', '/item/new/ItemEditForm"'),
  });
  await screen.page.locator('[id$=Form_SearchTags_Holder]').getByRole('button', { name: 'Clear' }).click();
  assert.deepEqual(valuesIn((await save(screen)).fields, 'SearchTags[]'), []);
});

test('tags are chosen, fetched and created, each after those that were there', async (t) => {
  const screen = await openStockScreen(t, 'fields-showcase-full');
  const { site, page } = screen;
  answerAs(site, 'picker-tag-suggest');
  await pick(page, 'Tags', 'Brand new');
  await pick(page, 'Lazy tags', 'Tag 1', 'Tag 12');
  await pick(page, 'Keywords', 'two');
  assert.deepEqual(
    byName((await save(screen)).fields),
    byName(stockFields(site, 'fields-showcase-save-changed')),
  );
});
