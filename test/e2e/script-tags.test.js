import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { startSite } from '../support/fixture-site.js';
import { gridMarkup } from '../support/grid-markup.js';
import { hear, newPage } from '../support/launch.js';
import { bridge, kit, styles } from '../support/script-tags.js';

const upload = `<cms-upload-field name="Photo" url="/upload" label="Photo">
  <input type="hidden" name="Photo[Files][]" value="4"><input type="file"></cms-upload-field>`;
const preview = `<cms-preview-panel state="Live" size="mobile">
  <a data-name="Draft" href="/site?draft">Draft</a><a data-name="Live" href="/site?live">Live</a></cms-preview-panel>`;
const elements = `<cms-grid-field>${gridMarkup()}</cms-grid-field>${upload}${preview}`;

async function open(t, body, headers) {
  const [site, page] = [await startSite(t), await newPage(t)];
  site.route('/', { body: `<!doctype html><html lang="en"><title>Admin</title>${styles}${body}`, headers });
  site.route('/site', { body: 'Site' });
  await page.goto(site.origin, { waitUntil: 'commit' });
  return { site, page };
}

test('loaded twice, one click makes one request', async (t) => {
  const { site, page } = await open(t, kit + bridge + elements + kit + bridge);
  await page.waitForLoadState();
  const reloaded = await hear(page, 'cms.grid-reloaded');
  site.route('/mock/fruit', { body: gridMarkup(), headers: { 'x-status': 'Rung' } });
  await page.getByRole('button', { name: 'Ring' }).first().click();
  await reloaded();
  assert.deepEqual([site.requests('/mock/fruit').length, await page.locator('cms-toasts').count()], [1, 1]);
});

test('elements wait for children that the parser has not reached', async (t) => {
  // A script that the server holds back stops the parser in the middle of each element.
  const pause = (name) => `<script src="/${name}.js"></script>`;
  const streamed =
    upload.replace('<input type="file"', `${pause('a')}$&`) +
    preview.replace('<a data-name="Live"', `${pause('b')}$&`);
  const { site, page } = await open(t, kit + streamed);
  const warnings = [];
  page.on('console', (message) => warnings.push(message.text()));
  for (const name of ['a', 'b']) site.reply((await site.next(`/${name}.js`)).id, {});
  await page.frameLocator('iframe').getByText('Site').waitFor();
  assert.deepEqual(
    site.requests('/site').map(({ url }) => url),
    ['/site?live&CMSPreview=1'],
  );
  assert.deepEqual([await page.locator('[type=file]').count(), warnings], [1, []]);
});

test("everything works and has its size under default-src 'self'", async (t) => {
  const { site, page } = await open(t, kit + bridge + elements, {
    'content-security-policy': "default-src 'self'",
  });
  await page.frameLocator('iframe').getByText('Site').waitFor();
  await page
    .locator('[type=file]')
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
  await site.next('/upload');
  await page.getByRole('button', { name: 'Actions for Apple' }).click();
  const widthOf = async (locator) => Math.round((await locator.boundingBox()).width);
  assert.equal(await widthOf(page.locator('iframe')), 375);
  assert.equal(await widthOf(page.getByRole('menu')), 176);
  assert.ok((await widthOf(page.getByRole('progressbar'))) > 500);
});

test('while the script is late, content is readable, menus are closed, and little shifts', async (t) => {
  const menu = '<cms-action-menu><button>Hidden entry</button></cms-action-menu>';
  const { site, page } = await open(
    t,
    `<script defer src="/late.js" data-base="/kit"></script>${menu}${elements}<p>The end</p>`,
  );
  await page.getByText('The end').waitFor();
  assert.deepEqual(
    [await page.getByText('Apple').isVisible(), await page.getByText('Hidden entry').isVisible()],
    [true, false],
  );
  site.reply((await site.next('/late.js')).id, { body: readFileSync('dist/cms-elements.js') });
  await page.frameLocator('iframe').getByText('Site').waitFor();
  const shift = await page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
  });
  assert.ok(shift < 0.1, `The layout shift was ${shift}.`);
});

test('no comment node is ever added to the light DOM', async (t) => {
  const watcher = `<script>
    new MutationObserver((records) => {
      for (const node of records.flatMap((record) => [...record.addedNodes])) {
        if (document.createNodeIterator(node, NodeFilter.SHOW_COMMENT).nextNode()) throw new Error('A comment');
      }
    }).observe(document, { childList: true, subtree: true });
  </script>`;
  const { site, page } = await open(t, watcher + kit + elements);
  site.route('/mock/fruit', { body: gridMarkup() });
  site.route('/upload', { json: { id: 5, title: 'Stored' } });
  await page.getByRole('button', { name: 'Actions for Apple' }).click();
  await page.getByRole('menuitem', { name: 'Delete' }).click();
  await page.locator('cms-dialog').getByRole('button', { name: 'Delete' }).click();
  await page.getByText('Deleted “Apple”').waitFor();
  await page
    .locator('[type=file]')
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
  await page.getByText('Stored', { exact: true }).waitFor();
  await page.getByRole('button', { name: 'Draft' }).click();
  assert.deepEqual(page.problems, []);
});

test('with no container, a row opens as a whole page', async (t) => {
  const { site, page } = await open(t, kit + elements);
  site.route('/mock/edit/2', { body: '<h1>Birne</h1>' });
  await page.waitForLoadState();
  await page.getByRole('cell', { name: 'Birne', exact: true }).click();
  await page.waitForURL(`${site.origin}/mock/edit/2`);
});

const plainTable =
  '<cms-grid-field><table><tr><th>Name</th></tr><tr><td>Apple</td></tr></table></cms-grid-field>';

test("a server's grid loads no further script, and a table loads its part from data-base, with the nonce", async (t) => {
  const tag = '<script nonce="abc" src="/elsewhere.js" data-base="/kit"></script>';
  const [site, page] = [await startSite(t), await newPage(t)];
  site.route('/elsewhere.js', { body: readFileSync('dist/cms-elements.js') });
  site.route('/', {
    body: tag + elements.replace(preview, '').replace(upload, ''),
    headers: { 'content-security-policy': "script-src 'nonce-abc'" },
  });
  const scripts = [];
  page.on(
    'request',
    (request) =>
      request.resourceType() === 'script' &&
      scripts.push(new URL(request.url()).pathname.replace(/-[\w-]{6}\.js/, '')),
  );
  await page.goto(site.origin);
  await page.getByRole('button', { name: 'Actions for Apple' }).waitFor();
  assert.deepEqual(scripts, ['/elsewhere.js']);
  await page.evaluate((markup) => document.body.insertAdjacentHTML('beforeend', markup + markup), plainTable);
  await page.getByRole('searchbox').nth(1).waitFor();
  assert.deepEqual([scripts[1], new Set(scripts).size], ['/kit/cms-grid', scripts.length]);
});

test('a table stays readable if that part cannot be loaded, and the editor is told', async (t) => {
  const { site, page } = await open(t, kit.replace('<script', '<script data-base="/gone"') + plainTable);
  site.reply((await site.next()).id, { status: 404 });
  await page.getByText('could not be loaded').waitFor();
  assert.equal(await page.getByText('Apple').isVisible(), true);
});

test("the textarea stays usable if the editor's code cannot be loaded", async (t) => {
  const [site, page] = [await startSite(t), await newPage(t)];
  site.route('/', { body: `${kit}<cms-html-editor><textarea>a</textarea></cms-html-editor>` });
  await page.route('**/cms-editor-*', (route) => route.abort());
  await Promise.all([page.waitForEvent('requestfailed'), page.goto(site.origin)]);
  await page.getByRole('textbox').press('b');
  assert.match(await page.locator('textarea').inputValue(), /^(ab|ba)$/);
  page.problems.length = 0;
});
