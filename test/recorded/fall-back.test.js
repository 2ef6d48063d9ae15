// What the kit cannot do goes to the stock client, or without the module, says so.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startSite } from '../support/fixture-site.js';
import { newPage, toast } from '../support/launch.js';
import { bridge, entwine, jquery } from '../support/script-tags.js';
import { exchange } from './recordings.js';
import { blockModules, noPreview, openStockScreen, save } from './stock-screen.js';
import { serveStockScreen } from './stock-site.js';

const withModule = (body) => body.replace(' data-adopt', '$& data-fall-back');
const needed = 'This needs the standard editor, which is not loaded here.';

async function addToCampaign(page) {
  await page.getByRole('button', { name: 'More options' }).click();
  await page.getByRole('menuitem', { name: 'Add to Campaign' }).click();
}

for (const id of ['files-full', 'campaign-full', 'history-full', 'blocks-full', 'fields-showcase-full']) {
  test(`${id} asks for the stock client, and only once if it does not get it`, async (t) => {
    const [site, page] = [await startSite(t), await newPage(t, noPreview)];
    const { url, path } = serveStockScreen(site, id, '', withModule);
    await page.goto(site.origin + url, { waitUntil: 'commit' });
    await page.waitForURL(/stock-client=1/);
    await page
      .getByText(/This needs the standard|cannot be changed here/)
      .first()
      .waitFor({ state: 'attached' });
    assert.equal(site.requests(path).length, 2);
    assert.equal(await page.evaluate(() => history.length), 2, 'the blank page and this one');
  });
}

test('without the module, a React screen and "Add to campaign" give a notice', async (t) => {
  await (await openStockScreen(t, 'files-full')).page.getByText(needed).waitFor();
  const { page } = await openStockScreen(t, 'page-edit-full');
  await addToCampaign(page);
  await toast(page, needed);
});

test('"Add to campaign" goes to the stock client with its errand', async (t) => {
  const { site, page, path } = await openStockScreen(t, 'page-edit-full', { alter: withModule });
  const here = path();
  site.route(here, { body: 'Stock' });
  await addToCampaign(page);
  await page.waitForURL(`**${here}?stock-client=campaign`);
});

test('a field that comes with a save does not take away what was typed during it', async (t) => {
  const screen = await openStockScreen(t, 'fields-product-full', { alter: withModule });
  const { site, page, next } = screen;
  await blockModules(page);
  const request = await save(screen);
  await page.locator('[name=Title]').fill('Typed meanwhile');
  site.reply(request.id, exchange(site, 'fields-showcase-save-untouched').reply);
  await next('form-saved');
  await page
    .getByRole('link', { name: 'Open in the standard editor' })
    .first()
    .waitFor({ state: 'attached' });
  assert.equal(await page.locator('[name=Title]').inputValue(), 'Typed meanwhile');
  assert.doesNotMatch(page.url(), /stock-client/);
});

test('on the stock client’s screen, the next one loads as a page', async (t) => {
  const [site, page] = [await startSite(t), await newPage(t)];
  const stock = `<script src="/stock.js"></script>`;
  site.route('/stock.js', {
    body: `jQuery('.cms-container').entwine('ss', { loadPanel(url) { document.title = url } })`,
  });
  site.route('/admin/a', {
    body: `${bridge.replace('<script', '$& data-fall-back')}${jquery()}${entwine}${stock}<div class="cms-container"></div>`,
  });
  site.route('/admin/b', { body: 'Ours' });
  await page.goto(`${site.origin}/admin/a?stock-client=1`);
  const load = (url) => page.evaluate((to) => void jQuery('.cms-container').entwine('ss').loadPanel(to), url);
  await load('/admin/a?again');
  assert.equal(await page.title(), '/admin/a?again');
  await load('/admin/b?stock-client=1');
  await page.waitForURL('**/admin/b');
});
