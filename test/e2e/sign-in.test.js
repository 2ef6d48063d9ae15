import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gridMarkup } from '../support/grid-markup.js';
import { answerDialog, hear, toast } from '../support/launch.js';
import { openShell, panelReply, savedReply } from '../support/shell.js';

const fields = `<cms-grid-field>${gridMarkup()}</cms-grid-field><cms-upload-field name="Photo" url="/upload" multiple></cms-upload-field>`;
const expired = { status: 403, headers: { 'x-reauthenticate': '1' } };
const message = JSON.stringify({
  type: 'callback',
  callback: 'reauthenticate',
  data: { SecurityID: 'fresh' },
});
const file = (name) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(name) });
const tokenOf = ({ fields }) => new Map(fields).get('SecurityID');

/** A back end that refuses `path` unless it is sent the fresh token. */
async function openExpired(
  t,
  path,
  accepted,
  refusal = expired,
  head = '<meta name="cms-sign-in" content="/dialog">',
) {
  const shell = await openShell(t, { head, screen: { fields } });
  const { site, page } = shell;
  site.route('/dialog', {
    body: `<input type="password"><button onclick='parent.postMessage(${JSON.stringify(message)})'>Sign in</button>`,
  });
  site.route('/login', { body: '<form><input type="email"></form>' });
  site.route(path, (request) => (tokenOf(request) === 'fresh' ? accepted(request) : refusal));
  const signIn = () =>
    page.frameLocator('cms-dialog iframe').getByRole('button', { name: 'Sign in' }).click();
  return { ...shell, signIn, tokens: () => site.requests(path).map(tokenOf) };
}

test('a save is sent once more, with the new token', async (t) => {
  const { site, page, next, title, signIn, tokens } = await openExpired(t, '/save/a', () => savedReply('a'));
  await title.fill('Typed');
  await page.keyboard.press('Enter');
  await signIn();
  await next('form-saved');
  assert.deepEqual(tokens(), ['token', 'fresh']);
  assert.equal(new Map(site.requests('/save/a')[1].fields).get('Title'), 'Typed');
});

test('a grid action is sent once more', async (t) => {
  const { page, signIn, tokens } = await openExpired(t, '/mock/fruit', () => ({
    body: gridMarkup(),
    headers: { 'x-status': 'Rung' },
  }));
  await page.getByRole('button', { name: 'Ring' }).first().click();
  await signIn();
  await toast(page, 'Rung');
  assert.deepEqual(tokens(), ['token', 'fresh']);
});

for (const [kind, refusal] of Object.entries({
  'a 419': { status: 419 },
  'a redirect to a sign-in page': { status: 302, headers: { location: '/login' } },
})) {
  test(`uploads that meet ${kind} share one dialog, and send the same files again`, async (t) => {
    const stored = ({ files }) => ({ json: { id: files[0].filename } });
    const { page, signIn, tokens } = await openExpired(t, '/upload', stored, refusal);
    const finished = await hear(page, 'cms.upload-finished');
    await page.locator('[type=file]').setInputFiles([file('a'), file('b')]);
    await signIn();
    await finished();
    await finished();
    assert.deepEqual(await page.evaluate(() => jQuery('cms-upload-field').val()), ['a', 'b']);
    assert.deepEqual(
      [tokens().sort(), await page.locator('cms-dialog').count()],
      [['fresh', 'fresh', 'token', 'token'], 0],
    );
  });
}

test('a request that is refused again is not sent a third time', async (t) => {
  const { page, next, title, signIn, tokens, isDirty } = await openExpired(t, '/save/a', () => expired);
  await title.fill('Typed');
  await page.keyboard.press('Enter');
  await signIn();
  await next('form-failed');
  assert.deepEqual([tokens(), await isDirty()], [['token', 'fresh'], true]);
});

test('only the frame can report a sign-in, and closing the dialog keeps the input', async (t) => {
  const { page, next, title, tokens, isDirty } = await openExpired(t, '/save/a', () => savedReply('a'));
  await title.fill('Typed');
  await page.keyboard.press('Enter');
  await page.frameLocator('cms-dialog iframe').locator('input:focus').waitFor();
  await page.evaluate(
    (text) => new Promise((heard) => (addEventListener('message', heard), postMessage(text))),
    message,
  );
  await page.keyboard.press('Escape');
  assert.match((await next('form-failed')).message, /session has ended/);
  assert.deepEqual([tokens(), await isDirty()], [['token'], true]);
});

test('with no sign-in page for a frame, the editor signs in in another tab', async (t) => {
  const { site, page, next, title, tokens } = await openExpired(
    t,
    '/save/a',
    () => savedReply('a'),
    { status: 401 },
    '',
  );
  await title.fill('Typed');
  await page.keyboard.press('Enter');
  await page.getByRole('link', { name: 'Open a new tab' }).waitFor();
  site.route('/admin/a', panelReply('a', { token: 'fresh' }));
  await answerDialog(page, 'Continue');
  await next('form-saved');
  assert.deepEqual(tokens(), ['token', 'fresh']);
});
