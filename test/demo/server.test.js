import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { Demo, password, png } from '../support/demo.js';

const demo = await Demo.start();
after(() => demo.stop());

const send = (url, init) => fetch(new URL(url, demo.origin), { redirect: 'manual', ...init });
const postPassword = (Password, url = '/Security/login', headers) =>
  send(url, { method: 'POST', body: new URLSearchParams({ Password }), headers });
const cookieOf = (response) => response.headers.get('set-cookie').split(';')[0];

const signIn = () => demo.signIn();

async function faultyFields(response) {
  const { messages } = JSON.parse((await response.json()).ValidationResult.replace(/<\/?script[^>]*>/g, ''));
  return messages.map(({ fieldName }) => fieldName).sort();
}

test('a visitor sees the published site, and nothing else', async () => {
  const statuses = await Promise.all(
    ['/about', '/spring-fair', '/about?stage=Stage', '/admin', '/admin/legacy'].map(
      async (url) => (await send(url)).status,
    ),
  );
  assert.deepEqual(statuses, [200, 404, 302, 302, 302]);
  const ajax = await send('/admin/pages', { headers: { 'X-Requested-With': 'XMLHttpRequest' } });
  assert.deepEqual([ajax.status, ajax.headers.get('x-reauthenticate')], [403, '1']);
});

test('the printed link works once, and its cookie is kept from scripts and other sites', async () => {
  const first = await send(demo.link);
  assert.match(first.headers.get('set-cookie'), /HttpOnly; SameSite=Lax/);
  assert.equal((await send('/admin/products', { headers: { cookie: cookieOf(first) } })).status, 200);
  assert.equal((await send(demo.link)).status, 401);
});

test('signing in leads only to this site, and only from it', async () => {
  const away = await postPassword(password, '/Security/login?BackURL=//example.test/');
  assert.equal(away.headers.get('location'), '/admin');
  assert.equal((await postPassword(password, undefined, { origin: 'http://example.test' })).status, 403);
});

test('neither the password nor a cookie is stored, and signing out ends the session', async () => {
  const secret = cookieOf(await postPassword(password)).split('=')[1];
  const db = await demo.openDatabase();
  const tables = ['cms_users', 'cms_sessions'].map((table) => db.selectFrom(table).selectAll().execute());
  const bytes = JSON.stringify(await Promise.all(tables).finally(() => db.destroy()));
  assert.deepEqual(
    [password, secret, 'scrypt:'].map((text) => bytes.includes(text)),
    [false, false, true],
  );
  const { post, get } = await signIn();
  await post('/Security/logout');
  assert.equal((await get('/admin/products')).status, 302);
});

test('a write needs the token', async () => {
  const { post, get } = await signIn();
  assert.equal(
    (await post('/admin/pages/edit/EditForm/6', { SecurityID: 'wrong', Title: 'Forged' })).status,
    400,
  );
  assert.doesNotMatch(await (await get('/contact?stage=Stage')).text(), /Forged/);
});

test('bad input is named by field, or refused with its cause', async () => {
  const { post } = await signIn();
  const page = {
    Title: '',
    URLSegment: 'shop',
    ParentID: '4',
    'Banner[Files][]': 'x',
    Summary: 'x'.repeat(301),
  };
  assert.deepEqual(await faultyFields(await post('/admin/pages/edit/EditForm/3', page)), [
    'Banner',
    'ParentID',
    'Summary',
    'Title',
    'URLSegment',
  ]);
  const grid = '/admin/products/EditForm/field/products';
  const product = { Title: 'T', Code: 'P-0002', Price: '-1', Stock: '1.5', Status: 'Lost' };
  assert.deepEqual(await faultyFields(await post(`${grid}/item/1/ItemEditForm`, product)), [
    'Added',
    'Code',
    'Price',
    'Status',
    'Stock',
  ]);

  for (const [fields, status, cause] of [
    [{ 'products[GridState]': '{' }, 400, /not valid JSON/],
    [{ ActionState: '{"actionName":"explode"}' }, 400, /no action called/],
    [{ ActionState: '{"actionName":"restock","args":{"RecordID":true}}' }, 404, /does not exist/],
    [
      {
        'products[GridState]':
          '{"GridFieldSortableHeader":{"SortColumn":"1;drop"},"GridFieldPaginator":{"currentPage":999}}',
      },
      200,
      /320 of 320/,
    ],
  ]) {
    const response = await post(grid, fields);
    assert.equal(response.status, status);
    assert.match(await response.text(), cause);
  }
});

test('an upload needs a token and a sound file, and is private until its page is published', async () => {
  const { post, get } = await signIn();
  const upload = (bytes, name, fields) =>
    post('/admin/files/upload', { ...fields, Upload: new File([bytes], name) });
  assert.match(await (await upload('<p>', 'a.html')).text(), /not allowed/);
  assert.match(await (await upload('<script>', 'a.png')).text(), /is damaged/);
  assert.match(await (await upload(png, 'a.png', { SecurityID: 'old' })).text(), /had expired/);
  assert.match(await (await upload(png, 'a.png', { ParentID: 99 })).text(), /folder does not exist/);
  assert.equal((await post('/admin/files/tus', {})).status, 400);
  assert.equal((await send('/admin/files/upload', { method: 'POST' })).status, 302);

  const [{ id, url }] = await (await upload(png, '../a b.PNG')).json();
  assert.deepEqual([(await send(url)).status, (await get(url)).status], [404, 200]);
  await post('/admin/pages/edit/EditForm/6', { 'Banner[Files][]': id, action_publish: 1 });
  assert.deepEqual(Buffer.from(await (await send(url)).arrayBuffer()), png);
});

test('with no ADMIN_PASSWORD no password works, and guesses are limited across a restart', async (t) => {
  const bare = await Demo.start({ ADMIN_PASSWORD: '' });
  t.after(() => bare.stop());
  const guess = async (text) => (await postPassword(text, `${bare.origin}/Security/login`)).status;
  const statuses = await Promise.all(['', 'admin', 'password', password, 'a', 'b', 'c'].map(guess));
  assert.deepEqual(statuses.sort(), [401, 401, 401, 401, 401, 429, 429]);
  await bare.restart();
  assert.deepEqual([await guess('d'), (await send(bare.link)).status], [429, 303]);
});

test('a file can be imported with curl: with the password, whole or not at all', async () => {
  const importFile = (body, query = '', secret = password) =>
    send(`/api/products/import${query}`, {
      method: 'POST',
      body,
      headers: { authorization: `Basic ${btoa(`admin:${secret}`)}` },
    });
  const file = 'Title,Code,Price,Added\nSpoon,S-1,4.5,03/04/2026\n';
  assert.equal((await importFile(file, '', 'wrong')).status, 401);
  assert.match(await (await importFile(file)).text(), /Line 2: .*ambiguous.*dateOrder=dmy for April 3, 2026/);
  assert.match(await (await importFile(`${file}Fork,S-2,-1,\n`, '?dateOrder=dmy')).text(), /Line 3: Price/);
  assert.doesNotMatch(await (await send('/shop')).text(), /Spoon/);
  assert.deepEqual(await (await importFile(file, '?dateOrder=dmy')).json(), {
    imported: [{ Title: 'Spoon', Code: 'S-1', Price: 4.5, Added: '2026-04-03' }],
  });
  assert.match(await (await send('/shop')).text(), /Spoon/);
});

test("reverting does not pass over someone else's save, and the home page stays published", async () => {
  const { post } = await signIn();
  await post('/admin/pages/edit/EditForm/2', { Summary: 'Theirs' });
  assert.equal((await post('/admin/pages/edit/EditForm/2', { Version: 2, action_rollback: 1 })).status, 409);
  assert.equal((await post('/admin/pages/edit/EditForm/1', { action_unpublish: 1 })).status, 409);
});

test('a stale save or delete of a product, a count or a file is refused', async () => {
  const { get, post } = await signIn();
  const item = '/admin/products/EditForm/field/products/item/3';
  const stampIn = async () => /name="Stamp"[^>]*value="([^"]+)"/.exec(await (await get(item)).text())[1];
  const list = await (await get('/admin/products')).text();
  const fields = {
    Stamp: await stampIn(),
    Code: 'STALE-1',
    Price: '1.00',
    Stock: 7,
    Status: 'Active',
    Added: '2026-01-01',
  };
  const save = (more) => post(`${item}/ItemEditForm`, { ...fields, ...more });
  assert.deepEqual(await faultyFields(await save({ Title: 'First' })), []);
  assert.deepEqual(await faultyFields(await save({ Title: 'Second' })), ['', 'Title']);
  assert.deepEqual(await faultyFields(await save({ Title: 'First', action_doDelete: 1 })), ['']);
  assert.deepEqual(await faultyFields(await save({ Title: 'Second', Stamp: await stampIn() })), []);

  const [, stamp] = /RecordID\W+quot;:3,\W+quot;stamp\W+quot;:\W+quot;([\w-]+)/.exec(list);
  const ActionState = JSON.stringify({ actionName: 'deleterecord', args: { RecordID: 3, stamp } });
  assert.equal((await post('/admin/products/EditForm/field/products', { ActionState })).status, 409);

  const count = (counted) => post('/admin/products/stock', { 'Stock[3]': counted, 'Was[3]': 5 });
  assert.deepEqual([(await count(5)).status, (await count(6)).status], [200, 409]);
  assert.match(await (await get(item)).text(), /name="Stock"[^>]*value="7"/);

  const [{ id }] = await (await post('/admin/files/upload', { Upload: new File(['a'], 'stale.txt') })).json();
  const { state } = await (await get(`/admin/files/form/${id}`)).json();
  const opened = Object.fromEntries(state.fields.map(({ name, value }) => [name, value]));
  const retitle = async (Title) =>
    (await (await post(`/admin/files/form/${id}`, { ...opened, Title })).json()).errors;
  assert.equal(await retitle('First'), undefined);
  assert.match((await retitle('Second'))[0].value, /Someone else.*“First”/);

  const upload = async (content) => {
    const fields = { Conflict: 'overwrite', Upload: new File([content], 'twice.txt') };
    const [file] = await (await post('/admin/files/upload', fields)).json();
    return file;
  };
  const remove = (file) =>
    post('/admin/files/list', { action: 'delete', ids: `[${file.id}]`, stamps: `["${file.stamp}"]` });
  const [older, newer] = [await upload('One'), await upload('Two')];
  assert.deepEqual([(await remove(older)).status, (await remove(newer)).status], [409, 204]);
});

test('a HEIC photo is refused at upload, with what to do about it', async () => {
  const response = await (
    await signIn()
  ).post('/admin/files/upload', { Upload: new File(['x'], 'IMG_1.HEIC') });
  assert.match((await response.json()).message.value, /Save it as JPEG/);
});
