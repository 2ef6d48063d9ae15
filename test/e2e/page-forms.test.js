// cms-form, around forms that the browser submits to an ordinary server.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startSite } from '../support/fixture-site.js';
import { answerDialog, assertAccessible, newPage } from '../support/launch.js';
import { kit, styles } from '../support/script-tags.js';

const whole = (content, head = '') => ({
  body: `<!doctype html><html lang="en"><title>Admin</title>${styles}${kit}${head}<main><h1>Admin</h1>${content}</main>`,
});

const form = (
  title,
  fields = '',
  action = '/save',
) => `<cms-form user="ann"><form method="post" action="${action}">
  <label>Title <input name="Title" value="${title}"></label>${fields}<button name="save">Save</button></form></cms-form>
  <a href="/list">List</a> <a href="/out" data-sign-out>Sign out</a>`;

const redirect = (location) => ({ status: 303, headers: { location } });
const signIn =
  '<form method="post"><input name="user" aria-label="User"><input type="password" name="pass" aria-label="Password"></form>';

async function openEdited(t, { fields, head, title = 'Old' } = {}) {
  const [site, page] = [await startSite(t), await newPage(t)];
  const questions = [];
  page.on('dialog', (dialog) => (questions.push(dialog.type()), dialog.accept()));
  site.route('/edit', whole(form(title, fields), head));
  site.route('/list', whole('', head));
  await page.goto(`${site.origin}/edit?id=1`);
  const input = page.getByLabel('Title', { exact: true });
  await input.click();
  await input.fill('Typed');
  return {
    site,
    page,
    input,
    questions,
    offer: page.locator('.cms-draft-notice'),
    reopen: (id = 1) => page.goto(`${site.origin}/edit?id=${id}`),
    isDirty: () => page.locator('cms-form').evaluate(({ dirty }) => dirty),
    hasDraft: () => page.evaluate(() => localStorage.length > 0),
    async save(reply) {
      site.route('/save', reply);
      await Promise.all([page.waitForEvent('load'), page.keyboard.press('Control+s')]);
    },
  };
}

test('an edit is a change until it is undone, and only a change makes the browser ask', async (t) => {
  const { page, input, questions, isDirty, hasDraft, reopen } = await openEdited(t);
  assert.equal(await isDirty(), true);
  await input.fill('Old');
  assert.deepEqual([await isDirty(), await hasDraft()], [false, false]);
  await page.getByRole('link', { name: 'List' }).click();
  await reopen();
  await input.press('x');
  await page.getByRole('link', { name: 'List' }).click();
  await page.waitForURL('**/list');
  assert.deepEqual(questions, ['beforeunload']);
});

test('a draft is offered for its own record, though all records post to one action', async (t) => {
  const { page, input, offer, reopen } = await openEdited(t);
  await reopen(2);
  assert.equal(await offer.count(), 0);
  await reopen('1&message=4');
  await assertAccessible(page);
  await offer.getByRole('button', { name: 'Restore' }).click();
  assert.equal(await input.inputValue(), 'Typed');
});

const stored = {
  'a message of success': '<ul class="messagelist"><li class="success">Added.</li></ul>',
  'the new record in a list': '<table><tr><td>Typed</td></tr></table>',
  'the form of the new record': form('Typed'),
  'that form, with the text respelt': form('TYPED'),
  'a blank form below a message': `<p class="alert-success">Added.</p>${form('')}`,
};

for (const [sign, content] of Object.entries(stored))
  test(`a redirect to ${sign} ends the draft, and the next blank form offers nothing`, async (t) => {
    const { site, save, hasDraft, questions, reopen, offer } = await openEdited(t, { title: '' });
    site.route('/next', whole(content));
    await save(redirect('/next'));
    assert.deepEqual([await hasDraft(), questions], [false, []]);
    await reopen();
    assert.equal(await offer.count(), 0);
  });

const notStored = {
  'a sign-in page': [redirect('/next'), whole(`<p class="alert-success">Signed out.</p>${signIn}`)],
  'a sign-in page without the kit': [redirect('/next'), { body: signIn }],
  'a maintenance page': [redirect('/next'), whole('Back soon.')],
  'a crash': [{ ...whole('<td>Typed</td>'), status: 500 }],
  'a list with an error': [
    redirect('/next'),
    whole('<p class="notice-error">Locked.</p><a href="/">Typed</a>'),
  ],
  'a list where another record has the typed name': [
    redirect('/next'),
    whole('<table><tr><td>Typed</td></tr></table>'),
  ],
  'a blank answer': [{ body: ' ' }],
};

for (const [what, [reply, next]] of Object.entries(notStored))
  test(`after ${what} the work is offered back`, async (t) => {
    const { site, input, save, reopen, offer } = await openEdited(t);
    site.route('/next', next);
    await save(reply);
    await reopen();
    await offer.getByRole('button', { name: 'Restore' }).click();
    assert.equal(await input.inputValue(), 'Typed');
  });

test('the page after a sign-in is not taken for the answer to the save', async (t) => {
  const { site, page, save, hasDraft } = await openEdited(t);
  site.route('/next', ({ method }) => (method === 'POST' ? redirect('/welcome') : { body: signIn }));
  site.route('/welcome', whole('<p class="alert-success">Welcome.</p>'));
  await save(redirect('/next'));
  await page.locator('form').evaluate((element) => element.submit());
  await page.getByText('Welcome.').waitFor();
  assert.equal(await hasDraft(), true);
});

test('a refused form that holds the work is dirty and offers nothing, also after the same mistake again', async (t) => {
  const { page, input, save, offer, isDirty, reopen, hasDraft } = await openEdited(t);
  for (let attempt = 0; attempt < 2; attempt++) {
    await save(whole(form('Typed', '<p class="errornote">No.</p>')));
    assert.deepEqual([await isDirty(), await offer.count()], [true, 0]);
  }
  await page.reload();
  assert.deepEqual([await isDirty(), await hasDraft()], [true, true]);
  await input.fill('Typed more');
  await reopen();
  await offer.getByRole('button', { name: 'Restore' }).click();
  assert.equal(await input.inputValue(), 'Typed more');
});

test('a form that only comes back keeps its draft until the stored copy matches', async (t) => {
  const { site, save, offer, reopen, hasDraft } = await openEdited(t);
  await save(whole(form('Typed', '<p class="box">Hm.</p>')));
  assert.deepEqual([await hasDraft(), await offer.count()], [true, 0]);
  await reopen();
  await offer.waitFor();
  site.route('/edit', whole(form('Typed')));
  await reopen();
  assert.deepEqual([await hasDraft(), await offer.count()], [false, 0]);
});

for (const kind of ['text-error-500', 'alert alert-warning', 'flash'])
  test(`a redirect back to a form that repeats the input under a "${kind}" keeps the draft`, async (t) => {
    const { site, save, hasDraft } = await openEdited(t);
    site.route('/edit', whole(form('Typed', `<p class="${kind}">Taken.</p>`)));
    await save(redirect('/edit?id=1'));
    assert.equal(await hasDraft(), true);
  });

test("a page's own judge has the last word", async (t) => {
  const head = `<script>CmsElements.forms.judge(({ markup }) => markup.querySelector('#done') && 'saved')</script>`;
  const { save, hasDraft } = await openEdited(t, { head });
  await save(whole(`<p id="done"></p>${form('Typed')}`, head));
  assert.equal(await hasDraft(), false);
});

test("a script's submit asks nothing, and one for another tab is no save", async (t) => {
  const { site, page, questions, hasDraft } = await openEdited(t);
  site.route('/save', redirect('/next'));
  site.route('/next', whole('<p class="alert-success">Done.</p>'));
  const submitTo = (target) =>
    page
      .locator('form')
      .evaluate((element, name) => Object.assign(element, { target: name }).submit(), target);
  const [tab] = await Promise.all([page.context().waitForEvent('page'), submitTo('_blank')]);
  await tab.waitForLoadState();
  assert.equal(await hasDraft(), true);
  await Promise.all([page.waitForEvent('load'), submitTo('')]);
  assert.deepEqual([await hasDraft(), questions], [false, []]);
});

test('an offer says that the stored value has changed, and shows both', async (t) => {
  const { site, page, offer, reopen } = await openEdited(t);
  site.route('/edit', whole(form('Theirs')));
  await reopen();
  await offer.getByText('The stored version of Title has changed').waitFor();
  const shown = ['Title: yours', 'Title: stored now'].map((label) => offer.getByLabel(label).inputValue());
  assert.deepEqual(await Promise.all(shown), ['Typed', 'Theirs']);
  await assertAccessible(page);
});

test('what has no control is shown for copying, and outlasts a save until it is discarded', async (t) => {
  const fields = '<label>Wood <select name="Wood"><option>Oak<option selected>Ash</select></label>';
  const { site, page, input, offer, reopen, save, hasDraft } = await openEdited(t, { fields });
  await page.locator('select').evaluate((select) => {
    select.add(new Option('Elm', 'Elm', true, true));
    select.parentNode.insertAdjacentHTML('afterend', '<label>Caption <input name="rows[1]"></label>');
  });
  await page.getByLabel('Caption').fill('<b>A new row</b>');
  await reopen();
  await offer.getByRole('button', { name: 'Restore' }).click();
  const values = [input, page.locator('select'), offer.getByLabel('Wood'), offer.getByLabel('Caption')];
  assert.deepEqual(await Promise.all(values.map((each) => each.inputValue())), [
    'Typed',
    'Ash',
    'Elm',
    '<b>A new row</b>',
  ]);

  site.route('/edit', whole(`<p class="alert-success">Done.</p>${form('Typed', fields)}`));
  await save(redirect('/edit?id=1'));
  await offer.getByText('changes to Wood and Caption').waitFor();
  await offer.getByRole('button', { name: 'Discard' }).click();
  assert.equal(await hasDraft(), false);
});

test('typing before an offer is answered wipes nothing, through a crash and through a save', async (t) => {
  const { site, input, offer, reopen, save } = await openEdited(t);
  await reopen();
  await input.fill('Later');
  await reopen();
  await offer.getByRole('button', { name: 'Restore' }).click();
  assert.deepEqual(
    [await input.inputValue(), await offer.getByLabel('Title').inputValue()],
    ['Later', 'Typed'],
  );
  site.route('/edit', whole(form('Later')));
  await save(redirect('/edit?id=1'));
  assert.equal(await offer.getByLabel('Title: yours').inputValue(), 'Typed');
});

test("saving a new record in one tab leaves another tab's new record", async (t) => {
  const { site, page } = await openEdited(t, { title: '' });
  const other = await page.context().newPage();
  await other.goto(page.url());
  await other.getByLabel('Title', { exact: true }).fill('Second');
  site.route('/save', whole('<p class="alert-success">Added.</p>'));
  await Promise.all([other.waitForEvent('load'), other.keyboard.press('Enter')]);
  await page.close({ runBeforeUnload: false });
  await other.goto(`${site.origin}/edit?id=1`);
  await other.getByRole('button', { name: 'Restore' }).click();
  assert.deepEqual(
    [await other.getByLabel('Title').inputValue(), await other.locator('.cms-draft-notice').count()],
    ['Typed', 0],
  );
});

test('what is typed while the answer is on its way is offered back', async (t) => {
  const { site, page, offer } = await openEdited(t);
  // Playwright waits for a navigation to end, so the page has to type by itself.
  await page.evaluate(() =>
    addEventListener('submit', () =>
      setTimeout(() =>
        fetch('/typed', { body: document.execCommand('insertText', false, ' on'), method: 'POST' }),
      ),
    ),
  );
  site.route('/edit', whole(`<p class="alert-success">Done.</p>${form('Typed')}`));
  const saving = page.keyboard.press('Enter');
  const [request] = await Promise.all([site.next('/save'), site.next('/typed')]);
  site.reply(request.id, redirect('/edit?id=1'));
  await saving;
  assert.equal(await offer.getByLabel('Title: yours').inputValue(), 'Typed on');
});

test('an offer names the password that it has not kept, and restoring lists what does not show', async (t) => {
  const fields = `<label>Key <input type="password" name="Key"></label>
    <div hidden><label>State <select name="State"><option value="1">Public<option value="2">Private</select></label></div>`;
  const { page, offer, reopen } = await openEdited(t, { fields });
  await page.getByLabel('Key').fill('hunter2');
  // With no event, as when a pop-up hands its choice back.
  await page.locator('select').evaluate((select) => (select.value = '2'));
  await page.waitForFunction(() => Object.values(localStorage).join().includes('Private'));
  await reopen();
  await offer.getByText('Not kept, so enter again: Key.').waitFor();
  await offer.getByRole('button', { name: 'Restore' }).click();
  await offer.getByText('may not show it: State (Private).').waitFor();
  await offer.getByRole('button', { name: 'Close' }).click();
  assert.deepEqual([await offer.count(), await page.locator('select').inputValue()], [0, '2']);
});

test('fetched options come back by name, and a box that is gone holds up no other', async (t) => {
  const fields = `<select name="Author" aria-label="Author" data-ajax--url="/people"></select>
    <input type="checkbox" name="Tags" value="1" aria-label="Oak" checked><input type="checkbox" name="Tags" value="2" aria-label="Ash">`;
  const { page, offer, reopen } = await openEdited(t, { fields });
  await page.locator('select').evaluate((select) => {
    select.add(new Option('Bob', '7'));
    select.insertAdjacentHTML('afterend', '<input type="checkbox" name="Tags" value="9" checked>');
  });
  await page.getByLabel('Ash').check();
  await reopen();
  await offer.getByRole('button', { name: 'Restore' }).click();
  assert.deepEqual(
    [await page.locator('option:checked').textContent(), await page.locator('[name=Tags]:checked').count()],
    ['Bob', 2],
  );
});

test('an adapter tracks and restores a widget that writes only on submit', async (t) => {
  const fields = '<input type="hidden" name="Note"><div id="note" contenteditable>First</div>';
  const head = `<script>CmsElements.forms.adapt((control) => control.name === 'Note' && {
    read: () => control.nextSibling.textContent, write: ([text]) => (control.nextSibling.textContent = text) })</script>`;
  const { page, input, offer, reopen, isDirty } = await openEdited(t, { fields, head });
  await input.fill('Old');
  assert.equal(await isDirty(), false);
  await page.locator('#note').press('x');
  await reopen();
  await offer.getByRole('button', { name: 'Restore' }).click();
  assert.equal(await page.locator('#note').textContent(), 'xFirst');
});

test('a control outside the form counts, and a draft that a container kept opens', async (t) => {
  const { site, page, offer, reopen, input, isDirty } = await openEdited(t);
  await input.fill('Old');
  site.route(
    '/edit',
    whole(`${form('Old').replace('<form', '<form id="F"')}<input name="Side" form="F" aria-label="Side">`),
  );
  await page.evaluate(() =>
    localStorage.setItem(
      'cms-draft:1:ann:["/save","","F",null]',
      JSON.stringify({ savedAt: Date.now(), fields: [['Side', { values: ['Kept'] }]] }),
    ),
  );
  await reopen();
  await offer.getByRole('button', { name: 'Restore' }).click();
  assert.deepEqual([await page.getByLabel('Side').inputValue(), await isDirty()], ['Kept', true]);
});

test('signing out asks, and then leaves no draft', async (t) => {
  const { site, page, hasDraft, questions } = await openEdited(t);
  site.route('/out', { body: 'Bye' });
  await page.getByRole('link', { name: 'Sign out' }).click();
  await answerDialog(page, 'Discard changes');
  await page.getByText('Bye').waitFor();
  assert.deepEqual([await hasDraft(), questions], [false, []]);
});
