// Keys, pop-ups over dialogs, Back, printing and links into tabs.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { toast } from '../support/launch.js';
import { openShell, panelReply, savedReply } from '../support/shell.js';

const editor = (text = 'Old') =>
  `<cms-html-editor><textarea name="Body" aria-label="Body">&lt;p>${text}&lt;/p></textarea></cms-html-editor>`;
const body = (page) => page.locator('[name=Body]').inputValue();

/** Ctrl and a key of any layout, with the command that the browser itself ties to it. */
async function pressControl(page, key, letter, commands = []) {
  const session = await page.context().newCDPSession(page);
  const stroke = { key, code: `Key${letter}`, windowsVirtualKeyCode: letter.charCodeAt(0), modifiers: 2 };
  await session.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', ...stroke, commands });
  await session.send('Input.dispatchKeyEvent', { type: 'keyUp', ...stroke });
}

for (const [layout, [z, k, s]] of Object.entries({
  'a Cyrillic layout': 'ялы',
  'a Greek one': 'ζκσ',
  'Caps Lock': 'ZKS',
}))
  test(`undo, link and save work with ${layout}`, async (t) => {
    const { site, page, title } = await openShell(t, { screen: { fields: editor() } });
    await title.pressSequentially('My ');
    await page.locator('.cms-editor-content').press('End');
    await page.keyboard.type('er');
    await pressControl(page, z, 'Z', ['undo']);
    assert.deepEqual([await body(page), await title.inputValue()], ['<p>Old</p>', 'My a']);
    await pressControl(page, k, 'K');
    await page.locator('cms-dialog').getByRole('button', { name: 'Cancel' }).click();
    await pressControl(page, s, 'S');
    assert.deepEqual((await site.next('/save/a')).fields[0], ['Title', 'My a']);
  });

test('on a Latin layout the letter counts, and not its place', async (t) => {
  const { site, page, title } = await openShell(t);
  await title.fill('One');
  await pressControl(page, 'o', 'S');
  await title.fill('Two');
  await pressControl(page, 's', 'O');
  assert.deepEqual((await site.next('/save/a')).fields[0], ['Title', 'Two']);
});

test('no key is taken while an input method is composing', async (t) => {
  const fields = `<cms-grid-field name="g" rows='[{"id":1,"a":"Old"}]' columns='[{"name":"a","editable":true}]'></cms-grid-field>`;
  const { site, page } = await openShell(t, { screen: { fields } });
  await page.getByRole('button', { name: 'Old' }).click();
  await page.evaluate(() =>
    addEventListener('keydown', (event) =>
      setTimeout(() => (window.taken ??= []).push(event.defaultPrevented)),
    ),
  );
  const session = await page.context().newCDPSession(page);
  await session.send('Input.imeSetComposition', { text: 'に', selectionStart: 1, selectionEnd: 1 });
  for (const stroke of [
    { key: 'Enter' },
    { key: 'Escape' },
    { key: 'ArrowDown' },
    { key: 's', modifiers: 2 },
  ])
    await session.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      windowsVirtualKeyCode: 229,
      ...stroke,
    });
  await page.waitForFunction('window.taken?.length === 4');
  assert.deepEqual(
    [
      await page.evaluate('taken'),
      await page.locator('.cms-grid-editor').inputValue(),
      site.requests('/save/a'),
    ],
    [[false, false, false, false], 'に', []],
  );
});

test('each undo takes back one stretch of typing between saves', async (t) => {
  const { site, page, next } = await openShell(t, { screen: { fields: editor() } });
  await page.locator('.cms-editor-content').press('End');
  for (const text of ['OldA', 'OldAB']) {
    await page.keyboard.type(text.at(-1));
    await page.keyboard.press('Control+s');
    site.reply((await site.next('/save/a')).id, savedReply('a', { fields: editor(text) }));
    await next('form-saved');
  }
  await page.keyboard.type('C');
  for (const text of ['OldAB', 'OldA', 'Old']) {
    await page.keyboard.press('Control+z');
    assert.equal(await body(page), `<p>${text}</p>`);
  }
});

test("a date picker, select2 and a toast can be used over a dialog, and afterwards are the page's again", async (t) => {
  const files = ['jquery-ui-dist/jquery-ui.min', 'select2/dist/js/select2.min'].map(
    (path) => `node_modules/${path}.js`,
  );
  const sheets = ['jquery-ui-dist/jquery-ui.min', 'select2/dist/css/select2.min'].map((path) =>
    readFileSync(`node_modules/${path}.css`, 'utf8'),
  );
  const beside = `<cms-dialog heading="Plan"><input id="day" aria-label="Day" value="03/01/2020"><select id="wood" style="width:200px"><option>Oak<option>Ash<option>Elm</select></cms-dialog>`;
  const { page } = await openShell(t, { beside, head: `<style>${sheets.join('')}</style>` });
  for (const path of files) await page.addScriptTag({ path });
  await page.evaluate(() => {
    jQuery('#day').datepicker({ showAnim: '' });
    jQuery('#wood').select2();
    document.querySelector('cms-dialog').show();
  });
  await page.getByLabel('Day').click();
  const [input, calendar] = await Promise.all(
    ['#day', '#ui-datepicker-div'].map((each) => page.locator(each).boundingBox()),
  );
  assert.ok(Math.abs(calendar.x - input.x) < 3 && Math.abs(calendar.y - input.y - input.height) < 3);
  await page.locator('#ui-datepicker-div').getByText('17').click();
  await page.locator('.select2-selection').click();
  await page.locator('.select2-search__field:focus').waitFor();
  await page.keyboard.type('el');
  await page.locator('.select2-results__option', { hasText: 'Elm' }).click();
  assert.deepEqual(
    [await page.getByLabel('Day').inputValue(), await page.locator('#wood').inputValue()],
    ['03/17/2020', 'Elm'],
  );

  for (const text of ['First', 'Second'])
    await page.evaluate((each) => CmsElements.emit('cms.notify', { text: each, type: 'error' }), text);
  await page.getByRole('button', { name: 'Dismiss' }).first().click();
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  assert.deepEqual(
    nodes
      .filter(
        ({ ignored, role, name }) =>
          !ignored && role.value === 'StaticText' && /First|Second/.test(name.value),
      )
      .map(({ name }) => name.value),
    ['Second'],
  );
  await page.keyboard.press('Escape');
  await page.locator('body > #ui-datepicker-div:not([slot])').waitFor({ state: 'attached' });
  await toast(page, 'Second');
});

test('after Back, the link that was followed is in view, and has the focus', async (t) => {
  const links = Array.from(
    { length: 150 },
    (_, index) => `<p><a class="cms-panel-link" href="/admin/b?n=${index + 1}">Link ${index + 1}</a>`,
  );
  const { page, next } = await openShell(t, { screen: { content: links.join('') } });
  const link = page.getByRole('link', { name: 'Link 100' });
  await link.scrollIntoViewIfNeeded();
  const { y } = await link.boundingBox();
  await link.click();
  await next('panel-loaded');
  await page.goBack();
  await link.and(page.locator(':focus')).waitFor();
  assert.equal((await link.boundingBox()).y, y);
});

test('on paper nothing scrolls in a box, and there is no menu or control', async (t) => {
  const many = (make) => Array.from({ length: 200 }, (_, index) => make(index));
  const fields = `<div class="cms-content-fields">${many((n) => `<p>Paragraph ${n}`).join('')}<textarea>${many(String).join('\n')}</textarea>
    ${editor(many(String).join('&lt;/p>&lt;p>'))}
    <cms-grid-field columns='[{"name":"a"}]' rows='${JSON.stringify(many((a) => ({ a })))}'></cms-grid-field></div>`;
  const { page } = await openShell(t, {
    screen: { fields },
    beside: '<cms-menu><ul><li><a href="/admin/b">Menu</a></ul></cms-menu>',
  });
  await Promise.all(['.cms-editor-content', 'tr[data-id="0"]'].map((each) => page.locator(each).waitFor()));
  await page.evaluate(() =>
    addEventListener(
      'beforeprint',
      () => (window.printedRows = document.querySelectorAll('tr[data-id]').length),
    ),
  );
  const pages = (await page.pdf()).toString('latin1').match(/\/Type \/Page\b/g).length;
  assert.deepEqual([pages > 15, await page.evaluate('printedRows')], [true, 200]);

  await page.emulateMedia({ media: 'print' });
  const scrolling = await page
    .locator('cms-container, cms-container *')
    .evaluateAll((elements) =>
      elements
        .filter(
          (each) =>
            each.clientHeight > 1 &&
            each.scrollHeight > each.clientHeight + 1 &&
            getComputedStyle(each).overflowY !== 'visible',
        )
        .map((each) => each.cloneNode().outerHTML),
    );
  assert.deepEqual(scrolling, []);
  for (const selector of ['cms-menu', '#save', 'cms-html-editor [role=toolbar]'])
    assert.equal(await page.locator(selector).isVisible(), false, selector);
});

const tabs = `<a href="#deep">To the keywords</a><cms-tabs><ul><li><a href="#main">Main</a><li><a href="#seo">SEO</a><li><a href="#more">More</a></ul>
  <div id="main">Body</div><div id="seo">Search engines</div><div id="more">
  <cms-tabs><ul><li><a href="#x">X</a><li><a href="#y">Y</a></ul><div id="x"></div><div id="y"><details><summary>Rare</summary><p id="deep">Keywords</p></details></div></cms-tabs></div></cms-tabs>`;

test('a link to a tab outweighs the remembered one, but a save keeps the one that was chosen since', async (t) => {
  const { site, page } = await openShell(t, { screen: { fields: tabs } });
  const choose = (name) => page.getByRole('tab', { name }).click();
  await choose('More');
  await page.goto(`${site.origin}/admin/b`);
  await page.goto(`${site.origin}/admin/a#seo`);
  await page.getByText('Search engines').waitFor();
  await choose('Main');
  site.route('/save/a', savedReply('a', { fields: tabs }));
  await page.locator('#save').click();
  await toast(page, 'Stored');
  await page.getByText('Body').waitFor();
});

test('what a link points at is revealed through tabs and toggles, each time, and in a new panel', async (t) => {
  const { site, page } = await openShell(t, { screen: { fields: tabs } });
  const keywords = page.getByText('Keywords', { exact: true });
  for (let time = 0; time < 2; time++) {
    await page.getByRole('link', { name: 'To the keywords' }).click();
    await keywords.waitFor();
    await page.getByRole('tab', { name: 'Main' }).click();
  }
  site.route('/admin/b', panelReply('b', { fields: tabs }));
  await page.locator('cms-container').evaluate((container) => container.loadPanel('/admin/b#deep'));
  await keywords.waitFor();
});
