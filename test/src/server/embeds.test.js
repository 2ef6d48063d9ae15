import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { test } from 'node:test';
import { createEmbeds } from 'cms-elements/server';
import { Hono } from 'hono';
import { listen } from '../../support/stores.js';

const sizes = 'maxwidth=800&maxheight=1200';
const video = { type: 'video', title: 'A "film"', width: 480, height: 270, html: '<script>play()</script>' };

/** Tunnels to one port of this machine, and refuses all else: so not even a broken guard connects elsewhere. */
async function startProxy(t, port) {
  const [asked, sockets] = [[], []];
  const proxy = createServer().on('connect', ({ url, headers }, socket) => {
    asked.push([url, headers['proxy-authorization']]);
    sockets.push(socket.on('error', () => {}));
    if (url !== `127.0.0.1:${port}`) return socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    socket.write('HTTP/1.1 200 OK\r\n\r\n');
    socket.pipe(connect(port, '127.0.0.1').on('error', () => {})).pipe(socket);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  t.after(() => [proxy.close(), sockets.forEach((socket) => socket.destroy())]);
  return { asked, url: `http://127.0.0.1:${proxy.address().port}` };
}

async function startProvider(t, reply = video) {
  const asked = [];
  const app = new Hono()
    .use((c, next) => (asked.push(c.req.url), next()))
    .get('/watch', (c) =>
      c.html('<link rel=alternate type="application/json+oembed" href="/oembed?a=1&amp;b=2">'),
    )
    .get('/oembed', (c) => c.json(reply))
    .get('/long', (c) => c.html(`<link type="application/json+oembed" href="/oembed">${'.'.repeat(2e6)}`))
    .get('/linked', (c) =>
      c.body('', 200, {
        Link: '</a.css>; rel=preload, </oembed>; rel="alternate"; type="application/json+oembed"',
      }),
    )
    .get('/private', (c) => c.text('No', 401))
    .get('/plain', (c) => c.html('<p>Nothing</p>'))
    .get('/to', (c) => c.redirect(c.req.query('url')))
    .get('/circle', (c) => c.redirect('/circle'))
    .get('/stall', () => new Promise(() => {}));
  const port = Number(new URL(await listen(t, app)).port);
  const proxy = await startProxy(t, port);
  const options = {
    allow: { ports: [port] },
    trustedAddresses: ['127.0.0.1'],
    lookup: async (name) => [name === 'inside.test' ? '10.0.0.5' : '127.0.0.1'],
    proxy: proxy.url,
  };
  const embeds = (more) => createEmbeds({ ...options, ...more });
  return { asked, proxy, port, embeds, origin: `http://video.test:${port}` };
}

test("a page's endpoint is found, asked once, and again after a flush", async (t) => {
  const provider = await startProvider(t);
  const [embeds, url] = [provider.embeds({ proxy: undefined }), `${provider.origin}/watch`];
  assert.equal((await embeds.resolve(url)).title, video.title);
  await embeds.resolve(url);
  assert.deepEqual(provider.asked, [url, `${provider.origin}/oembed?a=1&b=2&${sizes}`]);
  embeds.flush();
  await embeds.resolve(url);
  assert.equal(provider.asked.length, 4);
});

test('a listed provider is asked directly, through the proxy', async (t) => {
  const { embeds, origin, asked, proxy, port } = await startProvider(t);
  const options = {
    providers: { 'video.test': `${origin}/oembed` },
    proxy: proxy.url.replace('//', '//me:pw@'),
  };
  await embeds(options).resolve(`${origin}/1`);
  assert.deepEqual(asked, [`${origin}/oembed?url=${encodeURIComponent(`${origin}/1`)}&format=json&${sizes}`]);
  assert.deepEqual(proxy.asked, [[`127.0.0.1:${port}`, `Basic ${btoa('me:pw')}`]]);
});

test("a provider's HTML is sandboxed, unless its domain is exempted", async (t) => {
  const { embeds, origin } = await startProvider(t);
  const render = (options) => embeds(options).render(`${origin}/watch`);
  assert.match(
    await embeds().render(`${origin}/watch`, { width: 320 }),
    /^<iframe title="A &quot;film&quot;" width="320" height="180" [^<>]*&lt;script&gt;play\(\)&lt;\/script&gt;" sandbox="allow-scripts allow-popups allow-presentation"><\/iframe>$/,
  );
  assert.match(
    await render({ frameAttributes: { class: 'film', sandbox: 'allow-forms allow-same-origin' } }),
    /class="film" sandbox="allow-forms" srcdoc/,
  );
  assert.equal(await render({ unsandboxedDomains: ['video.test'] }), video.html);
  assert.match(await render({ unsandboxedDomains: ['deo.test'] }), /^<iframe/);
});

test("a lone frame keeps its provider's origin, and a photo is an image", async (t) => {
  for (const [reply, expected] of [
    [
      { ...video, html: '<iframe src="https://p.test/1" onload="x"></iframe>' },
      /"" src="https:\/\/p.test\/1" sandbox="[^"]*allow-same-origin">/,
    ],
    [
      { type: 'photo', title: 'Cat', url: 'https://p.test/a.jpg' },
      /^<img src="https:\/\/p.test\/a.jpg" alt="Cat"/,
    ],
    [{ type: 'photo', title: 'Cat', url: 'javascript:x' }, /^<a href="http:[^>]*>Cat<\/a>$/],
  ]) {
    const { embeds, origin } = await startProvider(t, reply);
    assert.match(await embeds().render(`${origin}/watch`), expected);
  }
});

test('what the lists forbid is refused, and nothing is asked', async (t) => {
  const { embeds, origin, port, proxy } = await startProvider(t);
  for (const [options, url, message] of [
    [{ enabled: false }, origin, /switched off/],
    [{}, 'a film', /not a web address/],
    [{}, 'ftp://video.test/', /ftp: addresses/],
    [{}, origin.replace('//', '//a:b@'), /with a password/],
    [{ allow: undefined }, origin, /port \d+/],
    [{ deny: { ports: [port] } }, origin, /port \d+/],
    [{ deny: { schemes: ['http'] } }, origin, /http: addresses/],
    [{ allow: { schemes: ['https'] } }, origin, /http: addresses/],
    [{ allow: { domains: ['deo.test'] } }, origin, /from video.test is/],
    [{ deny: { domains: ['video.test'] } }, `http://www.VIDEO.test.:${port}`, /from www.video.test/],
  ])
    await assert.rejects(embeds(options).resolve(url), { name: 'EmbedError', message });
  assert.deepEqual(proxy.asked, []);
});

test('a name that resolves to a private address is refused, and nothing is asked', async (t) => {
  const { embeds, origin, proxy } = await startProvider(t);
  for (const address of '127.0.0.1 0.0.0.0 10.1.2.3 172.16.0.1 192.168.1.1 169.254.1.1 100.64.0.1 ::1 :: fd00::1 fe80::1 ::ffff:127.0.0.1 64:ff9b::a00:1 2002:a00:1::'.split(
    ' ',
  )) {
    const guarded = embeds({ trustedAddresses: [], lookup: async () => ['203.0.113.7', address] });
    await assert.rejects(guarded.resolve(origin), /private address/, address);
  }
  for (const host of ['2130706433', '0x7f.1', '[::1]'])
    await assert.rejects(
      embeds({ trustedAddresses: [] }).resolve(origin.replace('video.test', host)),
      /private address/,
    );
  assert.deepEqual(proxy.asked, []);
});

test('the connection is for the address that was checked', async (t) => {
  const { embeds, origin, proxy, port } = await startProvider(t);
  await assert.rejects(embeds({ lookup: async () => ['203.0.113.7'] }).resolve(origin), /proxy refused/);
  assert.equal(proxy.asked[0][0], `203.0.113.7:${port}`);
});

test('each redirect passes the guard', async (t) => {
  const { embeds, origin, port, proxy } = await startProvider(t);
  const via = (url) => embeds().resolve(`${origin}/to?url=${url}`);
  await assert.rejects(via(`http://inside.test:${port}/`), /inside.test is at a private address/);
  await assert.rejects(via('http://video.test/'), /port 80/);
  assert.equal(proxy.asked.length, 2);
  assert.equal((await via('/watch')).type, 'video');
});

test('a provider that fails is named, with the cause', async (t) => {
  const { embeds, origin } = await startProvider(t, ['no oEmbed']);
  for (const [path, message, options] of [
    ['/stall', 'video.test took too long to answer.', { timeout: 50 }],
    ['/watch', 'The answer of video.test is over 10 bytes.', { maxBytes: 10 }],
    ['/watch', 'video.test did not answer with oEmbed.'],
    ['/plain', 'That page of video.test offers nothing to embed.'],
    ['/circle', 'video.test keeps redirecting.'],
    ['/gone', 'video.test answered with error 404.'],
  ]) {
    const response = await new Hono().get('/', embeds(options).handler).request(`/?url=${origin}${path}`);
    assert.deepEqual([response.status, await response.json()], [422, { message }]);
  }
});

test('an endpoint is found in the head of a long page, and in a Link header', async (t) => {
  const { embeds, origin } = await startProvider(t);
  for (const path of ['/long', '/linked'])
    assert.equal((await embeds().resolve(origin + path)).type, 'video');
});

test('what is private is a link', async (t) => {
  const { embeds, origin } = await startProvider(t);
  const listed = embeds({ providers: { 'video.test': `${origin}/private` } });
  assert.equal(await listed.render(`${origin}/1`), `<a href="${origin}/1">${origin}/1</a>`);
  assert.equal((await embeds().resolve(`${origin}/private`)).type, 'link');
});

test('a player keeps its size, its harmless permissions, and a policy that names the site', async (t) => {
  const frame = (attributes) => `<iframe src="https://p.test/1" ${attributes}></iframe>`;
  for (const [reply, expected] of [
    [
      { html: frame('allow="autoplay; camera *; encrypted-media" referrerpolicy="strict-origin"') },
      'allow="autoplay; encrypted-media" referrerpolicy="strict-origin"',
    ],
    [
      { html: frame('referrerpolicy="unsafe-url"') },
      '"lazy" referrerpolicy="strict-origin-when-cross-origin"',
    ],
    [{ width: '100%', height: 400, html: frame('') }, 'width="100%" height="400"'],
    [{ width: 500, height: null, html: frame('height="152"') }, 'width="500" height="152"'],
  ]) {
    const { embeds, origin } = await startProvider(t, { ...video, ...reply });
    const html = await embeds().render(`${origin}/watch`);
    assert.ok(html.includes(expected), html);
  }
});
