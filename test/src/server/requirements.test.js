import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { Requirements, serveAssets } from 'cms-elements/server';
import { Hono } from 'hono';
import { newFolder, storages } from '../../support/stores.js';

const folder = newFolder();
for (const [name, content] of Object.entries({
  'a.js': '"use strict"; log.push("a") // no end',
  'b.js': '(loose = log).push("b")',
  'hello.js': "log.push('$Name', '$other')",
  'one/css/site.css': `a{b:url(../i.png?x#y) url("/r.png") url(data:a/b,c) url( 'my pic.png' );content:"url(no)"}`,
  'two/site.css': '',
  'two/extra.css': '',
})) {
  mkdirSync(dirname(join(folder, name)), { recursive: true });
  writeFileSync(join(folder, name), content);
}

async function serve(ask, options = {}) {
  const { store, keys } = await storages.disk();
  const requirements = new Requirements({
    folders: { '/s': folder },
    themes: ['/s/one', '/s/two'],
    store,
    combine: true,
    ...options,
  });
  const app = new Hono()
    .get('/assets/*', serveAssets(store))
    .use(requirements.middleware)
    .get('/', (c) => (ask(c.var.requirements), c.html('<head></head><body>$&</body>')));
  const text = async (url = '/') => (await app.request(url)).text();
  const urls = async () => (await text()).match(/(?<=(src|href)=")[^"]+/g);
  return { app, store, keys, requirements, text, urls };
}

function logOf(code) {
  const log = [];
  runInNewContext(code, { log });
  return log;
}

test('each is included once and in order, in the page or in the headers', async () => {
  const { app, text } = await serve((page) => {
    page.javascript('/gone.js');
    page.clear();
    page.block('/early.js');
    for (const url of ['/b,1.js', '/early.js', '/late.js', '/b,1.js']) page.javascript(url, { async: true });
    page.block('/late.js');
    page.javascript('/h.js', { inHead: true, defer: true });
    page.themedCSS('site', 'screen, print');
    page.themedCSS('extra');
    page.customCSS('a{}', 'id');
    page.customCSS('b{}', 'id');
    page.customScript('f("</script>")');
  });
  assert.equal(
    await text(),
    '<head><script src="/h.js" defer></script><link rel="stylesheet" href="/s/one/css/site.css" media="screen, print"><link rel="stylesheet" href="/s/two/extra.css"><style>a{}</style></head>' +
      '<body>$&<script src="/b,1.js" async></script><script>f("\\x3C/script>")</script></body>',
  );
  const { headers } = await app.request('/', { headers: { 'X-Requested-With': 'XMLHttpRequest' } });
  assert.deepEqual(
    [headers.get('X-Include-JS'), headers.get('X-Include-CSS')],
    ['/b%2C1.js,/h.js', '/s/one/css/site.css:##:screen%2C print,/s/two/extra.css'],
  );
});

test('scripts go before the end of the body, whatever letters the page has', async () => {
  const page = new Requirements().forRequest();
  page.javascript('/a.js');
  // This capital is two characters in lower case.
  assert.equal(
    await page.includeInHtml('<head></head><body>İzmir</BODY>'),
    '<head></head><body>İzmir<script src="/a.js"></script></BODY>',
  );
});

test("a template's values stay text", async () => {
  const Name = `'"</script>\\\n`;
  const { text } = await serve((page) => page.javascriptTemplate('/s/hello.js', { Name }));
  assert.deepEqual(logOf(/<script>(.*?)<\/script>/s.exec(await text())[1]), [Name, '$other']);
});

const askForBoth = (page) => {
  page.javascript('/s/b.js');
  page.javascript('/after.js');
  page.combineFiles('all.js', ['/s/a.js', '/s/b.js']);
};

test('combined scripts run as they would singly, and a flush removes them', async () => {
  const { app, urls, text, requirements, keys } = await serve(askForBoth, {
    minify: (code) => code.replace('"b"', '"B"'),
  });
  const [combined, ...rest] = await urls();
  assert.match(combined, /^\/assets\/_combined\/\w{10}\/all.js$/);
  assert.deepEqual([logOf(await text(combined)), rest], [['a', 'B'], ['/after.js']]);
  assert.match((await app.request(combined)).headers.get('Content-Type'), /^text\/javascript/);
  await requirements.flush();
  assert.deepEqual([await keys(), (await urls())[0]], [[], combined]);
});

test('combined styles keep their URLs working, and leave out what is blocked', async () => {
  const { urls, text } = await serve((page) => {
    page.combineFiles('all.css', ['/s/one/css/site.css', '/s/missing.css']);
    page.block('/s/missing.css');
  });
  assert.equal(
    await text((await urls())[0]),
    'a{b:url("/s/one/i.png?x#y") url("/r.png") url(data:a/b,c) url( "/s/one/css/my%20pic.png" );content:"url(no)"}',
  );
});

test('files are single in development, and where writing fails', async (t) => {
  const singles = ['/s/a.js', '/s/b.js', '/after.js'];
  assert.deepEqual(await (await serve(askForBoth, { combine: undefined })).urls(), singles);
  const { store, urls } = await serve(askForBoth);
  const warn = t.mock.method(console, 'warn', () => {});
  t.mock.method(store.shelves.storage, 'put', () => Promise.reject(new Error('Read-only')));
  assert.deepEqual([await urls(), await urls(), warn.mock.callCount()], [singles, singles, 1]);
});

test('a mistake is named', () => {
  const page = new Requirements({ folders: { '/s': folder }, themes: ['/s/one'] }).forRequest();
  assert.throws(() => page.themedCSS('../../../etc/x'), /No theme has/);
  assert.throws(() => page.combineFiles('../a.js', []), /plain name/);
  page.combineFiles('a.js', ['/x.js']);
  assert.throws(() => page.combineFiles('b.js', ['/x.js']), /cannot be in both a.js and b.js/);
});
