// The recipe of docs/recipes/django-admin.md, in a real admin.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { png } from '../support/demo.js';
import { hear, toast } from '../support/launch.js';
import { Django } from './django.js';
import { assertElementsAccessible, exported, giveFile, hashOf, linesOf, useHost } from './host.js';

const django = new Django();
const { open, compare, desktopFile } = useHost(django);
const [list, form] = ['/admin/shop/product/', '/admin/shop/product/1/change/'];
const [[templatePath, template]] = Object.entries(django.recipe);

const button = (page, name) => page.getByRole('button', { name, exact: true });
const link = (page, name) => page.getByRole('link', { name, exact: true });
const gridReady = (page, hasKit = true) => hasKit && button(page, 'Export').waitFor();
const preview = (page) => page.frameLocator('cms-preview-panel iframe:not([inert])');
const withdrawn = ({ products }) => products.filter(({ on_sale }) => !on_sale).map(({ name }) => name);

async function save(page, label = 'Save') {
  await button(page, label).click();
  await page.locator('.messagelist .success').waitFor();
}

async function withdraw(page) {
  await page.locator('select[name=action]').selectOption('withdraw');
  await page.locator('button[name=index]').click();
  await page.getByText('Withdrawn:').waitFor();
}

test('the recipe has at most 15 lines', () => {
  assert.ok(linesOf(template, django.settings) <= 15);
});

test('a file is stored with the rest of the form, whose widgets work', async (t) => {
  const manual = desktopFile('manual.txt', 'Turn the handle.');
  const { products, files } = await compare(t, form, async (page, hasKit) => {
    await giveFile(page.locator('#id_manual'), manual, hasKit);
    await page.locator('#id_tags_from').focus();
    await page.locator('#id_tags_from').getByText('Steel').dblclick();
    await page.locator('#id_tags_to').getByText('Steel').waitFor();
    await page.locator('#calendarlink0').click();
    await page.locator('#calendarin0').getByText('17', { exact: true }).click();
    await save(page);
  });
  assert.deepEqual(
    [products[0].manual, products[0].tags, products[0].released],
    ['manual.txt', [2], '2020-03-17'],
  );
  assert.deepEqual(files, { 'manual.txt': hashOf('Turn the handle.') });
});

test('a stored file outlasts a pick that is taken back, and can be cleared', async (t) => {
  const [first, second] = [desktopFile('first.txt', '1'), desktopFile('second.txt', '2')];
  const { products, files } = await compare(t, form, async (page, hasKit) => {
    const input = page.locator('#id_manual');
    await giveFile(input, first, hasKit);
    await save(page, 'Save and continue editing');
    await giveFile(input, second, hasKit);
    await (hasKit ? button(page, 'Remove second.txt').click() : input.setInputFiles([]));
    await page.getByLabel('Name').fill('Renamed');
    await save(page, 'Save and continue editing');
    await link(page, 'first.txt').waitFor();
    await page.getByLabel('Clear').check();
    await save(page);
  });
  assert.deepEqual([products[0].manual, Object.keys(files)], ['', ['first.txt']]);
});

test('files post under the names of inline rows that are cloned, removed and renumbered', async (t) => {
  const paths = ['a.png', 'b.png', 'c.png'].map((name) =>
    desktopFile(name, Buffer.concat([png, Buffer.from(name)])),
  );
  const { photos, files } = await compare(t, form, async (page, hasKit) => {
    for (const [index, path] of paths.entries()) {
      await page.getByText('Add another Photo').click();
      await page.locator(`#id_photo_set-${index}-caption`).fill(`Photo ${index}`);
      await giveFile(page.locator(`#id_photo_set-${index}-image`), path, hasKit);
    }
    await page.locator('#photo_set-0 .inline-deletelink').click();
    await save(page);
  });
  assert.deepEqual(
    photos.map(({ caption, image }) => [caption, image]),
    [
      ['Photo 1', 'b.png'],
      ['Photo 2', 'c.png'],
    ],
  );
  assert.equal(files['c.png'], hashOf(readFileSync(paths[2])));
});

test('the id of an upload posts under the name of its cloned and renumbered row', async (t) => {
  const page = await open(t, form);
  const finished = await hear(page, 'cms.upload-finished');
  for (const index of [0, 1, 2]) {
    await page.getByText('Add another Download').click();
    await giveFile(
      page.locator(`#download_set-${index} [type=file]`),
      desktopFile(`part-${index}.txt`, 'x'),
      true,
    );
    assert.equal((await finished()).name, `download_set-${index}-stored_name`);
  }
  await page.locator('#download_set-1 .inline-deletelink').click();
  await save(page);
  assert.deepEqual(
    django.stored().downloads.map(({ stored_name }) => stored_name),
    ['part-0.txt', 'part-2.txt'],
  );
});

test("the recipe's script hears the field through Django's own jQuery", async (t) => {
  const page = await open(t, form);
  await page.evaluate(/^```js\n([^]*?)^```/m.exec(django.manual)[1] + ';0');
  await page.getByText('Add another Photo').click();
  await giveFile(page.locator('#id_photo_set-0-image'), desktopFile('harbour.png', png), true);
  await save(page);
  assert.equal(django.stored().photos[0].caption, 'harbour.png');
});

test('sorting, searching, paging, select all and an action store the same', async (t) => {
  const stored = await compare(t, list, async (page, hasKit) => {
    await page.locator('th.column-stock a').click();
    await page.waitForURL(/o=2/);
    await page.locator('.paginator a', { hasText: /^2$/ }).click();
    await page.waitForURL(/p=2/);
    await gridReady(page, hasKit);
    await page.locator('.action-select').first().check();
    await withdraw(page);
    await page.locator('#searchbar').fill('77');
    await page.keyboard.press('Enter');
    await page.waitForURL(/q=77/);
    await gridReady(page, hasKit);
    await page.locator('#action-toggle').check();
    await withdraw(page);
  });
  assert.deepEqual(withdrawn(stored), ['Product 50', 'Product 77']);
});

test('edits in the list store the same, by a date picker in a scrolled row and with a column hidden', async (t) => {
  const { products } = await compare(t, list, async (page, hasKit) => {
    await gridReady(page, hasKit);
    await page.locator('#id_form-0-stock').fill('7');
    if (hasKit) {
      await button(page, 'Columns').click();
      await page.getByRole('menuitemcheckbox', { name: 'Stock' }).click();
      await page.locator('#id_form-0-stock').waitFor({ state: 'hidden' });
    }
    const opener = page.locator('#calendarlink30');
    await opener.click();
    const [from, to] = [await opener.boundingBox(), await page.locator('#calendarbox30').boundingBox()];
    assert.ok(Math.abs(from.y - to.y) < 150, 'the calendar is beside its link');
    await page.locator('#calendarin30').getByText('21', { exact: true }).click();
    await save(page);
  });
  assert.deepEqual([products[0].stock, products[1].stock, products[30].released], [7, 198, '2020-03-21']);
});

test('the list has one search and one pager, a header that stays, events, and an export of what shows', async (t) => {
  // In another time zone than its own, Django adds a note to each date.
  const page = await open(t, list, { timezoneId: 'Pacific/Auckland' });
  await gridReady(page);
  assert.equal(await page.locator('cms-grid-field').locator('[type=search], [part=footer]').count(), 0);
  const next = await hear(page, 'cms.grid-selected');
  await page.locator('.action-select').nth(39).check();
  assert.deepEqual((await next()).ids, ['40']);
  const [grid, header] = await Promise.all(
    ['cms-grid-field', '#result_list thead'].map((each) => page.locator(each).boundingBox()),
  );
  assert.ok(Math.abs(grid.y - header.y) < 2);

  const lines = await exported(page);
  assert.deepEqual(
    [lines.length, ...lines.slice(0, 2)],
    [41, 'Name,Stock,Released,On sale', 'Product 1,199,2020-03-02,True'],
  );

  await page.evaluate(() => {
    window.django.jQuery(document).on('cms.grid-action', (event, { action, id }) => {
      event.preventDefault();
      window.django.jQuery(document).trigger('cms.notify', { text: `No ${action} for ${id}` });
    });
  });
  await link(page, 'Product 3').click();
  await toast(page, 'No open for 3');
  assert.equal(new URL(page.url()).pathname, list);
});

test('all rows are printed', async (t) => {
  const page = await open(t, list);
  await gridReady(page);
  await page.emulateMedia({ media: 'print' });
  const [grid, table] = await Promise.all(
    ['cms-grid-field', '#result_list'].map((each) => page.locator(each).boundingBox()),
  );
  assert.ok(grid.y + grid.height >= table.y + table.height - 1);
});

test('a hidden column is remembered, and comes back with an error in it', async (t) => {
  const page = await open(t, list);
  const stock = page.locator('#id_form-0-stock');
  await stock.fill('');
  await button(page, 'Columns').click();
  await page.getByRole('menuitemcheckbox', { name: 'Stock' }).click();
  await button(page, 'Save').click();
  await page.locator('.errornote').waitFor();
  await gridReady(page);
  assert.equal(await page.getByText('This field is required.').isVisible(), true);
  await stock.fill('5');
  await save(page);
  await stock.waitFor({ state: 'hidden' });
  assert.equal(django.stored().products[0].stock, 5);
});

test('the field hides with its input, and shows that Django has refused it', async (t) => {
  const page = await open(t, form);
  const zone = page.locator('.field-manual [part=dropzone]');
  for (const state of ['hidden', 'visible']) {
    await page.evaluate(() => void window.django.jQuery('#id_manual').toggle());
    await zone.waitFor({ state });
  }
  await page.getByText('Add another Photo').click();
  await page.locator('#id_photo_set-0-caption').fill('No picture');
  await button(page, 'Save').click();
  await page.locator('.errornote').waitFor();
  const edgeOf = (each) => each.evaluate((element) => getComputedStyle(element).borderColor);
  assert.equal(await edgeOf(page.locator('#photo_set-0 [part=dropzone]')), 'rgb(179, 38, 30)');
  assert.notEqual(await edgeOf(zone), 'rgb(179, 38, 30)');
});

test('on a phone the rows are cards, which fit and can be acted on', async (t) => {
  const viewport = { width: 375, height: 700 };
  const stored = await compare(
    t,
    list,
    async (page, hasKit) => {
      await gridReady(page, hasKit);
      const overflow = await page
        .locator('.results, cms-grid-field')
        .last()
        .evaluate((box) => box.scrollWidth - box.clientWidth);
      assert.equal(overflow > 0, !hasKit);
      await page.locator('.action-select').nth(1).check();
      await withdraw(page);
    },
    { viewport },
  );
  assert.deepEqual(withdrawn(stored), ['Product 2']);
});

const searchedInBrowser = { [templatePath]: template.replace("'server-paged': true", "'page-size': 10") };

test("in a table that the grid searches, Django's select all acts on what shows", async (t) => {
  const page = await open(t, list, { files: searchedInBrowser });
  await page.locator('cms-grid-field').getByRole('searchbox').fill('Product 37');
  await link(page, 'Product 1').waitFor({ state: 'hidden' });
  await page.locator('#action-toggle').check();
  await page.getByText('1 of 40 selected').waitFor();
  await withdraw(page);
  assert.deepEqual(withdrawn(django.stored()), ['Product 37']);
});

test('rows that were ticked and then searched away are not acted on', async (t) => {
  const page = await open(t, list, { files: searchedInBrowser });
  await gridReady(page);
  await page.locator('#action-toggle').check();
  await page.getByText('10 of 40 selected').waitFor();
  await page.locator('cms-grid-field').getByRole('searchbox').fill('Product 7 193');
  await toast(page, 'no longer selected');
  await page.getByText('1 of 40 selected').waitFor();
  await withdraw(page);
  assert.deepEqual(withdrawn(django.stored()), ['Product 7']);
});

test('jQuery UI moves a row, which stays there', async (t) => {
  const page = await open(t, list, { files: searchedInBrowser });
  await gridReady(page);
  await page.evaluate(() => void (window.jQuery = window.django.jQuery));
  await page.addScriptTag({ path: 'node_modules/jquery-ui-dist/jquery-ui.min.js' });
  await page.evaluate(() => void jQuery('#result_list tbody').sortable());
  const names = () => page.locator('.field-name:visible').allInnerTexts();
  const [first, second, third, ...rest] = await names();
  const cell = (name) => page.locator('tr', { has: link(page, name) }).locator('.field-on_sale');
  await cell(first).hover();
  await page.mouse.down();
  const { x, y, height } = await cell(third).boundingBox();
  await page.mouse.move(x + 20, y + height - 4, { steps: 12 });
  await page.mouse.up();
  await page.locator('cms-grid-field').evaluate((grid) => grid.reload());
  assert.deepEqual(await names(), [second, third, first, ...rest]);
});

test('the preview shows what a save has stored, at the same place, though the page may be cached', async (t) => {
  const { products } = await compare(t, form, async (page, hasKit) => {
    await page.getByLabel('Name').fill('Oak stool');
    // Not before the typing, which brings its part into view.
    if (hasKit)
      await preview(page)
        .getByText('Oak stool')
        .evaluate(() => scrollTo(0, 300));
    await save(page, 'Save and continue editing');
    if (!hasKit) return;
    await preview(page).getByText('Oak stool').waitFor();
    assert.equal(await page.getByText('Showing unsaved changes').count(), 0);
    await page.waitForFunction(() => document.querySelector('iframe').contentWindow.scrollY === 300);
  });
  assert.equal(products[0].name, 'Oak stool');
});

test('a click on the headline leads to its field, and the typing shows and is stored', async (t) => {
  const { products } = await compare(t, form, async (page, hasKit) => {
    if (hasKit) await preview(page).locator('h1').click();
    else await page.getByLabel('Name').press('End');
    await page.keyboard.type(' & <more>');
    if (hasKit) assert.equal(await preview(page).locator('h1').innerText(), 'Product 1 & <more>');
    await save(page);
  });
  assert.equal(products[0].name, 'Product 1 & <more>');
});

test("the preview takes no room that the form's widgets need", async (t) => {
  for (const width of [1280, 1600]) {
    const page = await open(t, form, { viewport: { width, height: 800 } });
    await preview(page).locator('h1').waitFor();
    const [widget, room] = await Promise.all(
      ['#id_tags_to', '#content-main'].map((selector) => page.locator(selector).boundingBox()),
    );
    assert.ok(widget.x + widget.width <= room.x + room.width, `cut off at ${width}px`);
  }
});

test('Ctrl+S saves while the focus is in the preview', async (t) => {
  const page = await open(t, form);
  await page.getByLabel('Name:').fill('Stool');
  await preview(page).getByText('in stock').click();
  await page.keyboard.press('Control+s');
  await page.locator('.messagelist .success').waitFor();
  assert.equal(django.stored().products[0].name, 'Stool');
});

test('after a refusal the headline still leads to its field, and shows the unsaved name', async (t) => {
  const page = await open(t, form);
  await preview(page).locator('h1').click();
  await page.keyboard.type('a');
  await page.getByLabel('Stock').fill('');
  await button(page, 'Save').click();
  await page.locator('.errornote').waitFor();
  await preview(page).getByRole('heading', { name: 'Product 1a' }).click();
  await page.locator('#id_name:focus').waitFor();
});

test('a page that refuses the frame is named with its header, and opens in a new tab', async (t) => {
  const files = {
    [templatePath]: template.replace('src="{{ original.get_absolute_url }}"', 'src="/unframed/1/"'),
  };
  const page = await open(t, form, { files, expected: /X-Frame-Options/ });
  await page.getByText('X-Frame-Options: DENY').waitFor();
  await assertElementsAccessible(page, 'cms-preview-panel');
  const tab = page.waitForEvent('popup');
  await link(page, 'Open in a new tab').click();
  await (await tab).getByRole('heading', { name: 'Product 1' }).waitFor();
});

test("the elements have the admin's font and accent, and are readable as it turns dark", async (t) => {
  const page = await open(t, form);
  await giveFile(page.locator('#id_manual'), desktopFile('harbour.png', png), true);
  const styleOf = (locator, name) =>
    locator.evaluate((each, property) => getComputedStyle(each)[property], name);
  const prompt = page.getByText('Choose another file');
  assert.equal(await styleOf(prompt, 'fontFamily'), await styleOf(page.locator('body'), 'fontFamily'));

  await page.mouse.move(0, 0);
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.waitForFunction(() =>
    getComputedStyle(document.querySelector('cms-preview-panel')).colorScheme.includes('dark'),
  );
  assert.equal(await styleOf(prompt, 'color'), 'rgb(129, 212, 250)');
  await assertElementsAccessible(page, '.field-manual cms-upload-field, cms-preview-panel');

  for (const files of [django.recipe, searchedInBrowser]) {
    const listPage = await open(t, list, { files, colorScheme: 'dark' });
    await gridReady(listPage);
    await assertElementsAccessible(listPage, 'cms-grid-field', ['color-contrast']);
  }
});
