import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createAssetStore, Refusal, tusUploads } from 'cms-elements/server';
import { Hono } from 'hono';
import { startFaultyProxy } from '../../support/faulty-proxy.js';
import { listen, storages } from '../../support/stores.js';

async function behindProxy(t, limits = {}) {
  const { options, keys } = await storages.S3();
  const proxy = await startFaultyProxy(t, options.s3.endpoint);
  const store = createAssetStore({ s3: { ...options.s3, endpoint: proxy.origin, ...limits } });
  /** The next requests of that method meet these faults, one each. */
  const fail = (wanted, ...faults) =>
    (proxy.faultFor = ({ method }) => (method === wanted ? faults.shift() : undefined));
  return { store, proxy, keys, fail };
}

for (const fault of [500, 503, 409, 'reset', 'lost'])
  test(`a write outlasts two faults of the kind ${fault}`, async (t) => {
    const { store, fail, keys } = await behindProxy(t);
    fail('PUT', fault, fault);
    const { Filename, Hash } = await store.setFromString('whole', 'a.txt', null, null, {
      conflict: 'rename',
    });
    assert.deepEqual([await store.getAsString(Filename, Hash), (await keys()).length], ['whole', 1]);
  });

test('a write whose answer was lost does not take itself for a rival, nor a rival for itself', async (t) => {
  const { store, fail } = await behindProxy(t);
  fail('PUT', 'lost', 412);
  assert.equal(
    (await store.setFromString('a', 'a.txt', null, null, { conflict: 'exception' })).Filename,
    'a.txt',
  );
  fail('PUT', 409, 412);
  await assert.rejects(store.setFromString('b', 'b.txt', null, null, { conflict: 'exception' }), {
    code: 'exists',
  });
});

test('a call that is never answered ends, after as many attempts as were allowed', async (t) => {
  const { store, proxy } = await behindProxy(t, { timeout: 200, attempts: 2 });
  proxy.faultFor = () => 'silence';
  await assert.rejects(store.exists('a.txt', '0123456789'), { name: 'TimeoutError' });
  assert.throws(
    () => createAssetStore({ s3: { bucket: 'a', attempts: 0 } }),
    /s3.attempts is a whole number/,
  );
});

test('paused downloads hold up no other call, even when they have all their connections', async (t) => {
  const { store } = await behindProxy(t, { maxDownloads: 3, maxSockets: 3 });
  const { Filename, Hash } = await store.setFromString(Buffer.alloc(8e6), 'film.mp4');
  const paused = await Promise.all([1, 2, 3].map(() => store.getAsStream(Filename, Hash)));
  const small = await store.setFromString('small', 'a.txt');
  await store.protect(small.Filename, small.Hash);
  const waiting = store.getAsString(small.Filename, small.Hash);
  paused.forEach((stream) => stream.destroy());
  assert.equal(await waiting, 'small');
});

test('a 403 names the permission that is easily missed', async (t) => {
  const { store, fail } = await behindProxy(t);
  fail('HEAD', 403);
  await assert.rejects(store.exists('a.txt', '0123456789'), /s3:ListBucket/);
});

async function tusOn(t, store, options = {}) {
  const errors = [];
  const app = new Hono().all('/tus/*', tusUploads(store, { path: '/tus', ...options }));
  app.onError((error, c) => error.getResponse?.() ?? (errors.push(error.message), c.text('Sorry', 500)));
  const origin = await listen(t, app);
  const send = (url, method, headers, body) =>
    fetch(origin + url, { method, body, headers: { 'Tus-Resumable': '1.0.0', ...headers } });
  const create = () =>
    send('/tus', 'POST', { 'Upload-Length': 5, 'Upload-Metadata': `filename ${btoa('a.txt')}` });
  const patch = (url) =>
    send(url, 'PATCH', { 'Upload-Offset': 0, 'Content-Type': 'application/offset+octet-stream' }, 'whole');
  return { errors, send, create, patch };
}

test('an upload has not expired while the bucket is down, and is finished afterwards', async (t) => {
  const { store, proxy } = await behindProxy(t, { attempts: 1 });
  const { create, patch, send } = await tusOn(t, store);
  const url = (await create()).headers.get('Location');
  proxy.faultFor = ({ method }) => method === 'PUT' && 503;
  assert.equal(await (await patch(url)).text(), 'Sorry');
  proxy.faultFor = () => undefined;
  await patch(url);
  proxy.faultFor = (request) => request.url.includes('.info') && 503;
  assert.equal((await send(`${url}/finish`, 'POST')).status, 500);
  proxy.faultFor = ({ method }) => method === 'DELETE' && 503;
  t.mock.method(console, 'error', () => {});
  assert.equal((await (await send(`${url}/finish`, 'POST')).json()).size, 5);
  assert.equal((await send(`/tus/${'0'.repeat(32)}/finish`, 'POST')).status, 404);
});

test("an error in a check goes to the app's handler and not to the client, and a refusal keeps its status", async (t) => {
  const failures = [new Error('The password is swordfish'), new Refusal('Not yours.', 403)];
  const check = () => Promise.reject(failures.shift());
  const { create, errors } = await tusOn(t, (await storages.disk()).store, { check });
  const [broken, refused] = [await create(), await create()];
  assert.deepEqual(
    [broken.status, await broken.text(), errors, refused.status, await refused.text()],
    [500, 'Sorry', ['The password is swordfish'], 403, 'Not yours.'],
  );
});
