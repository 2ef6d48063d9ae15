// Security, Settings, Reports, Archive and the result of an import.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { answerDialog, assertAccessible, toast } from '../support/launch.js';
import { exchange, replay } from './recordings.js';
import { blockModules, noPreview, openStockScreen, save, valuesIn } from './stock-screen.js';

for (const [id, tab] of [
  ['siteconfig-full', 'Access'],
  ['member-profile-full', 'Permissions'],
]) {
  test(`the header tabs of ${id} stay in the admin`, async (t) => {
    const { page, path } = await openStockScreen(t, id);
    const before = path();
    await page.getByRole('tab', { name: tab }).click();
    await page.locator(`#Root_${tab}`).waitFor();
    assert.equal(path(), before);
    await assertAccessible(page);
  });
}

test('a link to "#" does not leave the admin, and the stock tooltip script does not throw', async (t) => {
  const added = `<a href="#">Nowhere</a><script>window.jQuery('body').tooltip({});</script>`;
  const { page, path } = await openStockScreen(t, 'siteconfig-full', {
    alter: (body) => body.replace('</fieldset>', `${added}$&`),
  });
  await page.getByText('Nowhere').click();
  await page.getByRole('tab', { name: 'Access' }).click();
  assert.equal(path(), '/admin/settings');
});

test('a password that is typed and hidden again is not sent', async (t) => {
  const screen = await openStockScreen(t, 'member-full');
  const toggle = screen.page.getByRole('button', { name: 'Change Password' });
  await toggle.click();
  await screen.page.keyboard.type('second thoughts');
  await toggle.click();
  const { fields } = await save(screen);
  assert.deepEqual(
    fields.filter(([name]) => name.startsWith('Password[')).map(([, value]) => value),
    ['', '', ''],
  );
});

test('a permission that implies others is posted without them', async (t) => {
  const screen = await openStockScreen(t, 'member-group-full');
  await screen.page.getByRole('tab', { name: 'Permissions' }).click();
  await screen.page.getByLabel('Access to all CMS sections').check();
  await assertAccessible(screen.page);
  const granted = (await save(screen)).fields.filter(([name]) => name.startsWith('Permissions'));
  assert.deepEqual(
    granted.map(([, code]) => code),
    ['CMS_ACCESS_LeftAndMain', 'SITETREE_REORGANISE'],
  );
});

test('a selection group shows the branch that is chosen', async (t) => {
  const { page } = await openStockScreen(t, 'fields-product-full');
  const shown = () =>
    Promise.all(['External', 'Phone'].map((name) => page.locator(`[name=${name}]`).isVisible()));
  assert.deepEqual(await shown(), [false, true]);
  await page.locator('[name=LinkType]').first().check();
  assert.deepEqual(await shown(), [true, false]);
});

test('a report is filtered by its address', async (t) => {
  const { site, page, next } = await openStockScreen(t, 'report-show-full');
  await blockModules(page);
  await page.getByLabel('Check site').selectOption('Draft');
  await page.getByRole('button', { name: 'Filter' }).click();
  await replay(site, 'report-filtered');
  await next('panel-loaded');
  assert.equal(await page.getByLabel('Check site').inputValue(), 'Draft');
});

test('an archived page is restored from its row, whose message is markup', async (t) => {
  const { site, page } = await openStockScreen(t, 'archive-full');
  await blockModules(page);
  await page.getByRole('button', { name: 'Actions for Article 1.1.5' }).click();
  await page.getByRole('menuitem', { name: /Restore/ }).click();
  const { request, reply } = exchange(site, 'archive-row-restore');
  site.reply((await site.next(request.path)).id, reply);
  await toast(page, 'Successfully restored the page "Article 1.1.5"');
});

test('an archived page is restored from its record', async (t) => {
  const { site, page, navigate } = await openStockScreen(t, 'archive-full', noPreview);
  await blockModules(page);
  const { request, reply } = exchange(site, 'archive-view');
  await navigate(request.url);
  site.reply((await site.next(request.path)).id, reply);
  await page.getByRole('button', { name: 'Restore to draft' }).click();
  await replay(site, 'archive-view-restore', { ignoring: ['BackURL', 'Action'] });
});

test('archiving a record asks first', async (t) => {
  const { site, page } = await openStockScreen(t, 'member-full', {
    alter: (body) => body.replace('name="action_doSave"', 'name="action_doArchive"'),
  });
  await page.locator('[name=action_doArchive]').click();
  await page.getByText('moved to the archive').waitFor();
  await answerDialog(page, 'Save');
  assert.deepEqual(valuesIn((await site.next()).fields, 'action_doArchive'), ['1']);
});

test('the result of an import shows at once', async (t) => {
  const { page } = await openStockScreen(t, 'import-csv.2');
  await page
    .locator('cms-dialog')
    .getByText(/Imported \d+ record/)
    .waitFor();
});

test('the session is kept alive', async (t) => {
  const early = '<script>setInterval = (run, time) => time === 300000 && (window.ping = run)</script>';
  const { site, page } = await openStockScreen(t, 'siteconfig-full', { scripts: early });
  await page.evaluate(() => void window.ping());
  assert.equal((await site.next('/Security/ping')).method, 'POST');
});
