// How far a 1 GB upload raises the resident memory of a server that has taken a small one already.
import { fork } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';

async function runServer(root) {
  const [{ serve }, { Hono }, kit] = await Promise.all([
    import('@hono/node-server'),
    import('hono'),
    import('../../dist/modules/src/server/index.js'),
  ]);
  const [store, options] = [kit.createAssetStore({ root }), { maxFileSize: 2 ** 31, path: '/tus' }];
  const app = new Hono()
    .post('/upload', kit.multipartUploads(store, options))
    .all('/tus/*', kit.tusUploads(store, options));
  serve({ fetch: app.fetch, hostname: '127.0.0.1', port: 0 }, ({ port }) => process.send(port));
  process.on('message', () =>
    process.send({ now: process.memoryUsage.rss(), peak: process.resourceUsage().maxRSS * 1024 }),
  );
}

async function send(url, method, headers, body = []) {
  const outgoing = request(url, { method, headers });
  const [[response]] = await Promise.all([once(outgoing, 'response'), pipeline(body, outgoing)]);
  const answer = await text(response);
  if (response.statusCode >= 300) throw new Error(answer);
  return { answer, headers: response.headers };
}

const megabyte = randomBytes(2 ** 20);

/** Each resolves with the stored file. */
const ways = {
  async multipart(origin, chunks) {
    const head = '--cut\r\nContent-Disposition: form-data; name="Upload"; filename="a.zip"\r\n\r\n';
    const headers = { 'Content-Type': 'multipart/form-data; boundary=cut' };
    return JSON.parse(
      (await send(`${origin}/upload`, 'POST', headers, [head, ...chunks, '\r\n--cut--\r\n'])).answer,
    )[0];
  },
  async tus(origin, chunks) {
    const tus = { 'Tus-Resumable': '1.0.0' };
    const facts = {
      'Upload-Length': chunks.length * megabyte.length,
      'Upload-Metadata': `filename ${btoa('a.zip')}`,
    };
    const { headers } = await send(`${origin}/tus`, 'POST', { ...tus, ...facts });
    await send(
      origin + headers.location,
      'PATCH',
      { ...tus, 'Upload-Offset': 0, 'Content-Type': 'application/offset+octet-stream' },
      chunks,
    );
    return JSON.parse((await send(origin + headers['x-finish-url'], 'POST', {})).answer);
  },
};

async function measure(upload) {
  const root = mkdtempSync(join(tmpdir(), 'cms-elements-'));
  const server = fork(import.meta.filename, [root]);
  const memory = async () => (server.send('memory'), (await once(server, 'message'))[0]);
  try {
    const origin = `http://127.0.0.1:${await once(server, 'message').then(([port]) => port)}`;
    await upload(origin, [megabyte]);
    const before = await memory();
    const { size } = await upload(origin, Array(1024).fill(megabyte));
    if (size !== 2 ** 30) throw new Error(`The server stored ${size} bytes.`);
    return Math.round(((await memory()).peak - before.now) / 1e6);
  } finally {
    server.kill();
    rmSync(root, { recursive: true });
  }
}

if (process.send) {
  await runServer(process.argv[2]);
} else {
  const { verdict } = await import('./harness.js');
  const rises = { multipart: await measure(ways.multipart), tus: await measure(ways.tus) };
  console.log('\nRise of the peak resident memory for a 1 GB upload, MB');
  console.table(rises);
  console.log(`Goal of under 100: ${verdict(Math.max(...Object.values(rises)) < 100)}`);
}
