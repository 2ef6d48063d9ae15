// The recorded screens, adopted by the kit, with their menus and dialogs open, under each of the conditions.
import { test } from 'node:test';
import { conditions, pageUnder } from '../support/conditions.js';
import { startSite } from '../support/fixture-site.js';
import { hear } from '../support/launch.js';
import { exchange } from './recordings.js';
import { serveStockScreen } from './stock-site.js';

async function tour(site, { page, say, press, check }) {
  function serve(id) {
    const { request, reply } = exchange(site, id);
    site.route(request.path, reply);
    return request.url;
  }

  async function navigate(id) {
    const loaded = await hear(page, 'cms.panel-loaded');
    await page.evaluate((url) => CmsElements.emit('cms.navigate', { url }), serve(id));
    await loaded();
  }

  async function checkTabs(screen) {
    for (const tab of await page.getByRole('tab').all()) {
      await tab.click();
      await check(`stock ${screen} ${await tab.innerText()}`);
    }
  }

  async function checkQuestion(name, entry) {
    await check(`stock ${name} menu`);
    await page.getByRole('menuitem', { name: entry }).click();
    await page.locator('dialog[open]').waitFor();
    await check(`stock ${name} question`);
    await press('cancel');
  }

  await page.goto(site.origin + serveStockScreen(site, 'modeladmin-list-full').url);
  await check('stock list');
  await page.locator('tbody cms-action-menu').first().click();
  await checkQuestion('row', 'Delete');
  await page.locator('button[data-modal]').click();
  await page.locator('dialog[open]').waitFor();
  await check('stock import');
  await press('close');
  serve('modeladmin-list-full.search-schema');
  await page.locator('[name=showFilter]').click();
  await page.getByRole('searchbox').waitFor();
  await press('gridFilters');
  await page.getByRole('button', { name: await say('gridApply') }).waitFor();
  await check('stock filters');
  await navigate('grid-row-open');
  await checkTabs('record');
  await navigate('nav-modeladmin-tab');
  await check('stock other list');

  await page.goto(site.origin + serveStockScreen(site, 'page-edit-full').url);
  await page.locator('.cms-editor-content').waitFor();
  await page.locator('.cms-tree a').first().waitFor({ state: 'attached' });
  await checkTabs('page');
  await page.getByRole('button', { name: 'More options' }).click();
  await checkQuestion('page', 'Unpublish and archive');
  site.route('/q-and-a-why-emthisem', { body: '<!doctype html><title>Questions</title>' });
  await navigate('nav-settings-tab');
  await check('stock settings');
}

for (const condition of Object.keys(conditions))
  test(`the recorded screens are accessible and fit: ${condition}`, async (t) =>
    tour(await startSite(t), await pageUnder(t, condition)));
