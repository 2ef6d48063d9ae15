import { expect } from '@open-wc/testing';
import { emit } from '../../../components/index.js';
import {
  afterTest,
  click,
  dialogButton,
  expectAccessible,
  frame,
  hear,
  holding,
  inShadow,
  intercept,
  isVisible,
  isWebKit,
  mount,
  press,
  server,
  type,
  until,
  warnings,
  words,
} from '../../support/browser.js';
import { fruit, gridMarkup } from '../../support/grid-markup.js';

const gridOf = (options, before = '') =>
  mount(
    `<form>${before}<cms-grid-field>${gridMarkup(options)}</cms-grid-field>
      <input type="hidden" name="SecurityID" value="token"><button>Save</button></form>`,
    'cms-grid-field',
  );
const titles = (grid) => [...grid.querySelectorAll('.col-Title')].map(words);
const menuOf = (grid, id) => grid.querySelector(`[data-id="${id}"] cms-action-menu`);
const control = (grid, name) => grid.querySelector(`[name="${name}"]`);
const isIdle = (grid) => inShadow(grid, '[aria-busy=false]');

async function answer(request, options, headers) {
  const reloads = hear('cms.grid-reloaded');
  await request.reply({ body: gridMarkup(options), headers });
  await until(() => reloads.length);
}

async function chooseFromMenu(grid, id, name) {
  await click(menuOf(grid, id));
  await click(control(grid, `${name}-${id}`));
}

describe('cms-grid-field', () => {
  it('is accessible, with a menu open too', async () => {
    const grid = await gridOf({ sorted: 'asc' });
    await click(menuOf(grid, 1));
    await expectAccessible(grid);
  });

  it('sorts by keyboard, keeps the focus and exposes the order', async () => {
    const grid = await gridOf({}, '<textarea name="Notes">a\nb</textarea>');
    const fieldset = grid.firstElementChild;
    grid.querySelector('.grid-field__sort').focus();
    await press('Enter');
    const request = await server.next('/mock/fruit');
    expect(request.headers['x-pjax']).to.equal('CurrentField');
    expect(request.fields.slice(0, 4)).to.eql([
      ['sort-', 'Title'],
      ['Notes', 'a\r\nb'],
      ['fruit[GridState]', '{}'],
      ['SecurityID', 'token'],
    ]);
    expect(titles(grid)).to.eql(['Apple', 'Birne', 'Cherry']);
    await answer(request, { rows: fruit.toReversed(), sorted: 'desc' });
    expect(titles(grid)).to.eql(['Cherry', 'Birne', 'Apple']);
    expect([document.activeElement.value, document.activeElement.closest('th').ariaSort]).to.eql([
      'Title',
      'descending',
    ]);
    expect(grid.firstElementChild === fieldset).to.be.true;
  });

  it('moves the focus to Previous when Next leads to the last page', async () => {
    const grid = await gridOf();
    await click(control(grid, 'next'));
    await answer(await server.next(), { lastPage: true });
    expect(document.activeElement.name).to.equal('previous');
  });

  it('goes to a typed page without submitting the form, and refuses what is no page', async () => {
    const grid = await gridOf({ state: { Kept: 1 } });
    const [submits, notices] = [hear('submit', { cancel: true }), hear('cms.notify')];
    grid.querySelector('.pagination-page-number input').select();
    await type('x');
    await press('Enter', 'Backspace', '4', 'Enter');
    const state = JSON.parse((await server.next()).field('fruit[GridState]'));
    expect(state).to.eql({ Kept: 1, GridFieldPaginator: { currentPage: 4 } });
    expect([submits.length, notices.map(({ type }) => type)]).to.eql([0, ['warning']]);
  });

  it('puts its state in the address, and takes it out again', async () => {
    const grid = await gridOf();
    const stateInAddress = () => new URLSearchParams(location.search).get('gridState-fruit-0');
    grid.reload();
    await answer(await server.next(), {
      rows: [{ ...fruit[0], query: '?gridState-fruit-0=sorted&other=1' }],
    });
    expect([stateInAddress(), location.search.includes('other')]).to.eql(['sorted', false]);
    grid.reload();
    await answer(await server.next());
    expect(stateInAddress()).to.be.null;
  });

  it('obeys cms.grid-reload by name, or without one', async () => {
    await gridOf({}, `<cms-grid-field>${gridMarkup({ name: 'nuts' })}</cms-grid-field>`);
    await server.route('/mock/fruit', { body: gridMarkup() });
    await server.route('/mock/nuts', { body: gridMarkup({ name: 'nuts' }) });
    const reloads = hear('cms.grid-reloaded');
    emit('cms.grid-reload', { name: 'nuts' });
    await until(() => reloads.length);
    emit('cms.grid-reload');
    await until(() => reloads.length === 3);
    expect(reloads.map(({ name }) => name).sort()).to.eql(['fruit', 'nuts', 'nuts']);
    expect(await server.requests()).to.have.length(3);
  });

  describe('rows', () => {
    it('open on a click, but not on a click in one of their inputs', async () => {
      const grid = await gridOf({ rows: [{ ...fruit[0], cell: '<input aria-label="Note">' }] });
      const [actions, navigations] = [hear('cms.grid-action'), hear('cms.navigate', { cancel: true })];
      await click(grid.querySelector('tbody input'));
      await click(grid.querySelector('.col-Title'));
      expect(actions).to.eql([{ name: 'fruit', action: 'open', title: 'Edit', id: '1' }]);
      expect(navigations).to.eql([{ url: `${location.origin}/mock/edit/1` }]);
    });

    it('leave modified clicks on their links to the browser', async () => {
      const grid = await gridOf({ rows: [{ ...fruit[0], menu: [] }] });
      const navigations = hear('cms.navigate', { cancel: true });
      const prevented = [];
      const keepTabShut = (event) => (prevented.push(event.defaultPrevented), event.preventDefault());
      window.onclick = window.onauxclick = keepTabShut;
      afterTest(() => (window.onclick = window.onauxclick = null));
      const link = grid.querySelector('.edit-link');
      for (const key of ['Control', 'Meta']) {
        await holding(key, () => click(link));
      }
      // WebKitGTK's driver never releases the middle button, which would spoil the tests that follow.
      const hasMiddle = !isWebKit;
      if (hasMiddle) await click(link, 'middle');
      expect([prevented, navigations]).to.eql([Array(hasMiddle ? 3 : 2).fill(false), []]);
    });

    it('offer only their own actions, and no menu if they have none', async () => {
      const menus = [['edit', 'unlink'], ['edit', 'pin'], []];
      const grid = await gridOf({ rows: fruit.map((item, index) => ({ ...item, menu: menus[index] })) });
      const offered = [1, 2].map(
        (id) => (menuOf(grid, id).show(), [...menuOf(grid, id).children].map(words)),
      );
      expect(offered).to.eql([
        ['Edit', 'Unlink'],
        ['Edit', 'Pin'],
      ]);
      expect(menuOf(grid, 3)).to.be.null;
      expect([...grid.querySelectorAll('.action-menu--handled')].map(isVisible)).to.eql([false, false, true]);
    });
  });

  describe('actions', () => {
    it('run once from the menu by keyboard, without opening the row', async () => {
      const grid = await gridOf();
      const [actions, notices] = [hear('cms.grid-action'), hear('cms.notify')];
      menuOf(grid, 2).focus();
      await press('Enter', 'ArrowDown', 'Enter');
      const request = await server.next();
      await answer(request, {}, { 'x-status': 'Pinned%20%3Cb%3E' });
      expect(request.fields[0]).to.eql(['pin-2', '']);
      expect(actions).to.eql([{ name: 'fruit', action: 'custom', title: 'Pin', id: '2' }]);
      expect(notices).to.eql([{ text: 'Pinned <b>', type: 'success' }]);
      expect(document.activeElement === menuOf(grid, 2)).to.be.true;
    });

    it('can be cancelled by a listener', async () => {
      const grid = await gridOf();
      hear('cms.grid-action', { cancel: true });
      await click(control(grid, 'ring-1'));
      grid.reload();
      expect((await server.next()).field('ring-1')).to.be.undefined;
    });

    it('yield to a delegated handler that cancels the click, but not to one that only stops it', async () => {
      const grid = await gridOf();
      const actions = hear('cms.grid-action', { cancel: true });
      const { parentNode: form } = grid;
      for (const method of ['preventDefault', 'stopPropagation']) {
        form.onclick = (event) => event[method]();
        await click(control(grid, 'ring-1'));
        await click(grid.querySelector('.col-Title'));
        expect(actions.map(({ action }) => action)).to.eql(
          method === 'preventDefault' ? [] : ['custom', 'open'],
        );
      }
    });

    it('ask before deleting', async () => {
      const grid = await gridOf();
      const notices = hear('cms.notify');
      await chooseFromMenu(grid, 2, 'delete');
      await dialogButton('Cancel');
      expect(document.querySelector('cms-dialog').heading).to.equal('Delete “Birne”?');
      await press('Enter');
      await until(() => !document.querySelector('cms-dialog'));

      await chooseFromMenu(grid, 2, 'delete');
      await click(await dialogButton('Delete'));
      await answer(await server.next(), { rows: [fruit[0], fruit[2]] });
      expect(await server.requests()).to.have.length(1);
      expect(notices).to.eql([{ text: 'Deleted “Birne”', type: 'success' }]);
      expect(document.activeElement === menuOf(grid, 3)).to.be.true;
    });

    it('are sent once on a double click, one at a time, and before a later read', async () => {
      const grid = await gridOf();
      for (const name of ['ring-1', 'ring-1', 'ring-2', 'next']) await click(control(grid, name));
      const order = [];
      for (const sent of [1, 2, 3]) {
        const request = await server.next();
        expect(await server.requests()).to.have.length(sent);
        order.push(request.fields[0][0]);
        await answer(request);
      }
      expect(order).to.eql(['ring-1', 'ring-2', 'next']);
    });

    it('export in a tab of their own', async () => {
      const grid = await gridOf({
        top: '<button type="button" class="action no-ajax" name="csv" value="CSV">CSV</button>',
      });
      const opened = intercept(window, 'open');
      await click(control(grid, 'csv'));
      const query = new URL(opened[0]).searchParams;
      expect(['fruit[GridState]', 'csv', 'SecurityID'].map((key) => query.get(key))).to.eql([
        '{}',
        'CSV',
        'token',
      ]);
    });
  });

  it('shows the newest of two reads', async () => {
    const grid = await gridOf();
    await click(control(grid, 'next'));
    const older = await server.next();
    await click(control(grid, 'sort-note'));
    await answer(await server.next(), { rows: [fruit[2]] });
    await older.abandoned();
    expect(titles(grid)).to.eql(['Cherry']);
  });

  for (const [failure, respond] of Object.entries({
    'a server error': (request) => request.reply({ status: 500 }),
    'a dropped connection': (request) => request.drop(),
    'a page without the grid': (request) => request.reply({ body: '<h1>Maintenance</h1>' }),
  })) {
    it(`keeps its rows after ${failure}, and says so`, async () => {
      const grid = await gridOf();
      const notices = hear('cms.notify');
      const reloading = grid.reload();
      await respond(await server.next());
      expect(await reloading).to.be.false;
      await until(() => isIdle(grid));
      expect([titles(grid).length, notices.map(({ type }) => type)]).to.eql([3, ['error']]);
    });
  }

  it('keeps the plain controls of a row whose schema is malformed', async () => {
    const warned = warnings();
    const grid = await mount(
      `<cms-grid-field>${gridMarkup().replace('data-schema="[', 'data-schema="[[')}</cms-grid-field>`,
    );
    expect([warned.length, isVisible(grid.querySelector('.edit-link'))]).to.eql([1, true]);
  });

  it('works outside a form, and after being written back through innerHTML', async () => {
    const { parentNode: wrapper } = await mount(`<cms-grid-field>${gridMarkup()}</cms-grid-field>`);
    menuOf(wrapper, 1).show();
    wrapper.innerHTML += '';
    await frame();
    await chooseFromMenu(wrapper, 1, 'pin');
    expect((await server.next()).fields.slice(0, 2).map(([name]) => name)).to.eql([
      'pin-1',
      'fruit[GridState]',
    ]);
    expect([wrapper.querySelectorAll('cms-action-menu').length, menuOf(wrapper, 1).children.length]).to.eql([
      3, 3,
    ]);
  });

  it('withdraws its read and stops listening when removed', async () => {
    const grid = await gridOf();
    grid.reload();
    const request = await server.next();
    grid.remove();
    await request.abandoned();
    const reloads = intercept(grid, 'reload');
    emit('cms.grid-reload');
    expect(reloads).to.eql([]);
  });
});
