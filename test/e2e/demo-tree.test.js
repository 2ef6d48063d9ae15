// The demo's page tree and pickers, among thousands of pages, and what its database holds afterwards.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { Demo } from '../support/demo.js';
import { answerDialog, assertAccessible, hear, newPage, toast } from '../support/launch.js';

let demo, db;
before(async () => {
  demo = await Demo.start({ JOURNAL_YEARS: '40' });
  db = await demo.openDatabase();
});
after(async () => {
  await db.destroy();
  await demo.stop();
});

const pages = () => db.selectFrom('pages').selectAll();
const pageAt = (segment) => pages().where('segment', '=', segment).executeTakeFirstOrThrow();
const childrenOf = async (id) =>
  (await pages().where('parent_id', '=', id).orderBy('position').execute()).map(({ segment }) => segment);

async function open(t, path, options) {
  const page = await newPage(t, options);
  await demo.open(page, path);
  return {
    page,
    row: (id) => page.locator(`cms-tree [data-id="${id}"] > a`),
    picker: (name) => page.getByRole('combobox', { name }),
  };
}

const editing = (id) => `/admin/pages/edit/show/${id}`;
const product = (id) => `/admin/products/EditForm/field/products/item/${id}/edit`;

async function save(page) {
  const saved = await hear(page, 'cms.form-saved');
  await page.keyboard.press('Control+s');
  await saved();
}

test('a page is found among thousands, opened and dragged elsewhere, and its form does not move it back', async (t) => {
  const { page, row } = await open(t, editing(1));
  const wanted = await pageAt('journal-2025-4');
  await page.getByRole('searchbox').fill(wanted.title.toUpperCase());
  await row(wanted.id).click();
  await page.getByRole('heading', { name: wanted.title }).waitFor();
  await page.getByRole('searchbox').press('Escape');
  await page.locator('[name=Summary]').fill('Moved while it was being edited.');
  await assertAccessible(page);

  const moved = await hear(page, 'cms.tree-moved');
  await row(wanted.id).dragTo(row(wanted.id - 3), { targetPosition: { x: 120, y: 2 }, steps: 4 });
  await moved();
  assert.deepEqual((await childrenOf(wanted.parent_id)).slice(0, 2), ['journal-2025-4', 'journal-2025-1']);
  await row(wanted.id).dragTo(row(6), { steps: 4 });
  await moved();
  await save(page);
  const stored = await pageAt('journal-2025-4');
  assert.deepEqual([stored.parent_id, stored.summary], [6, 'Moved while it was being edited.']);
});

test('five pages are published at once by keyboard alone', async (t) => {
  const { id } = await pageAt('journal-2026-1');
  const { page, row } = await open(t, editing(id));
  await row(id).waitFor();
  await row(id).focus();
  for (let count = 0; count < 5; count++)
    for (const key of ['Space', 'ArrowDown']) await page.keyboard.press(key);
  const publish = page.locator('cms-tree').getByRole('button', { name: 'Publish', exact: true });
  for (let stops = 0; stops < 3; stops++) await page.keyboard.press('Tab');
  assert.equal(await publish.evaluate((button) => button.matches(':focus')), true);
  await page.keyboard.press('Enter');
  await page.locator('cms-dialog').getByRole('button', { name: 'Publish' }).press('Enter');
  await toast(page, 'Published 5 pages');
  await row(id).getByText('Draft').waitFor({ state: 'detached' });
  await page.locator('[name=action_publish]', { hasText: 'Published' }).waitFor();
  const live = await db
    .selectFrom('live_pages')
    .select('id')
    .where('id', '>=', id)
    .orderBy('id')
    .limit(6)
    .execute();
  assert.deepEqual(
    live.map((each) => each.id - id),
    [0, 1, 2, 3, 4, 8],
  );
});

async function openOnPhone(t) {
  const phone = { viewport: { width: 390, height: 780 }, hasTouch: true, isMobile: true };
  const { page, row } = await open(t, editing(4), phone);
  await page.getByRole('button', { name: 'All pages' }).tap();
  const moved = await hear(page, 'cms.tree-moved');
  const grip = (id) => page.locator(`[data-id="${id}"] > [data-control=grip]`);
  return { page, row, grip, moved };
}

test('a finger drags a page by its grip', async (t) => {
  const { page, row, grip, moved } = await openOnPhone(t);
  const [from, to] = [await grip(5).boundingBox(), await row(4).boundingBox()];
  const session = await page.context().newCDPSession(page);
  const touch = (type, y) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: y ? [{ x: from.x + 10, y }] : [] });
  await touch('touchStart', from.y + 20);
  for (const y of [from.y, to.y + 20, to.y + 4]) await touch('touchMove', y);
  await touch('touchEnd');
  await moved();
  assert.deepEqual(await childrenOf(3), ['care', 'materials']);
});

test('on a phone a page is moved by taps, and the tree folds away when one is opened', async (t) => {
  const { page, row, grip, moved } = await openOnPhone(t);
  await grip(7).tap();
  await row(3).tap();
  await page.getByRole('menuitem', { name: 'Put into “About us”' }).tap();
  await moved();
  assert.equal((await childrenOf(3)).at(-1), 'spring-fair');
  await row(2).tap();
  await page.getByRole('heading', { name: 'Shop' }).waitFor();
  assert.equal(await row(2).isVisible(), false);
});

test('the server refuses a move that would lose a branch, or that is out of date', async () => {
  const { post } = await demo.signIn();
  const move = async (fields) => (await post('/admin/pages/tree', { action: 'move', ...fields })).status;
  const wrong = [
    { id: 3, parent: 4 },
    { id: 1, parent: 3 },
    { id: 2, parent: 3, before: 6 },
    { id: 'x' },
    { id: 99_999 },
  ];
  assert.deepEqual(await Promise.all(wrong.map(move)), [409, 409, 409, 400, 404]);
});

test('a parent and a link’s page are picked from all the pages', async (t) => {
  const [{ id }, far] = [await pageAt('journal-2024-1'), await pageAt('journal-1990-7')];
  const { page, picker } = await open(t, editing(id));
  const pickFar = async (name) => {
    await picker(name).fill(far.title);
    await page.getByRole('option', { name: `${far.title} Journal › 1990` }).click();
  };
  await page
    .getByRole('textbox', { name: 'Text' })
    .getByText('Another')
    .dblclick({ position: { x: 10, y: 8 } });
  await page.getByRole('button', { name: 'Link', exact: true }).click();
  await page.getByLabel('Link to').selectOption('page');
  await pickFar(/^Page$/);
  await answerDialog(page, 'Apply');
  await page.getByRole('tab', { name: 'Settings' }).click();
  await pickFar('Parent page');
  await save(page);
  const stored = await pageAt('journal-2024-1');
  assert.equal(stored.parent_id, far.id);
  assert.ok(stored.content.includes(`[sitetree_link,id=${far.id}]`), stored.content);
});

const relationsOf = async (id) => ({
  related: (await db.selectFrom('related_products').selectAll().where('product_id', '=', id).execute()).map(
    (row) => row.related_id,
  ),
  tags: (
    await db
      .selectFrom('product_tags')
      .innerJoin('tags', 'id', 'tag_id')
      .select('title')
      .where('product_id', '=', id)
      .execute()
  )
    .map(({ title }) => title)
    .sort(),
});

test('related products and tags outlive a reload as a draft, and are stored', async (t) => {
  const { page, picker } = await open(t, product(5));
  await picker('Related products').focus();
  await page.keyboard.type('P-0300\n');
  await page.locator('[part=chip]').waitFor();
  await page.keyboard.press('Tab');
  await page.keyboard.type('gift\nŚwięta\n');
  await assertAccessible(page);
  const chips = await page.locator('[part=chip]').allInnerTexts();
  page.once('dialog', (question) => question.accept());
  await page.reload();
  await page.getByRole('button', { name: 'Restore' }).click();
  await page.locator('[part=chip]').nth(2).waitFor();
  assert.deepEqual(await page.locator('[part=chip]').allInnerTexts(), chips);
  await picker('Tags').fill('Unfinished');
  await save(page);
  assert.deepEqual(await relationsOf(5), { related: [300], tags: ['Gift', 'Unfinished', 'Święta'] });
});

test('what is picked and typed during a save stays, with the focus', async (t) => {
  const { page, picker } = await open(t, product(6));
  const held = new Promise((resolve) => page.route('**/ItemEditForm*', resolve, { times: 1 }));
  await page.locator('[name=Stock]').fill('3');
  const saving = save(page);
  const request = await held;
  await picker('Related products').focus();
  await page.keyboard.type('P-0002\n');
  await page.locator('[part=chip]').waitFor();
  await page.keyboard.type('P-00');
  await request.continue();
  await saving;
  await page.keyboard.type('03\n');
  await page.locator('[part=chip]').nth(1).waitFor();
  assert.equal(await page.locator('[part=chip]').first().innerText(), 'Copper Stool');
  await save(page);
  assert.deepEqual((await relationsOf(6)).related.sort(), [2, 3]);
});

test('a double click chooses one product, and removes one', async (t) => {
  const { page, picker } = await open(t, product(1));
  const related = () =>
    page.locator('[name=Related]').evaluate((select) => [...select.selectedOptions].length);
  await picker('Related products').fill('Beech Stool');
  await page.getByRole('option', { name: 'Beech Stool' }).dblclick();
  assert.equal(await related(), 3);
  await page.locator('[part=chip] button').first().dblclick();
  assert.equal(await related(), 2);
});

test('Enter in the search waits for the first hit, and a move shows in the tree of the next page', async (t) => {
  const { page, row } = await open(t, editing(1));
  await page.getByRole('searchbox').fill('Contact');
  await page.keyboard.press('Enter');
  await row(6).and(page.locator(':focus')).waitFor();
  await page.getByRole('searchbox').press('Escape');
  const held = new Promise((resolve) => page.route('**/pages/tree', resolve));
  await row(2).press('Alt+ArrowDown');
  const move = await held;
  await row(2).click();
  await page.getByRole('heading', { name: 'Shop' }).waitFor();
  const reread = page.waitForResponse(/treeview/);
  await move.continue();
  await reread;
  await page.locator('cms-tree [aria-busy=true]').waitFor({ state: 'detached' });
  assert.equal(await row(2).getAttribute('aria-posinset'), '3');
});
