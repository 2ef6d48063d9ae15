import assert from 'node:assert/strict';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import { postgresUrl, restartPostgres, startS3 } from '../support/back-ends.js';
import { Demo } from '../support/demo.js';
import { startFaultyProxy } from '../support/faulty-proxy.js';

const [restarts, writesBetween] = [4, 4];
const options = { skip: !postgresUrl, timeout: 300_000 };

test(
  'two processes lose nothing acknowledged while the database restarts and the bucket fails one request in five',
  options,
  async (t) => {
    const folder = await mkdtemp(join(tmpdir(), 'cms-soak-'));
    const bucket = await startS3(folder);
    const proxy = await startFaultyProxy(t, bucket.options.endpoint);
    const one = await Demo.start({ S3_ENDPOINT: proxy.origin }, { isQuiet: true });
    const two = await one.twin();
    t.after(async () => {
      await two.stop();
      await Promise.all([one.stop(), bucket.stop()]);
      await rm(folder, { recursive: true });
    });
    const { post, get } = await one.signIn();
    const dice = fc.sample(fc.noBias(fc.nat(19)), { seed: 20, numRuns: 1000 });
    let [requests, serial, isOver, onAcknowledged] = [0, 0, false, () => {}];
    proxy.faultFor = () => [503, 500, 'reset', 'lost'][dice[requests++ % dice.length]];

    const acknowledged = { saves: [], publishes: [], files: [] };
    async function writePage(at, action, list) {
      const Title = `Soak ${++serial}`;
      const fields = { Title, URLSegment: `soak-${serial}`, [action]: 1 };
      const response = await post('/admin/pages/edit/EditForm/new', fields, at);
      await response.text();
      if (response.ok && response.headers.has('X-ControllerURL')) list.push(Title);
    }
    async function uploadAndPublish(at) {
      const content = `File ${++serial}`;
      const response = await post(
        '/admin/files/upload',
        { Upload: new File([content], `soak-${serial}.txt`) },
        at,
      );
      if (!response.ok) return void (await response.text());
      const file = { ...(await response.json())[0], content };
      const published = await post('/admin/files/list', { action: 'publish', ids: `[${file.id}]` }, at);
      await published.text();
      acknowledged.files.push({ ...file, isPublished: published.ok });
    }
    const jobs = [
      (at) => writePage(at, 'action_save', acknowledged.saves),
      (at) => writePage(at, 'action_publish', acknowledged.publishes),
      uploadAndPublish,
    ];
    const editors = Promise.all(
      [one, two].flatMap((at) =>
        jobs.map(async (job) => {
          while (!isOver) await job(at).then(() => onAcknowledged());
        }),
      ),
    );
    const counts = () => Object.values(acknowledged).map(({ length }) => length);
    function moreOfEach() {
      const before = counts();
      const isEnough = () => counts().every((count, index) => count >= before[index] + writesBetween);
      return Promise.race([
        editors,
        new Promise((resolve) => (onAcknowledged = () => isEnough() && resolve())),
      ]);
    }
    try {
      for (let round = 0; round < restarts; round++) await moreOfEach().then(restartPostgres);
      await moreOfEach();
    } finally {
      isOver = true;
    }
    await editors;
    proxy.faultFor = () => undefined;
    t.diagnostic(`Saves, publishes and files: ${counts().join(', ')}. Requests to the bucket: ${requests}.`);

    const db = await one.openDatabase();
    const [drafts, live] = await Promise.all(
      ['pages', 'live_pages'].map(async (table) =>
        (await db.selectFrom(table).select('title').execute()).map(({ title }) => title),
      ),
    ).finally(() => db.destroy());
    assert.deepEqual(
      [...acknowledged.saves, ...acknowledged.publishes].filter((title) => !drafts.includes(title)),
      [],
    );
    assert.deepEqual(
      acknowledged.publishes.filter((title) => !live.includes(title)),
      [],
    );
    for (const { url, content, isPublished } of acknowledged.files)
      assert.equal(await (await (isPublished ? fetch(two.origin + url) : get(url))).text(), content);
    for (const at of [one, two]) assert.equal((await get('/admin/products', at)).status, 200);
  },
);
