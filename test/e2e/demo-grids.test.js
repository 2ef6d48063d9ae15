import assert from 'node:assert/strict';
import { readFile } from 'node:fs/promises';
import { after, test } from 'node:test';
import { Demo } from '../support/demo.js';
import { answerDialog, assertAccessible, hear, newPage, toast } from '../support/launch.js';
import { workbookOf } from '../support/workbook.js';

const demo = await Demo.start();
after(() => demo.stop());

async function openList(t, path, options) {
  const page = await newPage(t, options);
  await demo.open(page, `/admin/${path}`);
  const grid = page.locator('cms-grid-field');
  await grid.locator('tr[data-id]').first().waitFor();
  const button = (name) => grid.getByRole('button', { name, exact: true });
  const shows = (count) => grid.locator('tfoot, [part=footer]').getByText(count).waitFor();
  return {
    page,
    grid,
    button,
    shows,
    titles: () => grid.locator('tr[data-id]:not([data-off-page]) .col-Title').allInnerTexts(),
    async search(text, count) {
      await grid.getByRole('searchbox').fill(text);
      await (count
        ? shows(count)
        : grid
            .locator('td, .empty')
            .getByText(/matches the search/)
            .waitFor());
    },
    async exported() {
      const download = page.waitForEvent('download');
      await button('Export').click();
      return (await readFile(await (await download).path(), 'utf8')).trim().split('\r\n');
    },
  };
}

test('filter, sort and page are the same after a record, by breadcrumb and by Back', async (t) => {
  const { page, grid, button, shows, search, titles } = await openList(t, 'products');
  await search('l', /of 2\d\d/);
  await button('Filters').click();
  await grid.getByRole('combobox', { name: 'Status' }).selectOption('Active');
  await button('Apply').click();
  await button('Filters (1)').waitFor();
  await assertAccessible(page);
  for (const direction of ['ascending', 'descending']) {
    await button('Title').click();
    await grid.locator(`th[aria-sort=${direction}]`).waitFor();
  }
  await button('Next').click();
  await shows('26–50');
  const before = await titles();
  for (const goBack of [() => page.locator('a.crumb').click(), () => page.evaluate(() => history.back())]) {
    await grid.locator('td.col-Title').first().click();
    await page.getByRole('heading', { name: before[0], level: 1 }).waitFor();
    await goBack();
    await button('Filters (1)').waitFor();
    assert.deepEqual([await titles(), await grid.getByRole('searchbox').inputValue()], [before, 'l']);
  }
});

for (const [path, all, [some, count]] of [
  ['products', 320, ['kowhai', 16]],
  ['products/stock', 320, ['kowhai', 16]],
  ['sales', 20_000, ['2026-11-30', 20]],
]) {
  test(`the export of ${path} is what the search shows, on every page`, async (t) => {
    const { grid, search, exported } = await openList(t, path);
    await search(some, new RegExp(`\\b${count}( rows)?$`));
    assert.equal((await exported()).length, count + 1);
    await search('zzz');
    assert.equal((await exported()).length, 1);
    await search('', all.toLocaleString('en'));
    assert.equal((await exported()).length, all + 1);
    await grid.getByRole('searchbox').fill(some);
    assert.equal((await exported()).length, count + 1, 'without waiting for the rows');
  });
}

test('a move across pages, an edit, a bulk action and the page size all outlive a reload', async (t) => {
  const { page, grid, button, shows, search, titles } = await openList(t, 'products');
  const next = await hear(page, 'cms.grid-moved', 'cms.grid-edited');
  await grid.getByLabel('Rows per page').selectOption('10');
  await shows('1–10');
  const tenth = (await titles())[9];
  await button(`Move ${tenth}`).press('ArrowDown');
  await next('cms.grid-moved');
  await shows('11–20');
  await page.keyboard.press('Home');
  await next('cms.grid-moved');

  await grid.getByTitle(`Edit Price of ${tenth}`).click();
  await page.keyboard.type('-1\n');
  await toast(page, 'Enter a price');
  await page.getByRole('link', { name: 'Sales' }).click();
  await answerDialog(page, 'Keep editing');
  await grid.locator('.cms-grid-editor').fill('77.7');
  await page.keyboard.press('Enter');
  await next('cms.grid-edited');

  await search('willow', 'of 16');
  await grid.getByLabel('Select all rows on this page').check();
  await button('Select all 16 that match').click();
  await grid.getByText('16 selected, 6 on other pages').waitFor();
  await button('Pause').click();
  await toast(page, '16 products are now paused');

  await page.goto(`${demo.origin}/admin/products`);
  await shows('1–10');
  assert.deepEqual(
    [(await titles())[0], await grid.locator('td.col-Price').first().innerText()],
    [tenth, '$77.70'],
  );
});

test('an import previews its mapping, asks about a date, names bad rows, and is all or nothing', async (t) => {
  const { page, grid, button, shows, search } = await openList(t, 'products');
  const pick = (rows) =>
    page.locator('cms-dialog [type=file]').setInputFiles({
      name: 'a.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from(`Liste\nTITLE;Code;Preis;Added\n${rows}`, 'latin1'),
    });
  async function prepare(rows) {
    await pick(rows);
    await page.getByText('No column is matched with “Price”').waitFor();
    await page.getByLabel('Import “Preis” as').selectOption('Price');
    await page.getByLabel('April 3, 2026').check();
  }
  await button('Import').click();
  await prepare('Löffel;N-1;12,50;03/04/2026\nKrug;N-2;teuer;');
  await page.getByText('Line 4: “teuer” in “Price” is not a number.').waitFor();
  await assertAccessible(page);
  await prepare('Löffel;N-1;12,50;03/04/2026\n=Krug;N-1;9;');
  await answerDialog(page, 'Import 2 rows');
  await page.getByText('Line 4: Line 3 has the code N-1 too.').waitFor();
  await prepare('Löffel;N-1;12,50;03/04/2026\n=Krug;N-2;9;');
  await answerDialog(page, 'Import 2 rows');
  await shows('of 322');
  await search('loffel', '1–1 of 1');
  assert.match(await grid.locator('tr[data-id]').innerText(), /Löffel\s+N-1\s+\$12\.50[^]*Apr 3, 2026/);
});

test('a workbook is imported from the sheet that is chosen, with no question about its dates', async (t) => {
  const { page, grid, button, search } = await openList(t, 'products');
  const sheet = (title, code) => [
    ['Title', 'Code', 'Price', 'Added'],
    [
      title,
      { value: code, format: '"W-"000' },
      { value: 1.125, format: '0.00' },
      { value: 46_085, format: 14 },
    ],
  ];
  const buffer = Buffer.from(
    workbookOf({ Notes: [['Read me']], Spring: sheet('Trug', 1), Autumn: sheet('Quern', 2) }),
  );
  await button('Import').click();
  await page.locator('cms-dialog [type=file]').setInputFiles({ name: 'a.xlsx', mimeType: '', buffer });
  await page.locator('cms-dialog').getByText('Trug').waitFor();
  await page.getByLabel('Sheet').selectOption('Autumn');
  await assertAccessible(page);
  await answerDialog(page, 'Import 1 row');
  await page.locator('cms-dialog').waitFor({ state: 'detached' });
  await search('quern', '1–1 of 1');
  assert.match(await grid.locator('tr[data-id]').innerText(), /Quern\s+W-002\s+\$1\.13[^]*Mar 4, 2026/);
});

test('counts that are typed on two pages of a plain table are saved together', async (t) => {
  const { page, grid, button, shows } = await openList(t, 'products/stock');
  await shows('1–25');
  for (const turn of ['Last page', 'First page']) {
    await grid.getByRole('spinbutton').first().fill('4321');
    await button(turn).click();
  }
  await page.keyboard.press('ControlOrMeta+s');
  await toast(page, 'Changed the stock of 2 products');
});

test('a note far down the sales is edited in place, and a row action searches', async (t) => {
  const { page, grid, shows } = await openList(t, 'sales');
  const edited = await hear(page, 'cms.grid-edited');
  await grid.locator('[part=viewport]').press('End');
  const last = grid.locator('tr[data-id="20000"]');
  await last.getByTitle(/^Edit Note/).click();
  await page.keyboard.type('Fragile\n');
  await edited();
  await last.getByText('Fragile').waitFor();
  await last.getByRole('button', { name: /^Actions/ }).click();
  await page.getByRole('menuitem', { name: 'Show sales of this product' }).click();
  await shows(/^6\d rows/);
});
