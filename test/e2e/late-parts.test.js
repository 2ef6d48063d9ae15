// What happens to an editor's work while the parts that load on first use are slow, or never come.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { answerDialog, toast } from '../support/launch.js';
import { at, openShell, panelReply, savedReply } from '../support/shell.js';

const fields = `<label><input type="checkbox" name="On" value="1" checked> On</label>
  <label>Kind <select name="Kind"><option>a</option><option selected>b</option></select></label>`;

/** Opens the shell while a part is held back. `release(false)` lets every request for it fail. */
async function openWithout(t, part, screen = { fields }) {
  let release;
  const verdict = new Promise((resolve) => (release = resolve));
  const prepare = (_site, page) => {
    const goto = page.goto.bind(page);
    page.goto = (url) => goto(url, { waitUntil: 'domcontentloaded' });
    return page.route(`**/cms-${part}-*`, async (route) =>
      (await verdict) ? route.continue() : route.abort(),
    );
  };
  return { ...(await openShell(t, { screen, prepare })), release };
}

const draftedNames = (page) =>
  page.evaluate(() =>
    Object.values(localStorage).flatMap((draft) => JSON.parse(draft).fields.map(([name]) => name)),
  );

test('what is edited before the form tools arrive is guarded, and then tracked and drafted', async (t) => {
  const { page, title, follow, place, isDirty, release } = await openWithout(t, 'form-tools');
  await title.fill('Typed');
  await page.getByLabel('On', { exact: true }).uncheck();
  await follow('b');
  await answerDialog(page, 'Keep editing');
  release(true);
  await page.locator('#Form.changed').waitFor();
  assert.deepEqual([await place(), await draftedNames(page)], [at('a'), ['Title', 'On']]);
  await title.fill('a');
  await page.getByLabel('On', { exact: true }).check();
  assert.deepEqual([await isDirty(), await draftedNames(page)], [false, []]);
});

for (const moment of ['while the question is open', 'after the answer'])
  test(`leaving is asked about once, and leaves no draft, if they arrive ${moment}`, async (t) => {
    const { site, page, title, follow, next, release } = await openWithout(t, 'form-tools');
    site.route('/admin/b', null);
    await title.fill('Typed');
    await follow('b');
    const steps = [
      () => (release(true), page.locator('#Form.changed').waitFor()),
      () => answerDialog(page, 'Discard changes'),
    ];
    await page.getByRole('button', { name: 'Discard changes' }).waitFor();
    for (const step of moment === 'after the answer' ? steps.toReversed() : steps) await step();
    site.reply((await site.next('/admin/b')).id, panelReply('b'));
    await next('panel-loaded');
    assert.deepEqual(await draftedNames(page), []);
  });

test('without them, what is typed after agreeing to leave is asked about too, and then forgotten', async (t) => {
  const { site, page, title, follow, next } = await openWithout(t, 'form-tools');
  site.route('/admin/b', null);
  await title.fill('Typed');
  await follow('b');
  await answerDialog(page, 'Discard changes');
  const request = await site.next('/admin/b');
  await title.fill('Typed more');
  site.reply(request.id, panelReply('b'));
  await answerDialog(page, 'Discard changes');
  await next('panel-loaded');
  assert.equal(await page.evaluate(() => document.querySelector('cms-container').dirty), false);
});

test('a save that is asked for before they arrive is sent once', async (t) => {
  const { site, page, title, next, isDirty, release } = await openWithout(t, 'form-tools');
  site.route('/save/a', savedReply('a', { title: 'Typed', fields }));
  await title.fill('Typed');
  await page.locator('#save').dblclick();
  release(true);
  await next('form-saved');
  assert.deepEqual([site.requests('/save/a').length, await isDirty()], [1, false]);
});

test('before they arrive, the button says that there is something to save, and then that it is busy', async (t) => {
  const { site, page, title, next, release } = await openWithout(t, 'form-tools');
  site.route('/save/a', { status: 204 });
  await title.fill('Typed');
  const button = page.locator('#save');
  assert.equal(await button.textContent(), 'Save');
  await button.click();
  assert.equal(await button.getAttribute('aria-busy'), 'true');
  release(true);
  await next('form-saved');
  await page.locator('#save:not([aria-busy])').waitFor();
  assert.equal(await button.textContent(), 'Saved');
});

test('a link waits for a save that is waiting for them, and then asks nothing', async (t) => {
  const { site, page, title, follow, next, place, release } = await openWithout(t, 'form-tools');
  await title.fill('Typed');
  await page.locator('#save').click();
  await follow('b');
  assert.equal(await page.locator('cms-dialog').count(), 0);
  release(true);
  const request = await site.next('/save/a');
  assert.deepEqual([await place(), await page.locator('cms-dialog').count()], [at('a'), 0]);
  site.reply(request.id, savedReply('a', { title: 'Typed', fields }));
  await next('panel-loaded');
  assert.deepEqual(await place(), at('b'));
});

test('typing in the source goes on where it is when the rich text editor arrives', async (t) => {
  const editor = '<cms-html-editor><textarea name="Body" aria-label="Body">Old</textarea></cms-html-editor>';
  const { page, release } = await openWithout(t, 'editor-tools', { fields: editor });
  await page.locator('textarea').press('End');
  await page.keyboard.type(' one');
  release(true);
  await page.getByRole('toolbar').waitFor();
  await page.keyboard.type(' two');
  assert.equal(await page.locator('textarea').inputValue(), 'Old one two');
});

test('Ctrl+S before they arrive saves the form, not the page', async (t) => {
  const { site, page, title, next, release } = await openWithout(t, 'form-tools');
  site.route('/save/a', savedReply('a', { title: 'Typed', fields }));
  await title.fill('Typed');
  await page.keyboard.press('Control+s');
  release(true);
  await next('form-saved');
  assert.deepEqual(site.requests('/save/a')[0].fields[0], ['Title', 'Typed']);
});

test('if they cannot be fetched, the editor is told and keeps the input, and a later save fetches them', async (t) => {
  const { site, page, title, next, release } = await openWithout(t, 'form-tools');
  release(false);
  await title.fill('Typed');
  await page.locator('#save').click();
  await toast(page, 'Not saved; your changes are still here. Part of this screen could not be loaded');
  assert.equal((await next('form-failed')).action, 'action_save');
  assert.equal(await page.evaluate(() => document.querySelector('cms-container').dirty), true);
  await page.unrouteAll();
  site.route('/save/a', savedReply('a', { title: 'Typed' }));
  await page.locator('#save').click();
  await next('form-saved');
  assert.deepEqual(site.requests('/save/a')[0].fields[0], ['Title', 'Typed']);
});

test('what is typed before the script itself arrives counts as unsaved', async (t) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  const { site, page } = await openShell(t);
  await page.route('**/cms-elements.js', (route) => held.then(() => route.continue()));
  const markup = await (await fetch(`${site.origin}/admin/a`)).text();
  site.route('/admin/a', { body: markup.replace(/<script(?=[^>]*cms-elements)/, '<script defer') });
  await page.reload({ waitUntil: 'commit' });
  await page.getByLabel('Title').pressSequentially('Typed');
  release();
  await page.locator('#Form.changed').waitFor();
  assert.deepEqual(await draftedNames(page), ['Title']);
});

test('a save counts even if the scripts that its answer names cannot be included', async (t) => {
  const { site, page, title, next, release } = await openWithout(t, 'registry-calls');
  release(false);
  const reply = savedReply('a', { title: 'Typed' });
  site.route('/save/a', { ...reply, headers: { ...reply.headers, 'x-include-js': '/extra.js' } });
  await title.fill('Typed');
  await page.locator('#save').click();
  await next('form-saved');
  await toast(page, 'could not be loaded');
});

test('without the sign-in dialog, an ended session is reported and the input stays', async (t) => {
  const { site, page, title, isDirty, release } = await openWithout(t, 'sign-in-dialog');
  release(false);
  site.route('/save/a', { status: 401 });
  await title.fill('Typed');
  await page.locator('#save').click();
  await toast(page, 'Your session has ended');
  assert.equal(await isDirty(), true);
});
