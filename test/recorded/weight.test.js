import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startSite } from '../support/fixture-site.js';
import { hear, newPage } from '../support/launch.js';
import { mainFiles } from '../support/weight.js';
import { exchange } from './recordings.js';
import { serveStockScreen } from './stock-site.js';

test('the list screen sorts, pages and opens its menus with the three main files alone', async (t) => {
  const [site, page] = [await startSite(t), await newPage(t)];
  const fetched = [];
  page.on('request', (request) => {
    if (/script|stylesheet|font/.test(request.resourceType())) fetched.push(request.url().split('/').pop());
  });
  await page.goto(site.origin + serveStockScreen(site, 'modeladmin-list-full').url);
  const reloaded = await hear(page, 'cms.grid-reloaded');
  for (const [name, id] of [
    ['Title', 'grid-sort-asc'],
    ['Next', 'grid-page-next'],
  ]) {
    const { request, reply } = exchange(site, id);
    await page.getByRole('button', { name }).click();
    site.reply((await site.next(request.path)).id, reply);
    await reloaded();
  }
  await page
    .getByRole('button', { name: /^Actions for/ })
    .first()
    .click();
  await page.getByRole('menuitem', { name: 'Edit' }).waitFor();
  assert.deepEqual(fetched.toSorted(), mainFiles.toSorted());
});
