// What modules' scripts count on, and the changes of Silverstripe 5.3 to 6, applied to the recordings of 5.2.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { png } from '../support/demo.js';
import { toast } from '../support/launch.js';
import { entwine, jquery } from '../support/script-tags.js';
import { exchange, replay } from './recordings.js';
import { openStockScreen, save } from './stock-screen.js';

const withRules = (code) => ({
  scripts: `${jquery()}${entwine}<script>seen = []; jQuery.entwine('ss', ($) => { ${code} })</script>`,
});
const seen = (page) => page.evaluate(() => window.seen);

test('overrides of reload and loadPanel run for the editor’s clicks', async (t) => {
  const { site, page } = await openStockScreen(
    t,
    'modeladmin-list-full',
    withRules(`
      $('.grid-field').entwine({ reload(options) { this._super(options, () => seen.push('reloaded')) } });
      $('.cms-container').entwine({ loadPanel(url, ...rest) { this._super($.path.addSearchParams(url, { l: 'de' }), ...rest) } });`),
  );
  await page.getByRole('button', { name: 'Title' }).click();
  await replay(site, 'grid-sort-asc');
  await page.waitForFunction(() => window.seen.includes('reloaded'));
  await page.evaluate(() =>
    jQuery('.grid-field td').entwine('ss').first().getGridField().showDetailView('admin/item?l=en#a'),
  );
  assert.deepEqual((await site.next('/admin/item')).query, [['l', 'de']]);
});

test('an override of submitForm decides whether Save sends', async (t) => {
  const screen = await openStockScreen(
    t,
    'siteconfig-full',
    withRules(`$('.cms-container').entwine({
      submitForm(form, button) { if (seen.push(i18n._t('None', button.name)) > 1) this._super(form, button) } })`),
  );
  await screen.page.getByRole('button', { name: 'Save' }).click();
  await save(screen);
  assert.deepEqual(await seen(screen.page), ['action_save_siteconfig', 'action_save_siteconfig']);
  assert.equal(screen.site.requests('/admin/settings/EditForm').length, 1);
});

test('5.3: a promise of beforesubmitform holds the save up, or stops it', async (t) => {
  const { site, page } = await openStockScreen(
    t,
    'siteconfig-full',
    withRules(`$('.cms-edit-form').entwine({ onbeforesubmitform(event, terms) {
      terms.promises.push(new Promise((resolve) => (window.settle = resolve)));
      terms.onAjaxSuccessCallbacks.push(() => seen.push('saved'));
    } })`),
  );
  for (const result of [{ success: false, reason: 'A block is invalid.' }, { success: true }]) {
    await page.getByRole('button', { name: 'Save' }).click();
    assert.equal(site.requests('/admin/settings/EditForm').length, 0);
    await page.evaluate((given) => window.settle(given), result);
    if (result.reason) await toast(page, result.reason);
  }
  site.reply((await site.next('/admin/settings/EditForm')).id, exchange(site, 'siteconfig-save').reply);
  await page.waitForFunction(() => window.seen.join() === 'saved');
});

test('5.4: sudo mode is left to the stock client', async (t) => {
  const field = '<div class="SudoModePasswordField"><input type="password" aria-label="Password"></div>';
  const { page } = await openStockScreen(t, 'siteconfig-full', {
    alter: (body) => body.replace('</fieldset>', `${field}$&`),
  });
  await page.getByText('This needs the standard editor').waitFor();
});

function asVersion6(body) {
  return body
    .replace(/(&quot;|")createFileEndpoint\1:(\{[^}]*\})/g, '$1endpoints$1:{$1createFile$1:$2}')
    .replace(
      /<div( [^>]*class="[^"]*\bcms-menu [^]*?)<\/div>(\s*<button[^>]*cms-menu-mobile-overlay[^>]*><\/button>)/,
      '<nav$1</nav>$2<main class="cms-container-skip-link-target">',
    )
    .replace('<div class="cms-preview ', '</main>$&')
    .replace(
      /(<(?:button|a) [^>]*class="[^"]*?)\s?(font-icon-[\w-]+)([^>]*>)/g,
      '$1$3<span class="$2" aria-hidden="true"></span>',
    )
    .replaceAll('sr-only', 'visually-hidden');
}

test('6: the menu, the content and the icons are adopted in their new markup', async (t) => {
  const { site, page } = await openStockScreen(t, 'page-edit-full', { alter: asVersion6 });
  assert.match(
    asVersion6(exchange(site, 'page-edit-full').reply.body),
    /<nav [^>]*cms-menu[^]*<main class="cms-cont/,
  );
  await page.locator('cms-container > cms-menu').getByRole('link', { name: 'Pages' }).waitFor();
  await page.locator('#filters-button svg').waitFor();
  const { y, height } = await page.locator('[name=action_save]').boundingBox();
  assert.ok(y + height <= page.viewportSize().height, 'Save is in the window');

  const tinymce = '/_resources/vendor/silverstripe/htmleditor-tinymce/client/dist/js/bundle.js';
  const { reply } = exchange(site, 'page-save');
  site.reply((await save({ site, page })).id, {
    ...reply,
    headers: { ...reply.headers, 'x-include-js': tinymce },
  });
  await toast(page, /Saved/);
  assert.deepEqual(site.requests(tinymce), []);
});

test('6: files are uploaded and chosen at their new addresses', async (t) => {
  const { site, page } = await openStockScreen(t, 'page-edit-full', { alter: asVersion6 });
  await page.getByRole('tab', { name: 'Media' }).click();
  const field = page.locator('cms-upload-field').first();
  await field.getByRole('button', { name: 'Choose existing' }).click();
  const listed = await site.next('/admin/assets-open/api/read/1');
  assert.deepEqual(listed.query, [['page', '1']]);
  const [folder] = JSON.parse(exchange(site, 'files-read-root').reply.body).data.readFiles;
  site.reply(listed.id, { json: folder });
  await page.locator('cms-file-browser').getByText(folder.children.nodes[0].title).first().waitFor();
  await page.keyboard.press('Escape');
  await field.locator('[type=file]').setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: png });
  assert.match((await site.next()).path, /\/field\/Banner\/upload$/);
});
