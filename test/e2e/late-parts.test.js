// What happens to an editor's work while the parts that load on first use are slow, or never come.
import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { answerDialog, toast } from '../support/launch.js';
import { at, openShell, panelReply, savedReply } from '../support/shell.js';

const fields = `<label><input type="checkbox" name="On" value="1" checked> On</label>
  <label>Kind <select name="Kind"><option>a</option><option selected>b</option></select></label>`;

/** Opens the shell while a part, or with `.+` each, is held back. `release(false)` lets every request for it fail. */
async function openWithout(t, part, screen = { fields }) {
  let release;
  const verdict = new Promise((resolve) => (release = resolve));
  const prepare = (_site, page) => {
    const goto = page.goto.bind(page);
    page.goto = (url) => goto(url, { waitUntil: 'domcontentloaded' });
    return page.route(new RegExp(`/cms-${part}-[0-9a-f]{6}\\.js$`), async (route) =>
      (await verdict) ? route.continue() : route.abort(),
    );
  };
  return { ...(await openShell(t, { screen, prepare })), release };
}

const draftedNames = (page) =>
  page.evaluate(() =>
    Object.values(localStorage).flatMap((draft) => JSON.parse(draft).fields.map(([name]) => name)),
  );

describe('with no part at all', () => {
  async function openBare(t) {
    const shell = await openWithout(t, '.+');
    shell.release(false);
    return shell;
  }

  test('an edit is tracked, drafted and guarded at once, and undoing it leaves nothing', async (t) => {
    const { page, title, follow, place, isDirty } = await openBare(t);
    await title.fill('Typed');
    await page.getByLabel('On', { exact: true }).uncheck();
    assert.deepEqual([await isDirty(), await draftedNames(page)], [true, ['Title', 'On']]);
    await follow('b');
    await answerDialog(page, 'Keep editing');
    assert.deepEqual(await place(), at('a'));
    await title.fill('a');
    await page.getByLabel('On', { exact: true }).check();
    assert.deepEqual([await isDirty(), await draftedNames(page)], [false, []]);
  });

  test('what is typed after agreeing to leave is asked about too, and then leaves no draft', async (t) => {
    const { site, page, title, follow, next, isDirty } = await openBare(t);
    site.route('/admin/b', null);
    await title.fill('Typed');
    await follow('b');
    await answerDialog(page, 'Discard changes');
    const request = await site.next('/admin/b');
    await title.fill('Typed more');
    site.reply(request.id, panelReply('b'));
    await answerDialog(page, 'Discard changes');
    await next('panel-loaded');
    assert.deepEqual([await isDirty(), await draftedNames(page)], [false, []]);
  });

  test('a double click saves once, with a button that says what it does', async (t) => {
    const { site, page, title, next } = await openBare(t);
    await title.fill('Typed');
    const button = page.locator('#save');
    assert.equal(await button.textContent(), 'Save');
    await button.dblclick();
    const { id } = await site.next('/save/a');
    assert.equal(await button.getAttribute('aria-busy'), 'true');
    site.reply(id, { status: 204 });
    await next('form-saved');
    await page.locator('#save:not([aria-busy])').waitFor();
    assert.deepEqual([await button.textContent(), site.requests('/save/a').length], ['Saved', 1]);
  });

  test('Ctrl+S saves, and a link waits for that and then asks nothing', async (t) => {
    const { site, page, title, follow, next, place } = await openBare(t);
    await title.fill('Typed');
    await page.keyboard.press('Control+s');
    const request = await site.next('/save/a');
    await follow('b');
    assert.deepEqual(
      [request.fields[0], await place(), await page.locator('cms-dialog').count()],
      [['Title', 'Typed'], at('a'), 0],
    );
    site.reply(request.id, savedReply('a', { title: 'Typed', fields }));
    await next('panel-loaded');
    assert.deepEqual(await place(), at('b'));
  });

  test('an ended session asks for a sign-in, and the input stays', async (t) => {
    const { site, page, title, isDirty } = await openBare(t);
    site.route('/save/a', { status: 401 });
    await title.fill('Typed');
    await page.locator('#save').click();
    await page.locator('cms-dialog').getByRole('link').waitFor();
    await page.keyboard.press('Escape');
    await toast(page, 'Your session has ended');
    assert.equal(await isDirty(), true);
  });
});

test('typing in the source goes on where it is when the rich text editor arrives', async (t) => {
  const editor = '<cms-html-editor><textarea name="Body" aria-label="Body">Old</textarea></cms-html-editor>';
  const { page, release } = await openWithout(t, 'editor', { fields: editor });
  await page.locator('textarea').press('End');
  await page.keyboard.type(' one');
  release(true);
  await page.getByRole('toolbar').waitFor();
  await page.keyboard.type(' two');
  assert.equal(await page.locator('textarea').inputValue(), 'Old one two');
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
  const { site, page, title, next, release } = await openWithout(t, 'panels');
  release(false);
  const reply = savedReply('a', { title: 'Typed' });
  site.route('/save/a', { ...reply, headers: { ...reply.headers, 'x-include-js': '/extra.js' } });
  await title.fill('Typed');
  await page.locator('#save').click();
  await next('form-saved');
  await toast(page, 'could not be loaded');
});
