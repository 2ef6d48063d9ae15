import assert from 'node:assert/strict';
import { test } from 'node:test';
import { answerDialog, toast } from '../support/launch.js';
import { exchange, replay } from './recordings.js';
import { openStockScreen } from './stock-screen.js';

const openList = (t) => openStockScreen(t, 'modeladmin-list-full');
const openPage = (t) => openStockScreen(t, 'page-edit-full');
const withBackUrl = { headers: ['x-pjax', 'x-requested-with', 'x-backurl'] };

test('the deferred tree and the tabs of a page load panels', async (t) => {
  const { site, page, next, path, crumb } = await openPage(t);
  for (const [id, link, title] of [
    ['nav-tree-special-chars', /^Q&A/, 'Q&A: "Why" <em>this</em>?'],
    ['nav-tree-unicode', /^Ngā/, 'Ngā kōrero 日本語'],
  ]) {
    await page.getByRole('treeitem', { name: link }).click();
    await replay(site, id, withBackUrl);
    await next('panel-loaded');
    assert.deepEqual(
      [await crumb(), path(), await page.title()],
      [title, exchange(site, id).request.path, 'Silverstripe - Edit Page'],
    );
  }
  assert.deepEqual(await page.locator('cms-preview-panel .states button').allInnerTexts(), ['Draft']);
  await page.evaluate(() => history.back());
  await replay(site, 'nav-history-back-preview');
  await next('panel-loaded');
  await page.locator('.cms-content-header-tabs').getByRole('link', { name: 'Settings' }).click();
  await replay(site, 'nav-settings-tab', withBackUrl);
  await next('panel-loaded');
  assert.equal(await page.locator('cms-menu [aria-current]').innerText(), 'Pages');
});

test('model tabs, Back, a missing record, a missing page and a real redirect', async (t) => {
  const { site, page, next, path, navigate } = await openList(t);
  for (const [id, tab] of [
    ['grid-attribute-store-list', 'Tags'],
    ['nav-modeladmin-tab', 'Notices'],
  ]) {
    await page.getByRole('link', { name: tab }).click();
    await replay(site, id);
    await next('panel-loaded');
  }
  await page.evaluate(() => history.back());
  await replay(site, 'nav-history-back');
  await next('panel-loaded');

  await navigate(exchange(site, 'nav-not-found').request.url);
  await replay(site, 'nav-not-found', withBackUrl);
  await toast(page, 'That record was not found');
  assert.equal(path(), '/admin/catalogue/tags');

  await navigate('admin/pages/edit/show/9999');
  await replay(site, 'nav-page-not-found', withBackUrl);
  await next('panel-loaded');
  await navigate('admin/');
  await replay(site, 'nav-redirect', withBackUrl);
  await replay(site, 'nav-redirect.2', withBackUrl);
  await next('panel-loaded');
  assert.equal(path(), '/admin/pages');
  await page.getByRole('treeitem', { name: 'About Us' }).click();
  await replay(site, 'nav-tree-to-page', withBackUrl);
  await next('panel-loaded');
});

test('a detail form comes as bare HTML, and then two fragments can be asked for', async (t) => {
  const { site, page, next, navigate, crumb } = await openList(t);
  await navigate(exchange(site, 'grid-row-open').request.url);
  await replay(site, 'grid-row-open', withBackUrl);
  await next('panel-loaded');
  assert.equal(await crumb(), `The "Big" Bolt & Nut's <b>kit</b>`);
  await navigate('admin/catalogue/tags', ['CurrentForm', 'Breadcrumbs']);
  await replay(site, 'pjax-multi');
  await next('panel-loaded');
  assert.equal(await page.locator('fieldset[data-name=tags]').count(), 1);
});

for (const id of ['pjax-no-header', 'pjax-unknown-fragment']) {
  test(`the refusal in ${id} leaves the screen`, async (t) => {
    const { site, next, path, navigate } = await openList(t);
    await navigate('admin/catalogue/tags');
    const { reply } = exchange(site, id);
    site.reply((await site.next()).id, reply);
    assert.deepEqual(
      [(await next('panel-failed')).message, path()],
      [reply.body.trim(), '/admin/catalogue/products'],
    );
  });
}

test('leaving a changed form asks first', async (t) => {
  const { site, page, next } = await openPage(t);
  await page.getByLabel('Summary').fill('x');
  await page.getByRole('treeitem', { name: 'Contact Us' }).click();
  await answerDialog(page, 'Discard changes');
  await replay(site, 'nav-unsaved-changes', withBackUrl);
  await next('panel-loaded');
});

test('the preview asks for the recorded addresses, and a link in it opens the form', async (t) => {
  const { site, page, next, crumb } = await openPage(t);
  const preview = page.frameLocator('iframe:not([inert])');
  const draftOnly = preview.getByText('only in the draft');
  await draftOnly.waitFor();
  await page.getByRole('button', { name: 'Published' }).click();
  await draftOnly.waitFor({ state: 'detached' });
  await page.getByRole('button', { name: 'Draft', exact: true }).click();
  await draftOnly.waitFor();
  await preview.getByRole('link', { name: 'Contact Us' }).click();
  await replay(site, 'preview-follow-link', withBackUrl);
  await next('panel-loaded');
  assert.equal(await crumb(), 'Contact Us');

  const selector = page.locator('#preview-mode-dropdown-in-content-select');
  assert.equal(await selector.inputValue(), 'split');
  await page.getByRole('button', { name: 'Edit mode' }).click();
  await page.locator('.cms-container--content-mode').waitFor();
  await selector.selectOption('split');
  await page.locator('.cms-container--split-mode').waitFor();
  assert.equal(await page.evaluate(() => document.querySelector('cms-container').dirty), false);
});
