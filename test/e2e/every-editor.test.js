// Every screen of the demo, with its menus and dialogs open, under each of the conditions.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { conditions, pageUnder } from '../support/conditions.js';
import { Demo } from '../support/demo.js';

const demo = await Demo.start();
after(() => demo.stop());
await (await demo.signIn()).post('/admin/campaigns', { Name: 'Autumn' });

async function tour({ page, say, press, check }) {
  const visit = (path) => demo.open(page, `/admin/${path}`);
  const click = (role, name) => page.getByRole(role, { name, exact: true }).first().click();

  /** Checks a menu or dialog once it shows, and closes it. */
  async function checkOpen(name, selector = 'dialog[open]') {
    await page.locator(selector).first().waitFor();
    await check(name);
    await page.keyboard.press('Escape');
    await page.locator(selector).first().waitFor({ state: 'hidden' });
  }

  await page.goto(`${demo.origin}/Security/login`);
  await check('sign-in');

  await visit('pages/edit/show/3');
  await page.locator('.cms-editor-content').waitFor();
  await check('page');
  for (const key of ['editorLink', 'editorImage', 'editorEmbed']) {
    await press(key);
    await checkOpen(key, 'cms-dialog cms-form-builder input:visible');
  }
  await press('editorTable');
  await checkOpen('table menu', '[role=menu]');
  await press('menuLabel');
  await page.getByRole('menu').waitFor();
  await check('page menu');
  await click('menuitem', 'Delete');
  await checkOpen('question');
  await click('tab', 'Pictures');
  await check('pictures');
  await press('uploadChooseExisting');
  await checkOpen('choosing a file', 'cms-dialog cms-file-browser img');
  await click('tab', 'History');
  await check('history');
  await click('tab', 'Settings');
  await page.getByLabel('Contact email').fill('nonsense');
  await click('button', 'Save');
  await page.locator('cms-toasts [role=alert]').waitFor();
  await check('refused');
  await page.getByRole('link', { name: 'Campaigns' }).click();
  await page.locator('dialog[open]').waitFor();
  await check('leaving');
  await press('leaveConfirm');

  await page.getByLabel('Name of a new campaign').waitFor();
  await check('campaigns');
  await page.getByRole('link', { name: 'Autumn' }).click();
  await page.waitForURL('**/campaigns/show/*');
  await check('campaign');
  await visit('pages/archive');
  await check('deleted pages');

  await visit('files');
  await page.getByRole('checkbox', { name: 'winter-moor.svg' }).check();
  await check('files');
  await press('filesEdit');
  await checkOpen('file form', 'cms-dialog cms-form-builder input:visible');
  await press('filesMove');
  await checkOpen('moving a file', 'cms-dialog cms-file-browser li');
  await press('filesNewFolder');
  await checkOpen('new folder');

  await visit('products');
  await page.getByRole('checkbox', { name: 'Alder Lamp' }).waitFor();
  await check('products');
  await press('gridRowActions', { title: 'Alder Lamp' });
  await checkOpen('row menu', '[role=menu]');
  await press('gridColumns');
  await checkOpen('columns', '[role=menu]');
  await press('gridImport');
  const buffer = Buffer.from('Title,Code,Price\nSpoon,N-1,dear');
  await page
    .locator('cms-dialog [type=file]')
    .setInputFiles({ name: 'new.csv', mimeType: 'text/csv', buffer });
  await checkOpen('import', 'cms-dialog table');
  await press('gridFilters');
  await page.getByRole('button', { name: await say('gridApply') }).waitFor();
  await check('filters');
  await page.getByRole('checkbox', { name: 'Alder Lamp' }).check();
  await check('selection');
  await visit('products/EditForm/field/products/item/3/edit');
  await check('product');

  for (const path of ['products/stock', 'sales', 'legacy', 'gallery']) {
    await visit(path);
    await page.locator('.grid-field__table td[data-label]').first().waitFor();
    await check(path.replace('products/', ''));
  }
}

for (const condition of Object.keys(conditions))
  test(`the demo is accessible and fits: ${condition}`, async (t) => tour(await pageUnder(t, condition)));

test('with forced colours, what is current or pressed still differs from the rest', async (t) => {
  const { page, press } = await pageUnder(t, 'forced colours');
  await demo.open(page, '/admin/pages/edit/show/3');
  await page
    .locator('.cms-editor-content p')
    .first()
    .dblclick({ position: { x: 30, y: 8 } });
  await press('editorBold');
  const edgeOf = (selector) =>
    page
      .locator(selector)
      .first()
      .evaluate((each) => getComputedStyle(each).borderBottom.replace(/^0px.*/, ''));
  for (const [kind, state] of [
    ['cms-menu li > a', '[aria-current]'],
    ['cms-tree a', '[aria-current]'],
    ['[role=tab]', '[aria-selected=true]'],
    ['cms-html-editor [aria-pressed]', '[aria-pressed=true]'],
    ['cms-preview-panel [aria-pressed]', '[aria-pressed=true]'],
  ])
    assert.notEqual(await edgeOf(kind + state), await edgeOf(`${kind}:not(${state})`), kind);
});

test('with reduced motion, the signs of waiting stand still', async (t) => {
  const { page, check } = await pageUnder(t, '200% zoom with reduced motion');
  await demo.open(page, '/admin/pages/edit/show/3');
  await page.route('**/admin/{products,pages/edit/EditForm/3}', () => {});
  await page.getByRole('button', { name: 'Publish' }).click();
  await page.locator('.btn[aria-busy=true]').waitFor();
  await check('saving', { isBusy: true });
  await page.reload();
  await page.getByRole('link', { name: 'Products' }).click();
  await page.locator('[part=progress]').waitFor();
  await check('loading', { isBusy: true });
});
