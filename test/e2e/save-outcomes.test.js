// An ajax save is saved, refused or unproven. Only the first ends the draft.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { startSite } from '../support/fixture-site.js';
import { answerDialog, hear } from '../support/launch.js';
import { formMarkup, openShell, panelMarkup, savedReply } from '../support/shell.js';

async function openEdited(t, options) {
  const shell = await openShell(t, options);
  const { site, page, title } = shell;
  page.on('dialog', (dialog) => dialog.accept());
  await title.fill('Typed');
  return {
    ...shell,
    offer: page.locator('.cms-draft-notice'),
    draft: () => page.evaluate(() => Object.values(localStorage).join()),
    async save(reply) {
      await page.keyboard.press('Control+s');
      const request = await site.next('/save/a');
      site.reply(request.id, reply);
      return request;
    },
  };
}

const redirect = (location) => ({ status: 303, headers: { location } });
const wholePage = (name, options) => ({ body: `<!doctype html>${panelMarkup(name, options)}` });

test('a form that only comes back counts as saved, but its draft waits for the stored copy', async (t) => {
  const { site, page, next, save, draft, offer, isDirty, title } = await openEdited(t);
  await save({ body: formMarkup('a', { title: 'Typed', fields: '<p class="box">Hm.</p>' }) });
  await next('form-saved');
  await title.fill('More');
  await title.fill('Typed');
  assert.deepEqual([await isDirty(), await offer.count()], [false, 0]);
  assert.match(await draft(), /Typed/);
  await page.reload();
  await offer.waitFor();
  site.route('/admin/a', {
    body: (await page.request.get(page.url()).then((each) => each.text())).replace(
      'value="a"',
      'value="Typed"',
    ),
  });
  await page.reload();
  assert.deepEqual([await draft(), await offer.count()], ['', 0]);
});

test('a later save that is confirmed ends that draft too', async (t) => {
  const { next, save, draft } = await openEdited(t);
  await save({ body: formMarkup('a', { title: 'Typed' }) });
  await next('form-saved');
  await save(savedReply('a', { title: 'Tidied' }));
  await next('form-saved');
  assert.equal(await draft(), '');
});

test("after an edit conflict, the work is offered beside the other editor's", async (t) => {
  const { next, save, offer, title } = await openEdited(t);
  await save({ body: formMarkup('a', { title: 'Theirs' }) });
  await next('form-saved');
  assert.equal(await offer.getByLabel('Title: stored now').inputValue(), 'Theirs');
  await offer.getByRole('button', { name: 'Restore' }).click();
  assert.equal(await title.inputValue(), 'Typed');
});

test('a new record that comes back with its id is saved', async (t) => {
  const { next, save, draft } = await openEdited(t);
  await save({ body: formMarkup('7', { title: 'Typed' }) });
  await next('form-saved');
  assert.equal(await draft(), '');
});

test('a row that a refused form comes back without is offered', async (t) => {
  const { page, next, save, offer } = await openEdited(t);
  await page
    .locator('#Form')
    .evaluate((form) => form.insertAdjacentHTML('afterbegin', '<label>Row <input name="Row"></label>'));
  await page.getByLabel('Row').fill('Added');
  await save({ status: 422, body: formMarkup('a', { title: 'Typed' }) });
  await next('form-failed');
  await offer.getByRole('button', { name: 'Restore' }).click();
  assert.equal(await offer.getByLabel('Row').inputValue(), 'Added');
});

for (const [verdict, event, isKept] of [
  ['saved', 'form-saved', false],
  ['refused', 'form-failed', true],
  ['unproven', 'form-saved', true],
])
  test(`a page's judge can call an answer ${verdict}`, async (t) => {
    const head = `<script>addEventListener('load', () => CmsElements.forms.judge(({ headers }) => headers?.get('x-outcome')))</script>`;
    const { next, save, draft, isDirty } = await openEdited(t, { head });
    await save({
      body: formMarkup('a', { title: 'Typed' }),
      headers: { 'x-outcome': verdict, 'x-status': 'Done' },
    });
    await next(event);
    assert.deepEqual([/Typed/.test(await draft()), await isDirty()], [isKept, verdict === 'refused']);
  });

const signInPage = {
  body: `<!doctype html><main data-pjax-fragment="Content"><h1 data-pjax-fragment="Breadcrumbs">Welcome</h1>
    <form id="Form" class="cms-edit-form" data-pjax-fragment="CurrentForm"><input name="Email"><input type="password" name="Password"></form></main>`,
};

const endings = {
  "redirects to a sign-in page in the admin's layout": async (t, site) => (
    site.route('/admin/welcome', signInPage),
    redirect('/admin/welcome')
  ),
  'answers with that page': async () => signInPage,
  async 'redirects to another origin'(t, site) {
    const elsewhere = await startSite(t);
    elsewhere.route('/auth', signInPage);
    site.route('/admin/a', ({ method }) =>
      method === 'HEAD' ? redirect(`${elsewhere.origin}/auth`) : wholePage('a'),
    );
    return redirect(`${elsewhere.origin}/auth`);
  },
};

for (const [ending, prepare] of Object.entries(endings))
  test(`a session has ended if the server ${ending}`, async (t) => {
    const { site, page, next, save, draft, title } = await openEdited(t);
    await save(await prepare(t, site));
    await page.getByRole('heading', { name: 'Sign in to continue' }).waitFor();
    assert.deepEqual([await title.inputValue(), /Typed/.test(await draft())], ['Typed', true]);
    await answerDialog(page, 'Continue');
    const again = await site.next('/save/a');
    site.reply(again.id, savedReply('a', { title: 'Typed' }));
    await next('form-saved');
    assert.deepEqual([again.fields[0], await draft()], [['Title', 'Typed'], '']);
  });

test('a form with a password field of its own is no sign-in page', async (t) => {
  const fields = '<input type="password" name="Key" aria-label="Key">';
  const { next, save } = await openEdited(t, { screen: { fields } });
  await save({ body: formMarkup('a', { title: 'Typed', fields }) });
  assert.deepEqual(await next('form-saved'), { action: 'action_save' });
});

test('the message of a second save takes the place of the first, though it stands outside the form', async (t) => {
  const { site, page, next, save, title, isDirty } = await openEdited(t);
  site.route(
    '/admin/a',
    wholePage('a', { title: 'Typed', content: '<p class="notice-success">Stored.</p>' }),
  );
  await save(redirect('/admin/a'));
  await next('form-saved');
  await page.getByText('Stored.').waitFor();
  await title.fill('Wrong');
  site.route(
    '/admin/a',
    wholePage('a', { title: 'Typed', content: '<p class="notice-error">Not that.</p>' }),
  );
  await save(redirect('/admin/a'));
  await next('form-failed');
  await page.getByText('Not that.').waitFor();
  assert.deepEqual(
    [await page.getByText('Stored.').count(), await title.inputValue(), await isDirty()],
    [0, 'Wrong', true],
  );
});

test("a refusal of the browser's own submit, in a container, keeps the draft and leaves the form dirty", async (t) => {
  const { site, page, draft, isDirty } = await openEdited(t, {
    screen: { actions: '<button class="no-ajax">Plain</button>' },
  });
  const shell = await page.request.get(page.url()).then((each) => each.text());
  site.route('/save/a', { body: shell.replace('value="a">', 'value="Typed"><p class="errorlist">No.</p>') });
  await Promise.all([page.waitForEvent('load'), page.getByRole('button', { name: 'Plain' }).click()]);
  assert.deepEqual([/Typed/.test(await draft()), await isDirty()], [true, true]);
});

test('a redirect to a form that repeats the input under an error keeps the draft', async (t) => {
  const { site, next, save, draft } = await openEdited(t);
  site.route('/admin/b', wholePage('a', { title: 'Typed', content: '<p class="text-error">Taken.</p>' }));
  await save(redirect('/admin/b'));
  await next('panel-loaded');
  assert.match(await draft(), /Typed/);
});

test('an attachment is downloaded, and the form stays as it is', async (t) => {
  const { page, save, isDirty } = await openEdited(t);
  const download = page.waitForEvent('download');
  const body = Buffer.from([0, 255, 200]);
  await save({
    body,
    headers: { 'content-disposition': `attachment; filename="x.bin"; filename*=UTF-8''Gr%C3%B6%C3%9Fe.bin` },
  });
  assert.deepEqual(
    [(await download).suggestedFilename(), readFileSync(await (await download).path()), await isDirty()],
    ['Größe.bin', body, true],
  );
  assert.equal(await page.locator('cms-toasts').count(), 0);
});

test("submitForm runs the page's submit handlers once, also when one of them calls it", async (t) => {
  const { site, page, next } = await openEdited(t, {
    screen: { fields: '<input type="hidden" name="Late">' },
  });
  site.route('/save/a', { status: 204 });
  await page.evaluate(() => {
    const [container, form] = [document.querySelector('cms-container'), document.querySelector('#Form')];
    form.addEventListener('submit', (event) => {
      form.Late.value += 'x';
      if (!window.takesOver) return;
      event.preventDefault();
      setTimeout(() => container.submitForm(form));
    });
    return container.submitForm(form);
  });
  await next('form-saved');
  await page.evaluate('takesOver = true');
  await page.locator('#save').click();
  await next('form-saved');
  assert.deepEqual(
    site.requests('/save/a').map(({ fields }) => Object.fromEntries(fields).Late),
    ['x', 'xx'],
  );
});

test('one event starts widgets again after a panel and after a save, and what they fill in is no change', async (t) => {
  const { page, next, save, follow, isDirty } = await openEdited(t, {
    screen: { fields: '<input type="hidden" name="Widget">' },
  });
  const replaced = await hear(page, 'cms.content-replaced');
  await page.evaluate(() =>
    jQuery(document).on('cms.content-replaced', ({ target }) =>
      jQuery(target).find('[name=Widget]').val('started'),
    ),
  );
  await save(savedReply('a', { fields: '<input type="hidden" name="Widget">' }));
  await Promise.all([replaced(), next('form-saved')]);
  assert.deepEqual([await page.locator('[name=Widget]').inputValue(), await isDirty()], ['started', false]);
  await follow('b');
  await Promise.all([replaced(), next('panel-loaded')]);
  assert.deepEqual([await page.locator('[name=Widget]').inputValue(), await isDirty()], ['started', false]);
});

test('a refusal leaves the tab with someone who is typing on', async (t) => {
  const tabs = (error = '') => `<cms-tabs><ul><li><a href="#one">One</a><li><a href="#two">Two</a></ul>
    <div id="one"><input name="Near" aria-label="Near"></div><div id="two"><input name="Far" aria-label="Far" ${error}></div></cms-tabs>`;
  const { site, page, next } = await openEdited(t, { screen: { fields: tabs() } });
  await page.getByLabel('Near').press('Control+s');
  const { id } = await site.next('/save/a');
  await page.keyboard.type('ab');
  site.reply(id, { status: 422, body: formMarkup('a', { fields: tabs('aria-invalid="true"') }) });
  await next('form-failed');
  await page.keyboard.type('c');
  assert.equal(await page.getByLabel('Near').inputValue(), 'abc');
  await page.getByRole('tab', { name: 'Two, has errors' }).waitFor();
});

for (const [kind, attribute] of [
  ['posts with the form', ''],
  ['has an action-url', 'action-url="/edit"'],
])
  test(`an open cell of a grid that ${kind} is a change, and is in the draft`, async (t) => {
    const fields = `<cms-grid-field name="lines" ${attribute} rows='[{"id":1,"note":"Old"}]' columns='[{"name":"note","editable":true}]'></cms-grid-field>`;
    const { page, title, isDirty, offer, draft } = await openEdited(t, { screen: { fields } });
    await title.fill('a');
    for (const last of ['Escape', 'w']) {
      await page.getByRole('button', { name: 'Old' }).click();
      await page.keyboard.type('Ne');
      assert.equal(await isDirty(), true);
      await page.keyboard.press(last);
      assert.equal(/Ne/.test(await draft()), last === 'w');
    }
    await page.reload();
    await offer.getByRole('button', { name: 'Restore' }).click();
    if (attribute) assert.equal(await offer.getByLabel('lines').inputValue(), 'New');
    else await page.getByRole('button', { name: 'New' }).waitFor();
  });

test('a form from a schema keeps a draft, which a save or leaving it behind ends', async (t) => {
  const schema = {
    action: '/store',
    fields: [{ name: 'Motto', title: 'Motto', schemaType: 'Text' }],
    actions: [],
  };
  const prepare = (site) =>
    site.route('/schema', { json: { schema, state: { fields: [{ name: 'Motto', value: 'Old' }] } } });
  const content = '<cms-form-builder schema-url="/schema"></cms-form-builder>';
  const { site, page, title, offer, draft, follow } = await openEdited(t, { screen: { content }, prepare });
  await title.fill('a');
  const motto = page.getByLabel('Motto', { exact: true });
  await motto.fill('New');
  await page.reload();
  await offer.getByRole('button', { name: 'Restore' }).click();
  assert.equal(await motto.inputValue(), 'New');
  const submitted = await hear(page, 'cms.schema-submitted', 'cms.panel-loaded');
  site.route('/store', { json: {} });
  await motto.press('Control+s');
  await submitted();
  assert.deepEqual([site.requests('/store')[0].fields.at(-1), await draft()], [['Motto', 'New'], '']);
  await motto.fill('Given up');
  await follow('b');
  await answerDialog(page, 'Discard changes');
  await submitted('cms.panel-loaded');
  assert.equal(await draft(), '');
});
