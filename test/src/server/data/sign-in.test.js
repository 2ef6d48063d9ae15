import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Sessions, signInRoutes, Users } from 'cms-elements/server';
import { Hono } from 'hono';
import { newLocation, open } from './harness.js';

async function signInTo(db) {
  const users = new Users(db);
  await users.set('ada', { password: 'right' });
  const app = new Hono().use(
    signInRoutes(users, new Sessions(db), { addressOf: (c) => c.req.header('X-Real-IP') }),
  );
  const post = (Name, Password, headers = {}) =>
    app.request('http://inner/Security/login', {
      method: 'POST',
      headers,
      body: new URLSearchParams({ Name, Password }),
    });
  return { users, post, status: async (...attempt) => (await post(...attempt)).status };
}

const browserOf = (response) =>
  response.headers
    .getSetCookie()
    .find((each) => each.startsWith('cms_browser'))
    .split(';')[0];

test('a post from the site itself is told from one from elsewhere, behind a proxy too', async (t) => {
  const { status } = await signInTo(await open(t));
  for (const [headers, expected] of [
    [{ Origin: 'null', 'Sec-Fetch-Site': 'same-origin' }, 303],
    [{ Origin: 'https://site.test', 'Sec-Fetch-Site': 'same-origin' }, 303],
    [{ Origin: 'http://inner:8080' }, 303],
    [{ Origin: 'http://site.test', 'X-Forwarded-Host': 'site.test' }, 303],
    [{ Origin: 'http://inner', 'Sec-Fetch-Site': 'same-site' }, 403],
    [{ Origin: 'null', 'Sec-Fetch-Site': 'cross-site' }, 403],
    [{ Origin: 'http://other.test' }, 403],
    [{ Origin: 'null' }, 403],
  ])
    assert.equal(await status('ada', 'right', headers), expected, JSON.stringify(headers));
});

test("guesses are limited alike for any name, and lock out neither another address nor the editor's browser", async (t) => {
  const { post, status, users } = await signInTo(await open(t));
  const [stranger, other] = [{ 'X-Real-IP': '203.0.113.1' }, { 'X-Real-IP': '203.0.113.2' }];
  const cookie = browserOf(await post('ada', 'right', stranger));
  for (const name of ['ada', 'nobody']) {
    const statuses = await Promise.all([1, 2, 3, 4, 5, 6].map(() => status(name, 'wrong', stranger)));
    assert.deepEqual(statuses.sort(), [401, 401, 401, 401, 401, 429]);
  }
  assert.deepEqual(
    [
      await status('ada', 'right', stranger),
      await status('ada', 'right', other),
      await status('ada', 'right', { ...stranger, cookie }),
    ],
    [429, 303, 303],
  );
  await users.set('ada', { password: 'new' });
  assert.equal(await status('ada', 'new', stranger), 303);
});

test('guesses from many addresses are limited together, but for a known browser', async (t) => {
  const db = await open(t);
  const { post, status } = await signInTo(db);
  const cookie = browserOf(await post('ada', 'right'));
  // Fifty real guesses would take a while to hash.
  await db.updateTable('cms_attempts').set({ count: 50 }).where('source', '=', '*').execute();
  assert.deepEqual(
    [await status('ada', 'right', { 'X-Real-IP': '203.0.113.9' }), await status('ada', 'right', { cookie })],
    [429, 303],
  );
});

test('accounts and sessions from schema 001 go on working', async (t) => {
  const location = await newLocation();
  const old = await open(t, location);
  const session = (await (await signInTo(old)).post('ada', 'right')).headers.getSetCookie()[0].split(';')[0];
  for (const table of ['cms_attempts', 'cms_browsers']) await old.schema.dropTable(table).execute();
  await old.schema.alterTable('cms_file_chores').dropColumn('held_until').execute();
  await old.deleteFrom('cms_migration').where('name', '>', '001').execute();
  const db = await open(t, location);
  const app = new Hono().use(new Sessions(db).required).get('/', (c) => c.text(c.var.session.user.name));
  assert.equal(await (await app.request('/', { headers: { cookie: session } })).text(), 'ada');
  assert.equal((await new Users(db).checkPassword('ada', 'right')).name, 'ada');
});
