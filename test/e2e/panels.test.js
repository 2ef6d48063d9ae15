import assert from 'node:assert/strict';
import { test } from 'node:test';
import { answerDialog, focusedId, hear, toast } from '../support/launch.js';
import { at, formMarkup, openShell, panelMarkup, panelReply } from '../support/shell.js';

const travel = (page, distance) => page.evaluate((steps) => history.go(steps), distance);
const addressBecomes = (page, name) =>
  page.waitForFunction((path) => location.pathname === path, `/admin/${name}`);

test('a link loads a panel, with title, focus, announcement and progress', async (t) => {
  const { site, page, next, follow, place } = await openShell(t);
  site.route('/admin/b', null);
  await follow('b');
  const request = await site.next();
  assert.deepEqual(
    [request.headers['x-pjax'], request.headers['x-backurl']],
    ['Content', `${site.origin}/admin/a`],
  );
  await page.locator('cms-container[aria-busy] [part=progress]').waitFor();
  assert.deepEqual(await place(), at('a'));
  site.reply(request.id, panelReply('b', {}, { 'x-title': 'Caf%C3%A9+%2B+bar' }));
  assert.deepEqual(await next('panel-loaded'), { url: `${site.origin}/admin/b` });
  assert.deepEqual(
    [await place(), await page.title(), await focusedId(page)],
    [at('b'), 'Café + bar', 'Screen b'],
  );
  await page.getByRole('status').getByText('Loaded Screen b').waitFor();
  await page.locator('[part=progress]').waitFor({ state: 'detached' });
});

test('no progress shows while the editor is asked about leaving', async (t) => {
  const { site, page, title, follow } = await openShell(t);
  site.route('/admin/b', null);
  await title.fill('Typed');
  await follow('b');
  await page.getByText('Leave without saving?').waitFor();
  assert.equal(await page.locator('[part=progress]').isVisible(), false);
  await answerDialog(page, 'Discard changes');
  await page.locator('[part=progress]').waitFor();
});

test('Back and Forward load panels, also after a reload, but anchors do not', async (t) => {
  const { site, page, next, follow, place } = await openShell(t, {
    screen: { content: '<a href="#end" id="end">End</a>' },
  });
  await follow('b');
  await next('panel-loaded');
  await page.getByRole('link', { name: 'End' }).click();
  await travel(page, -1);
  await page.waitForFunction(() => !location.hash);
  await travel(page, -1);
  await next('panel-loaded');
  assert.deepEqual([await place(), site.requests('/admin/b').length], [at('a'), 1]);
  await page.reload();
  await travel(page, 1);
  await page.getByRole('heading', { name: 'Screen b' }).waitFor();
});

for (const [shape, reply] of Object.entries({
  'bare HTML': { body: `\n  ${panelMarkup('b')}` },
  'bare HTML with no name': { body: panelMarkup('b').replace(' data-pjax-fragment="Content"', '') },
  'a whole page': { body: `<!doctype html><title>B</title><nav>Other</nav>${panelMarkup('b')}` },
})) {
  test(`a panel may come as ${shape}`, async (t) => {
    const { site, next, follow, place } = await openShell(t);
    site.route('/admin/b', reply);
    for (const name of ['b', 'c']) {
      await follow(name);
      await next('panel-loaded');
      assert.deepEqual(await place(), at(name));
    }
  });
}

test('named fragments replace only their regions, and ask nothing about a form that stays', async (t) => {
  const link = (target) => `<a href="/part" data-pjax-target="${target}">${target}</a>`;
  const { site, page, next, title } = await openShell(t, {
    screen: { content: link('Breadcrumbs') + link('Missing') },
  });
  await title.fill('Typed');
  site.route('/part', {
    json: { Breadcrumbs: '<h1 data-pjax-fragment="Breadcrumbs">Crumbs</h1>', Unknown: '<p>x</p>' },
  });
  await page.getByRole('link', { name: 'Breadcrumbs' }).click();
  await next('panel-loaded');
  assert.deepEqual([await page.locator('h1').innerText(), await title.inputValue()], ['Crumbs', 'Typed']);
  await title.fill('a');
  await page.getByRole('link', { name: 'Missing' }).click();
  await next('panel-loaded');
  assert.deepEqual(
    site.requests('/part').map(({ headers }) => headers['x-pjax']),
    ['Breadcrumbs', 'Content'],
  );
});

for (const [kind, reply] of Object.entries({
  soft: { headers: { 'x-controllerurl': '/admin/c', 'x-pjax': 'Content' } },
  real: { status: 302, headers: { location: '/admin/c' } },
})) {
  test(`a ${kind} redirect leaves one history entry`, async (t) => {
    const { site, page, next, follow, place } = await openShell(t);
    site.route('/admin/b', reply);
    await follow('b');
    await next('panel-loaded');
    assert.deepEqual(await place(), at('c'));
    await travel(page, -1);
    await next('panel-loaded');
    assert.deepEqual(await place(), at('a'));
  });
}

test('X-Reload, and a page with no panel, load as whole pages after one question', async (t) => {
  const { site, page, follow, title } = await openShell(t);
  page.on('dialog', () => assert.fail('The browser asked too.'));
  site.route('/admin/b', { headers: { 'x-controllerurl': '/admin/c', 'x-reload': '1' } });
  await title.fill('Typed');
  await follow('b');
  await answerDialog(page, 'Discard changes');
  await page.waitForURL('**/admin/c');
  assert.equal(site.requests('/admin/c')[0].headers['x-pjax'], undefined);
  site.route('/admin/b', { body: '<!doctype html><h1>Report</h1>' });
  await follow('b');
  await page.getByRole('heading', { name: 'Report' }).waitFor();
});

test('a failed load leaves address and content, says why, and ends the progress', async (t) => {
  const { site, page, next, follow, place } = await openShell(t);
  for (const [reply, reason] of [
    [{ status: 403 }, 'permission'],
    [{ status: 500, body: '<h1>Trace</h1>' }, 'error 500'],
    [{ json: { Other: '<p>x</p>' } }, 'could not be understood'],
    [{ headers: { 'x-controllerurl': '/admin/b' } }, 'keeps redirecting'],
  ]) {
    site.route('/admin/b', reply);
    await follow('b');
    await next('panel-failed');
    await toast(page, reason);
    await page.locator('cms-container:not([aria-busy])').waitFor();
    assert.deepEqual(await place(), at('a'));
  }
});

test('a failed Back returns to the address of what is showing', async (t) => {
  const { site, page, next, follow, place } = await openShell(t);
  await follow('b');
  await next('panel-loaded');
  site.route('/admin/a', { status: 500 });
  await travel(page, -1);
  await next('panel-failed');
  assert.deepEqual(await place(), at('b'));
});

test('the newest load wins', async (t) => {
  const { site, next, follow, place } = await openShell(t);
  site.route('/admin/b', null);
  await follow('b');
  const older = await site.next();
  await follow('c');
  await next('panel-loaded');
  await site.abandoned(older.id);
  assert.deepEqual(await place(), at('c'));
});

test("modified clicks stay the browser's, and old code can cancel a click or a load", async (t) => {
  const { site, page, next, follow } = await openShell(t);
  const tab = page.context().waitForEvent('page');
  await page.getByRole('link', { name: 'To b' }).click({ modifiers: ['ControlOrMeta'] });
  await (await tab).close();
  await page.evaluate(() =>
    jQuery(document)
      .one('click', 'a', () => false)
      .one('cms.panel-loading', () => false),
  );
  for (const name of ['b', 'b', 'c']) await follow(name);
  await next('panel-loaded');
  assert.deepEqual(
    site.requests('/admin/b').filter(({ headers }) => headers['x-pjax']),
    [],
  );
});

test('going from A to B, editing and pressing Back asks; staying keeps B, and leaving reaches A', async (t) => {
  const { page, next, follow, place, title, isDirty } = await openShell(t);
  await follow('b');
  await next('panel-loaded');
  await title.fill('Typed');
  await travel(page, -1);
  await answerDialog(page, 'Keep editing');
  await addressBecomes(page, 'b');
  assert.deepEqual([await place(), await title.inputValue(), await isDirty()], [at('b'), 'Typed', true]);
  await travel(page, -1);
  await answerDialog(page, 'Discard changes');
  await next('panel-loaded');
  assert.deepEqual(await place(), at('a'));
  await travel(page, 1);
  await next('panel-loaded');
  assert.deepEqual([await title.inputValue(), await page.locator('.cms-draft-notice').count()], ['b', 0]);
});

test('changes that the editor agreed to lose are kept if the load then fails', async (t) => {
  const { site, page, next, follow, title, isDirty } = await openShell(t);
  site.route('/admin/b', { status: 500 });
  await title.fill('Typed');
  await follow('b');
  await answerDialog(page, 'Discard changes');
  await next('panel-failed');
  assert.equal(await isDirty(), true);
});

test('typing while a panel is on its way is guarded too', async (t) => {
  const { site, page, follow, place, title } = await openShell(t);
  site.route('/admin/b', null);
  await follow('b');
  const request = await site.next();
  await title.fill('Late');
  site.reply(request.id, panelReply('b'));
  await answerDialog(page, 'Keep editing');
  await page.locator('cms-container:not([aria-busy])').waitFor();
  assert.deepEqual([await place(), await title.inputValue()], [at('a'), 'Late']);
});

test('with prefetch, a link is fetched once from pointer-down, and an action only on its click', async (t) => {
  const content = '<a class="cms-panel-link action" href="/admin/c">Act</a>';
  const { site, page, next } = await openShell(t, { container: 'prefetch', screen: { content } });
  site.route('/admin/b', null);
  await page.getByRole('link', { name: 'Act' }).hover();
  await page.mouse.down();
  await page.locator('h1').hover();
  await page.mouse.up();
  await page.getByRole('link', { name: 'To b' }).hover();
  await page.mouse.down();
  site.reply((await site.next()).id, panelReply('b'));
  await page.mouse.up();
  await next('panel-loaded');
  assert.deepEqual([site.requests('/admin/b').length, site.requests('/admin/c').length], [1, 0]);
});

test('a deferred panel loads, shows its last content at once, and forgets it on cms.flush', async (t) => {
  const content = '<div class="cms-panel-deferred" data-url="/tree"></div>';
  const tree = (text) => ({ body: `<nav class="cms-tree"><a href="/admin/b">${text}</a></nav>` });
  const { site, page, next, follow } = await openShell(t, { screen: { content } });
  site.reply((await site.next('/tree')).id, { status: 500 });
  await page.getByRole('button', { name: 'Try again' }).click();
  site.reply((await site.next('/tree')).id, tree('Old'));
  await page.getByRole('link', { name: 'Old' }).click();
  await next('panel-loaded');
  assert.equal(await page.locator('.cms-tree [aria-current=page]').innerText(), 'Old');
  site.reply((await site.next('/tree')).id, tree('New'));
  await page.getByRole('link', { name: 'New' }).waitFor();

  await page.evaluate(() => jQuery(document).trigger('cms.flush'));
  await follow('c');
  await next('panel-loaded');
  assert.equal(await page.locator('.cms-panel-deferred[aria-busy]').innerText(), '');
});

test('includes are fetched side by side and run once, in order, in global scope, before the panel is reported', async (t) => {
  const head = '<script src="/had.js?m=1"></script>';
  const prepare = (site) => site.route('/had.js', { body: 'var order = ["had"]' });
  const { site, page, next, follow } = await openShell(t, { head, prepare });
  await page.evaluate(() => CmsElements.on('cms.panel-loaded', () => window.order.push('loaded')));
  const headers = {
    'x-include-js': '/had.js?m=2,/a.js?v=1%2C2,/b.js',
    'x-include-css': '/print.css:##:print',
  };
  const content = '<script>order.push("inline " + document.querySelector("h1").textContent)</script>';
  site.route('/admin/b', panelReply('b', { content }, headers));
  site.route('/print.css', {});
  await follow('b');
  const [slow, quick] = [await site.next('/a.js'), await site.next('/b.js')];
  site.reply(quick.id, { body: 'order.push(fromA)' });
  site.reply(slow.id, { body: 'var fromA = "b"; order.push("a")' });
  await next('panel-loaded');
  await follow('b');
  await next('panel-loaded');
  assert.deepEqual(await page.evaluate('order'), [
    'had',
    'a',
    'b',
    'inline Screen b',
    'loaded',
    'inline Screen b',
    'loaded',
  ]);
  assert.deepEqual(
    [slow.url, await page.locator('link[href$="print.css"]').getAttribute('media')],
    ['/a.js?v=1,2', 'print'],
  );
  assert.deepEqual(
    ['/had.js', '/a.js', '/b.js', '/print.css'].map((path) => site.requests(path).length),
    [1, 1, 1, 1],
  );
});

test('includes that throw or are missing are reported by URL, and hold up nothing', async (t) => {
  const { site, page, next, follow } = await openShell(t);
  const failure = await hear(page, 'cms.requirement-failed');
  site.route('/bad.js', { body: 'throw new Error("Broken")' });
  site.route('/gone.js', { status: 404 });
  site.route('/ok.js', { body: 'var ok = true' });
  site.route('/admin/b', panelReply('b', {}, { 'x-include-js': '/bad.js,/gone.js,/ok.js' }));
  await follow('b');
  await next('panel-loaded');
  assert.deepEqual(
    [(await failure()).url, (await failure()).url],
    [`${site.origin}/bad.js`, `${site.origin}/gone.js`],
  );
  assert.equal(await page.evaluate('ok'), true);
  await toast(page, 'could not be loaded');
  assert.equal(await page.locator('cms-toasts').getByText('.js').count(), 0);
  await page.locator('cms-container:not([aria-busy])').waitFor();
  assert.match(page.problems.pop(), /Broken/);
});

test("a fragment's scripts run under a policy that asks for the page's nonce", async (t) => {
  const headers = { 'content-security-policy': "script-src 'self' 'nonce-abc'" };
  const { site, page, next, follow } = await openShell(t, {
    headers,
    head: '<script nonce="abc">var order = []</script>',
  });
  const scripts =
    '<script>order.push(1)</script><script src="/two.js"></script><script>order.push(3)</script><script type="text/template">order.push(0)</script>';
  site.route('/two.js', { body: 'order.push(2)' });
  site.route('/admin/b', { body: formMarkup('b', { fields: scripts }) });
  await follow('b');
  await next('panel-loaded');
  assert.deepEqual(await page.evaluate('order'), [1, 2, 3]);
});
