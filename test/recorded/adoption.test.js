import assert from 'node:assert/strict';
import { test } from 'node:test';
import { answerDialog, assertAccessible, hear, toast } from '../support/launch.js';
import { entwine, jquery } from '../support/script-tags.js';
import { exchange, read, replay } from './recordings.js';
import { openStockScreen } from './stock-screen.js';

const withEntwine = (code = '') => ({ scripts: `${jquery()}${entwine}<script>${code}</script>` });
const answer = async (site, id) =>
  site.reply((await site.next(exchange(site, id).request.path)).id, exchange(site, id).reply);

test('the list screen works with no jQuery, and loads none of the stock bundles', async (t) => {
  const { site, page, next, crumb } = await openStockScreen(t, 'modeladmin-list-full');
  const reloaded = await hear(page, 'cms.grid-reloaded');
  await assertAccessible(page);
  await page.getByRole('button', { name: 'Title' }).click();
  await answer(site, 'grid-sort-asc');
  await reloaded();
  await page
    .getByRole('button', { name: /^Actions for/ })
    .first()
    .click();
  await assertAccessible(page);
  await page.evaluate(
    (url) => CmsElements.emit('cms.navigate', { url }),
    exchange(site, 'grid-row-open').request.url,
  );
  await answer(site, 'grid-row-open');
  await next('panel-loaded');
  assert.match(await crumb(), /Bolt/);
  await assertAccessible(page);
  await page.getByRole('tab', { name: 'Tags' }).click();
  await page.getByRole('button', { name: 'Actions for Garden' }).waitFor();
  assert.equal(await page.getByLabel('Code').isVisible(), false);
  await assertAccessible(page);
  assert.deepEqual(
    site.requests().filter(({ path }) => /_resources|tinymce/.test(path)),
    [],
  );
});

test('the page screen has its tree, tabs, uploads, preview and menu, also after a save', async (t) => {
  const { site, page, next } = await openStockScreen(t, 'page-edit-full');
  await page.frameLocator('iframe:not([inert])').getByRole('heading', { name: 'About Us' }).waitFor();
  await page.getByRole('treeitem', { name: 'Contact Us' }).waitFor();
  await page.getByText('Metadata').click();
  await page.getByLabel('Meta Description').fill('Small things');
  await assertAccessible(page);
  await page.getByRole('tab', { name: 'Media' }).click();
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  const { id, fields } = await site.next();
  assert.deepEqual(
    fields.filter(([name]) => /Files|MetaDesc/.test(name)),
    [
      ['MetaDescription', 'Small things'],
      ['Banner[Files][]', '2'],
    ],
  );
  site.reply(id, exchange(site, 'page-save').reply);
  await next('form-saved');
  await page.getByRole('button', { name: 'Remove Harbour' }).waitFor();
  assert.equal(await page.locator('cms-container').evaluate(({ dirty }) => dirty), false);
  await page.getByRole('button', { name: 'More options' }).click();
  await assertAccessible(page);
  await page.getByRole('menuitem', { name: 'Unpublish and archive' }).click();
  await page.getByText('all of its child pages will be unpublished').waitFor();
  await answerDialog(page, 'Unpublish and archive');
  assert.ok(new Map((await site.next('/admin/pages/edit/EditForm/2')).fields).has('action_archive'));
});

const listed =
  'beforesubmitform beforestatechange afterstatechange submitform validate aftersubmitform reload change ajaxStart ajaxSend ajaxSuccess ajaxError ajaxComplete ajaxStop';

/** Notes each event with the names of its argument, as the recording does. */
const recorder = `seen = []; jQuery(document).on('${listed}', function (event, argument) {
  seen.push([event.type, /^ajax|reload/.test(event.type) ? '' : Object.keys(argument || {}).sort().join()].join(' ').trim());
});`;

/** The recorded order, without the repeats and stray requests of the stock client's widgets. */
function recordedOrder(site, scenario) {
  const events = JSON.parse(read(site, 'events.json')).scenarios[scenario].filter(({ type }) =>
    listed.split(' ').includes(type),
  );
  return [
    ...new Set(
      events.map(({ type, args }) =>
        [
          type,
          /^ajax|reload/.test(type)
            ? ''
            : Object.keys(args[0] ?? {})
                .sort()
                .join(),
        ]
          .join(' ')
          .trim(),
      ),
    ),
  ];
}

test("the stock client's events come in their recorded order, with their arguments", async (t) => {
  const { site, page, navigate } = await openStockScreen(t, 'modeladmin-list-full', withEntwine(recorder));
  const expectOrder = async (scenario, act) => {
    await page.evaluate(() => (window.seen = []));
    await act();
    await answer(site, scenario);
    await page.waitForFunction(() => window.seen.includes('ajaxStop'));
    // Its argument is from version 5.3, and so is not in the recording.
    const seen = (await page.evaluate(() => window.seen)).map((each) =>
      each.replace(/^(beforesubmitform) .*/, '$1'),
    );
    assert.deepEqual(seen, recordedOrder(site, scenario), scenario);
  };
  await expectOrder('grid-sort-asc', () => page.getByRole('button', { name: 'Title' }).click());
  await expectOrder('grid-menu-action', () => page.getByRole('button', { name: 'Restock' }).first().click());
  await expectOrder('grid-bad-csrf', () => page.getByRole('button', { name: 'Title' }).click());
  await expectOrder('nav-not-found', () => navigate(exchange(site, 'nav-not-found').request.url));
  await expectOrder('grid-row-open', () => navigate(exchange(site, 'grid-row-open').request.url));
  for (const scenario of ['record-save', 'record-invalid-required']) {
    await page
      .locator('form')
      .evaluate((form, action) => form.setAttribute('action', action), exchange(site, scenario).request.path);
    await expectOrder(scenario, () => page.getByRole('button', { name: /^Save/ }).click());
  }
});

test("a site's entwine rules configure the preview and the layout", async (t) => {
  const rules = `jQuery.entwine('ss.preview', function ($) {
      $('.cms-preview').entwine({
        DefaultMode: 'content',
        AllowedStates: ['StageLink'],
        getSizes: function () { var sizes = this._super(); sizes.mobile.width = '400px'; return sizes; },
        onafterIframeAdjustedForPreview: function (event, page) { window.shown = page.querySelector('h1').textContent; },
      });
    });
    jQuery('.cms-container').entwine('ss', {
      getLayoutOptions: function () { var options = this._super(); options.minPreviewWidth += 200; return options; },
    });`;
  const { page } = await openStockScreen(t, 'page-edit-full', withEntwine(rules));
  const modeAndLeast = () =>
    page.evaluate(() => Object.values(jQuery('.cms-container').entwine('.ss').getLayoutOptions()).slice(1));
  assert.deepEqual(await modeAndLeast(), [600, 'content']);
  const answers = await page.evaluate(() => {
    const preview = jQuery('.cms-preview').entwine('.ss.preview');
    preview.changeMode('split').changeSize('mobile').changeState('StageLink').disablePreview();
    return [
      preview.getIsPreviewEnabled(),
      preview.enablePreview().getIsPreviewEnabled(),
      preview.getCurrentStateName(),
      preview.getCurrentSizeName(),
    ];
  });
  assert.deepEqual(
    [answers, await modeAndLeast()],
    [
      [false, true, 'StageLink', 'mobile'],
      [600, 'split'],
    ],
  );
  await page.waitForFunction(() => window.shown === 'About Us');
  assert.equal(await page.locator('iframe').evaluate((frame) => frame.contentWindow.innerWidth), 400);
  assert.ok((await page.locator('cms-preview-panel').boundingBox()).width >= 600);
  assert.equal(await page.locator('cms-preview-panel').getByText('Published').count(), 0);
});

test("the container's and the grid's entwine methods work", async (t) => {
  const { site, page, next, path } = await openStockScreen(t, 'modeladmin-list-full', withEntwine());
  await page.evaluate(() => {
    const grid = jQuery('.grid-field').entwine('.ss');
    grid.setState('Note', 'x');
    grid.reload(
      { data: [{ name: 'action_mine', value: 1 }] },
      () => (window.rows = [grid.getItems().length, typeof grid.getState()]),
    );
  });
  const { id, fields } = await site.next();
  assert.deepEqual(
    [fields[0], new Map(fields).get('products[GridState]')],
    [['action_mine', '1'], '{"Note":"x"}'],
  );
  site.reply(id, exchange(site, 'grid-sort-asc').reply);
  assert.deepEqual(await (await page.waitForFunction(() => window.rows)).jsonValue(), [30, 'object']);

  const call = (method, ...args) =>
    page.evaluate(
      ([name, ...rest]) => {
        const container = jQuery('.cms-container').entwine('.ss');
        container[name](...rest);
      },
      [method, ...args],
    );
  await call('loadPanel', exchange(site, 'grid-row-open').request.url);
  await replay(site, 'grid-row-open');
  await next('panel-loaded');
  await call('reloadCurrentPanel');
  await replay(site, 'grid-row-open');
  await next('panel-loaded');
  const before = path();
  site.route('/crumbs', { json: { Breadcrumbs: '<p>New crumbs</p>' } });
  await page.evaluate(
    () =>
      jQuery(document).on('afterloadfragment', (_event, { xhr }) =>
        window.statusMessage(`Status ${xhr.status}`, 'good'),
      ) && 0,
  );
  await call('loadFragment', '/crumbs', 'Breadcrumbs');
  await toast(page, 'Status 200');
  assert.deepEqual([await page.getByText('New crumbs').count(), path()], [1, before]);
  await call('submitForm', 'form');
  assert.ok(new Map((await site.next()).fields).has('action_doSave'));

  site.route('/own', { headers: { 'X-Status': 'Gr%C3%BC%C3%9Fe' } });
  await page.evaluate(() => void jQuery.get('/own'));
  await toast(page, 'Grüße');
});

test("a page's rich text is edited in place, with its shortcodes as they were", async (t) => {
  const { site, page } = await openStockScreen(t, 'page-edit-full');
  const text = page.locator('.cms-editor-content');
  await text.locator('img').waitFor({ state: 'attached' });
  const before = await page.locator('[name=Content]').inputValue();
  assert.match(before, /\[sitetree_link,id=3\][^]*\[image /);
  assert.equal(await page.locator('cms-html-editor .notice, form.changed').count(), 0);
  await text.press('Control+Home');
  await page.keyboard.type('New: ');
  await page.getByRole('button', { name: 'Save', exact: true }).click();
  const posted = new Map((await site.next()).fields).get('Content');
  assert.equal(posted.replaceAll('\r\n', '\n'), before.replace('>', '>New: '));
});
