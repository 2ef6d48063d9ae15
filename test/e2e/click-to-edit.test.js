import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { Demo } from '../support/demo.js';
import { startSite } from '../support/fixture-site.js';
import { newPage, toast } from '../support/launch.js';
import { kit, styles } from '../support/script-tags.js';
import { formMarkup, openShell } from '../support/shell.js';

const demo = await Demo.start();
after(() => demo.stop());

const previewOf = (page) => page.frameLocator('iframe[slot=frame]:not([inert])');
const beside = (src) => `<!doctype html><html lang="en"><title>Admin</title>${styles}${kit}
  <form><label>Title <input name="Title" value="Hello"></label></form><cms-preview-panel src="${src}" click-to-edit></cms-preview-panel>`;

test('in the demo, a headline is edited from the preview alone, and stored', async (t) => {
  const page = await newPage(t);
  await demo.open(page, '/admin/pages');
  const headline = previewOf(page).getByRole('heading', { level: 1 });
  const before = await headline.innerText();
  await page.getByRole('tab', { name: 'Settings' }).click();
  await page.getByRole('button', { name: 'Preview mode' }).click();
  await headline.click();
  await page.getByLabel('Page name').and(page.locator(':focus')).waitFor();
  await page.keyboard.type(' again');
  assert.equal(await headline.innerText(), `${before} again`);
  await page.keyboard.press('ControlOrMeta+s');
  await page.getByText('Showing unsaved changes').waitFor({ state: 'detached' });
  await page.reload();
  assert.equal(await page.getByLabel('Page name').inputValue(), `${before} again`);
});

test('typing still shows after a refused save, and not in the next record', async (t) => {
  const { site, page, next, follow, title } = await openShell(t, {
    beside: '<cms-preview-panel click-to-edit></cms-preview-panel>',
    screen: { previewable: true },
    prepare: (server) =>
      ['a', 'b'].forEach((name) => server.route(`/site/${name}`, { body: `<h1>${name}</h1><p>a</p>` })),
  });
  await previewOf(page).locator('h1').click();
  await page.keyboard.type('x');
  site.route('/save/a', { status: 422, body: formMarkup('a', { title: 'ax', previewable: true }) });
  await page.keyboard.press('Control+s');
  await next('form-failed');
  await title.fill('axy');
  assert.equal(await previewOf(page).locator('h1').innerText(), 'axy');
  await follow('b');
  await page.getByRole('button', { name: 'Discard changes' }).click();
  await previewOf(page).getByRole('heading', { name: 'b' }).click();
  await page.keyboard.type('z');
  assert.deepEqual(await previewOf(page).locator('h1, p').allInnerTexts(), ['bz', 'a']);
});

test('it works under a strict policy on both sides, and adds nothing to the page', async (t) => {
  const [site, page] = [await startSite(t), await newPage(t)];
  const headers = { 'content-security-policy': "default-src 'self'" };
  site.route('/admin', { body: beside('/page'), headers });
  site.route('/page', { body: '<h1>Hello</h1>', headers });
  await page.goto(`${site.origin}/admin`);
  const headline = previewOf(page).locator('h1');
  await headline.click();
  await page.keyboard.type('!');
  const [line, part] = [
    await page.locator('[part=outline]').last().boundingBox(),
    await headline.boundingBox(),
  ];
  assert.ok(Math.abs(line.y - part.y) < 6 && line.width > part.width);
  assert.equal(
    await previewOf(page).locator('html').innerHTML(),
    '<head></head><body><h1>Hello!</h1></body>',
  );
});

test('on another origin the toggle is off, and says why', async (t) => {
  const [site, other, page] = [await startSite(t), await startSite(t), await newPage(t)];
  site.route('/admin', { body: beside(`${other.origin}/page`) });
  other.route('/page', { body: '<h1>Hello</h1>' });
  await page.goto(`${site.origin}/admin`);
  await page.getByRole('button', { name: 'Click to edit', pressed: false, disabled: true }).press('Enter');
  await toast(page, 'the page is on another domain');
});
