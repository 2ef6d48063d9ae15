import assert from 'node:assert/strict';
import { test } from 'node:test';
import { answerDialog, assertAccessible } from '../support/launch.js';
import { at, formMarkup, openShell, panelReply, savedReply } from '../support/shell.js';

const sitePage = (name, text) => ({
  body: `<!doctype html><meta name="x-page-id" content="${name}"><meta name="x-cms-edit-link" content="/admin/${name}">
    <h1>${text}</h1><a href="/site/b?stage=Stage">Site b</a><div style="height:3000px"></div>`,
});

async function openPreview(t, attributes = '', screen = {}) {
  const prepare = (site) => {
    for (const name of ['a', 'b', 'c'])
      site.route(`/site/${name}`, ({ query }) => sitePage(name, `${name} ${new Map(query).get('stage')}`));
  };
  const beside = `<cms-preview-panel role="complementary" ${attributes}></cms-preview-panel>`;
  const shell = await openShell(t, { beside, prepare, screen: { previewable: true, ...screen } });
  const { page } = shell;
  const frame = (slot = 'frame') => page.frameLocator(`iframe[slot=${slot}]:not([inert])`);
  return {
    ...shell,
    frame,
    panel: page.locator('cms-preview-panel'),
    shows: (text, slot) => frame(slot).getByRole('heading', { name: text, exact: true }).waitFor(),
    modeBecomes: (mode) =>
      page
        .locator(`.cms-container--${mode}-mode > cms-preview-panel[mode=${mode}]`)
        .waitFor({ state: 'attached' }),
  };
}

const innerSize = (frame) =>
  frame()
    .locator('html')
    .evaluate(() => [innerWidth, innerHeight]);

test('it follows the form from panel to panel, keeps the state, and adds no history', async (t) => {
  const { page, follow, shows, place, next } = await openPreview(t);
  await shows('a Stage');
  await assertAccessible(page);
  await page.getByRole('button', { name: 'Published' }).click();
  await follow('b');
  await shows('b Live');
  await page.evaluate(() => history.back());
  await shows('a Live');
  await next('panel-loaded');
  assert.deepEqual(await place(), at('a'));
});

test('split gives way in a narrow window and comes back, with the choice kept throughout', async (t) => {
  const { page, modeBecomes } = await openPreview(t, 'default-mode="content"');
  const selector = page.locator('.preview-mode-selector select');
  await modeBecomes('content');
  await selector.selectOption('split');
  for (const [width, mode] of [
    [1600, 'split'],
    [800, 'content'],
    [1600, 'split'],
  ]) {
    await page.setViewportSize({ width, height: 900 });
    await modeBecomes(mode);
    assert.deepEqual(
      [await selector.inputValue(), await page.evaluate(() => localStorage['cms-preview-state-mode'])],
      [mode, 'split'],
    );
    assert.equal(await page.getByLabel('View mode', { exact: true }).filter({ visible: true }).count(), 1);
  }
  await page.getByRole('button', { name: 'Preview mode' }).click();
  assert.equal(await page.locator('main').isVisible(), false);
});

test('the focus follows a change of mode, and a faulty form comes out from behind the preview', async (t) => {
  const { site, page, modeBecomes, next } = await openPreview(t, 'default-mode="content"');
  await page.getByRole('combobox', { name: 'View mode' }).press('End');
  await page.locator('[aria-label="Preview mode"]:focus').waitFor();
  site.route('/save/a', { status: 422, body: formMarkup('a', { previewable: true }) });
  await page.keyboard.press('ControlOrMeta+s');
  await next('form-failed');
  await modeBecomes('split');
  await page.getByRole('button', { name: 'Edit mode' }).press('Enter');
  await page.locator('.preview-mode-selector select:focus').waitFor();
});

test("a preset of the page's own is the default, until the editor chooses another", async (t) => {
  const { page, frame, shows } = await openPreview(
    t,
    `default-size="phone" sizes='{"phone":{"width":390,"height":844,"label":"Phone"}}'`,
  );
  await shows('a Stage');
  assert.deepEqual(await innerSize(frame), [390, 844]);
  await page.getByRole('button', { name: 'Rotate the screen' }).click();
  assert.deepEqual(await innerSize(frame), [844, 390]);
  await page.getByLabel('Screen size').selectOption('tablet');
  await page.reload();
  await shows('a Stage');
  assert.deepEqual(await innerSize(frame), [768, 1024]);
});

test('a save makes exactly one more request, at the same scroll position', async (t) => {
  const { site, page, frame, shows, title } = await openPreview(t);
  await shows('a Stage');
  await frame()
    .locator('html')
    .evaluate(() => scrollTo(0, 900));
  site.route('/site/a', sitePage('a', 'Saved'));
  site.route('/save/a', savedReply('a', { previewable: true }));
  await title.fill('Typed');
  await page.keyboard.press('Enter');
  await shows('Saved');
  assert.deepEqual(
    [
      site.requests('/site/a').length,
      await frame()
        .locator('html')
        .evaluate(() => scrollY),
    ],
    [2, 900],
  );
});

test('it is enabled by previewable content, unavailable without a navigator, and can be switched by script', async (t) => {
  const { site, page, panel, follow, shows, modeBecomes } = await openPreview(t);
  site.route('/admin/b', panelReply('b'));
  site.route('/admin/c', panelReply('c', { previewable: 'with no navigator' }));
  await follow('b');
  await modeBecomes('content');
  await panel.evaluate((element) => element.enablePreview());
  await page.getByText('Preview unavailable').waitFor();
  await panel.evaluate((element) => element.disablePreview());
  await modeBecomes('content');
  await follow('c');
  await page.getByText('Preview unavailable').waitFor();
  await panel.evaluate((element) => element.disablePreview());
  assert.equal(await page.getByRole('combobox', { name: 'View mode' }).count(), 0);
  await follow('a');
  await shows('a Stage');
});

test('the divider moves by pointer and by keys, within the minimum widths, and is remembered', async (t) => {
  const { page, panel, shows } = await openPreview(t);
  await shows('a Stage');
  const divider = page.getByRole('separator');
  const width = async () => Math.round((await panel.boundingBox()).width);
  await divider.hover();
  await page.mouse.down();
  await page.mouse.move(1100, 300, { steps: 4 });
  await page.mouse.up();
  const widths = [await width()];
  for (const key of ['ArrowLeft', 'End', 'ArrowLeft', 'Home', 'ArrowLeft']) {
    await divider.press(key);
    widths.push(await width());
  }
  await page.reload();
  await shows('a Stage');
  assert.deepEqual([...widths, await width()], [500, 524, 660, 660, 400, 424, 424]);
});

test("following a link in it opens that page's form, behind the guard", async (t) => {
  const { page, frame, shows, place, title, next } = await openPreview(t);
  await shows('a Stage');
  await title.fill('Typed');
  await frame().getByRole('link', { name: 'Site b' }).click();
  await answerDialog(page, 'Keep editing');
  await shows('a Stage');
  assert.deepEqual([await place(), await title.inputValue()], [at('a'), 'Typed']);
  await frame().getByRole('link', { name: 'Site b' }).click();
  await answerDialog(page, 'Discard changes');
  await next('panel-loaded');
  assert.deepEqual(await place(), at('b'));
});

test("a record that is previewed inside another's page keeps its own form", async (t) => {
  const fields =
    '<div class="cms-navigator"><a data-name="InPage" href="/site/c?stage=Stage#part">In a page</a></div>';
  const { site, shows, follow, next } = await openPreview(t, '', { previewable: 'own', fields });
  await shows('c Stage');
  await follow('b');
  await next('panel-loaded');
  assert.deepEqual(site.requests('/admin/c'), []);
});

test('live preview posts after a pause, without passwords, and goes back to the draft on undo', async (t) => {
  const fields = '<input type="password" name="Secret" value="hunter2">';
  const { site, page, frame, shows, title } = await openPreview(t, 'live-url="/live"', { fields });
  await shows('a Stage');
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await title.pressSequentially('xyz');
  await page.clock.resume();
  const request = await site.next('/live');
  assert.deepEqual(Object.fromEntries(request.fields), {
    Title: await title.inputValue(),
    ID: 'a',
    SecurityID: 'token',
  });
  site.reply(request.id, { body: '<h1>Unsaved</h1><a href="other">Link</a>' });
  await shows('Unsaved');
  assert.equal(
    await frame()
      .getByRole('link')
      .evaluate((link) => link.href),
    `${site.origin}/site/other`,
  );
  await page.getByRole('button', { name: 'Published' }).click();
  await shows('a Live');
  await page.getByRole('button', { name: 'Draft' }).click();
  await shows('Unsaved');
  await title.fill('a');
  await shows('a Stage');
  assert.equal(site.requests('/live').length, 1);
});

test('draft and published stand side by side, and scroll together', async (t) => {
  const { page, frame, shows } = await openPreview(t);
  await page.getByRole('button', { name: 'Compare side by side' }).click();
  await shows('a Stage');
  await shows('a Live', 'compare');
  await page.locator('.stage[aria-busy=false]').waitFor();
  await frame('compare')
    .locator('html')
    .evaluate(() => scrollTo(0, 500));
  await page.waitForFunction(
    () => document.querySelector('iframe[slot=frame]').contentWindow.scrollY === 500,
  );
  await page.getByRole('button', { name: 'Compare side by side' }).click();
  assert.equal(await page.locator('iframe').count(), 1);
});

test('it shows a PDF', async (t) => {
  const { site, page, panel, next } = await openPreview(t, 'mode="content"');
  if (!(await page.evaluate(() => navigator.pdfViewerEnabled)))
    return t.skip('This browser has no PDF viewer.');
  site.route('/menu.pdf', { headers: { 'content-type': 'application/pdf' }, body: '%PDF-1.4\n%%EOF' });
  await panel.evaluate((element) => Object.assign(element, { src: '/menu.pdf', mode: 'split' }));
  assert.match((await next('preview-loaded')).url, /menu\.pdf$/);
  assert.equal(
    await page.locator('iframe').evaluate((element) => element.contentDocument.contentType),
    'application/pdf',
  );
});
