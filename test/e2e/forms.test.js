import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gridMarkup } from '../support/grid-markup.js';
import { answerDialog, assertAccessible, focusedId, toast } from '../support/launch.js';
import { at, formMarkup, openShell, panelMarkup, panelReply, savedReply } from '../support/shell.js';

const notes = '<label>Notes <textarea id="notes" name="Notes"></textarea></label>';
const save = (page) => page.keyboard.press('ControlOrMeta+s');

test('saving sends the pressed action once, with a busy button, and leaves a clean form', async (t) => {
  const actions = '<button name="action_publish" value="Publish" id="publish" class="btn">Publish</button>';
  const { site, page, next, title, isDirty } = await openShell(t, { screen: { actions } });
  await title.fill('Tea & <3');
  await page.getByRole('button', { name: 'Publish' }).dblclick();
  const request = await site.next('/save/a');
  assert.equal(request.headers['x-pjax'], 'CurrentForm,Breadcrumbs,ValidationResult');
  assert.deepEqual(Object.fromEntries(request.fields), {
    Title: 'Tea & <3',
    ID: 'a',
    SecurityID: 'token',
    action_publish: '1',
    BackURL: `${site.origin}/admin/a`,
  });
  assert.equal(await page.locator('#publish').getAttribute('aria-busy'), 'true');
  site.reply(request.id, savedReply('a', { title: 'Tidied', actions }));
  assert.deepEqual(await next('form-saved'), { action: 'action_publish' });
  await toast(page, 'Stored');
  assert.deepEqual(
    [await title.inputValue(), await isDirty(), await focusedId(page)],
    ['Tidied', false, 'publish'],
  );
  assert.equal(site.requests('/save/a').length, 1);
});

test('Ctrl+S saves, keeps the caret, and keeps what is typed during the request', async (t) => {
  const { site, page, next, title, isDirty } = await openShell(t, { screen: { fields: notes } });
  await title.fill('Sent');
  await save(page);
  const request = await site.next();
  await page.getByLabel('Notes').fill('ac');
  await page.keyboard.press('ArrowLeft');
  site.reply(request.id, savedReply('a', { title: 'Sent', fields: notes }));
  await next('form-saved');
  await page.keyboard.type('b');
  assert.deepEqual([await page.getByLabel('Notes').inputValue(), await isDirty()], ['abc', true]);
  assert.equal(await page.locator('.cms-draft-notice').count(), 0);
  await page.getByLabel('Notes').fill('');
  assert.equal(await isDirty(), false);
});

test('undoing an edit makes the form clean, and the button alternates', async (t) => {
  const fields =
    '<label><input type="checkbox" name="On" value="1"> On</label><input class="no-change-track" name="View" aria-label="View">';
  const { page, next, follow, title, isDirty } = await openShell(t, { screen: { fields } });
  const button = () => page.locator('#save').evaluate((element) => [element.textContent, element.className]);
  for (const [edit, undo] of [
    [() => title.press('x'), () => title.press('Backspace')],
    [() => page.getByLabel('On').check(), () => page.getByLabel('On').uncheck()],
    [
      () => page.evaluate(() => jQuery('#Form_Title').val('x').trigger('change')),
      () => page.evaluate(() => jQuery('#Form_Title').val('a').trigger('change')),
    ],
  ]) {
    await edit();
    assert.deepEqual([await isDirty(), await button()], [true, ['Save', 'btn btn-primary']]);
    await undo();
    assert.deepEqual([await isDirty(), await button()], [false, ['Saved', 'btn resting']]);
  }
  await page.getByLabel('View').fill('x');
  await follow('b');
  await next('panel-loaded');
});

test('what start-up scripts fill in is no change, but a silent edit later is guarded', async (t) => {
  const fields = '<script>document.getElementById("Form_Title").value += " formatted"</script>';
  const { page, next, follow } = await openShell(t, { screen: { fields } });
  for (const name of ['b', 'c']) {
    await follow(name);
    await next('panel-loaded');
  }
  await page.evaluate(() => jQuery('#Form_Title').val('Silent'));
  await follow('a');
  await answerDialog(page, 'Keep editing');
});

test('sorting and paging a grid change nothing, but editing one of its inputs does', async (t) => {
  const rows = (id) => [{ id, title: `Row ${id}`, cell: `<input name="Note${id}" aria-label="Note">` }];
  const fields = `<cms-grid-field>${gridMarkup({ rows: rows(1) })}</cms-grid-field>`;
  const { site, page, isDirty } = await openShell(t, { screen: { fields } });
  site.route('/mock/fruit', { body: gridMarkup({ rows: rows(2), state: { page: 2 }, sorted: 'asc' }) });
  await page.getByLabel('Page number').fill('2');
  await page.keyboard.press('Enter');
  await page.getByText('Row 2').waitFor();
  assert.equal(await page.evaluate(() => document.querySelector('cms-container').dirty), false);
  await page.getByRole('textbox', { name: 'Note' }).fill('x');
  assert.equal(await isDirty(), true);
});

test('showing a saved file is clean, and removing it is a change that jQuery sees once', async (t) => {
  const fields =
    '<cms-upload-field name="Photo" url="/up"><input type="hidden" name="Photo[Files][]" value="4"></cms-upload-field>';
  const { page, isDirty } = await openShell(t, { screen: { fields } });
  await page.evaluate(() =>
    jQuery(document).on('change', 'form', () => void (window.changes = (window.changes ?? 0) + 1)),
  );
  assert.equal(await page.evaluate(() => document.querySelector('cms-container').dirty), false);
  await page.getByRole('button', { name: 'Remove File 4' }).click();
  assert.deepEqual([await isDirty(), await page.evaluate('changes')], [true, 1]);
});

test('closing the tab is guarded while there are changes', async (t) => {
  const { page, title } = await openShell(t);
  await title.click();
  await title.fill('Typed');
  const asked = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  assert.equal((await asked).type(), 'beforeunload');
  await (await asked).dismiss();
  assert.equal(await title.inputValue(), 'Typed');
});

test('errors stand by their fields, the tab is marked, the first is focused, and nothing typed is lost', async (t) => {
  const fields = (error = '') => `<label>Password <input type="password" name="Secret"></label>
    <cms-tabs><ul><li><a href="#one">One</a></li><li><a href="#two">Two</a></li></ul>
      <div id="one">${notes}</div>
      <div id="two"><div class="field"><label>Email <input id="email" name="Email"></label>${error}</div>
        <label>Age <input id="age" name="Age"></label></div></cms-tabs>`;
  const { site, page, next, isDirty } = await openShell(t, { screen: { fields: fields() } });
  await page.getByLabel('Password').fill('hunter2');
  await page.getByLabel('Notes').fill('Not echoed');
  await save(page);
  const messages = [
    { fieldName: 'Email', message: 'Bad email' },
    { fieldName: 'Age', message: '<b>Too</b> old' },
  ];
  site.reply((await site.next()).id, {
    json: {
      CurrentForm: formMarkup('a', {
        fields: fields('<p class="alert validation" id="message-email">Bad email</p>'),
      }),
      ValidationResult: `<script type="application/json">${JSON.stringify({ isValid: false, messages })}</script>`,
    },
  });
  assert.equal((await next('form-failed')).invalid, true);
  assert.deepEqual(
    [await focusedId(page), await page.locator('.alert').allInnerTexts()],
    ['email', ['Bad email', '<b>Too</b> old']],
  );
  assert.equal(
    await page.getByRole('tab', { name: 'Two, has errors' }).getAttribute('aria-selected'),
    'true',
  );
  assert.equal(await page.locator('#age[aria-invalid]').getAttribute('aria-describedby'), 'message-age');
  assert.deepEqual(
    [
      await page.locator('#notes').inputValue(),
      await page.getByLabel('Password').inputValue(),
      await isDirty(),
    ],
    ['Not echoed', 'hunter2', true],
  );
  await assertAccessible(page);
});

test('a 422 with the form is a validation failure, and stays dirty although the input is echoed', async (t) => {
  const { site, page, next, title, isDirty } = await openShell(t);
  await title.fill('Wrong');
  await save(page);
  site.reply((await site.next()).id, {
    status: 422,
    body: formMarkup('a', { title: 'Wrong', fields: '<input id="bad" aria-invalid="true">' }),
  });
  await next('form-failed');
  assert.deepEqual([await isDirty(), await focusedId(page)], [true, 'bad']);
  await title.fill('a');
  assert.equal(await isDirty(), false);
});

for (const [failure, respond] of Object.entries({
  'a dropped connection': (site, id) => site.drop(id),
  'a 503': (site, id) => site.reply(id, { status: 503, body: formMarkup('a') }),
  'a maintenance page': (site, id) => site.reply(id, { body: '<!doctype html><h1>Back soon</h1>' }),
  'a stray warning': (site, id) => site.reply(id, { body: '<b>Warning</b>: out of memory' }),
  'a redirect out of the admin': (site, id) => {
    site.route('/paused', { body: '<!doctype html><h1>Back soon</h1>' });
    site.reply(id, { status: 302, headers: { location: '/paused' } });
  },
  'an empty answer': (site, id) => site.reply(id, {}),
})) {
  test(`after ${failure} the input is there and dirty, and saving again works`, async (t) => {
    const { site, page, next, title, isDirty } = await openShell(t);
    await title.fill('Typed');
    await save(page);
    respond(site, (await site.next()).id);
    await next('form-failed');
    await toast(page, /changes are still here/);
    assert.deepEqual(
      [await title.inputValue(), await isDirty(), site.requests('/save/a').length],
      ['Typed', true, 1],
    );
    site.route('/save/a', savedReply('a', { title: 'Typed' }));
    await save(page);
    await next('form-saved');
    assert.equal(await page.getByText('still here').count(), 0);
  });
}

for (const [refusal, reply] of Object.entries({
  'a redirect': { status: 302, headers: { location: '/admin/a' } },
  'a 400': { status: 400, headers: { 'content-type': 'text/plain' }, body: 'Bad token' },
})) {
  test(`a stale token that is refused with ${refusal} loses nothing, and the next save has a fresh one`, async (t) => {
    const { site, page, next, title, isDirty } = await openShell(t);
    site.route(
      '/admin/a',
      panelReply('a', { token: 'fresh', fields: '<p id="Form_error" class="alert error">Expired</p>' }),
    );
    await title.fill('Typed');
    await save(page);
    site.reply((await site.next()).id, reply);
    await next('form-failed');
    await page.locator('[name=SecurityID][value=fresh]').waitFor({ state: 'attached' });
    assert.deepEqual([await title.inputValue(), await isDirty()], ['Typed', true]);
    site.route('/save/a', savedReply('a'));
    await save(page);
    await next('form-saved');
    assert.deepEqual(
      site.requests('/save/a').map(({ fields }) => new Map(fields).get('SecurityID')),
      ['token', 'fresh'],
    );
  });
}

test('a save that creates a record goes there, and the editor can type right through it', async (t) => {
  const { site, page, next, place, title, isDirty } = await openShell(t);
  site.route('/admin/b', null);
  await title.fill('New');
  await save(page);
  const request = await site.next();
  await page.keyboard.type(', more');
  site.reply(request.id, { headers: { 'x-controllerurl': '/admin/b', 'x-pjax': 'Content' } });
  const panel = await site.next();
  await page.keyboard.type(' and more');
  site.reply(panel.id, panelReply('b'));
  await next('panel-loaded');
  await page.keyboard.type('!');
  assert.deepEqual(
    [await place(), await title.inputValue(), await isDirty()],
    [at('b'), 'New, more and more!', true],
  );
  assert.deepEqual(await page.evaluate(() => Object.keys(localStorage)), [
    'cms-draft:1:ann:["/save/b","","Form","b"]',
  ]);
});

test('if the new record then fails to load, what was typed meanwhile is not given up unasked', async (t) => {
  const { site, page, title } = await openShell(t);
  site.route('/admin/b', { status: 500 });
  await title.fill('New');
  await save(page);
  const request = await site.next();
  await page.keyboard.type(', more');
  site.reply(request.id, { headers: { 'x-controllerurl': '/admin/b' } });
  await answerDialog(page, 'Keep editing');
  assert.equal(await title.inputValue(), 'New, more');
});

test('Ctrl+S during a save saves again, if there is more to save', async (t) => {
  const { site, page, title } = await openShell(t);
  await title.fill('One');
  await save(page);
  const first = await site.next();
  await page.keyboard.type(' two');
  await save(page);
  site.reply(first.id, savedReply('a', { title: 'One' }));
  assert.equal(new Map((await site.next()).fields).get('Title'), 'One two');
});

test('an upload that starts during a save goes on in the new form', async (t) => {
  const fields = '<cms-upload-field name="Photo" url="/upload"></cms-upload-field>';
  const { site, page, next, isDirty } = await openShell(t, { screen: { fields } });
  await save(page);
  const saving = await site.next();
  await page
    .locator('[type=file]')
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('a') });
  const upload = await site.next();
  site.reply(saving.id, savedReply('a', { fields }));
  await next('form-saved');
  site.reply(upload.id, { json: { id: 3 } });
  await page.getByRole('button', { name: 'Remove a.txt' }).waitFor();
  assert.equal(await isDirty(), true);
});

test("another framework's errors with status 200 are a failure, unless the server confirms the save", async (t) => {
  const { site, page, next, title, isDirty } = await openShell(t);
  const body = formMarkup('a', { title: 'Wrong', fields: '<ul class="errorlist"><li>No</li></ul>' });
  await title.fill('Wrong');
  for (const [headers, outcome] of [
    [{}, 'form-failed'],
    [{ 'x-status': 'Stored' }, 'form-saved'],
  ]) {
    await save(page);
    site.reply((await site.next()).id, { body, headers });
    await next(outcome);
    assert.equal(await isDirty(), outcome === 'form-failed');
  }
});

test("the field that another framework's error stands at gets the focus", async (t) => {
  const { site, page, next, title } = await openShell(t);
  const errors = '<ul class="errorlist"><li>No</li></ul>';
  for (const [id, markup] of Object.entries({
    admin: (input) => `<div>${errors}<label>Name</label>${input}</div>`,
    div: (input) => `<div><label>Name</label>${errors}${input}</div>`,
    p: (input) => `${errors}<p><label>Name</label>${input}</p>`,
    rails: (input) => `<div class="field_with_errors">${input}</div>`,
  })) {
    await title.fill(id);
    await save(page);
    site.reply((await site.next()).id, {
      status: 422,
      body: formMarkup('a', { fields: markup(`<input id="${id}">`) }),
    });
    await next('form-failed');
    assert.equal(await focusedId(page), id);
  }
});

test('the whole page that a save redirects to is fetched once, so its flash message shows', async (t) => {
  const { site, page, next, title, place } = await openShell(t);
  site.route('/admin/b', { body: `<!doctype html>${panelMarkup('b')}` });
  await title.fill('Typed');
  await save(page);
  site.reply((await site.next()).id, { status: 303, headers: { location: '/admin/b' } });
  await next('panel-loaded');
  assert.deepEqual([await place(), site.requests('/admin/b').length], [at('b'), 1]);
});

test('a link waits for a running save, and then asks nothing', async (t) => {
  const { site, page, next, follow, place, title } = await openShell(t);
  await title.fill('Typed');
  await save(page);
  const request = await site.next();
  await follow('b');
  site.reply(request.id, savedReply('a', { title: 'Typed' }));
  await next('panel-loaded');
  assert.deepEqual(await place(), at('b'));
});

test('an entry of a drop-up menu asks first, and submits with its own value', async (t) => {
  const actions =
    '<cms-action-menu placement="top" keep-menu><button name="op" value="erase" class="action--delete">Erase</button></cms-action-menu>';
  const { site, page } = await openShell(t, { screen: { actions, content: '<p style="height:200px"></p>' } });
  const opener = page.getByRole('button', { name: 'More actions' });
  await opener.click();
  assert.ok((await page.getByRole('menu').boundingBox()).y < (await opener.boundingBox()).y);
  await page.getByRole('menuitem', { name: 'Erase' }).click();
  await page.getByRole('heading', { name: 'Delete “Screen a”?' }).waitFor();
  await answerDialog(page, 'Erase');
  assert.equal(new Map((await site.next()).fields).get('op'), 'erase');
});

test('a multipart form sends its files, and old code can cancel a submission', async (t) => {
  const screen = {
    attributes: 'enctype="multipart/form-data"',
    fields: '<input type="file" name="Doc"><input name="action"><input name="elements">',
  };
  const { site, page } = await openShell(t, { screen });
  await page
    .locator('[type=file]')
    .setInputFiles({ name: 'a.txt', mimeType: 'text/plain', buffer: Buffer.from('abc') });
  await page.evaluate(() =>
    jQuery(document)
      .one('submit', () => false)
      .one('cms.form-submitting', () => false),
  );
  for (let press = 0; press < 3; press++) await page.locator('#save').click();
  assert.deepEqual((await site.next('/save/a')).files, [{ field: 'Doc', filename: 'a.txt', size: 3 }]);
  assert.equal(site.requests('/save/a').length, 1);
});

test("jQuery's submit is sent by ajax too, after its handlers have run once", async (t) => {
  const { site, page } = await openShell(t);
  await page.evaluate(
    () =>
      void jQuery('#Form')
        .on('submit', () => void (window.runs = (window.runs ?? 0) + 1))
        .trigger('submit'),
  );
  assert.equal((await site.next('/save/a')).headers['x-requested-with'], 'XMLHttpRequest');
  assert.equal(await page.evaluate('runs'), 1);
});

for (const shape of ['a bare form', 'a whole page']) {
  test(`a form that names no fragment is refused and then saved by ${shape}`, async (t) => {
    const { site, page, next, title, isDirty } = await openShell(t);
    await page.locator('#Form').evaluate((form) => form.removeAttribute('data-pjax-fragment'));
    async function answer(status, options) {
      const form = formMarkup('a', options).replace(' data-pjax-fragment="CurrentForm"', '');
      await save(page);
      const body = shape === 'a bare form' ? form : `<!doctype html><h1>Admin</h1>${form}`;
      site.reply((await site.next('/save/a')).id, { status, body });
    }
    await title.fill('Tea');
    await answer(422, { title: 'Tea', fields: '<p class="alert error" id="message-Form_Title">Taken</p>' });
    assert.equal((await next('form-failed')).invalid, true);
    assert.deepEqual([await page.getByText('Taken').count(), await isDirty()], [1, true]);
    await answer(200, { title: 'Tidied' });
    await next('form-saved');
    assert.deepEqual([await title.inputValue(), await isDirty()], ['Tidied', false]);
  });
}
