import assert from 'node:assert/strict';
import { test } from 'node:test';
import { answerDialog, assertAccessible, hear } from '../support/launch.js';
import { openShell, savedReply } from '../support/shell.js';

const fields = `<label>Password <input type="password" name="Secret"></label>
  <label>Shown <input name="NewPassword"></label><label>Pin <input name="Pin" data-no-draft></label>
  <label><input type="checkbox" name="On" value="1" checked> On</label>
  <cms-upload-field name="Photo" url="/upload" label="Photo"></cms-upload-field>`;
const beside = '<nav><a href="/out" data-sign-out>Sign out</a></nav>';

async function openEdited(t, options) {
  const shell = await openShell(t, { screen: { fields }, beside, ...options });
  shell.page.on('dialog', (dialog) => dialog.accept());
  await shell.title.fill('Typed');
  return shell;
}

const stored = (page) => page.evaluate(() => JSON.stringify({ ...localStorage, ...sessionStorage }));
const offer = (page) => page.locator('.cms-draft-notice');

test('after a crash, unsaved input is offered back, without any password', async (t) => {
  const { site, page } = await openEdited(t);
  for (const label of ['Password', 'Shown', 'Pin']) await page.getByLabel(label).fill('hunter2');
  await page.getByLabel('On', { exact: true }).uncheck();
  site.route('/upload', { json: { id: 7, title: 'Dunes' } });
  await page
    .locator('[type=file]')
    .setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: Buffer.from('a') });
  await page.getByRole('button', { name: 'Remove Dunes' }).waitFor();
  assert.doesNotMatch(await stored(page), /hunter2/);

  const revived = await page.context().newPage();
  await page.close({ runBeforeUnload: false });
  await revived.goto(`${site.origin}/admin/a`);
  assert.equal(await revived.locator('#Form_Title').inputValue(), 'a');
  await assertAccessible(revived);
  await revived.getByRole('button', { name: 'Restore' }).click();
  await revived.getByRole('button', { name: 'Remove Dunes' }).waitFor();
  assert.equal(
    await revived.evaluate(() => decodeURIComponent(jQuery('form.changed').serialize())),
    'Title=Typed&Secret=&NewPassword=&Pin=&Photo[Files][]=7&ID=a&SecurityID=token',
  );
});

test('a draft belongs to one record and one user', async (t) => {
  const { site, page } = await openEdited(t);
  await page.goto(`${site.origin}/admin/b`);
  assert.equal(await offer(page).count(), 0);
  await page.route(
    '**/admin/a',
    async (route) => {
      const response = await route.fetch();
      await route.fulfill({ response, body: (await response.text()).replace('user="ann"', 'user="bob"') });
    },
    { times: 1 },
  );
  await page.goto(`${site.origin}/admin/a`);
  assert.equal(await offer(page).count(), 0);
  await page.reload();
  await offer(page).waitFor();
});

test('an offer survives other typing and a visit elsewhere, until it is discarded', async (t) => {
  const { page, title, follow } = await openEdited(t);
  await page.reload();
  await page.getByLabel('On', { exact: true }).uncheck();
  await follow('b');
  await answerDialog(page, 'Discard changes');
  await page.getByRole('heading', { name: 'Screen b' }).waitFor();
  await follow('a');
  await offer(page).waitFor();
  assert.match(await stored(page), /Typed/);
  await offer(page).getByRole('button', { name: 'Discard' }).click();
  assert.deepEqual([await title.inputValue(), await stored(page)], ['a', '{}']);
});

test('saving drops the draft, and a failed save does not', async (t) => {
  const { site, page, next } = await openEdited(t);
  await page.keyboard.press('Enter');
  site.reply((await site.next()).id, { status: 500 });
  await next('form-failed');
  assert.match(await stored(page), /Typed/);
  await page.keyboard.press('Enter');
  site.reply((await site.next()).id, savedReply('a', { title: 'Typed' }));
  await next('form-saved');
  assert.equal(await stored(page), '{}');
});

test("signing out asks first, then drops all of the user's drafts", async (t) => {
  const { site, page, title } = await openEdited(t);
  site.route('/out', { body: 'Bye' });
  await page.goto(`${site.origin}/admin/b`);
  await title.fill('More');
  await page.getByRole('link', { name: 'Sign out' }).click();
  await answerDialog(page, 'Discard changes');
  await page.getByText('Bye').waitFor();
  assert.equal(await stored(page), '{}');
});

test('signing out asks about the draft of another record too', async (t) => {
  const { site, page } = await openEdited(t);
  await page.goto(`${site.origin}/admin/b`);
  await page.getByRole('link', { name: 'Sign out' }).click();
  await answerDialog(page, 'Keep editing');
  assert.match(await stored(page), /Typed/);
});

test('after Back from a whole page, unsaved text does not pass for saved', async (t) => {
  const { site, page, title, isDirty } = await openEdited(t);
  site.route('/report', { body: 'Report' });
  await title.press('!');
  await page.goto(`${site.origin}/report`);
  await page.goBack();
  assert.equal(await title.inputValue(), 'a');
  await page.getByRole('button', { name: 'Restore' }).click();
  assert.deepEqual([await title.inputValue(), await isDirty()], ['Typed!', true]);
});

test("saving in one tab leaves another tab's draft of the same record", async (t) => {
  const { site, page, title } = await openShell(t, { screen: { fields } });
  const other = await page.context().newPage();
  await other.goto(page.url());
  await title.fill('Typed');
  await other.waitForFunction(() => localStorage.length);
  await other.getByLabel('On', { exact: true }).uncheck();
  site.route('/save/a', savedReply('a', { fields }));
  await other.locator('#save').click();
  await other.getByText('Stored', { exact: true }).waitFor();
  await page.close();
  await other.reload();
  await other.getByText('unsaved changes to Title, from').waitFor();
});

test('with no user named, a draft lasts as long as the tab', async (t) => {
  const { page } = await openEdited(t, { container: '' });
  await page.reload();
  await offer(page).waitFor();
  assert.equal(await page.evaluate(() => localStorage.length), 0);
});

test('a stored draft of the documented format opens, and damaged or expired ones are dropped', async (t) => {
  const { page, title } = await openShell(t);
  await page.evaluate(() => {
    const draft = (savedAt) => JSON.stringify({ savedAt, fields: [['Title', { values: ['Kept'] }]] });
    localStorage.setItem('cms-draft:1:ann:["/save/a","","Form","a"]', draft(Date.now()));
    localStorage.setItem('cms-draft:1:bob:old', draft(Date.now() - 31 * 86_400_000));
    localStorage.setItem('cms-draft:1:ann:damaged', '{"fields":');
  });
  await page.reload();
  await page.getByRole('button', { name: 'Restore' }).click();
  assert.deepEqual([await title.inputValue(), await page.evaluate(() => localStorage.length)], ['Kept', 1]);
});

test('with storage blocked, forms are still tracked', async (t) => {
  const prepare = (site, page) =>
    page.addInitScript(() => {
      const get = () => {
        throw new DOMException('Blocked', 'SecurityError');
      };
      Object.defineProperties(window, { localStorage: { get }, sessionStorage: { get } });
    });
  const { isDirty } = await openEdited(t, { prepare });
  assert.equal(await isDirty(), true);
});

test('upload fields that have only a value-name are kept apart in a draft, and named by their labels', async (t) => {
  const field = (name) =>
    `<label for="${name}">The ${name}</label><cms-upload-field id="${name}" url="/up" value-name="${name}"></cms-upload-field>`;
  const { page } = await openShell(t, { screen: { fields: field('front') + field('back') } });
  await page.getByText('or drop it here').first().waitFor();
  await page.getByLabel('Title', { exact: true }).fill('Both sides');
  await page.locator('#Form.changed').waitFor();
  for (const [name, id] of Object.entries({ front: 1, back: 2 }))
    await page.evaluate((detail) => CmsElements.emit('cms.upload-set', detail), { name, files: [id] });
  await page.waitForFunction(() => Object.values(localStorage).join().includes('"back"'));
  page.on('dialog', (dialog) => dialog.accept());
  await page.reload();
  await page.getByText('The front, and The back').waitFor();
  await page.getByRole('button', { name: 'Restore' }).click();
  assert.deepEqual(await page.evaluate(() => [window.front.value, window.back.value]), ['1', '2']);
});

const grids = {
  'a table': `<cms-grid-field name="prices" reorderable><table>
    <thead><tr><th>Wood</th><th data-name="price" data-type="number" data-editable>Price</th></tr></thead>
    <tbody><tr data-id="1"><td>Oak</td><td>5</td></tr><tr data-id="2"><td>Ash</td><td>7</td></tr></tbody>
    </table></cms-grid-field>`,
  rows: `<cms-grid-field name="prices" reorderable rows='[{"id":1,"wood":"Oak","price":5},{"id":2,"wood":"Ash","price":7}]'
    columns='[{"name":"wood"},{"name":"price","type":"number","editable":true}]'></cms-grid-field>`,
};

for (const [kind, grid] of Object.entries(grids))
  test(`edits and moves in a grid of ${kind} outlast a reload and a refused save`, async (t) => {
    const { site, page, isDirty } = await openEdited(t, { screen: { fields: grid } });
    const showsEdits = () =>
      page.waitForFunction(() => /Ash\s+7\s+Oak\s+12\.5/.test(document.querySelector('tbody')?.innerText));
    await page.getByRole('button', { name: '5', exact: true }).click();
    await page.keyboard.type('12.5');
    await page.keyboard.press('Enter');
    await page.getByRole('button', { name: '12.5' }).waitFor();
    await page.locator('[data-id="1"] .cms-grid-move button').press('ArrowDown');
    await page.locator('[name="prices[order]"]').waitFor({ state: 'attached' });
    await showsEdits();

    await page.reload();
    assert.match(await offer(page).textContent(), /Title and prices\b/);
    await offer(page).getByRole('button', { name: 'Restore' }).click();
    await showsEdits();

    const failure = await hear(page, 'cms.form-failed');
    site.route('/save/a', { status: 422, json: savedReply('a', { fields: grid }).json });
    for (let attempt = 0; attempt < 2; attempt++) {
      await page.keyboard.press('Control+s');
      await failure();
      await showsEdits();
      const sent = Object.fromEntries(site.requests('/save/a')[attempt].fields);
      assert.deepEqual(
        [sent['prices[1][price]'], sent['prices[order]'], await isDirty()],
        ['12.5', '["2","1"]', true],
      );
    }
  });
