import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startSite } from '../support/fixture-site.js';
import { hear, newPage } from '../support/launch.js';
import { editorBudget, mainFiles, weightOf } from '../support/weight.js';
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

test('the page editor stays within its bytes and files, and no part waits for another', async (t) => {
  const [site, page] = [await startSite(t), await newPage(t)];
  const [fetched, held] = [new Set(), []];
  let isHolding = true;
  await page.route('**/kit/*', (route) => {
    const name = route.request().url().split('/').pop();
    fetched.add(name);
    return isHolding && !mainFiles.includes(name) ? held.push(route) : route.continue();
  });
  await page.goto(site.origin + serveStockScreen(site, 'page-edit-full').url, {
    waitUntil: 'domcontentloaded',
  });
  // The tree and the preview ask for theirs once the screen is laid out.
  for (const part of ['editor', 'preview'])
    await page.locator(`script[src*="/cms-${part}-"]`).waitFor({ state: 'attached' });
  const askedAtOnce = await page.locator('script[src*="/kit/"], link[href*="/kit/"]').count();
  isHolding = false;
  await Promise.all(held.map((route) => route.continue()));
  await page.locator('cms-html-editor [role=toolbar], cms-preview-panel [part=toolbar]').nth(1).waitFor();
  await page.waitForLoadState('networkidle');

  assert.equal(fetched.size, askedAtOnce, [...fetched].join());
  assert.ok(fetched.size <= editorBudget.files, [...fetched].join());
  const bytes = weightOf([...fetched]);
  assert.ok(bytes <= editorBudget.bytes, `It loads ${bytes} bytes.`);
  t.diagnostic(`${fetched.size} files, ${bytes} bytes`);
});
