// Fields that the stock client draws with React: they are posted as it posts them, or they stop the save.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { answerDialog, assertAccessible, hear, toast } from '../support/launch.js';
import { jquery } from '../support/script-tags.js';
import { exchange } from './recordings.js';
import { byName, isDirty, noPreview, openStockScreen, save, stockFields, valuesIn } from './stock-screen.js';

/** Opens a recorded screen whose markup `change` has altered, as if the server had rendered it so. */
function openChanged(t, id, change, argument, scripts = '') {
  const call = `(${change})(${JSON.stringify(argument ?? null).replaceAll('<', '\\u003c')})`;
  const early = `<script>addEventListener('readystatechange', () => ${call}, { capture: true, once: true })</script>`;
  return openStockScreen(t, id, { scripts: early + scripts });
}

function patchSchemas(patches) {
  for (const [name, patch] of Object.entries(patches)) {
    const { dataset } = document.querySelector(`[data-schema][id$=Form_${name}]`);
    dataset.schema = JSON.stringify({ ...JSON.parse(dataset.schema), ...patch });
  }
}

/** Adds a field of a component that the kit has never heard of. */
function addColourField({ schema = {}, state = { value: 'teal' }, inner = '', lang } = {}) {
  const holder = document.querySelector('[id$=Form_Title_Holder]');
  holder.insertAdjacentHTML(
    'afterend',
    `<div class="form-group field"><label>Brand colour</label><div><div id="wheel">${inner}</div></div></div>`,
  );
  const { dataset } = document.querySelector('#wheel');
  dataset.schema = schema.broken ?? JSON.stringify({ name: 'Colour', component: 'ColourWheel', ...schema });
  dataset.state = JSON.stringify(state);
  if (lang) document.documentElement.lang = lang;
}

const saveButton = (page) => page.locator('[name=action_doSave], [name^=action_save]');
const formAction = async (page) =>
  new URL(await page.locator('form.cms-edit-form').evaluate((form) => form.action)).pathname;

/** Waits until a field shows these texts, be its tab in front or not. The last is its note. */
const shows = (page, label, ...texts) =>
  page.waitForFunction(
    ([name, wanted]) => {
      const parts = document.querySelectorAll(`[role=group][aria-label="${name}"] :is(li, p)`);
      return JSON.stringify([...parts].map((part) => part.textContent)) === wanted;
    },
    [label, JSON.stringify(texts)],
  );

const kept = 'This cannot be changed here.';
const stopsSaving = `${kept} Saving might empty it, so this form cannot be saved.`;
const refusal = 'Not saved; your changes are still here. Saving here might empty “Brand colour”.';

for (const [screen, stockSave, edit] of [
  ['fields-showcase-full', 'fields-showcase-save-untouched'],
  ['fields-product-full', 'fields-product-save-untouched'],
  ['member-full', 'member-save-untouched'],
  [
    'member-full',
    'member-save-password',
    async (page) => {
      await page.getByRole('button', { name: 'Change Password' }).click();
      for (const label of ['New Password', 'Confirm Password'])
        await page.getByLabel(label).fill('example-password');
    },
  ],
  [
    'siteconfig-full',
    'siteconfig-save',
    (page) => page.locator('[name=Tagline]').fill('Small things, well made'),
  ],
  [
    'member-group-full',
    'member-group-save',
    (page) => page.locator('[value=CMS_ACCESS_SecurityAdmin]').evaluate((box) => box.click()),
  ],
]) {
  test(`${screen} is clean, and posts what the stock client did in ${stockSave}`, async (t) => {
    const { site, page } = await openStockScreen(t, screen);
    await page.locator('form.cms-edit-form[autocomplete=off]').waitFor();
    assert.equal(await isDirty(page), false);
    await edit?.(page);
    const { fields } = await save({ site, page });
    assert.deepEqual(byName(fields), byName(stockFields(site, stockSave)));
  });
}

test('links show their values, and they and the tags are carried again in the form that a save brings', async (t) => {
  const { site, page, next } = await openStockScreen(t, 'fields-showcase-full');
  await shows(page, 'Cta', 'Loading…', kept);
  for (const { id, query } of [
    await site.next('/admin/linkfield/data'),
    await site.next('/admin/linkfield/data'),
  ]) {
    const { request, reply } = exchange(site, `fields-showcase-full.${query.length > 1 ? 'links' : 'link'}`);
    assert.deepEqual(query, request.query);
    site.reply(id, reply);
  }
  await shows(page, 'Cta', `Call – ${site.origin}/`, kept);
  await shows(page, 'Links', 'Mail 1 – a@example.test', 'Mail 2 – a@example.test', kept);
  assert.equal(await page.locator('.link-field__loading').count(), 0);

  // The reply has other tags than the form had.
  site.route('/admin/linkfield/data', { status: 500 });
  for (const module of ['symbiote/silverstripe-gridfieldextensions', 'unclecheese'])
    await page.evaluate((name) => CmsElements.requirements.block(new RegExp(name)), module);
  site.reply((await save({ site, page })).id, exchange(site, 'fields-showcase-save-changed').reply);
  await next('form-saved');
  await shows(page, 'Links', 'The content cannot be shown here.', kept);
  assert.equal(await isDirty(page), false);
  const { fields } = await save({ site, page });
  assert.deepEqual(byName(fields), byName(stockFields(site, 'fields-showcase-save-changed')));
  assert.deepEqual(
    site.requests().filter(({ path }) => path.includes('_resources')),
    [],
  );
});

test('empty, single and disabled choices are posted as the stock client posts them', async (t) => {
  const screen = await openChanged(t, 'fields-product-full', patchSchemas, {
    CategoryID: { value: null },
    // With no empty choice, the server gives the first option, and not in a list.
    LazyCategoryID: { value: { value: 1, label: '<b>First</b>' } },
    SearchTags: { value: null },
    LazyTags: { disabled: true },
    PageID: { disabled: true },
    TreePages: { readOnly: true },
  });
  const { page } = screen;
  await shows(page, 'Lazy tags', 'Tag 2', 'Tag 4', kept);
  await shows(page, 'Page', 'Article 1.1.3', kept);
  await shows(page, 'Tree pages', 'About Us', 'Article 1.1.3', kept);
  const { fields } = await save(screen);
  assert.deepEqual(
    ['CategoryID', 'LazyCategoryID', 'SearchTags[]', 'LazyTags[]', 'PageID', 'TreePages'].map((name) =>
      valuesIn(fields, name),
    ),
    [[''], ['1'], [''], [], [], ['2,8']],
  );
});

test('an empty list of links is posted as empty, and a disabled link is not posted', async (t) => {
  const screen = await openChanged(t, 'fields-showcase-full', () => {
    document.querySelector('[name=Cta]').disabled = true;
    document.querySelector('[name=Links]').value = '[]';
  });
  await shows(screen.page, 'Links', 'None', kept);
  const { fields } = await save(screen);
  assert.deepEqual([valuesIn(fields, 'Cta'), valuesIn(fields, 'Links')], [[], ['']]);
  assert.deepEqual(
    screen.site.requests('/admin/linkfield/data').map(({ query }) => query),
    [[['itemIDs[]', '1']]],
  );
});

test("a page's blocks are listed, and left out of its save", async (t) => {
  const { site, page } = await openStockScreen(t, 'blocks-full', noPreview);
  const { request, reply } = exchange(site, 'blocks-list');
  const asked = await site.next(request.path);
  assert.equal(asked.headers['x-csrf-token'], request.headers['x-csrf-token']);
  site.reply(asked.id, reply);
  await shows(page, 'ElementalArea', 'Block 1', 'Block 2', kept);
  await assertAccessible(page);
  const { fields } = await save({ site, page });
  assert.deepEqual([valuesIn(fields, 'ID'), fields.filter(([name]) => /Element/.test(name))], [['305'], []]);
});

test('the history says that it cannot be shown, and stops nothing', async (t) => {
  const { page } = await openStockScreen(t, 'history-full', noPreview);
  await shows(page, 'Page history', 'The content cannot be shown here.', kept);
  assert.equal(await page.locator('[data-unposted]').count(), 0);
});

test('an unknown component stops every way of saving, and the work and its draft stay', async (t) => {
  const { site, page, next } = await openChanged(t, 'page-edit-full', addColourField, {}, jquery());
  await shows(page, 'Brand colour', 'teal', stopsSaving);
  await assertAccessible(page);
  const title = page.locator('[name=Title]');
  await title.fill('Typed');
  await page.locator('form.changed').waitFor();
  const ways = [
    ['action_save', () => saveButton(page).click()],
    ['action_publish', () => page.locator('[name=action_publish]').click()],
    ['action_save', () => title.press('Enter')],
    ['action_save', () => title.press('Control+s')],
    ['', () => page.evaluate(() => void jQuery('form.cms-edit-form').trigger('submit'))],
    [
      'action_save',
      async () => {
        const submit = (container) => container.submitForm(container.querySelector('form.cms-edit-form'));
        assert.equal(await page.locator('cms-container').evaluate(submit), false);
      },
    ],
    [
      'action_save',
      async () => {
        await saveButton(page).evaluate((button) => button.classList.add('no-ajax'));
        await saveButton(page).click();
      },
    ],
  ];
  for (const [action, act] of ways) {
    await act();
    const { message, ...rest } = await next('form-failed');
    assert.deepEqual([message, rest.invalid], [refusal, false]);
    if (action) assert.equal(rest.action, action);
    await toast(page, refusal);
  }
  assert.deepEqual(
    site.requests().filter(({ method }) => method === 'POST'),
    [],
  );
  assert.deepEqual([await title.inputValue(), await isDirty(page)], ['Typed', true]);
  await page.waitForFunction(() => JSON.stringify(localStorage).includes('Typed'));
});

for (const [name, action] of [
  ['Unpublish and archive', 'action_archive'],
  ['Unpublish', 'action_unpublish'],
]) {
  test(`an unknown component does not stop ${action}`, async (t) => {
    const { site, page } = await openChanged(t, 'page-edit-full', addColourField, {});
    await page.getByRole('button', { name: 'More options' }).click();
    await page.getByRole('menuitem', { name, exact: true }).click();
    await answerDialog(page, name);
    assert.deepEqual(valuesIn((await site.next(await formAction(page))).fields, action), ['1']);
  });
}

test("an unknown component does not stop a record's deletion", async (t) => {
  const { site, page } = await openChanged(t, 'fields-showcase-full', addColourField, {});
  await page.locator('[name=action_doDelete]').click();
  await answerDialog(page, 'Delete');
  assert.deepEqual(valuesIn((await site.next(await formAction(page))).fields, 'action_doDelete'), ['1']);
});

for (const [kind, field, shown] of [
  ['an input that React was to fill', { inner: '<input type="hidden" name="Colour">' }, 'teal'],
  ["an input that is not the field's", { inner: '<input type="hidden" name="Other" value="1">' }],
  ['a schema that is no JSON', { schema: { broken: '{' } }, 'teal'],
  ['a value that is not plain', { state: { value: { hue: 1 } } }, 'The content cannot be shown here.'],
  ['a known name and another shape', { schema: { component: 'TagField', value: [{ id: 1 }] } }, 'teal'],
]) {
  test(`a field with ${kind} stops the save`, async (t) => {
    const { page, next } = await openChanged(t, 'page-edit-full', addColourField, field);
    if (shown) await shows(page, 'Brand colour', shown, stopsSaving);
    await saveButton(page).click();
    assert.equal((await next('form-failed')).message, refusal);
  });
}

for (const [kind, field, posted, shown] of [
  [
    'holds its value in an input',
    { inner: '<input type="hidden" name="Colour" value="teal">' },
    ['teal'],
    'teal',
  ],
  ['is empty, with an input', { inner: '<input type="hidden" name="Colour">', state: {} }, [''], 'None'],
  ['has a visible control', { inner: '<input name="Colour" value="red">' }, ['red']],
  ['is read-only', { schema: { readOnly: true } }, [], 'teal'],
  ['is disabled', { schema: { disabled: true } }, [], 'teal'],
  ['holds no data', { schema: { schemaType: 'Structural' } }, []],
]) {
  test(`an unknown component that ${kind} lets the form be saved`, async (t) => {
    const screen = await openChanged(t, 'page-edit-full', addColourField, field);
    if (shown) await shows(screen.page, 'Brand colour', shown, kept);
    assert.deepEqual(valuesIn((await save(screen)).fields, 'Colour'), posted);
  });
}

test("a script of the page's can give an unknown component its input, as late as the save", async (t) => {
  const supply = `<script>jQuery(document).on('beforesubmitform', function () {
    jQuery('#wheel').append('<input type="hidden" name="Colour" value="red">');
  });</script>`;
  const screen = await openChanged(t, 'page-edit-full', addColourField, {}, jquery() + supply);
  assert.deepEqual(valuesIn((await save(screen)).fields, 'Colour'), ['red']);
});

test('a schema that is not a field stops nothing', async (t) => {
  const screen = await openChanged(t, 'page-edit-full', () =>
    document
      .querySelector('#Root_Main')
      .insertAdjacentHTML('afterbegin', `<div data-schema='{"chart":1}'></div>`),
  );
  assert.deepEqual(valuesIn((await save(screen)).fields, 'action_save'), ['1']);
});

test('a field that is added later gets its picker, and is posted', async (t) => {
  const screen = await openStockScreen(t, 'page-edit-full');
  const { page } = screen;
  await page.locator('form.cms-edit-form[autocomplete=off]').waitFor();
  await page.evaluate(addColourField, {
    schema: { component: 'TagField', value: [{ Title: 'Teal', Value: 't' }] },
  });
  await page.getByRole('combobox', { name: 'Brand colour' }).waitFor();
  assert.deepEqual(valuesIn((await save(screen)).fields, 'Colour'), ['t']);
});

test("the note and the refusal are in the page's language", async (t) => {
  const { page } = await openChanged(t, 'page-edit-full', addColourField, { lang: 'de-DE' });
  const failed = await hear(page, 'cms.form-failed');
  await page.getByText('Dies kann hier nicht geändert werden.').waitFor();
  await saveButton(page).click();
  assert.match((await failed()).message, /^Nicht gespeichert.* von „Brand colour“ verloren gehen\.$/);
});
