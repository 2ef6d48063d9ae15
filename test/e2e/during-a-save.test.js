// An editor does not wait for a save. Whatever they are in the middle of has to outlast its answer.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { gridMarkup } from '../support/grid-markup.js';
import { answerDialog, toast } from '../support/launch.js';
import { formMarkup, openShell, savedReply } from '../support/shell.js';

/** Starts a save. `answer()` replaces the form with one that has the fields `then`. */
async function startSave(t, fields, { prepare, ready } = {}) {
  const shell = await openShell(t, { screen: { fields }, prepare });
  const { site, page, title, next } = shell;
  await ready?.(page);
  await title.fill('Sent');
  await page.locator('#save').click();
  const request = await site.next('/save/a');
  const reply = (then = fields) => site.reply(request.id, savedReply('a', { title: 'Stored', fields: then }));
  const answer = (then) => (reply(then), next('form-saved'));
  return { ...shell, reply, answer, saves: () => site.requests('/save/a').length };
}

const rows = [
  { id: 1, title: 'Oak stool', count: 4 },
  { id: 2, title: 'Copper lamp', count: 5 },
];
const columns = `columns='[{"name":"title","title":"Item"},{"name":"count","title":"Count","type":"integer","editable":true}]'`;
const grids = {
  table: `<cms-grid-field name="lines"><table><thead><tr><th data-name="title">Item<th data-name="count" data-type="integer" data-editable>Count
    <tbody>${rows.map(({ id, title, count }) => `<tr data-id="${id}"><td>${title}<td>${count}`).join('')}</table></cms-grid-field>`,
  rows: `<cms-grid-field name="lines" ${columns} rows='${JSON.stringify(rows)}'></cms-grid-field>`,
  src: `<cms-grid-field name="lines" ${columns} src="/rows" action-url="/edit"></cms-grid-field>`,
};
const prepare = (site) => site.route('/rows', { json: { rows, total: rows.length } });
const opener = (page) => page.locator('tr[data-id="2"] .cms-grid-edit');
const cellEditor = (page) => page.locator('.cms-grid-editor');

for (const [kind, grid] of Object.entries(grids)) {
  test(`an open cell of a grid from ${kind} keeps its value and its caret`, async (t) => {
    const { site, page, answer } = await startSave(t, grid, { prepare });
    await opener(page).click();
    await page.keyboard.type('79');
    await page.keyboard.press('ArrowLeft');
    await answer();
    await page.locator('tr[data-id="2"] .cms-grid-editor').waitFor();
    await page.keyboard.type('8');
    await page.keyboard.press('Enter');
    if (kind === 'src') assert.equal(Object.fromEntries((await site.next('/edit')).fields).value, '789');
    else assert.equal(await page.locator('[name="lines[2][count]"]').inputValue(), '789');
  });

  test(`the search of a grid from ${kind} is typed right through`, async (t) => {
    const { page, answer, saves } = await startSave(t, grid, { prepare });
    await page.getByRole('searchbox').pressSequentially('Copper');
    await answer();
    await page.keyboard.type(' lamp');
    await page.waitForFunction(() => document.querySelector('cms-grid-field').search === 'Copper lamp');
    assert.deepEqual([await page.getByRole('searchbox').inputValue(), saves()], ['Copper lamp', 1]);
  });

  test(`the selection of a grid from ${kind} outlives a save`, async (t) => {
    const selectable = grid.replace('name="lines"', 'name="lines" selectable');
    const { page, answer } = await startSave(t, selectable, { prepare });
    await page.locator('tr[data-id="2"] [type=checkbox]').check();
    await answer();
    await page.locator('tr[data-id="2"] :checked').waitFor();
    assert.deepEqual(await page.locator('cms-grid-field').evaluate(({ selection }) => selection), ['2']);
  });

  test(`the focus stays in its row of a grid from ${kind}`, async (t) => {
    const { page, answer } = await startSave(t, grid, { prepare });
    await opener(page).focus();
    await answer();
    await page.locator('tr[data-id="2"] .cms-grid-edit:focus').waitFor();
  });
}

test('a cell takes keys while the new rows are on their way, and Escape still gives it up', async (t) => {
  const { site, page, answer } = await startSave(t, grids.src, { prepare });
  await opener(page).click();
  await page.keyboard.type('7');
  await answer(grids.src.replace('/rows', '/slow'));
  await site.next('/slow');
  await page.keyboard.type('8');
  assert.equal(await cellEditor(page).inputValue(), '78');
  await page.keyboard.press('Escape');
  assert.deepEqual([await cellEditor(page).count(), site.requests('/edit').length], [0, 0]);
});

for (const isRefused of [false, true])
  test(`a cell that is on its way to the server ${isRefused ? 'stays open if refused' : 'closes when stored'}`, async (t) => {
    const { site, page, answer } = await startSave(t, grids.src, { prepare });
    await opener(page).click();
    await page.keyboard.type('7');
    await page.keyboard.press('Enter');
    const edit = await site.next('/edit');
    await answer();
    await page.locator('tr[data-id="2"] .cms-grid-editor').waitFor();
    site.reply(edit.id, { status: isRefused ? 500 : 204 });
    await (isRefused ? toast(page, 'Not saved') : opener(page).waitFor());
    const values = await cellEditor(page).evaluateAll((inputs) => inputs.map(({ value }) => value));
    assert.deepEqual([values, site.requests('/edit').length], [isRefused ? ['7'] : [], 1]);
  });

/** A server's grid with one row to a page. */
const serverPage = (id, note = '') =>
  gridMarkup({
    state: { id },
    rows: [
      {
        id,
        title: `Row ${id}`,
        cell: `<input name="note[${id}]" aria-label="Note" value="${note}"><input type="checkbox" name="on[${id}]" aria-label="On" checked>`,
      },
    ],
  });
const serverGrid = (id, note) => `<cms-grid-field>${serverPage(id, note)}</cms-grid-field>`;
const refusal = (fields) => ({ status: 422, json: { CurrentForm: formMarkup('a', { fields }) } });
const note = (page) => page.getByRole('textbox', { name: 'Note' });
const rowFields = (page) =>
  page.evaluate(() =>
    Object.fromEntries([...new FormData(document.forms.Form)].filter(([name]) => /^(note|on)\[/.test(name))),
  );

async function turnTo(id, { site, page }) {
  site.route('/mock/fruit', { body: serverPage(id) });
  await page.getByRole('button', { name: 'Next' }).click();
  await page.getByText(`Row ${id}`).waitFor();
}

test("what is entered on another page of a server's grid is kept", async (t) => {
  const shell = await startSave(t, serverGrid(1));
  const { page, answer, isDirty } = shell;
  await turnTo(2, shell);
  await note(page).fill('two');
  await page.getByLabel('On', { exact: true }).uncheck();
  await answer();
  assert.deepEqual(await rowFields(page), { 'note[1]': '', 'on[1]': 'on', 'note[2]': 'two' });
  await turnTo(2, shell);
  assert.deepEqual([await rowFields(page), await isDirty()], [{ 'note[2]': 'two' }, true]);
});

test("a refusal that echoes a server's grid leaves the edits of all its pages unsaved, and drafted", async (t) => {
  const shell = await openShell(t, { screen: { fields: serverGrid(1) } });
  const { site, page, next, isDirty } = shell;
  await note(page).fill('one');
  await turnTo(2, shell);
  await note(page).fill('two');
  site.route('/save/a', refusal(serverGrid(2, 'two')));
  await page.locator('#save').click();
  await next('form-failed');
  await turnTo(3, shell);
  const edits = { 'note[1]': 'one', 'note[2]': 'two' };
  assert.deepEqual(
    [await rowFields(page), await isDirty()],
    [{ ...edits, 'note[3]': '', 'on[3]': 'on' }, true],
  );
  page.on('dialog', (dialog) => dialog.accept());
  await page.reload();
  await page.getByRole('button', { name: 'Restore' }).click();
  assert.deepEqual(await rowFields(page), { ...edits, 'on[1]': 'on' });
});

test("unticking a box in a server's grid is a change, on whatever page, until it is saved", async (t) => {
  const shell = await openShell(t, { screen: { fields: serverGrid(1) } });
  const { site, page, next, isDirty } = shell;
  await page.getByLabel('On', { exact: true }).uncheck();
  assert.equal(await isDirty(), true);
  await turnTo(2, shell);
  assert.equal(await isDirty(), true);
  site.route('/save/a', savedReply('a', { fields: serverGrid(2) }));
  await page.locator('#save').click();
  await next('form-saved');
  assert.equal(await isDirty(), false);
});

test('a refusal does not take the focus from an editor who is typing on', async (t) => {
  const other = '<input name="Other" aria-label="Other">';
  const { site, page, next } = await openShell(t, { screen: { fields: other } });
  await page.locator('#save').click();
  const request = await site.next('/save/a');
  await page.getByLabel('Other').pressSequentially('a');
  site.reply(request.id, refusal(`<input name="Faulty" aria-invalid="true">${other}`));
  await next('form-failed');
  await page.keyboard.type('b');
  assert.equal(await page.getByLabel('Other').inputValue(), 'ab');
});

test('when the focused field is gone, further keys press no button', async (t) => {
  const { page, answer } = await startSave(t, '<input name="Gone" aria-label="Gone">');
  await page.getByLabel('Gone').focus();
  await answer('');
  assert.equal(await page.evaluate(() => document.activeElement.id), 'Form');
  await page.keyboard.press('Tab');
  assert.equal(await page.evaluate(() => document.activeElement.id), 'Form_Title');
});

test('the focus stays on the same one of several controls with one name, or with none', async (t) => {
  const boxes = ['a', 'b'].map((each) => `<input type="checkbox" name="Tags[]" aria-label="Tag ${each}">`);
  const fields = `${boxes.join('')}<button type="button">Remove</button><button type="button">Add</button>`;
  for (const [role, name] of [
    ['checkbox', 'Tag b'],
    ['button', 'Add'],
  ]) {
    const { page, answer } = await startSave(t, fields);
    await page.getByRole(role, { name }).focus();
    await answer();
    assert.equal(await page.getByRole(role, { name }).evaluate((each) => each.matches(':focus')), true);
  }
});

const editor = `<cms-html-editor><textarea name="Body" aria-label="Body">&lt;p>Old&lt;/p></textarea></cms-html-editor>`;
const toEndOfText = (page) => page.locator('.cms-editor-content').press('End');

test('the source of an editor with no id is typed right through', async (t) => {
  const { page, answer, saves } = await startSave(t, editor);
  await page.getByRole('button', { name: 'HTML source' }).click();
  await page.locator('textarea').fill('one');
  await answer();
  await page.keyboard.type(' two');
  assert.deepEqual([await page.locator('textarea').inputValue(), saves()], ['one two', 1]);
});

test('the toolbar acts at the caret that the text had before the save', async (t) => {
  const ready = async (page) => (await toEndOfText(page), page.keyboard.type('er'));
  const { page, answer } = await startSave(t, editor, { ready });
  await answer(editor.replace('Old', 'Older'));
  await page.getByRole('button', { name: 'Bold' }).click();
  await page.keyboard.type('x');
  assert.match(await page.locator('textarea').inputValue(), /^<p>Older<(b|strong)>x<\/\1><\/p>$/);
});

test('the caret stays where it was in a text that the server has tidied', async (t) => {
  const { page, answer } = await startSave(t, editor);
  await toEndOfText(page);
  await page.keyboard.press('ArrowLeft');
  await answer(editor.replace('Old', 'OLD'));
  await page.keyboard.type('x');
  assert.equal(await page.locator('textarea').inputValue(), '<p>OLxD</p>');
});

test('the form waits for an open dialog, whose answer then goes where it was meant to', async (t) => {
  const { page, title, next, reply, isDirty } = await startSave(t, editor);
  await toEndOfText(page);
  await page.keyboard.press('ControlOrMeta+k');
  await page.getByLabel('Web address').fill('https://example.com/');
  reply(editor.replace('Old', 'Tidied'));
  await page.locator('#Form:not(.changed)').waitFor();
  await page.getByLabel('Text', { exact: true }).fill('link');
  await page.getByRole('button', { name: 'Apply' }).click();
  await next('form-saved');
  assert.deepEqual(
    [await title.inputValue(), await page.locator('textarea').inputValue(), await isDirty()],
    ['Stored', '<p>Old<a href="https://example.com/">link</a></p>', true],
  );
});

test('a redirect to another screen waits for the dialog too, and then asks about what it added', async (t) => {
  const { site, page, title, next } = await openShell(t, { screen: { fields: editor } });
  await title.fill('Sent');
  await toEndOfText(page);
  await page.keyboard.press('ControlOrMeta+s');
  const request = await site.next('/save/a');
  await page.keyboard.press('ControlOrMeta+k');
  await page.getByLabel('Web address').fill('https://example.com/');
  site.route('/admin/b', { json: { Content: '<main data-pjax-fragment="Content">No form</main>' } });
  site.reply(request.id, { status: 204, headers: { 'x-controllerurl': '/admin/b' } });
  await page.locator('#Form:not(.changed)').waitFor();
  await page.getByLabel('Text', { exact: true }).fill('link');
  await page.getByRole('button', { name: 'Apply' }).click();
  await next('form-saved');
  await answerDialog(page, 'Keep editing');
  assert.match(await page.locator('textarea').inputValue(), />link</);
});
