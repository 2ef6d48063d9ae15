import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { Demo, png } from '../support/demo.js';

const form = (id) => `/admin/pages/edit/EditForm/${id}`;

test('two processes share a sign-in, a resumable upload, versions and a flush', async (t) => {
  const one = await Demo.start({ NODE_ENV: 'production' });
  const two = await one.twin();
  t.after(() => two.stop().then(() => one.stop()));
  const { send, post, get, token } = await one.signIn();
  const tus = (url, at, method, headers, body) =>
    send(url, { at, method, body, headers: { 'X-CSRF-Token': token, 'Tus-Resumable': '1.0.0', ...headers } });
  const created = await tus('/admin/files/tus', one, 'POST', {
    'Upload-Length': png.length,
    'Upload-Metadata': `filename ${btoa('dot.png')}`,
  });
  const upload = created.headers.get('Location');
  const patch = (at, from, to) =>
    tus(
      upload,
      at,
      'PATCH',
      { 'Upload-Offset': from, 'Content-Type': 'application/offset+octet-stream' },
      png.subarray(from, to),
    );
  await patch(two, 0, 30);
  await two.restart();
  assert.equal((await tus(upload, one, 'HEAD')).headers.get('Upload-Offset'), '30');
  await patch(one, 30);
  const file = await (await tus(`${upload}/finish`, two, 'POST')).json();
  assert.deepEqual(await (await tus(`${upload}/finish`, one, 'POST')).json(), file);
  assert.equal((await fetch(one.origin + file.url)).status, 404);

  const [, Version] = /name="Version" value="(\d+)"/.exec(
    await (await get('/admin/pages/edit/show/6')).text(),
  );
  await post(form(6), { Version, Title: 'First', 'Banner[Files][]': file.id, action_publish: 1 }, one);
  assert.match(
    await (await post(form(6), { Version, Title: 'Second' }, two)).text(),
    /Their version has “First”/,
  );
  assert.deepEqual(Buffer.from(await (await fetch(two.origin + file.url)).arrayBuffer()), png);

  const scriptAt = async (at) =>
    /\/assets\/_combined[^"]+/.exec(await (await get('/admin/files', at)).text())[0];
  const [script, mark] = [await scriptAt(two), await (await get('/_cms/flush', two)).text()];
  await scriptAt(one);
  await fetch(`${one.origin}/?flush=1`);
  assert.equal(await (await get('/_cms/flush', two)).text(), mark);
  await get('/_cms/flush?flush=1', one);
  assert.notEqual(await (await get('/_cms/flush', two)).text(), mark);
  assert.equal((await get(script, two)).status, 404);
  assert.equal((await get(await scriptAt(two), one)).status, 200);
});

test('50 kills during saves, uploads and campaigns lose nothing acknowledged, and publish no half', async (t) => {
  const demo = await Demo.start();
  t.after(() => demo.stop());
  const { post, get } = await demo.signIn();
  const acknowledged = { saved: 0, published: 0, files: new Map() };
  let [serial, steps, onAnswer] = [0, 0, () => {}];

  async function ask(url, fields) {
    const response = await post(url, fields);
    const text = await response.text();
    assert.ok(response.ok && !text.includes('isValid\\":false'), text);
    onAnswer();
    return { text, next: response.headers.get('X-ControllerURL') };
  }
  async function upload(content = `File ${++serial}`) {
    const [file] = JSON.parse(
      (await ask('/admin/files/upload', { Upload: new File([content], `${serial}.txt`) })).text,
    );
    acknowledged.files.set(file.url, content);
    return file;
  }
  async function save(number = ++serial) {
    await ask(form(7), { Summary: `Number ${number}` });
    acknowledged.saved = number;
  }
  async function campaign() {
    const step = (request) => request.finally(() => steps++);
    const [number, { id }] = [++serial, await step(upload())];
    const { next } = await step(ask('/admin/campaigns', { Name: `Campaign ${number}` }));
    const fields = { Summary: `Number ${number}`, Content: `<a href="[file_link,id=${id}]">File</a>` };
    for (const page of [4, 6])
      await step(ask(form(page), { ...fields, [`action_addToCampaign_${next.split('/').pop()}`]: 1 }));
    await step(ask(`/${next}`, { action_publish: 1 }));
    acknowledged.published = number;
  }
  async function repeat(job) {
    for (;;) await job();
  }
  const numberIn = (text) => Number(/Number (\d+)/.exec(text)?.[1] ?? 0);

  // Some answers after one of a campaign's five steps, so that each is hit however fast the other jobs are.
  const moments = fc.tuple(fc.integer({ min: 0, max: 5 }), fc.integer({ min: 1, max: 4 }));
  for (const [stepsBefore, answers] of fc.sample(moments, { seed: 1, numRuns: 50, unbiased: true })) {
    let left = answers;
    steps = 0;
    onAnswer = () => steps < stepsBefore || --left || demo.process.kill('SIGKILL');
    const ends = await Promise.all(
      [save, upload, campaign].map((job) => repeat(job).catch((error) => error)),
    );
    for (const error of ends) assert.equal(error.name, 'TypeError', error.message);
    await demo.restart();

    assert.ok(numberIn(await (await get('/spring-fair?stage=Stage')).text()) >= acknowledged.saved);
    for (const [url, content] of acknowledged.files) assert.equal(await (await get(url)).text(), content);
    acknowledged.files.clear();
    const live = await Promise.all(
      ['/materials', '/contact'].map(async (path) => (await fetch(demo.origin + path)).text()),
    );
    assert.equal(numberIn(live[0]), numberIn(live[1]));
    assert.ok(numberIn(live[0]) >= acknowledged.published);
    if (numberIn(live[0]))
      assert.equal((await fetch(demo.origin + /href="([^"]*)">File/.exec(live[0])[1])).status, 200);
  }
  assert.ok(acknowledged.published && acknowledged.saved);
});
