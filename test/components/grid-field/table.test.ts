import { expect } from '@open-wc/testing';
import {
  click,
  expectAccessible,
  frame,
  hear,
  inShadow,
  press,
  type,
  until,
  warnings,
  words,
} from '../../support/browser.js';
import { column, gridOf, loaded, pressTool, set, sortButton, speak } from './helpers.js';

const tableOf = (cells, attributes = '', header = '<th>Value</th>') =>
  gridOf(
    `<form><cms-grid-field ${attributes}><table><tr>${header}</tr>${cells.map((cell) => `<tr>${cell.startsWith('<td') ? cell : `<td>${cell}</td>`}</tr>`).join('')}</table></cms-grid-field></form>`,
  );

describe('cms-grid-field around a plain table', () => {
  it('aligns a column of numbers at its end', async () => {
    const grid = await tableOf(
      ['<td>a</td><td>1</td>'],
      '',
      '<th>Name</th><th data-type="integer">Count</th>',
    );
    const alignments = [...grid.querySelectorAll('th, td')].map((cell) => getComputedStyle(cell).textAlign);
    expect(alignments).to.eql(['start', 'end', 'start', 'end']);
  });

  for (const [kind, language, ascending] of [
    ['text', 'sv', ['Apa', 'Zebra', 'Älg', '']],
    ['codes', 'en', ['P-0002', 'P-0010', 'Q-0001']],
    ['money', 'en', ['($5.00)', '$9.50', '$80', '$1,200.00', '—']],
    ['money', 'de', ['-3,50 €', '9,50 €', '80 €', '1.200 €']],
    ['dates', 'en-GB', ['28/12/2025', '03/04/2026', '02/05/2026']],
    ['dates', 'en-US', ['02/05/2026', '03/04/2026', 'Dec 1, 2026']],
    [
      'dates with times',
      'en',
      ['Jan. 5, 2026, 9 a.m.', 'Jan. 5, 2026, noon', 'Jan. 5, 2026, 3:04 p.m.', 'Dec. 1, 2026, midnight'],
    ],
    ['dates', 'fr', ['3 févr. 2026', '1 avril 2026', '2 août 2026']],
  ]) {
    it(`sorts ${kind} as such in ${language}`, async () => {
      speak(language);
      const grid = await tableOf([...ascending.slice(1).reverse(), ascending[0]]);
      await loaded(grid, () => click(sortButton(grid, 'Value')));
      expect(column(grid)).to.eql(ascending);
    });
  }

  it('sorts by data-sort first, both ways by keyboard, and back to its own order', async () => {
    const grid = await tableOf([
      '<td data-sort="2">Medium</td>',
      '<td data-sort="10">Large</td>',
      '<td data-sort="1.5">Small</td>',
    ]);
    sortButton(grid, 'Value').focus();
    await loaded(grid, () => press('Enter'));
    await loaded(grid, () => press('Enter'));
    expect([column(grid), grid.sort, document.activeElement.parentNode.ariaSort]).to.eql([
      ['Large', 'Medium', 'Small'],
      { column: 'Value', direction: 'desc' },
      'descending',
    ]);
    await set(grid, { sort: null });
    expect(column(grid)).to.eql(['Medium', 'Large', 'Small']);
  });

  it('keeps listeners and inputs, and posts those of other pages', async () => {
    const rows = ['c', 'a', 'b'].map(
      (name) => `<td><b>${name}</b></td><td><input name="${name}" aria-label="Note"></td>`,
    );
    const grid = await tableOf(rows, 'page-size="2"', '<th>Name</th><th>Note</th>');
    const clicks = hear('click', { target: grid.querySelector('b') });
    grid.querySelector('[name=c]').value = 'typed';
    await loaded(grid, () => click(sortButton(grid, 'Name')));
    expect([column(grid), Object.fromEntries(new FormData(grid.parentNode))]).to.eql([
      ['a', 'b'],
      { a: '', b: '', c: 'typed' },
    ]);
    await expectAccessible(grid);
    await pressTool(grid, 'Next page');
    await click(grid.getItems()[0].querySelector('b'));
    expect([
      clicks.length,
      grid.getItems()[0].ariaRowIndex,
      words(inShadow(grid, '.footer [role=status]')),
    ]).to.eql([1, '4', '3–3 of 3']);
  });

  it('searches as the editor types, submits nothing on Enter, and says when nothing matches', async () => {
    const grid = await tableOf(['Évora', 'York', 'Nevada']);
    const submits = hear('submit', { cancel: true });
    await click(inShadow(grid, '[type=search]'));
    await type('EV');
    await until(() => column(grid).length === 2);
    await type('x');
    await press('Enter');
    await until(() => inShadow(grid, '.empty'));
    expect([words(inShadow(grid, '.empty')), submits]).to.eql(['Nothing matches the search.', []]);
  });

  it('turns to the page of an input that the browser finds invalid', async () => {
    const grid = await tableOf(['a', 'b', '<input aria-label="Count" name="n" required>'], 'page-size="2"');
    await loaded(grid, () => grid.parentNode.checkValidity());
    expect([grid.page, document.activeElement.ariaLabel]).to.eql([2, 'Count']);
  });

  it('follows rows that old code adds and removes, and survives innerHTML', async () => {
    const grid = await tableOf(['b', 'd'], 'selectable');
    await set(grid, { sort: { column: 'Value', direction: 'asc' } });
    await loaded(grid, () => {
      grid.getItems()[0].remove();
      grid.querySelector('tbody').insertAdjacentHTML('beforeend', '<tr><td>a</td></tr>');
    });
    expect(column(grid)).to.eql(['a', 'd']);
    const copy = await gridOf(grid.parentNode.outerHTML);
    expect([
      column(copy),
      copy.querySelectorAll('button').length,
      copy.querySelectorAll('[type=checkbox]').length,
    ]).to.eql([['d', 'a'], 1, 3]);
  });

  it('has its own order again in a clone of a sorted table', async () => {
    const grid = await tableOf(['Cat', 'Ant', 'Dog', 'Bee'], 'page-size="3"');
    await set(grid, { sort: { column: 'Value', direction: 'asc' } });
    expect(column(await gridOf(grid.parentNode.outerHTML))).to.eql(['Cat', 'Ant', 'Dog']);
  });

  it('keeps detail rows with their records, and leaves out notes and rows that the page hides', async () => {
    const rows = `<tr><td colspan="2">Note</td></tr><tr><td>B<br>b</td><td></td></tr><tr><td colspan="2">Of B</td></tr>
      <tr hidden><td>H</td><td></td></tr><tr><td>A</td><td></td></tr><tr><td colspan="2">Of A</td></tr>`;
    const grid = await gridOf(
      `<cms-grid-field selectable><table><thead><tr><th>Name</th><th>More</th></tr></thead>${rows}</table></cms-grid-field>`,
    );
    await set(grid, { sort: { column: 'Name', direction: 'asc' } });
    await click(grid.querySelector('thead input'));
    const visible = () =>
      [...grid.querySelectorAll('tbody tr')].filter((row) => row.checkVisibility()).map(words);
    expect([visible(), grid.selection.length]).to.eql([['Note', 'A', 'Of A', 'Bb', 'Of B'], 2]);
    await set(grid, { search: 'bb' });
    expect(visible()).to.eql(['Note']);
  });

  it('comes back with the same sort, search and page if it has a name', async () => {
    const open = () => tableOf(['a1', 'a2', 'a3', 'b'], 'name="kept" page-size="2"');
    const first = await open();
    await set(first, { sort: { column: 'Value', direction: 'desc' }, search: 'a', page: 2 });
    const again = await open();
    await frame();
    expect([column(again), inShadow(again, '[type=search]').value]).to.eql([['a1'], 'a']);
  });

  it('warns about a column that it does not have', async () => {
    const [grid, warned] = [await tableOf(['b', 'a']), warnings()];
    await set(grid, { sort: { column: 'Other', direction: 'asc' } });
    expect([warned, column(grid)]).to.eql([
      ['<cms-grid-field>: unknown sort column "Other". Allowed: Value.'],
      ['b', 'a'],
    ]);
  });
});
