import assert from 'node:assert/strict';
import { test } from 'node:test';
import { answerDialog, focusedId, toast } from '../support/launch.js';
import { exchange, replay } from './recordings.js';
import { openStockScreen } from './stock-screen.js';

// The stock client posts boxes that it renders itself, and leaves out the navigator's selects, which it moves.
const clientsOwn = { ignoring: ['Action', 'SearchBox__q', 'Search__q', 'Search__Title'] };
const editable = ['Title', 'Summary', 'ContactEmail', 'Content', 'Code', 'Price', 'Stock', 'SecurityID'];

async function fillSource(page, field, html) {
  const toggle = page.getByRole('button', { name: 'HTML source' });
  await toggle.click();
  await field.fill(html);
  await toggle.click();
}

/** Types what the recorded request held, and presses its button. */
async function submitAs(site, page, id) {
  for (const [name, value] of exchange(site, id).request.body.fields) {
    const field = page.locator(`form.cms-edit-form [name="${name}"]`);
    if (name === 'SecurityID') await field.evaluate((input, token) => (input.value = token), value);
    else if (editable.includes(name))
      await (name === 'Content' ? fillSource(page, field, value) : field.fill(value));
    else if (name.startsWith('action_')) await field.click();
  }
}

const isDirty = (page) => page.evaluate(() => document.querySelector('cms-container').dirty);
const token = (page) => page.locator('form.cms-edit-form [name=SecurityID]').inputValue();

async function openRecord(t) {
  const screen = await openStockScreen(t, 'modeladmin-list-full');
  const { site, page } = screen;
  await screen.navigate(exchange(site, 'grid-row-open').request.url);
  await replay(site, 'grid-row-open');
  await screen.next('panel-loaded');
  // By the time of the recorded saves, the form's own grid had put its state in the address.
  await page.evaluate(
    (url) => history.replaceState(history.state, '', url),
    exchange(site, 'record-save').request.headers.referer,
  );
  return screen;
}

test('saving and publishing a page, then a field that fails validation', async (t) => {
  const { site, page, next } = await openStockScreen(t, 'page-edit-full');
  assert.equal(await page.locator('[name=action_save]').innerText(), 'Saved');
  for (const [id, status] of [
    ['page-save', "Saved 'About Us'"],
    ['page-publish', "Published 'About Us'"],
  ]) {
    await submitAs(site, page, id);
    await replay(site, id, clientsOwn);
    await next('form-saved');
    await toast(page, status);
    assert.equal(await isDirty(page), false);
  }
  await page.locator('form.cms-edit-form').evaluate((form) => (form.noValidate = true));
  await submitAs(site, page, 'page-invalid');
  await replay(site, 'page-invalid', clientsOwn);
  await next('form-failed');
  assert.deepEqual([await focusedId(page), await isDirty(page)], ['Form_EditForm_ContactEmail', true]);
  assert.deepEqual(await page.locator('.alert:visible').allInnerTexts(), ['Please enter an email address']);
  assert.equal(await page.locator('[name=action_save]').innerText(), 'Save');
  assert.equal(site.requests('/admin/pages/edit/updatetreenodes').length, 2);
});

for (const [id, field, open] of [
  ['page-bad-csrf', 'Summary', (t) => openStockScreen(t, 'page-edit-full')],
  ['record-bad-csrf', 'Title', openRecord],
]) {
  test(`the redirect in ${id} is no success`, async (t) => {
    const { site, page, next } = await open(t);
    const valid = await token(page);
    await submitAs(site, page, id);
    const typed = new Map(
      (await replay(site, id, { ignoring: [...clientsOwn.ignoring, 'TreeTitle'] })).fields,
    ).get(field);
    await replay(site, `${id}.2`);
    await next('form-failed');
    assert.deepEqual(
      [await page.locator(`[name=${field}]`).inputValue(), await isDirty(page), await token(page)],
      [typed, true, valid],
    );
  });
}

test('saving a detail form', async (t) => {
  const { site, page, next } = await openRecord(t);
  await submitAs(site, page, 'record-save');
  await replay(site, 'record-save', clientsOwn);
  await next('form-saved');
  await toast(page, `Saved Product "The "Big" Bolt & Nut's <b>kit</b>" successfully.`);
  assert.equal(await isDirty(page), false);
});

for (const [id, focused] of [
  ['record-invalid-required', 'Form_ItemEditForm_Title'],
  ['record-invalid-model', 'Form_ItemEditForm_Price'],
  ['record-missing-csrf', 'Form_ItemEditForm_action_doSave'],
]) {
  test(`after ${id} the form is dirty`, async (t) => {
    const { site, page, next } = await openRecord(t);
    await submitAs(site, page, id);
    await replay(site, id, clientsOwn);
    await next('form-failed');
    assert.deepEqual([await focusedId(page), await isDirty(page)], [focused, true]);
  });
}

test('creating and deleting a record follow their soft redirects', async (t) => {
  const { site, page, next, path } = await openRecord(t);
  await page.locator('[name=action_doSave]').click();
  site.reply((await site.next()).id, exchange(site, 'record-create').reply);
  site.reply((await site.next()).id, exchange(site, 'record-create.2').reply);
  await next('panel-loaded');
  assert.equal(path(), exchange(site, 'record-create.2').request.path);

  await page.locator('[name=action_doDelete]').click();
  await answerDialog(page, 'Delete');
  await replay(site, 'record-delete', clientsOwn);
  await replay(site, 'record-delete.2');
  await next('panel-loaded');
  await toast(page, 'Deleted Product "Willow Tray"');
  assert.equal(path(), '/admin/catalogue/products');
});

test('X-Reload loads a whole page, with no question', async (t) => {
  const { site, page } = await openRecord(t);
  page.on('dialog', () => assert.fail('The browser asked.'));
  await submitAs(site, page, 'record-save');
  site.reply((await site.next()).id, exchange(site, 'profile-x-reload').reply);
  const sent = await site.next('/admin/myprofile');
  assert.equal(sent.headers['sec-fetch-mode'], 'navigate');
});

for (const [id, retried, start] of [
  ['expired-save', 'page-save', (site, { page }) => submitAs(site, page, 'page-save')],
  ['expired-nav', 'nav-history-back', (site, { navigate }) => navigate('admin/catalogue/tags')],
  [
    'expired-grid',
    'grid-sort-asc',
    (site, { page }, url) =>
      page.evaluate((to) => void CmsElements.requests.send({ url: to, body: new URLSearchParams() }), url),
  ],
]) {
  test(`after ${id} the recorded dialog signs in, and the request is sent again`, async (t) => {
    const screen = await openStockScreen(t, 'page-edit-full');
    const { site, page } = screen;
    const { request, reply } = exchange(site, id);
    const withoutAssets = (name) => ({
      body: exchange(site, name).reply.body.replace(/<(link|script)\b[^>]*>/g, ''),
    });
    site.route('/CMSSecurity/login', withoutAssets('expired-grid.login-dialog'));
    site.route('/CMSSecurity/login/cms/LoginForm', exchange(site, 'expired-relogin').reply);
    // The recording lacks the inline script that posts this message.
    const message = JSON.stringify({
      type: 'callback',
      callback: 'reauthenticate',
      data: { SecurityID: 'fresh', TempID: 'next' },
    });
    site.route('/CMSSecurity/success', {
      body: `<script>parent.postMessage(${JSON.stringify(message)})</script>`,
    });

    await start(site, screen, request.url);
    site.reply((await site.next(request.path)).id, reply);
    const password = page.frameLocator('cms-dialog iframe').locator('[type=password]');
    await password.fill('secret');
    await password.press('Enter');
    const again = await site.next(request.path);
    site.reply(again.id, exchange(site, retried).reply);

    const [[, tempId]] = exchange(site, 'expired-grid.login-dialog').request.query;
    assert.deepEqual(site.requests('/CMSSecurity/login')[0].query, [
      ['tempid', tempId],
      ['BackURL', `${site.origin}/admin/pages/edit/show/2`],
    ]);
    assert.equal(new Map(again.fields).get('SecurityID'), request.method === 'POST' ? 'fresh' : undefined);
    assert.equal(await page.locator('body').getAttribute('data-member-tempid'), 'next');
  });
}
