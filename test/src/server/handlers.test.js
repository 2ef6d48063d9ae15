import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { test } from 'node:test';
import {
  multipartUploads,
  redirectTo,
  serveAssets,
  trackVisitors,
  tusUploads,
  UploadRefusal,
} from 'cms-elements/server';
import fc from 'fast-check';
import { Hono } from 'hono';
import { filesIn, listen, newFolder, storages } from '../../support/stores.js';

async function start(t, { kind = 'disk', uploads = {}, ...options } = {}) {
  const { store, keys } = await storages[kind](options);
  const folder = newFolder();
  const app = new Hono()
    .use(trackVisitors())
    .get('/assets/*', serveAssets(store, { allow: (c) => c.req.header('X-Editor') }))
    .get('/grant', async (c) => c.text(await store.getAsURL(c.req.query('Filename'), c.req.query('Hash'))))
    .post('/upload', multipartUploads(store, uploads))
    .all('/tus/*', tusUploads(store, { path: '/tus', folder, ...uploads }));
  const origin = await listen(t, app);
  const send = (path, headers, init) => fetch(origin + path, { headers, ...init });
  const put = async (content, name, config) => {
    const file = await store.setFromString(content, name, null, null, config);
    return { ...file, url: await store.getAsURL(name, file.Hash) };
  };
  const upload = (entries) => {
    const body = new FormData();
    entries.forEach(([name, value]) => body.append(name, value));
    return send('/upload', {}, { method: 'POST', body });
  };
  return { store, keys, folder, origin, send, put, upload };
}

const refusal = async (response) => [response.status, (await response.json()).message.value];

for (const kind of Object.keys(storages)) {
  for (const legacyFilenames of [false, true]) {
    test(`a protected file and its variants are a 404 to all but the visitor with a grant (${kind}, legacyFilenames: ${legacyFilenames})`, async (t) => {
      const { store, send, put } = await start(t, { kind, legacyFilenames });
      const { url, Filename, Hash } = await put('secret', 'dir/é 1.txt', { visibility: 'protected' });
      await store.setFromString('small', Filename, Hash, 'V');
      const urls = [url, await store.getAsURL(Filename, Hash, 'V')];
      const statuses = (headers) => Promise.all(urls.map(async (each) => (await send(each, headers)).status));
      const Cookie = (await send(`/grant?${new URLSearchParams({ Filename, Hash })}`)).headers
        .get('Set-Cookie')
        .split(';')[0];
      assert.deepEqual(
        [await statuses({ Cookie }), await statuses({ 'X-Editor': '1' })],
        [
          [200, 200],
          [200, 200],
        ],
      );
      for (const other of ['', 'cms_visitor=process', `cms_visitor=${crypto.randomUUID()}`])
        assert.deepEqual(await statuses({ Cookie: other }), [404, 404]);
      assert.equal((await send(url, { Cookie })).headers.get('Cache-Control'), 'private, no-cache');
      for (const path of [
        url.replace('/assets/', '/assets/.protected/'),
        url.replace('/assets/', '/assets/x/..%2f.protected%2f'),
        '/assets/%E0',
        '/assets/',
      ])
        assert.equal((await send(path)).status, 404, path);
      await store.publish(Filename, Hash);
      assert.deepEqual([await statuses(), (await send(url)).headers.get('Set-Cookie')], [[200, 200], null]);
    });
  }

  test(`ranges and ETags work (${kind})`, async (t) => {
    const { send, put } = await start(t, { kind });
    const content = '0123456789';
    const { url } = await put(content, 'a.txt');
    const bound = fc.option(fc.nat(12), { nil: '' });
    await fc.assert(
      fc.asyncProperty(bound, bound, async (first, last) => {
        const response = await send(url, { Range: `bytes=${first}-${last}` });
        const isMalformed = first === '' ? last === '' : last !== '' && last < first;
        const part =
          first === ''
            ? content.slice(Math.max(0, 10 - last))
            : content.slice(first, last === '' ? 10 : last + 1);
        assert.deepEqual(
          [response.status, await response.text()],
          isMalformed ? [200, content] : [part ? 206 : 416, part],
        );
      }),
      { seed: 1, numRuns: 40 },
    );
    const { headers } = await send(url, {}, { method: 'HEAD' });
    assert.equal(headers.get('Content-Length'), '10');
    assert.equal((await send(url, { 'If-None-Match': `W/${headers.get('ETag')}` })).status, 304);
    assert.equal(
      (await send(url, { Range: 'bytes=2-3', 'If-Range': headers.get('ETag') })).headers.get('Content-Range'),
      'bytes 2-3/10',
    );
    assert.equal((await send(url, { Range: 'bytes=2-3', 'If-Range': '"old"' })).status, 200);
  });

  test(`a multipart upload is stored protected, under a safe and free name (${kind})`, async (t) => {
    const { upload, send } = await start(t, { kind });
    const post = () => upload([['Upload', new File(['fish'], '../Kōrero__"1.php.txt')]]);
    const response = await post();
    const [file] = await response.json();
    assert.deepEqual([file.name, file.size, file.draft], ['Kōrero_-1-php.txt', 4, true]);
    assert.equal((await send(file.url)).status, 404);
    assert.equal(await (await send(file.url, { Cookie: response.headers.get('Set-Cookie') })).text(), 'fish');
    assert.equal((await (await post()).json())[0].name, 'Kōrero_-1-php-v2.txt');
  });
}

test("a visitor's cookie is Secure behind a proxy that ends TLS", async (t) => {
  const { send, put } = await start(t);
  const { Filename, Hash } = await put('secret', 'a.txt', { visibility: 'protected' });
  const cookie = async (headers) =>
    (await send(`/grant?${new URLSearchParams({ Filename, Hash })}`, headers)).headers.get('Set-Cookie');
  assert.doesNotMatch(await cookie(), /Secure/);
  assert.match(await cookie({ 'X-Forwarded-Proto': 'https' }), /; Secure/);
  assert.match(await cookie({ 'X-Forwarded-Proto': 'https, http' }), /; Secure/);
});

test('a soft redirect can lead to an address in any script', async () => {
  const app = new Hono().post('/', (c) => redirectTo(c, '/admin/страницы?q=a%20b'));
  const { headers } = await app.request('/', {
    method: 'POST',
    headers: { 'X-Requested-With': 'XMLHttpRequest' },
  });
  assert.equal(headers.get('X-ControllerURL'), `/admin/${encodeURIComponent('страницы')}?q=a%20b`);
});

test('a multipart upload is refused with its reason, and nothing is kept', async (t) => {
  const check = ({ fields }) => {
    if (fields.ParentID === '9') throw new UploadRefusal('No such folder.', 404);
  };
  const { upload, send, keys } = await start(t, { uploads: { maxFileSize: 1000, check } });
  const file = (size, name = 'a.txt') => ['Upload', new File([Buffer.alloc(size)], name)];
  for (const [entries, expected] of [
    [[file(1001)], [413, 'This file is too large. The limit is 1 kB.']],
    [[file(3e6)], [413, 'This file is too large. The limit is 1 kB.']],
    [[file(2e5, 'a.exe')], [400, 'Files of the type .exe are not allowed.']],
    [
      [['ParentID', '9'], file(1)],
      [404, 'No such folder.'],
    ],
    [
      [['Conflict', 'merge'], file(1)],
      [400, 'Conflict must be one of exception, overwrite, rename, existing, not "merge".'],
    ],
    [
      [file(1), file(1)],
      [400, 'Send one file per request.'],
    ],
    [[['Title', 'x']], [400, 'The request has no file.']],
  ])
    assert.deepEqual(await refusal(await upload(entries)), expected);
  const raw = (body, type = 'multipart/form-data; boundary=b') =>
    send('/upload', { 'Content-Type': type }, { method: 'POST', body, duplex: 'half' });
  const head = '--b\r\nContent-Disposition: form-data; name="Upload"; filename="a.txt"\r\n\r\n';
  assert.deepEqual(await refusal(await raw('{}', 'application/json')), [
    400,
    'The request is not a multipart form.',
  ]);
  assert.deepEqual(await refusal(await raw(`${head}half`)), [400, 'The upload broke off, or is malformed.']);
  assert.equal((await raw(new Blob([head, Buffer.alloc(4e5)]).stream())).status, 413);
  assert.deepEqual(await keys(), []);
  assert.equal((await upload([file(1000)])).status, 200);
});

test('an upload whose sender goes away leaves nothing', async (t) => {
  let check, ended;
  const [checked, hasEnded] = [
    new Promise((resolve) => (check = resolve)),
    new Promise((resolve) => (ended = resolve)),
  ];
  const { store, keys } = await storages.disk();
  const app = new Hono().post('/', (_c, next) => next().finally(ended), multipartUploads(store, { check }));
  const sender = request(await listen(t, app), {
    method: 'POST',
    headers: { 'Content-Type': 'multipart/form-data; boundary=b' },
  });
  sender.write(
    `--b\r\nContent-Disposition: form-data; name="Upload"; filename="a.txt"\r\n\r\n${'x'.repeat(1e5)}`,
  );
  await checked;
  sender.destroy();
  await Promise.all([once(sender, 'error'), hasEnded]);
  assert.deepEqual(await keys(), []);
});

test('a resumable upload goes on at its offset, and finishing it twice saves it once', async (t) => {
  const { send, store, keys, folder } = await start(t, { uploads: { maxFileSize: 2000 } });
  const tus = (method, path, headers, body) =>
    send(path, { 'Tus-Resumable': '1.0.0', ...headers }, { method, body });
  const create = (name, size) =>
    tus('POST', '/tus', { 'Upload-Length': size, 'Upload-Metadata': `filename ${btoa(name)}` });
  assert.deepEqual(await refusal(await create('a.exe', 1)), [400, 'Files of the type .exe are not allowed.']);
  assert.equal((await create('a.zip', 2001)).status, 413);

  const bytes = randomBytes(2000);
  const url = (await create('a.zip', 2000)).headers.get('Location');
  const patch = (from, to) =>
    tus(
      'PATCH',
      url,
      { 'Upload-Offset': from, 'Content-Type': 'application/offset+octet-stream' },
      bytes.subarray(from, to),
    );
  const finishUrl = (await patch(0, 700)).headers.get('X-Finish-URL');
  const finish = () => send(finishUrl, {}, { method: 'POST' });
  assert.deepEqual(await refusal(await finish()), [400, 'That upload is not complete.']);
  assert.equal((await send(url)).status, 404);
  await patch(Number((await tus('HEAD', url)).headers.get('Upload-Offset')), 2000);
  const [one, other] = await Promise.all([finish(), finish()].map(async (each) => (await each).json()));
  assert.deepEqual(one, other);
  assert.deepEqual(await store.getAsBuffer('Uploads/a.zip', one.id.slice(0, 40)), bytes);
  assert.deepEqual([(await keys()).length, filesIn(folder).length], [1, 1]);
});
