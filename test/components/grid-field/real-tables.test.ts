import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { cellsByColumn, mapSpans } from '../../../components/grid-field/cell-grid.js';
import {
  afterTest,
  click,
  expectAccessible,
  frame,
  inShadow,
  mount,
  press,
  type,
  words,
} from '../../support/browser.js';
import { column, dataGrid, exported, gridOf, loaded, numbered, set, sortButton } from './helpers.js';

const tableOf = (markup, attributes = '') =>
  gridOf(`<form><cms-grid-field exportable ${attributes}><table>${markup}</table></cms-grid-field></form>`);
const rowsOf = (...rows) => rows.map((cells) => `<tr><td>${cells.split('|').join('<td>')}`).join('');
const sortBy = (grid, title) => loaded(grid, () => click(sortButton(grid, title)));
const shown = (grid, section = 'tbody') =>
  [...grid.querySelectorAll(`${section} tr`)]
    .filter((row) => row.checkVisibility())
    .map((row) =>
      [...row.cells]
        .filter((cell) => cell.checkVisibility() && words(cell))
        .map(words)
        .join('|'),
    );
const leftOf = (grid, text) =>
  Math.round(
    [...grid.querySelectorAll('th, td')].find((cell) => words(cell) === text).getBoundingClientRect().left,
  );

const stockHeader = '<tr><th rowspan="2">Item<th colspan="2">Stock<tr><th>Shop<th>Depot';
const stock = rowsOf('Bowl|9|1', 'Cup|10|7', 'Dish|2|30');

afterEach(() => localStorage.clear());

describe('a table with spanning cells', () => {
  for (const [kind, header] of [
    ['a thead', `<thead>${stockHeader}</thead>`],
    ['no thead', stockHeader],
    ['a title above', `<tr><td colspan="3">Kitchen${stockHeader}`],
    ['a row of filters', `<thead>${stockHeader}<tr><th><input aria-label="Item"><th><th></thead>`],
  ]) {
    it(`sorts and exports by the real columns, with ${kind}`, async () => {
      const grid = await tableOf(header + stock);
      await sortBy(grid, 'Shop');
      expect(await exported(grid)).to.eql(['Item,Shop,Depot', 'Dish,2,30', 'Bowl,9,1', 'Cup,10,7']);
      await sortBy(grid, 'Item');
      expect([column(grid), grid.querySelector('td:last-child[data-label]').dataset.label]).to.eql([
        ['Bowl', 'Cup', 'Dish'],
        'Depot',
      ]);
    });
  }

  it('tells headings that are alike by what stands above them', async () => {
    const header = '<tr><th colspan="2">2025<th colspan="2">2026<tr><th>Q1<th>Q2<th>Q1<th>Q3';
    const grid = await tableOf(header + rowsOf('1|2|9|4', '5|6|7|8'));
    await set(grid, { sort: { column: '2026 Q1', direction: 'asc' } });
    expect(await exported(grid)).to.eql(['2025 Q1,Q2,2026 Q1,Q3', '5,6,7,8', '1,2,9,4']);
  });

  it('sorts by the column with text, under a heading that spans two', async () => {
    const grid = await tableOf(`<tr><th colspan="2">Land<th>Size${rowsOf('|Peru|1', '|Chad|2')}`);
    await sortBy(grid, 'Land');
    expect(column(grid, 1)).to.eql(['Chad', 'Peru']);
  });

  it('repeats a cell in each row that it spans, and posts its input once', async () => {
    const grid = await tableOf(
      `<tr><th>Kind<th>Name<th>Box<th>Count
       <tr><td rowspan="2" id="fruit">Fruit<td>Pear<td rowspan="3"><input name="box" value="B" aria-label="Box"><td>3
       <tr><td>Fig<td>1<tr><td colspan="2">Leek<td>2`,
    );
    await sortBy(grid, 'Count');
    expect([
      await exported(grid),
      [...new FormData(grid.parentNode)],
      grid.querySelectorAll('#fruit').length,
    ]).to.eql([
      ['Kind,Name,Box,Count', 'Fruit,Fig,B,1', 'Leek,Leek,B,2', 'Fruit,Pear,B,3'],
      [['box', 'B']],
      1,
    ]);
    grid.querySelector('input').select();
    grid.querySelector('input').focus();
    await type('C');
    expect((await exported(grid))[1]).to.equal('Fruit,Fig,C,1');
  });

  it('moves a detail row with the record whose first cell reaches down to it', async () => {
    const order = (name) => `<tr><td rowspan="2">${name}<td>1<td>2<tr><td colspan="2">Of ${name}`;
    const grid = await tableOf(`<tr><th>Order<th>Items<th>Sum${order('B')}${order('A')}`);
    await sortBy(grid, 'Order');
    expect([shown(grid), leftOf(grid, 'Of A')]).to.eql([
      ['A|1|2', 'Of A', 'B|1|2', 'Of B'],
      leftOf(grid, '1'),
    ]);
  });

  it('leaves the spans of a server-paged table, and exports what they cover', async () => {
    const body = '<tr><td rowspan="2">Bowl<td>9<td>1<tr><td>4<td>5';
    const grid = await tableOf(`<thead>${stockHeader}</thead>${body}`, 'server-paged');
    expect([await exported(grid), shown(grid)]).to.eql([
      ['Item,Shop,Depot', 'Bowl,9,1', 'Bowl,4,5'],
      ['Bowl|9|1', '4|5'],
    ]);
  });

  it('hides a column in the header, the body and the foot, beside its own checkboxes', async () => {
    const grid = await tableOf(
      `<thead>${stockHeader}</thead>${stock}<tfoot><tr><th colspan="2">All<td>38`,
      'name="stock" adjustable selectable',
    );
    const toggle = async (title) => {
      [...inShadow(grid, 'cms-action-menu').querySelectorAll('button')]
        .find((each) => words(each) === title)
        .click();
      await frame();
    };
    await toggle('Shop');
    expect([shown(grid, 'thead'), shown(grid)[0], shown(grid, 'tfoot')]).to.eql([
      ['Item|Stock', 'Depot'],
      'Bowl|1',
      ['All|38'],
    ]);
    expect(new Set(['Stock', 'Depot', '30', '38'].map((text) => leftOf(grid, text))).size).to.equal(1);
    await toggle('Depot');
    expect(shown(grid, 'thead')[0]).to.equal('Item');
    await toggle('Shop');
    await toggle('Depot');
    const copy = await gridOf(grid.parentNode.outerHTML);
    expect([leftOf(copy, 'Stock'), leftOf(copy, '38')]).to.eql([leftOf(copy, '9'), leftOf(copy, 'Depot')]);
  });

  it('finds each cell in the column where the browser draws it', async () => {
    const holder = await mount('<div></div>');
    const cell = fc.tuple(fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 3 }));
    const tables = fc.array(fc.array(cell, { minLength: 1, maxLength: 4 }), { minLength: 1, maxLength: 5 });
    const property = fc.property(tables, (rows) => {
      const markupOf = (cells) =>
        cells.map(([wide, tall]) => `<td colspan=${wide} rowspan=${tall}>`).join('');
      holder.innerHTML = `<table cellspacing=0 cellpadding=0 style="table-layout: fixed; width: 600px">
        ${'<col width=10>'.repeat(60)}<tr>${rows.map(markupOf).join('<tr>')}</table>`;
      const table = holder.firstChild;
      mapSpans(table);
      for (const row of table.rows)
        for (const each of row.cells) expect(cellsByColumn(row).indexOf(each)).to.equal(each.offsetLeft / 10);
    });
    fc.assert(property, { seed: 19, numRuns: 200 });
  });
});

describe('a table with groups', () => {
  const header = '<thead><tr><th>Name<th>Count</thead>';
  const [fruit, roots] = [rowsOf('Pear|3', 'Fig|9'), rowsOf('Yam|1', 'Beet|4')];
  const heading = (text, tag = 'td') => `<tr><${tag} colspan="2">${text}`;

  for (const [kind, body] of [
    ['sections', `<tbody>${heading('Fruit')}${fruit}<tbody>${heading('Roots')}${roots}`],
    [
      'headings in sections of their own',
      `<tbody>${heading('Fruit')}<tbody>${fruit}<tbody>${heading('Roots')}<tbody>${roots}`,
    ],
    ['th in one section', `${heading('Fruit', 'th')}${fruit}${heading('Roots', 'th')}${roots}`],
    ['td in one section', `${heading('Fruit')}${fruit}${heading('Roots')}${roots}`],
  ]) {
    it(`keeps rows under their own heading, and a heading with its rows: ${kind}`, async () => {
      const grid = await tableOf(header + body, 'selectable');
      await sortBy(grid, 'Name');
      expect(shown(grid)).to.eql(['Fruit', 'Fig|9', 'Pear|3', 'Roots', 'Beet|4', 'Yam|1']);
      await expectAccessible(grid);
      await set(grid, { search: 'yam' });
      expect(shown(grid)).to.eql(['Roots', 'Yam|1']);
      await set(grid, { search: '', sort: null, pageSize: 3 });
      await set(grid, { page: 2 });
      expect(shown(grid)).to.eql(['Roots', 'Beet|4']);
    });
  }

  it('keeps a lone detail with its record, and searches details and headings', async () => {
    const grid = await tableOf(
      header + heading('Fruit', 'th') + rowsOf('Pear|3') + heading('Ripe') + rowsOf('Fig|9'),
    );
    await sortBy(grid, 'Name');
    expect(shown(grid)).to.eql(['Fruit', 'Fig|9', 'Pear|3', 'Ripe']);
    await set(grid, { search: 'fruit ripe' });
    expect(shown(grid)).to.eql(['Fruit', 'Pear|3', 'Ripe']);
  });

  it('moves a row only within its group', async () => {
    const grid = await tableOf(
      header + heading('Fruit', 'th') + fruit + heading('Roots', 'th') + roots,
      'name="a" reorderable',
    );
    grid.getItems().at(-1).querySelector('button').focus();
    await loaded(grid, () => press('Home'));
    expect(shown(grid)).to.eql(['Fruit', 'Pear|3', 'Fig|9', 'Roots', 'Beet|4', 'Yam|1']);
  });

  it('keeps all that follows a subtotal below, and out of the export', async () => {
    const grid = await tableOf(header + fruit + rowsOf('<b>Subtotal</b>|12', 'VAT|2', '<b>Total</b>|14'));
    await sortBy(grid, 'Name');
    expect([shown(grid).slice(2), await exported(grid)]).to.eql([
      ['Subtotal|12', 'VAT|2', 'Total|14'],
      ['Name,Count', 'Fig,9', 'Pear,3'],
    ]);
  });

  it('sorts across sections that hold one record each', async () => {
    const section = (name) => `<tbody>${rowsOf(`${name}|1`)}${heading(`Of ${name}`)}`;
    const grid = await tableOf(header + section('B') + section('A'));
    await sortBy(grid, 'Name');
    await loaded(grid, () => grid.reload());
    expect(shown(grid)).to.eql(['A|1', 'Of A', 'B|1', 'Of B']);
  });

  it('keeps a total below, but sorts a record of that name, and drops copies of the header', async () => {
    const grid = await tableOf(`${header}${fruit}<tr><th>Name<th>Count${roots}${rowsOf('<b>Total</b>|17')}`);
    await set(grid, { sort: { column: 'Count', direction: 'desc' } });
    expect(shown(grid)).to.eql(['Fig|9', 'Beet|4', 'Pear|3', 'Yam|1', 'Total|17']);
    const firms = await tableOf(header + rowsOf('Shell|3', 'Eni|1', 'Total|2'));
    await sortBy(firms, 'Count');
    expect(column(firms)).to.eql(['Eni', 'Total', 'Shell']);
  });
});

describe("a table's text", () => {
  const cells = [
    'Plum <cms-action-menu><button>Archive</button></cms-action-menu>',
    'Kiwi <ul style="display: none"><li>Archive</ul><details><summary>More</summary>Archive</details>',
    '<label><input type="checkbox" checked> Lime</label>',
    'O’Brien’s “best” 1990–99',
    'Rock \'n\' roll <img alt="Gold">',
    '<label><input type="radio" name="r"> Sweet</label><label><input type="radio" name="r" checked> Sour</label>',
  ];

  it('is searched as a reader sees it, on any page, whatever its punctuation', async () => {
    const grid = await tableOf(`<tr><th>Name${rowsOf(...cells)}`, 'page-size="1"');
    const found = {};
    for (const search of ['archive', 'sweet', 'lime', 'o\'brien\'s "best" 1990-99', '‘n’', 'gold', 'sour']) {
      await set(grid, { search });
      found[search] = grid.getItems()[0]?.dataset.id;
    }
    expect(Object.values(found)).to.eql([undefined, undefined, '3', '4', '5', '5', '6']);
  });

  it('is exported as a reader sees it', async () => {
    const grid = await tableOf(`<tr><th>Name${rowsOf(...cells)}`, 'page-size="1"');
    expect((await exported(grid)).slice(1)).to.eql([
      'Plum',
      'Kiwi More',
      '1 Lime',
      'O’Brien’s “best” 1990–99',
      "Rock 'n' roll Gold",
      'Sour',
    ]);
  });

  it('is sorted without hidden keys and the marks of footnotes', async () => {
    const amounts = ['1,200<sup><a href="#a">[3]</a></sup>', '<span hidden>!x</span>80', '950'];
    const grid = await tableOf(`<tr><th>Amount${rowsOf(...amounts)}`);
    await sortBy(grid, 'Amount');
    expect(grid.getItems().map(({ dataset }) => dataset.id)).to.eql(['2', '3', '1']);
  });
});

describe('a grid that is moved in the page', () => {
  const long = `<tr><th>Name${rowsOf(...numbered(90).map(({ title }) => title))}`;
  for (const [kind, open, boxOf] of [
    ['a table', () => tableOf(long, 'page-size="0"'), (grid) => grid.viewport],
    ['a server-paged table', () => tableOf(long, 'server-paged'), (grid) => grid],
    [
      'data',
      () => dataGrid('', { columns: [{ name: 'title' }], rows: numbered(900) }),
      (grid) => grid.viewport,
    ],
  ]) {
    it(`keeps its scroll, with ${kind}`, async () => {
      const grid = await open();
      const scrolled = new Promise((resolve) => boxOf(grid).addEventListener('scroll', resolve));
      boxOf(grid).scrollTop = 900;
      await scrolled;
      await frame();
      document.body.prepend(grid);
      afterTest(() => grid.remove());
      await frame();
      expect(boxOf(grid).scrollTop).to.equal(900);
    });
  }
});
