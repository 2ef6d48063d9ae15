import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { scrollTopFor, windowAt } from '../../../components/grid-field/sources/data/scroll-window.js';
import {
  click,
  dialogButton,
  expectAccessible,
  frame,
  hear,
  inShadow,
  mount,
  press,
  server,
  until,
  warnings,
  words,
} from '../../support/browser.js';
import { column, dataGrid, gridOf, inRow, loaded, numbered, set, sortButton, tool } from './helpers.js';

const columns = [{ name: 'title', title: 'Title' }];
const viewport = (grid) => inShadow(grid, '.viewport');

describe('cms-grid-field with rows', () => {
  it('shows values as text, from properties or attributes', async () => {
    const grid = await gridOf(
      `<cms-grid-field columns='[{"name":"a"},{"name":"b"}]' rows='[{"a":"<b>x</b>","b":0},{"b":null}]'></cms-grid-field>`,
    );
    expect([column(grid, 0), column(grid, 1), grid.querySelector('b')]).to.eql([
      ['<b>x</b>', ''],
      ['0', ''],
      null,
    ]);
    await expectAccessible(grid);
  });

  it('reaches the last of a million rows by keyboard, with the right counts and a header that stays', async () => {
    const grid = await dataGrid('', { columns, rows: numbered(1_000_000) });
    viewport(grid).focus();
    await press('End');
    await until(
      () =>
        Math.abs(
          inRow(grid, 1_000_000, 'td')?.getBoundingClientRect().bottom -
            viewport(grid).getBoundingClientRect().bottom,
        ) < 2,
    );
    expect([grid.querySelector('table').ariaRowCount, grid.getItems().at(-1).ariaRowIndex]).to.eql([
      '1000001',
      '1000001',
    ]);
    expect(grid.getItems().length).to.be.below(40);
    expect(grid.querySelector('th').getBoundingClientRect().top).to.be.closeTo(
      viewport(grid).getBoundingClientRect().top,
      1,
    );
    await set(grid, { search: '999999' });
    expect([column(grid), grid.querySelector('table').ariaRowCount]).to.eql([['Row 999999'], '2']);
  });

  it('shows the first matches in a long list before it has counted them, and selects all only of the whole', async () => {
    const grid = await dataGrid('selectable', { columns, rows: numbered(30_000) });
    const [counts, selections] = [[], hear('cms.grid-selected')];
    const table = grid.querySelector('table');
    new MutationObserver(() => {
      counts.push([table.ariaRowCount, column(grid)[0]]);
      if (counts.length === 1) grid.querySelector('th input').click();
    }).observe(table, { attributeFilter: ['aria-rowcount'] });
    grid.search = '7';
    await until(() => selections.length);
    const matching = numbered(30_000).filter(({ title }) => title.includes('7')).length;
    expect([counts[0], counts.at(-1)]).to.eql([
      ['-1', 'Row 7'],
      [String(matching + 1), 'Row 7'],
    ]);
    expect(selections.map(({ ids }) => ids.length)).to.eql([matching]);
  });

  it('lets the keyboard step down a column, and skip the rows', async () => {
    const grid = await dataGrid(`bulk-actions='[{"name":"x","title":"Retire"}]'`, {
      columns: [{ name: 'title', editable: true }],
      rows: numbered(5),
    });
    inRow(grid, 1, '.cms-grid-edit').focus();
    await press('ArrowDown', 'ArrowDown', 'Shift+Tab', 'ArrowUp', 'Space');
    expect(grid.selection).to.eql(['2']);
    inShadow(grid, '[type=search]').focus();
    await press('Tab');
    expect(words(grid.shadowRoot.activeElement)).to.equal('Skip the rows');
    await press('Enter');
    expect(grid.shadowRoot.activeElement.closest('.selection')).to.exist;
  });

  it('selects the whole of a page that is taller than the view', async () => {
    const grid = await dataGrid('selectable page-size="60"', { columns, rows: numbered(100) });
    await click(grid.querySelector('th input'));
    expect([grid.selection.length, words(inShadow(grid, '#selected'))]).to.eql([60, '60 selected']);
  });

  it('shows that all rows scroll, among the page sizes', async () => {
    const grid = await dataGrid('page-sizes="25 100"', { columns, rows: numbered(200) });
    expect(words(inShadow(grid, 'select').selectedOptions[0])).to.equal('All rows');
  });

  describe('with an open cell', () => {
    async function editing(attributes = '') {
      const grid = await dataGrid(attributes, {
        columns: [{ name: 'title', editable: true, required: true }],
        rows: numbered(500),
      });
      await click(inRow(grid, 1, '.cms-grid-edit'));
      return grid;
    }

    it('posts its value with the form, or holds the form back if it is not valid', async () => {
      const form = (await editing()).closest('form');
      const saved = [];
      form.onsubmit = () => (saved.push([...new FormData(form)]), false);
      await press('Backspace');
      form.requestSubmit();
      await press('x');
      form.requestSubmit();
      expect(saved).to.eql([[['list[1][title]', 'x']]]);
    });

    it('goes down the column while the last value is still being saved', async () => {
      await editing('action-url="/mock/act"');
      await press('a', 'Enter', 'ArrowDown', 'Enter', 'b', 'Enter');
      await (await server.next()).reply({ status: 204 });
      const second = await server.next();
      expect([second.field('id'), second.field('value')]).to.eql(['2', 'b']);
    });

    it('gives no other row the keys after it has scrolled away', async () => {
      const grid = await editing();
      // Again and again, since Firefox brings a new caret into view a little later.
      await until(() => {
        viewport(grid).scrollTop = 5000;
        return !inRow(grid, 1, 'td');
      });
      expect(grid.shadowRoot.activeElement).to.equal(viewport(grid));
    });
  });

  it('can bring any row of any list into view, and always fills the view', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 1, max: 5_000_000 }),
        fc.integer({ min: 20, max: 200 }),
        fc.double({ min: 0, max: 1, noNaN: true }),
        (count, rowHeight, share) => {
          const metrics = { count, rowHeight, headerHeight: 40, viewHeight: 600, scrollTop: 0 };
          const index = Math.round(share * (count - 1));
          const scrollTop = Math.round(scrollTopFor(index, metrics));
          const { first, end, above } = windowAt({ ...metrics, scrollTop });
          expect(index).to.be.within(first, end - 1);
          expect(above).to.be.within(0, scrollTop);
          if (end < count) expect(above + (end - first) * rowHeight).to.be.at.least(scrollTop + 560);
        },
      ),
      { seed: 1, numRuns: 1000 },
    );
  });

  it('takes renderers and row actions from a script, and survives a faulty renderer', async () => {
    const [done, warned, navigations] = [[], warnings(), hear('cms.navigate', { cancel: true })];
    const render = (title) =>
      title === 'Row 2'
        ? title.missing.part
        : Object.assign(document.createElement('em'), { textContent: title });
    const rowActions = [
      { title: 'Open', href: (row) => (row.id === 1 ? '/mock/1' : 'javascript:void 0') },
      {
        title: 'Drop',
        confirm: 'Sure?',
        danger: true,
        when: (row) => row.id < 3,
        run: (row) => done.push(row.id),
      },
    ];
    const grid = await dataGrid('', { columns: [{ name: 'title', render }], rows: numbered(3), rowActions });
    expect([grid.querySelectorAll('em').length, column(grid)[1], warned.length]).to.eql([2, 'Row 2', 1]);
    expect([1, 2, 3].map((id) => inRow(grid, id, 'cms-action-menu')?.children.length)).to.eql([
      2,
      1,
      undefined,
    ]);
    await click(inRow(grid, 1, 'em'));
    await click(inRow(grid, 2, 'cms-action-menu'));
    await click(await dialogButton('Drop'));
    await until(() => done.length);
    expect([done, navigations]).to.eql([[2], [{ url: `${location.origin}/mock/1` }]]);
  });

  it('shows the newest of two sorts, keeps it for new rows, and has an empty state', async () => {
    const grid = await dataGrid('', { columns, rows: numbered(50_000) });
    grid.sort = { column: 'title', direction: 'asc' };
    await set(grid, { sort: { column: 'title', direction: 'desc' } });
    expect(column(grid)[0]).to.equal('Row 9999');
    await set(grid, { rows: numbered(2) });
    expect(column(grid)).to.eql(['Row 2', 'Row 1']);
    await set(grid, { rows: [] });
    expect(words(inShadow(grid, '.empty'))).to.equal('There is nothing here yet.');
  });

  it('keeps a selection on its row when rows without ids shift', async () => {
    const grid = await dataGrid('selectable', { columns, rows: [{ title: 'a' }, { title: 'b' }] });
    await click(grid.getItems()[1].querySelector('input'));
    grid.rows.unshift({ title: 'new' });
    await grid.reload();
    expect(words(grid.querySelector('tbody tr:has(:checked)'))).to.equal('b');
  });

  it('warns about a src with no columns', async () => {
    const warned = warnings();
    await mount('<cms-grid-field src="/mock/rows"></cms-grid-field>');
    await until(() => warned.length);
    expect(warned).to.eql(['<cms-grid-field>: src needs columns, each with a name.']);
  });

  it('warns about rows that are no list', async () => {
    const warned = warnings();
    await gridOf(`<cms-grid-field columns='[{"name":"a"}]' rows='{"a":1}'></cms-grid-field>`);
    expect(warned).to.eql(['<cms-grid-field>: rows must be a list.']);
  });
});

describe('cms-grid-field with src', () => {
  const open = (attributes = '') =>
    mount(
      `<cms-grid-field src="/mock/rows?kind=a" columns='${JSON.stringify(columns)}' ${attributes}></cms-grid-field>`,
    );

  async function answer(total, { most = Infinity } = {}) {
    const request = await server.next('/mock/rows');
    const query = Object.fromEntries(request.query);
    const rows = numbered(total)
      .slice(Number(query.offset))
      .slice(0, Math.min(most, Number(query.limit)));
    await request.reply({ json: { total, rows } });
    return query;
  }

  it('says that it is loading, then fetches the blocks that come into view', async () => {
    const grid = await open();
    await until(() => inShadow(grid, '.empty') && words(inShadow(grid, '.empty')) === 'Loading…');
    await loaded(grid, async () =>
      expect(await answer(5000)).to.eql({ kind: 'a', offset: '0', limit: '100' }),
    );
    viewport(grid).scrollTop = 1e9;
    await until(() => grid.querySelector('.cms-grid-pending'));
    expect((await answer(5000)).offset).to.equal('4900');
    await until(() => column(grid).at(-1) === 'Row 5000');
  });

  it('selects and moves by the rows that are showing, not by a search that has not arrived', async () => {
    const grid = await open('search="odd" page-size="2" selectable reorderable action-url="/mock/act"');
    await loaded(grid, () => answer(6));
    grid.search = '';
    await (await server.next()).reply({ status: 500 });
    await until(() => inShadow(grid, '[role=alert]'));
    await click(grid.querySelector('thead input'));
    await click(tool(grid, 'Select all 6 that match'));
    const request = await server.next('/mock/act');
    expect([request.field('search'), inRow(grid, 1, 'button').ariaDisabled]).to.eql(['odd', 'true']);
    await request.reply({ json: [1, 2, 3, 4, 5, 6] });
    await until(() => grid.selection.length === 6);
    await click(tool(grid, 'Try again'));
    await loaded(grid, () => answer(300));
    expect(grid.selection).to.eql([]);
  });

  it('asks again for what a server that caps the limit has left out', async () => {
    const grid = await open('page-size="30"');
    await loaded(grid, async () => [await answer(30, { most: 20 }), await answer(30, { most: 20 })]);
    expect(grid.querySelector('table').ariaRowCount).to.equal('31');
  });

  it('keeps its rows while it sorts and after a failure, and can try again', async () => {
    const grid = await open();
    await loaded(grid, () => answer(3));
    await click(sortButton(grid, 'Title'));
    await (await server.next()).reply({ status: 500 });
    await until(() => inShadow(grid, '[role=alert]'));
    expect(column(grid)).to.have.length(3);
    await click(tool(grid, 'Try again'));
    await loaded(grid, async () => expect(await answer(2)).to.include({ sort: 'title', direction: 'asc' }));
    await frame();
    expect([column(grid).length, inShadow(grid, '[role=alert]')]).to.eql([2, null]);
  });
});
