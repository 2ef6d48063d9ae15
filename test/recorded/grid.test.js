import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertAccessible, hear, toast } from '../support/launch.js';
import { openForm } from './embedded-page.js';
import { exchange, read, replay } from './recordings.js';

const gridIn = (markup) => /<fieldset class="grid grid-field[^]*?<\/table><\/fieldset>/.exec(markup)[0];
const fromPanel = (name) => (site) => gridIn(JSON.parse(read(site, `${name}.body.json`)).Content);

async function openGrid(
  t,
  url = '/admin/catalogue/products',
  markup = (site) => read(site, 'markup/grid.html'),
) {
  const { site, page } = await openForm(t, url, (site) => `<cms-grid-field>${markup(site)}</cms-grid-field>`);
  const next = await hear(page, 'cms.grid-reloaded', 'cms.navigate');
  const reload = async (id) => {
    await replay(site, id);
    await next('cms.grid-reloaded');
  };
  return { site, page, reload };
}

/** The row whose button or menu holds the action that a recording begins with. */
function rowActedOn(site, page, id) {
  const [[name]] = exchange(site, id).request.body.fields;
  return page.locator('tr', { has: page.locator(`button[name="${name}"]`) });
}

async function chooseFromMenu(row, entry) {
  await row.getByRole('button', { name: /^Actions for/ }).click();
  await row.getByRole('menuitem', { name: entry }).click();
}

const confirm = (page, label) => page.locator('cms-dialog').getByRole('button', { name: label }).click();

test('sorting and paging send what the stock client sent', async (t) => {
  const { site, page, reload } = await openGrid(t);
  await page.getByRole('button', { name: 'Title', exact: true }).click();
  await reload('grid-sort-asc');
  await page.keyboard.press('Enter');
  await reload('grid-sort-desc');
  assert.equal(await page.locator('th[aria-sort=descending]').innerText(), 'Title');
  await page.getByRole('button', { name: 'Next' }).click();
  await reload('grid-page-next');
  await page.getByLabel('Current page').fill('4');
  await page.keyboard.press('Enter');
  await reload('grid-page-number');
  assert.deepEqual([...new URL(page.url()).searchParams], exchange(site, 'grid-state-in-url').request.query);
  assert.match(await page.locator('tfoot').innerText(), /91–120 of 205/);
});

test('actions in the menu and beside it, then deleting', async (t) => {
  const { site, page, reload } = await openGrid(t);
  await chooseFromMenu(rowActedOn(site, page, 'grid-menu-action'), 'Feature');
  await reload('grid-menu-action');
  await toast(page, `Featured The "Big" Bolt & Nut's <b>kit</b>`);
  await chooseFromMenu(rowActedOn(site, page, 'grid-menu-action-unicode'), 'Feature');
  await reload('grid-menu-action-unicode');
  await toast(page, 'Featured Kōwhai tūī 日本語 茶碗');
  await rowActedOn(site, page, 'grid-plain-action').getByRole('button', { name: 'Restock' }).click();
  await reload('grid-plain-action');

  const id = await rowActedOn(site, page, 'grid-delete').getAttribute('data-id');
  await chooseFromMenu(rowActedOn(site, page, 'grid-delete'), 'Delete');
  await confirm(page, 'Delete');
  await reload('grid-delete');
  await toast(page, 'Deleted');
  assert.equal(await page.locator(`tr[data-id="${id}"]`).count(), 0);
});

test('archiving', async (t) => {
  const { site, page, reload } = await openGrid(
    t,
    '/admin/catalogue/notices',
    fromPanel('nav-modeladmin-tab'),
  );
  await chooseFromMenu(rowActedOn(site, page, 'grid-archive'), 'Archive');
  await confirm(page, 'Archive');
  await reload('grid-archive');
  await toast(page, 'Archived');
});

test('a grid that keeps action state in attributes', async (t) => {
  const { site, page, reload } = await openGrid(
    t,
    '/admin/catalogue/tags',
    fromPanel('grid-attribute-store-list'),
  );
  await page.getByRole('button', { name: 'Title', exact: true }).click();
  await reload('grid-attribute-store-sort');
  await chooseFromMenu(rowActedOn(site, page, 'grid-attribute-store-delete'), 'Delete');
  await confirm(page, 'Delete');
  await reload('grid-attribute-store-delete');
});

test('exporting', async (t) => {
  const { site, page } = await openGrid(t);
  await page.getByRole('button', { name: 'Export to CSV' }).click();
  const sent = await replay(site, 'grid-export-csv');
  assert.equal(sent.headers['sec-fetch-mode'], 'navigate');
});

test('a row click opens the record', async (t) => {
  const { site, page } = await openGrid(t);
  const { path } = exchange(site, 'grid-row-open').request;
  site.route(path, { body: 'Record' });
  await page.getByRole('cell', { name: 'P-0002' }).click();
  await page.waitForURL(site.origin + path);
});

for (const [id, message] of Object.entries({
  'grid-bad-csrf': 'technical problem',
  'grid-unknown-state-id': 'error 500',
})) {
  test(`after ${id} the rows stay, and the editor is told`, async (t) => {
    const { site, page } = await openGrid(t);
    await page.getByRole('button', { name: 'Code' }).click();
    site.reply((await site.next()).id, exchange(site, id).reply);
    await toast(page, message);
    assert.equal(await page.locator('tr.ss-gridfield-item').count(), 30);
  });
}

test('the recorded grid is accessible, with a menu open', async (t) => {
  const { page } = await openGrid(t);
  await page.getByRole('button', { name: 'Actions for Amber Lamp' }).click();
  await assertAccessible(page);
});

test('searching, the advanced filter, exporting what it shows, no match, and clearing', async (t) => {
  const { site, page, reload } = await openGrid(t);
  await page.getByRole('button', { name: 'Open search and filter' }).click();
  const box = page.getByRole('searchbox', { name: 'Search "Products"' });
  async function search(text, id) {
    await box.fill(text);
    await box.press('Enter');
    await reload(id);
  }
  await search('Lamp', 'grid-filter-general');
  await page.getByRole('button', { name: 'Filters' }).click();
  await replay(site, 'grid-filter-advanced.search-schema', { headers: ['x-formschema-request'] });
  await page.getByRole('combobox', { name: 'Status' }).selectOption('Paused');
  await page.getByRole('button', { name: 'Apply' }).click();
  await reload('grid-filter-advanced');
  await assertAccessible(page);
  await page.getByRole('button', { name: 'Export to CSV' }).click();
  await replay(site, 'grid-export-csv-filtered');
  await search('zzz', 'grid-filter-empty');
  await page.getByRole('cell', { name: 'No items found' }).waitFor();
  await page.getByRole('button', { name: 'Clear' }).click();
  await reload('grid-filter-clear');
  assert.deepEqual([await box.inputValue(), new URL(page.url()).search], ['', '']);
});

test('a page that is loaded with state in its address has that state', async (t) => {
  const { page } = await openGrid(t, '/admin/catalogue/products', (site) =>
    gridIn(read(site, 'grid-state-in-url.body.html')),
  );
  const state = await page
    .locator('cms-grid-field')
    .evaluate((grid) => [grid.sort, grid.page, grid.getItems().length]);
  assert.deepEqual(state, [{ column: 'Title', direction: 'desc' }, 4, 30]);
});

test('adding an existing record by keyboard, and unlinking one', async (t) => {
  const { site, page } = await openForm(
    t,
    '/admin/catalogue/products/EditForm/field/products/item/2/edit',
    () => '',
  );
  await page.evaluate(
    (markup) => (document.querySelector('main').innerHTML = `<h1>Product</h1>${markup}`),
    read(site, 'grid-row-open.body.html').replace(
      /<fieldset class="grid grid-field[^]*?<\/table><\/fieldset>/,
      '<cms-grid-field>$&</cms-grid-field>',
    ),
  );
  const reloaded = await hear(page, 'cms.grid-reloaded');
  const box = page.getByPlaceholder('Find Tags by Title');
  await box.fill('Ga');
  await replay(site, 'grid-relation-search');
  await page.getByRole('option', { name: 'Gadgets & "Gear"' }).waitFor();
  for (const key of ['ArrowDown', 'Enter', 'Enter']) await box.press(key);
  await replay(site, 'grid-relation-link');
  await reloaded();

  // The stock client had both grids' state in the address by then.
  await page.evaluate(
    (url) => history.replaceState(null, '', url),
    exchange(site, 'grid-relation-unlink').request.headers.referer,
  );
  await chooseFromMenu(rowActedOn(site, page, 'grid-relation-unlink'), 'Unlink');
  await confirm(page, 'Unlink');
  await replay(site, 'grid-relation-unlink');
  await toast(page, 'Unlinked “Garden”');
});

test("printing opens a tab, and importing shows the server's form", async (t) => {
  const { site, page } = await openGrid(t);
  await page.getByRole('button', { name: 'Print' }).click();
  const printing = await site.next();
  assert.equal(printing.query[1][1], 'Print');
  site.reply(printing.id, {});
  await page.getByRole('button', { name: 'Import CSV' }).click();
  await page
    .locator('cms-dialog [type=file]')
    .setInputFiles({ name: 'a.csv', mimeType: 'text/csv', buffer: Buffer.from('a') });
  await assertAccessible(page);
  const submitting = confirm(page, 'Import from CSV');
  const { id, files } = await site.next('/admin/catalogue/products/ImportForm');
  site.reply(id, {});
  await submitting;
  assert.equal(files[0].field, '_CsvFile');
});
