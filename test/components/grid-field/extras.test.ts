import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import {
  click,
  dialogButton,
  expectAccessible,
  frame,
  hear,
  holding,
  inShadow,
  isVisible,
  mount,
  press,
  server,
  type,
  until,
  words,
} from '../../support/browser.js';
import { fruit, gridMarkup } from '../../support/grid-markup.js';
import { column, dataGrid, gridOf, inRow, loaded, numbered, pressTool, set, tool } from './helpers.js';

const columns = [{ name: 'title', title: 'Title' }];
const posted = (grid) => Object.fromEntries(new FormData(grid.closest('form')));
const selectionText = (grid) => words(inShadow(grid, '#selected'));

async function drag(from, to, offset = [0, 0]) {
  const middle = (element, [dx, dy] = [0, 0]) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [x + width / 2 + dx, y + height / 2 + dy].map(Math.round);
  };
  const [start, end] = [middle(from), middle(to, offset)];
  for (const step of [
    { type: 'move', position: start },
    { type: 'down' },
    { type: 'move', position: end },
    { type: 'up' },
  ])
    await sendMouse(step);
}

describe('selecting rows', () => {
  const bulk = `action-url="/mock/act" bulk-actions='[{"name":"hide","title":"Hide"},{"name":"erase","title":"Erase","danger":true}]'`;

  it('sends exactly the ids that the search shows', async () => {
    const rows = numbered(10).map((row) => ({ ...row, title: row.id % 3 ? 'No' : 'Match' }));
    const grid = await dataGrid(bulk, { columns, rows });
    await click(inRow(grid, 1, '[type=checkbox]'));
    await set(grid, { search: 'match' });
    expect(grid.selection).to.eql([]);
    await click(grid.querySelector('thead [type=checkbox]'));
    await expectAccessible(grid);
    await click(tool(grid, 'Erase'));
    await dialogButton('Erase');
    expect(document.querySelector('cms-dialog').heading).to.equal('Erase: 3 rows?');
    await click(await dialogButton('Erase'));
    const request = await server.next('/mock/act');
    expect(Object.fromEntries(request.fields)).to.eql({
      action: 'erase',
      grid: 'list',
      ids: '["3","6","9"]',
    });
    await request.reply({ status: 500 });
    await until(() => document.querySelector('cms-toasts'));
    expect(grid.selection).to.have.length(3);
  });

  it('says what is selected on other pages, takes a range with Shift, and selects all only when asked', async () => {
    const done = [];
    const grid = await dataGrid('page-size="4"', {
      columns,
      rows: numbered(10),
      bulkActions: [{ name: 'a', title: 'Act', run: (ids) => done.push(ids) }],
    });
    await click(grid.querySelector('thead [type=checkbox]'));
    await pressTool(grid, 'Next page');
    await click(inRow(grid, 5, '[type=checkbox]'));
    await holding('Shift', () => click(inRow(grid, 7, '[type=checkbox]')));
    expect([selectionText(grid), grid.querySelector('thead input').indeterminate, posted(grid)]).to.eql([
      '7 selected, 4 on other pages',
      true,
      {},
    ]);
    await click(tool(grid, 'Select all 10'));
    await pressTool(grid, 'Act');
    expect([done[0].length, grid.selection]).to.eql([10, []]);
  });

  it('asks a server for the ids of all that match', async () => {
    const grid = await gridOf(
      `<cms-grid-field ${bulk}>${gridMarkup({ state: { q: 1 } }).replace('3 rows', 'View 1–3 of 1,204')}</cms-grid-field>`,
    );
    await click(inRow(grid, 2, '[type=checkbox]'));
    await click(tool(grid, 'Select all 1204'));
    const request = await server.next('/mock/act');
    expect([request.field('action'), request.field('fruit[GridState]')]).to.eql(['ids', '{"q":1}']);
    await request.reply({ json: [1, 2, 3, 40] });
    await until(() => grid.selection.length === 4);
    expect(grid.querySelector('tfoot td').colSpan).to.equal(4);
  });
});

describe('moving rows', () => {
  it('with a larger page, drags row 11 to the top and has the form post the order', async () => {
    const grid = await dataGrid('reorderable page-size="10" page-sizes="10 20" style="max-height:none"', {
      columns,
      rows: numbered(11),
    });
    tool(grid, 'Rows per page').focus();
    await loaded(grid, () => press('End'));
    const moves = hear('cms.grid-moved');
    inRow(grid, 1, 'td').scrollIntoView();
    await drag(inRow(grid, 11, '.cms-grid-move button'), inRow(grid, 1, 'td'), [0, -8]);
    await until(() => moves.length);
    expect(JSON.parse(posted(grid)['list[order]']).join()).to.equal('11,1,2,3,4,5,6,7,8,9,10');
    expect(JSON.parse(localStorage['cms-grid:1:list']).pageSize).to.equal(20);
  });

  it('crosses pages by keyboard, with the focus following, and by a drop on the pager', async () => {
    const grid = await dataGrid('reorderable page-size="2"', { columns, rows: numbered(5) });
    const moves = hear('cms.grid-moved');
    inRow(grid, 2, 'button').focus();
    await press('ArrowDown');
    await until(() => moves.length);
    expect([grid.page, column(grid), document.activeElement.ariaLabel]).to.eql([
      2,
      ['Row 2', 'Row 4'],
      'Move Row 2',
    ]);
    await expectAccessible(grid);
    await drag(inRow(grid, 4, 'button'), tool(grid, 'Previous page'));
    await until(() => moves.length === 2);
    expect(grid.rows.map(({ id }) => id)).to.eql([1, 4, 3, 2, 5]);
  });

  it('is refused while sorted, and changes nothing if the server fails', async () => {
    const grid = await dataGrid('reorderable action-url="/mock/act"', {
      columns,
      rows: numbered(3),
      sort: { column: 'title', direction: 'desc' },
    });
    const notices = hear('cms.notify');
    inRow(grid, 2, 'button').focus();
    await press('Home');
    expect(notices[0].text).to.contain('neither sorted nor searched');
    await pressTool(grid, 'Back to own order');
    inRow(grid, 2, 'button').focus();
    await press('Home');
    const request = await server.next();
    expect(Object.fromEntries(request.fields)).to.include({ action: 'move', id: '2', position: '0' });
    await request.reply({ status: 500 });
    await until(() => notices.length === 2);
    expect(column(grid)).to.eql(['Row 1', 'Row 2', 'Row 3']);
  });

  it("keeps what is typed in a server's rows, through a move and on other pages", async () => {
    const rows = fruit.map((row) => ({
      ...row,
      cell: `<input name="Label[${row.id}]" value="Old" aria-label="Label">`,
    }));
    const grid = await gridOf(
      `<form><cms-grid-field reorderable action-url="/mock/act">${gridMarkup({ rows })}</cms-grid-field></form>`,
    );
    const show = (shown) => server.route('/mock/fruit', { body: gridMarkup({ rows: shown }) });
    await server.route('/mock/act', {});
    inRow(grid, 1, '[aria-label=Label]').value = 'New';
    await show([rows[2], rows[0], rows[1]]);
    inRow(grid, 3, '.cms-grid-move button').focus();
    await loaded(grid, () => press('Home'));
    expect([column(grid)[0], inRow(grid, 1, '[aria-label=Label]').value]).to.eql(['Cherry', 'New']);
    for (const shown of [[rows[1]], [rows[2]], rows]) {
      await show(shown);
      await grid.reload();
      expect(new FormData(grid.parentNode).getAll('Label[1]')).to.eql(['New']);
    }
  });
});

it("does not take the rows of a server's only page for its page size", async () => {
  const grid = await gridOf(`<cms-grid-field page-sizes="2 25">${gridMarkup()}</cms-grid-field>`);
  expect(tool(grid, 'Rows per page').value).to.equal('25');
});

describe('editing cells', () => {
  const editable = [
    { name: 'title', title: 'Title', editable: true, required: true },
    { name: 'count', title: 'Count', type: 'integer', editable: true },
  ];
  const editor = (grid) => grid.querySelector('.cms-grid-editor');

  it('takes a click beside the value too, unless that opens the row', async () => {
    const grid = await dataGrid('', { columns: editable.slice(0, 1), rows: numbered(2) });
    await click(inRow(grid, 1, 'td'));
    expect(editor(grid).value).to.equal('Row 1');
    await press('Escape');
    await set(grid, { rowActions: [{ name: 'edit', title: 'Edit', href: ({ id }) => `/edit/${id}` }] });
    const opened = hear('cms.grid-action', { cancel: true });
    await click(inRow(grid, 1, 'td'));
    expect([editor(grid), opened.length]).to.eql([null, 1]);
  });

  it('stores on Enter and on leaving, gives up on Escape, and has the form post the edits', async () => {
    const grid = await dataGrid('', { columns: editable, rows: numbered(2) });
    const [edits, submits] = [hear('cms.grid-edited'), hear('submit', { cancel: true })];
    await click(inRow(grid, 1, 'button'));
    await type('<New>');
    await expectAccessible(grid);
    await press('Enter');
    await until(() => edits.length);
    expect(words(document.activeElement)).to.equal('<New>');
    await press('Tab', 'Enter', '7', 'Tab');
    await until(() => edits.length === 2);
    await press('Enter', 'x', 'Escape');
    expect(grid.rows).to.eql([
      { id: 1, title: '<New>', count: 7 },
      { id: 2, title: 'Row 2' },
    ]);
    expect([posted(grid), submits, editor(grid)]).to.eql([
      { 'list[1][title]': '<New>', 'list[1][count]': '7' },
      [],
      null,
    ]);
  });

  it('reads a number with either decimal mark, and refuses what is none', async () => {
    const grid = await dataGrid('', {
      columns: [{ name: 'price', type: 'number', editable: true }],
      rows: [{ id: 1, price: 3 }],
    });
    const edits = hear('cms.grid-edited');
    await click(inRow(grid, 1, 'button'));
    await press('x', 'Enter');
    expect(editor(grid).ariaInvalid).to.equal('true');
    await press('Backspace', '1', '2', ',', '5', '0', 'Enter');
    await until(() => edits.length);
    expect([grid.rows[0].price, posted(grid)]).to.eql([12.5, { 'list[1][price]': '12.5' }]);
  });

  it('keeps a value that is invalid or refused, through a redraw too', async () => {
    const grid = await dataGrid('action-url="/mock/act"', { columns: editable, rows: numbered(2) });
    const notices = hear('cms.notify');
    await click(inRow(grid, 1, 'button'));
    await press('Backspace', 'Enter');
    expect(notices[0].text).to.equal('Enter a valid value for Title.');
    await press('A', 'Enter');
    await (await server.next()).reply({ status: 400, json: { error: 'Taken.' } });
    await until(() => notices.length === 2);
    await grid.reload();
    expect([editor(grid).value, editor(grid).ariaInvalid, grid.rows[0].title, grid.hasUnsavedWork]).to.eql([
      'A',
      'true',
      'Row 1',
      true,
    ]);
    await press('B', 'Enter');
    const request = await server.next();
    expect(Object.fromEntries(request.fields)).to.include({
      action: 'edit',
      id: '1',
      column: 'title',
      value: 'AB',
    });
    await request.reply({ status: 204 });
    await until(() => !editor(grid));
    expect(column(grid)[0]).to.equal('AB');
  });
});

describe('adjusting columns', () => {
  it('resizes by pointer and keys, hides from a menu, and remembers both', async () => {
    const open = () =>
      dataGrid('adjustable', {
        columns: [...columns, { name: 'id', title: 'Number' }, { name: 'other' }],
        rows: numbered(2),
      });
    const grid = await open();
    const width = (of) => of.querySelector('th').offsetWidth;
    const [before, handle] = [width(grid), grid.querySelector('[role=separator]')];
    await drag(handle, handle, [-60, 0]);
    handle.focus();
    await press('ArrowRight');
    expect(width(grid)).to.be.closeTo(before - 44, 1);
    await click(inShadow(grid, 'cms-action-menu'));
    await expectAccessible(grid);
    await press('ArrowDown', 'Enter');
    const again = await open();
    expect([...again.getItems()[0].cells].map(isVisible)).to.eql([true, false, true]);
    expect(width(again)).to.be.closeTo(before - 44, 1);
  });
});

describe("a server's grid", () => {
  it('gives and takes state, and lists its rows', async () => {
    const grid = await mount(`<cms-grid-field>${gridMarkup({ state: { A: 1 } })}</cms-grid-field>`);
    grid.setState('B', { on: true });
    expect([grid.getState(), grid.getItems().map(({ dataset }) => dataset.id)]).to.eql([
      { A: 1, B: { on: true } },
      ['1', '2', '3'],
    ]);
    grid.sort = { column: 'Title', direction: 'desc' };
    expect(JSON.parse((await server.next()).field('fruit[GridState]'))).to.deep.include({
      B: { on: true },
      GridFieldSortableHeader: { SortColumn: 'Title', SortDirection: 'desc' },
    });
  });

  it('loads lazily when it is first shown', async () => {
    const grid = await mount(
      `<cms-grid-field hidden>${gridMarkup({ rows: [] }).replace('"grid-field"', '"grid-field grid-field--lazy-loadable"')}</cms-grid-field>`,
    );
    await frame();
    expect(await server.requests()).to.eql([]);
    await server.route('/mock/fruit', { body: gridMarkup() });
    await loaded(grid, () => (grid.hidden = false));
    expect([grid.getItems().length, (await server.requests()).length]).to.eql([3, 1]);
  });

  it('keeps its scroll position over a reload, and shows the message of a restore', async () => {
    const markup = gridMarkup({ rows: numbered(40) });
    const grid = await mount(`<cms-grid-field>${markup}</cms-grid-field>`);
    const notices = hear('cms.notify');
    inShadow(grid, '.viewport').scrollTop = 700;
    await server.route('/mock/fruit', {
      body: markup,
      headers: { 'x-message-text': 'Restored%20it', 'x-message-type': 'warning' },
    });
    await grid.reload();
    await frame();
    expect([inShadow(grid, '.viewport').scrollTop, notices]).to.eql([
      700,
      [{ text: 'Restored it', type: 'warning' }],
    ]);
  });

  it('only searches on Enter in its search box, inside a form', async () => {
    const schema = { name: 'q', gridfield: 'fruit', searchAction: 'find', clearAction: 'reset' };
    const top = `<button type="button" name="showFilter">Search</button><div class="grid-field__search-holder" data-schema='${JSON.stringify(schema)}'></div>`;
    const rows = fruit.slice(0, 2).map((row) => ({ ...row, menu: ['unlink'] }));
    const grid = await mount(
      `<form><cms-grid-field>${gridMarkup({ top, rows })}</cms-grid-field><button>Save</button></form>`,
      'cms-grid-field',
    );
    const submits = hear('submit', { cancel: true });
    await click(grid.querySelector('[name=showFilter]'));
    await until(() => grid.shadowRoot.activeElement);
    await press('a', 'Enter');
    expect([(await server.next()).fields.slice(0, 2), submits]).to.eql([
      [
        ['find', ''],
        ['filter[fruit][q]', 'a'],
      ],
      [],
    ]);
  });
});
