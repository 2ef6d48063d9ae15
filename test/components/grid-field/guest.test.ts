// The grid in a page that has its own links, checkboxes, scripts and API.
import { expect } from '@open-wc/testing';
import {
  click,
  expectAccessible,
  frame,
  hear,
  inShadow,
  mount,
  server,
  until,
  warnings,
  words,
} from '../../support/browser.js';
import { column, dataGrid, gridOf, inRow, loaded, numbered, set, sortButton, tool } from './helpers.js';

const fruit = ['Cherry', 'Apple', 'Birne', 'Date'];
const row = (
  title,
  index,
  box = '',
) => `<tr><td><input type="checkbox" name="ids" value="${index + 11}" aria-label="${title}" ${box}></td>
  <td><a href="#edit-${index + 11}">${title}</a></td><td>${index}</td></tr>`;
const table = (box) => `<table><thead><tr><th><input type="checkbox" id="all" aria-label="All"></th>
  <th><a href="#sort">Title</a></th><th>Stock</th></tr></thead>
  <tbody>${fruit.map((title, index) => row(title, index, box)).join('')}</tbody></table>`;
const titles = (grid) => [...grid.querySelectorAll('tbody a')].map(words);
const ticked = (grid) => new FormData(grid.closest('form')).getAll('ids');

/** With the "select all" of an old page. */
async function listOf(attributes, box) {
  const grid = await gridOf(
    `<form><cms-grid-field name="fruit" ${attributes}>${table(box)}</cms-grid-field></form>`,
  );
  const all = grid.querySelector('#all');
  all.onclick = () => grid.querySelectorAll('[name=ids]').forEach((each) => (each.checked = all.checked));
  return grid;
}

describe('a server-paged grid', () => {
  it('adds no search, pager or sort button, and refuses to be told to sort', async () => {
    const warned = warnings();
    const grid = await listOf('server-paged page-size="2" exportable');
    expect([inShadow(grid, '[type=search], [part=footer]'), sortButton(grid, 'Stock')]).to.eql([
      null,
      undefined,
    ]);
    grid.sort = { column: 'Title', direction: 'asc' };
    await frame();
    expect([titles(grid), grid.getItems().length]).to.eql([fruit, 4]);
    expect(warned.join()).to.contain('by the links of its page');
    await expectAccessible(grid);
  });

  it("reports the page's selection and links, which a listener can stop", async () => {
    const grid = await listOf('server-paged');
    const [selections, actions] = [hear('cms.grid-selected'), hear('cms.grid-action', { cancel: true })];
    await click(grid.querySelector('#all'));
    await until(() => selections.length);
    expect([selections[0].ids, grid.selection]).to.eql([
      ['11', '12', '13', '14'],
      ['11', '12', '13', '14'],
    ]);
    await click(grid.querySelector('thead a'));
    await click(inRow(grid, 12, 'a'));
    expect(actions.map(({ action, id }) => [action, id])).to.eql([
      ['sort', null],
      ['open', '12'],
    ]);
    expect(location.hash).to.equal('');
  });

  it('shows a hidden column when the browser refuses an input in it', async () => {
    const grid = await listOf('server-paged adjustable');
    const cell = inRow(grid, 11, 'td:last-child');
    cell.innerHTML = '<input aria-label="Stock" required>';
    await click(inShadow(grid, 'cms-action-menu'));
    await click(tool(grid, 'Stock'));
    expect(cell.hidden).to.equal(true);
    grid.closest('form').reportValidity();
    expect(document.activeElement).to.equal(cell.firstChild);
  });

  it('gives each row a menu of rowActions, also one that the page adds later', async () => {
    const grid = await listOf('server-paged');
    const ran = [];
    grid.rowActions = [{ title: 'Pin', run: (record) => ran.push(record) }];
    await loaded(grid, () => grid.querySelector('tbody').insertAdjacentHTML('afterbegin', row('Elder', 9)));
    await click(inRow(grid, 20, 'cms-action-menu'));
    await click(inRow(grid, 20, '[role=menuitem]'));
    await until(() => ran.length);
    expect(ran[0]).to.eql({ id: '20', Title: 'Elder', Stock: '9' });
    expect(grid.querySelectorAll('tbody cms-action-menu')).to.have.length(5);
  });
});

describe("a table that the grid pages, with the page's own checkboxes", () => {
  it('select all ticks only the rows that show, and clears them again', async () => {
    const grid = await listOf('page-size="2"');
    await click(grid.querySelector('#all'));
    await until(() => ticked(grid).join() === '11,12');
    await click(grid.querySelector('#all'));
    await until(() => !ticked(grid).length);
  });

  it('what the server has ticked is data, and stays as it is on other pages', async () => {
    const grid = await listOf('page-size="2"', 'checked');
    await click(grid.querySelector('#all'));
    await frame();
    await click(grid.querySelector('#all'));
    await until(() => ticked(grid).join() === '13,14');
    await set(grid, { search: 'Apple' });
    expect(ticked(grid)).to.eql(['13', '14']);
  });
});

describe('a table whose rows the page moves', () => {
  it('keeps a row where it was put, through a search and a reload', async () => {
    const grid = await listOf('');
    await loaded(grid, () => grid.querySelector('tbody').append(grid.getItems()[0]));
    await set(grid, { search: 'Apple' });
    await set(grid, { search: '' });
    await grid.reload();
    expect(titles(grid)).to.eql(['Apple', 'Birne', 'Date', 'Cherry']);
  });

  it('ends a sort, and keeps the order that the editor sees', async () => {
    const grid = await listOf('');
    await set(grid, { sort: { column: 'Title', direction: 'asc' } });
    await loaded(grid, () => grid.querySelector('tbody').prepend(grid.getItems()[3]));
    expect([grid.sort, titles(grid)]).to.eql([null, ['Date', 'Apple', 'Birne', 'Cherry']]);
  });

  it('keeps a new row where it was inserted', async () => {
    const grid = await listOf('');
    await loaded(grid, () => grid.getItems()[0].insertAdjacentHTML('afterend', row('Elder', 9)));
    expect(titles(grid)).to.eql(['Cherry', 'Elder', 'Apple', 'Birne', 'Date']);
  });
});

describe('fetchRows', () => {
  const columns = [{ name: 'title', title: 'Title' }];

  it('feeds the grid from an API that only gives whole pages of its own size', async () => {
    const all = numbered(130);
    const fetchRows = async ({ offset }) => {
      const start = offset - (offset % 30);
      return { rows: all.slice(start, start + 30), total: all.length, offset: start };
    };
    const grid = await dataGrid('page-size="7"', { columns, fetchRows });
    await set(grid, { page: 18 });
    expect(column(grid)).to.eql(all.slice(119, 126).map(({ title }) => title));
  });

  it('sends only the parameters that are set, and is aborted by a newer query', async () => {
    const fetchRows = async ({ search }, get) => {
      const { json } = await get('/mock/api?fields=title', { q: search, none: undefined });
      return { rows: json.results, total: json.count };
    };
    const grid = await mount('<cms-grid-field></cms-grid-field>');
    Object.assign(grid, { columns, fetchRows });
    const first = await server.next();
    grid.search = 'a&b';
    const second = await server.next();
    await first.abandoned();
    await loaded(grid, () => second.reply({ json: { count: 1, results: numbered(1) } }));
    expect([first.url, second.url, column(grid)]).to.eql([
      '/mock/api?fields=title',
      '/mock/api?fields=title&q=a%26b',
      ['Row 1'],
    ]);
  });

  for (const [fault, fetchRows, shown, warning] of [
    ['throws a reason', () => Promise.reject(new Error('No access.')), 'No access.', ''],
    ['has a bug', async () => undefined.rows, 'server', 'fetchRows failed'],
    ['answers in another shape', async () => ({ results: [] }), 'server', 'fetchRows must resolve'],
  ]) {
    it(`says so if it ${fault}`, async () => {
      const warned = warnings();
      const grid = await mount('<cms-grid-field></cms-grid-field>');
      Object.assign(grid, { columns, fetchRows });
      await until(() => inShadow(grid, '[role=alert]'));
      expect(words(inShadow(grid, '[role=alert]'))).to.contain(shown);
      expect(warned.join()).to.contain(warning);
    });
  }
});
