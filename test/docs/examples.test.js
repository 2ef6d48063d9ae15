// Runs every HTML and JavaScript example of the manual on a page with jQuery, and checks what it should do.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { png } from '../support/demo.js';
import { startSite } from '../support/fixture-site.js';
import { answerDialog, hear, newPage, toast } from '../support/launch.js';
import { bridge, jquery, kit, styles } from '../support/script-tags.js';

const read = (path) => readFileSync(path, 'utf8');
const pages = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
/** Their examples need other runtimes, and are run by `test/recipes` and `test/hosts`. */
const recipes = readdirSync('docs/recipes').map((name) => `docs/recipes/${name}`);
const emit = (page, name, detail) => page.evaluate((args) => CmsElements.emit(...args), [name, detail]);
const previewShows = (page) => page.frameLocator('iframe:not([inert])').getByText('About').waitFor();

async function clickToEdit(page) {
  const shown = page.frameLocator('iframe:not([inert])').getByText('About');
  await page.locator('.stage[aria-busy=false]').waitFor();
  await shown.click({ position: { x: 10, y: 8 } });
  await page.keyboard.type(' us');
  assert.equal(await shown.innerText(), 'About us');
}

/** For each page, a check per example, in order. */
const checks = {
  'README.md': [
    async (page) => {
      await page.evaluate(() => {
        document.body.innerHTML =
          '<form id="a_form"><input type="file" name="a"></form><table id="result_list"></table>';
      });
      await page.locator('cms-form cms-upload-field [part=dropzone]').waitFor();
      await page.locator('cms-grid-field[server-paged] > table').waitFor({ state: 'attached' });
    },
    async (page, site) => {
      await previewShows(page);
      site.route('/about', null);
      await page.locator('[type=file]').setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: png });
      site.reply((await site.next('/admin/upload')).id, { json: { id: 1 } });
      assert.equal((await site.next('/about')).url, '/about?stage=Stage');
    },
  ],
  'docs/tree.md': [
    async (page, site) => {
      await page.getByRole('treeitem', { name: 'Team' }).press('Control+x');
      for (const key of ['Home', 'Enter', 'Enter']) await page.keyboard.press(key);
      assert.deepEqual(Object.fromEntries((await site.next('/admin/tree')).fields), {
        tree: 'pages',
        action: 'move',
        id: '3',
        parent: '1',
        before: '',
        siblings: '["3"]',
      });
    },
    async (page, site) => {
      site.reply((await site.next('/api/rooms/all')).id, {
        json: { results: [{ pk: 4, name: 'Yard', child_count: 1 }] },
      });
      await page.getByRole('treeitem', { name: 'Yard' }).click();
      await site.next('/api/rooms/4');
    },
  ],
  'docs/picker.md': [
    async (page) => {
      await page.getByRole('combobox', { name: 'Town' }).and(page.locator('input')).fill('lodz');
      await page.keyboard.press('Enter');
      assert.equal(await page.evaluate(() => jQuery('form').serialize()), 'town=1');
    },
    async (page, site) => {
      site.route('/admin/products', { json: [] });
      await page.getByRole('combobox', { name: 'Related' }).fill('Elm');
      await page.getByRole('option', { name: 'Create “Elm”' }).click();
      assert.equal(await page.evaluate(() => jQuery('form').serialize()), 'related=4&related=new%3AElm');
    },
  ],
  'docs/events.md': [
    async (page) => {
      await emit(page, 'cms.grid-reloaded', { name: 'Fruit' });
      await toast(page, 'Fruit is up to date');
    },
    async (page) => {
      await page.evaluate(() => jQuery(document).trigger('cms.tabchanged', 'Media'));
      await page.locator('tab-label').getByText('Media').waitFor();
    },
  ],
  'docs/guarded-forms.md': [
    async (page) => {
      page.on('dialog', (dialog) => dialog.accept());
      await page.getByLabel('Title').fill('Typed');
      await page.reload();
      await page.getByRole('button', { name: 'Restore' }).click();
      assert.equal(await page.getByLabel('Title').inputValue(), 'Typed');
    },
    async (page, site) => {
      const manual = (await page.request.get(site.origin).then((each) => each.text())).replace(
        '<body>',
        '$&<p id="outcome">OK</p>',
      );
      site.route('/save', { body: manual });
      await page.evaluate(() =>
        document.body.insertAdjacentHTML(
          'beforeend',
          '<cms-form user="1"><form method="post" action="/save"><input name="a"></form></cms-form>',
        ),
      );
      await page.locator('input').fill('Typed');
      await Promise.all([page.waitForEvent('load'), page.keyboard.press('Enter')]);
      assert.equal(await page.evaluate(() => localStorage.length), 0);
    },
    async (page) => {
      const isDirty = await page.evaluate(async () => {
        document.body.insertAdjacentHTML(
          'beforeend',
          '<cms-form><form><textarea name="a"></textarea><div></div></form></cms-form>',
        );
        const guard = document.querySelector('cms-form');
        let text = 'Old';
        guard.querySelector('div').CodeMirror = { getValue: () => text, on() {} };
        const before = guard.dirty;
        text = 'New';
        return [before, guard.dirty];
      });
      assert.deepEqual(isDirty, [false, true]);
    },
  ],
  'docs/jquery.md': [
    async (page) => {
      await toast(page, 'protected');
      assert.equal(await emit(page, 'cms.grid-action', { action: 'delete', id: '1' }), false);
    },
  ],
  'docs/grid-field.md': [
    async (page) => {
      await page.getByRole('button', { name: 'Price' }).click();
      await page.locator('th[aria-sort]').waitFor();
      assert.deepEqual(await page.locator('td:first-child:visible').allInnerTexts(), ['Mug', 'Tray']);
    },
    async (page) => {
      await page.getByRole('button', { name: 'Export' }).waitFor();
      const selected = await hear(page, 'cms.grid-selected');
      await page.getByRole('checkbox', { name: 'Zoë' }).check();
      assert.deepEqual((await selected()).ids, ['7']);
    },
    async (page, site) => {
      site.route('/admin/orders/7', { body: 'Order' });
      await page.getByText('12.50 €').click();
      await page.waitForURL('**/admin/orders/7');
    },
    async (page, site) => {
      site.reply((await site.next('/api/people')).id, {
        json: { count: 1, results: [{ id: 1, name: 'Zoë' }] },
      });
      await page.getByRole('cell', { name: 'Zoë' }).waitFor();
      await page.getByRole('button', { name: 'Name' }).click();
      assert.equal((await site.next('/api/people')).url, '/api/people?offset=0&limit=100&ordering=name');
    },
  ],
  'docs/server-grid.md': [
    async (page, site) => {
      await page.getByRole('button', { name: 'Actions for Oak stool' }).click();
      await page.getByRole('menuitem', { name: 'Delete' }).click();
      await answerDialog(page, 'Delete');
      assert.deepEqual((await site.next('/admin/products/grid')).fields[0], ['delete', '7']);
    },
  ],
  'docs/upload-field.md': [
    async (page) => {
      await page.getByText('Harbour', { exact: true }).waitFor();
      assert.deepEqual(await page.evaluate(() => jQuery('#photos').val()), ['4']);
    },
    async (page, site) => {
      await page.getByText('Choose files').waitFor();
      for (const name of ['a.png', 'b.png'])
        await page.getByLabel('Scans').setInputFiles({ name, mimeType: 'image/png', buffer: png });
      await page.getByRole('button', { name: 'Save' }).click({ noWaitAfter: true });
      const { files } = await site.next('/admin/letters');
      assert.deepEqual(
        files.map(({ filename }) => filename),
        ['a.png', 'b.png'],
      );
    },
    async (page, site) => {
      site.route('/media', { json: { data: { key: 'k1', original_name: 'Deed' } } });
      for (const [buffer, text] of [
        [Buffer.alloc(0), 'This file is empty.'],
        [png, 'Uploaded Deed'],
      ]) {
        await page.locator('[type=file]').setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer });
        await page.getByText(text).waitFor();
      }
      assert.equal(await page.locator('[name=scan_id]').inputValue(), 'k1');
    },
  ],
  'docs/enhancing.md': [
    async (page) => {
      await page.getByText('Choose a file').waitFor();
      await page
        .locator('[name=scan]')
        .setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: Buffer.alloc(2_000_001) });
      await page
        .getByRole('alert')
        .getByText(/1\.9 MB/)
        .waitFor();
    },
  ],
  'docs/entwine.md': [
    async (page) => {
      await page.getByRole('button').dblclick();
      await page.getByText('Clicked 2').waitFor();
    },
    async (page) => {
      await emit(page, 'cms.form-saved', {});
      await toast(page, 'Saved, says cms-tabs');
    },
  ],
  'docs/injector.md': [(page) => page.locator('td em').getByText('Sold out').waitFor()],
  'docs/form-builder.md': [
    async (page, site) => {
      site.reply((await site.next('/admin/address')).id, {
        json: { schema: { fields: [{ name: 'Country' }, { name: 'State' }] } },
      });
      await page.getByLabel('Country').waitFor();
      assert.equal(await page.getByLabel('State').isVisible(), false);
      await page.getByLabel('Country').fill('US');
      await page.keyboard.press('Enter');
      await page.getByText('Name the state.').waitFor();
    },
  ],
  'docs/file-browser.md': [
    async (page, site) => {
      site.reply((await site.next('/admin/files')).id, { json: { files: [{ id: 1, name: 'a.pdf' }] } });
      await page.getByRole('checkbox', { name: 'a.pdf' }).waitFor();
    },
  ],
  'docs/html-editor.md': [
    async (page) => {
      await page.locator('b').dblclick();
      await page.keyboard.type('words');
      assert.equal(await page.locator('textarea').inputValue(), '<P>Old <B>words</B></P>');
    },
    async (page) => {
      await page.getByAltText('Map of Rome').waitFor();
      assert.equal(await page.getByRole('toolbar').getByRole('button').count(), 2);
    },
  ],
  'docs/preview-panel.md': [
    async (page) => {
      await previewShows(page);
      assert.equal(await page.locator('iframe').evaluate((frame) => frame.contentWindow.innerWidth), 390);
    },
    clickToEdit,
  ],
  'docs/guide.md': [
    (page) => toast(page, 'The kit is here'),
    async (page) => {
      await page.getByRole('button', { name: 'Timber' }).click();
      await page.locator('th[aria-sort]').waitFor();
      assert.deepEqual(await page.locator('td').allInnerTexts(), ['Ash', 'Oak']);
    },
    async (page) => {
      await clickToEdit(page);
      await page.locator('form.changed').waitFor();
    },
    async (page, site) => {
      site.route('/about', {
        body: '<!doctype html><nav>Menu</nav><main data-pjax-fragment="Content">Who we are</main>',
      });
      await page.getByRole('link').click();
      await page.locator('cms-container').getByText('Who we are').waitFor();
    },
  ],
  'docs/shell.md': [
    async (page, site) => {
      site.route('/admin/products', { json: { Content: '<main><h1>All products</h1></main>' } });
      await page.getByRole('link', { name: 'Products' }).click();
      await page.getByRole('heading', { name: 'All products' }).waitFor();
    },
    async (page) => {
      await page.getByRole('tab', { name: 'Media' }).click();
      assert.equal(await page.getByRole('tabpanel').innerText(), 'The pictures');
    },
    async (page) => {
      const closed = await hear(page, 'cms.dialog-closed');
      await answerDialog(page, 'Rename');
      assert.deepEqual(await closed(), { value: 'rename' });
    },
  ],
  'docs/forms.md': [
    async (page, site) => {
      await previewShows(page);
      await page.locator('.form-group').evaluate((field) => (field.style.height = '200vh'));
      const bar = await page.locator('.cms-content-actions').boundingBox();
      assert.ok(bar.y < page.viewportSize().height, 'Save stays in view under a long form');
      await page.getByLabel('Title').fill('About');
      await page.getByRole('button', { name: 'Save', exact: true }).click();
      site.reply((await site.next('/admin/pages/7')).id, { status: 204 });
      await page.getByRole('button', { name: 'Saved' }).waitFor();
    },
  ],
  'docs/requests.md': [
    async (page, site) => {
      const { id, headers, fields } = await site.next('/admin/ping');
      site.reply(id, {});
      assert.deepEqual([headers['x-locale'], fields], ['en', [['from', 'manual']]]);
    },
  ],
  'docs/requirements.md': [(page) => page.waitForFunction(() => document.title === 'Sales "2026"')],
  'docs/theming.md': [
    async (page) => {
      const colour = await page
        .getByText('Choose a file')
        .evaluate((element) => getComputedStyle(element).color);
      assert.equal(colour, 'rgb(91, 60, 196)');
    },
  ],
  'docs/translations.md': [
    async (page) => {
      const text = await page.evaluate(() => CmsElements.translations.t('uploadTooMany', { count: 3 }));
      assert.equal(text, 'Er passen 3 bestanden in.');
    },
  ],
};

for (const path of pages) {
  for (const [index, [, language, code]] of [
    ...read(path).matchAll(/^```(html|js)\n([^]*?)^```/gm),
  ].entries()) {
    test(`${path}, example ${index + 1}`, async (t) => {
      const [site, page] = [await startSite(t), await newPage(t)];
      page.on('console', (message) => message.type() === 'warning' && page.problems.push(message.text()));
      const tags = code.includes('cms-elements.js') ? '' : styles + kit + bridge;
      const example = language === 'js' ? `<script>${code}</script>` : code;
      site.route('/', { body: `<!doctype html><html lang="en"><body>${jquery()}${tags}${example}` });
      for (const name of readdirSync('dist').filter((each) => /\.(js|css)$/.test(each)))
        site.route(`/${name}`, { body: read(`dist/${name}`) });
      site.route('/about', { body: 'About' });
      site.route('/js/chart.js', { body: 'function chart(title) { document.title = title }' });
      site.route('/js/start-chart.js', { body: "chart('$Title')" });
      await page.goto(site.origin);
      await checks[path][index](page, site);
    });
  }
}

test("the manual's links lead to a page, and to a heading on it", () => {
  const anchorsOf = (page) =>
    read(page)
      .match(/(?<=^#+ ).*/gm)
      .map((heading) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  const broken = [...pages, ...recipes, 'CONTRIBUTING.md'].flatMap((page) =>
    [...read(page).matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]+))?\)/g)].flatMap(([link, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor)) ? [] : page + link;
    }),
  );
  assert.deepEqual(broken, []);
});
