import { expect } from '@open-wc/testing';
import { emit, Injector, html } from '../../../components/index.js';
import {
  click,
  expectAccessible,
  frame,
  hear,
  inShadow,
  press,
  server,
  type,
  until,
  words,
} from '../../support/browser.js';
import {
  button,
  control,
  focusedId,
  lists,
  mountTree,
  outlineOf,
  row,
  rowsOf,
  shows,
  spoken,
  toastTexts,
} from './helpers.js';

const node = (id, title, children) => ({ id, title, href: `#${id}`, children });
const queryOf = ({ query }) => Object.fromEntries(query);

async function mountFetched(attributes = '') {
  const tree = await mountTree(`src="/mock/nodes" ${attributes}`, '');
  await (await server.next()).reply({ json: [node(1, 'Home'), node(2, 'About', true)] });
  await shows(tree, 'Home About');
  return tree;
}

describe('a tree of markup', () => {
  it('starts closed, keeps the server’s links, badges and icons, and passes axe', async () => {
    const tree = await mountTree('searchable selectable movable');
    expect(outlineOf(tree)).to.equal('Home About Shop');
    expect(row(tree, 2).matches('a[href="#about"][aria-expanded=false]:has(.badge):has(svg)')).to.equal(true);
    await click(control(tree, 2, 'toggle'));
    expect(outlineOf(tree)).to.equal('Home About -Team -History Shop');
    await expectAccessible(tree);
  });

  it('remembers what is open, and opens the way to the current node', async () => {
    const first = await mountTree('', lists, 'kept');
    await click(control(first, 2, 'toggle'));
    first.remove();
    expect(outlineOf(await mountTree('', lists, 'kept'))).to.equal('Home About -Team -History Shop');
    const tree = await mountTree('current="4"');
    await shows(tree, 'Home About -Team --Zoë -History Shop');
    expect(row(tree, 4).ariaCurrent).to.equal('page');
  });

  it('is one stop for Tab, and follows the keys of the tree pattern', async () => {
    const tree = await mountTree();
    row(tree, 1).focus();
    const steps = [
      ['ArrowDown', '2'],
      ['ArrowRight', '2'],
      ['ArrowRight', '3'],
      ['ArrowDown', '5'],
      ['ArrowLeft', '2'],
      ['End', '6'],
      ['ArrowUp', '5'],
      ['Home', '1'],
      ['h', '5'],
      ['ArrowLeft', '2'],
      ['ArrowLeft', '2'],
      ['s', '6'],
    ];
    for (const [key, id] of steps) {
      await press(key);
      expect(focusedId(), key).to.equal(id);
    }
    expect(outlineOf(tree)).to.equal('Home About Shop');
    expect(rowsOf(tree).filter(({ tabIndex }) => tabIndex === 0)).to.eql([row(tree, 6)]);
    await press('Enter');
    await until(() => location.hash === '#shop');
  });

  it('turns the arrows round on a right-to-left page', async () => {
    const tree = await mountTree('dir="rtl"');
    row(tree, 2).focus();
    await press('ArrowLeft', 'ArrowLeft');
    expect(focusedId()).to.equal('3');
  });

  it('shows hits with their ancestors, whatever their case and accents, and then goes back', async () => {
    const tree = await mountTree('searchable');
    await click(inShadow(tree, 'input'));
    await type('ZOE');
    await shows(tree, 'About -Team --Zoë');
    await until(() => spoken(tree) === '1 match');
    await type('x');
    await until(() => words(inShadow(tree, '[part=viewport]')) === 'Nothing matches the search.');
    await press('Escape');
    await shows(tree, 'Home About Shop');
  });

  it('takes in an item that a script adds', async () => {
    const tree = await mountTree();
    tree.firstElementChild.insertAdjacentHTML('beforeend', '<li data-id="9"><a href="#new">News</a></li>');
    await shows(tree, 'Home About Shop News');
  });

  it('refuses lists that are nested too deep', async () => {
    const levels = Array.from({ length: 101 }, (_, id) => `<ul><li data-id="${id}"><a>Level</a>`);
    const tree = await mountTree('', levels.join('') + '</li></ul>'.repeat(101));
    expect(words(inShadow(tree, '[role=alert]'))).to.contain('more than 100 levels');
  });
});

describe('a tree from a server', () => {
  it('fetches a branch when it is first opened, as JSON or as markup', async () => {
    const tree = await mountFetched();
    await click(control(tree, 2, 'toggle'));
    const request = await server.next();
    expect(queryOf(request)).to.eql({ parent: '2' });
    await request.reply({ body: '<li data-id="3" data-children><a href="#3">Team</a></li>' });
    await shows(tree, 'Home About -Team');
    expect(row(tree, 3).ariaExpanded).to.equal('false');
  });

  it('says why a branch did not open, and opens it at the next try', async () => {
    const tree = await mountFetched();
    await click(control(tree, 2, 'toggle'));
    await (await server.next()).reply({ status: 500 });
    await until(() => toastTexts().includes('“About” could not be opened.'));
    await click(control(tree, 2, 'toggle'));
    await (await server.next()).reply({ json: [node(3, 'Team')] });
    await shows(tree, 'Home About -Team');
  });

  it('offers to try again if the top level fails', async () => {
    const tree = await mountTree('src="/mock/nodes"', '');
    await (await server.next()).drop();
    await server.route('/mock/nodes', { status: 503 });
    await until(() => button(tree, 'Try again'));
    await server.route('/mock/nodes', { json: [node(1, 'Home')] });
    await click(button(tree, 'Try again'));
    await shows(tree, 'Home');
  });

  it('asks the server to search while some nodes are unknown, and takes the newest answer', async () => {
    const tree = await mountFetched('searchable');
    await click(inShadow(tree, 'input'));
    await type('t');
    const early = await server.next();
    await type('eam');
    await early.abandoned();
    const late = await server.next();
    expect(queryOf(late)).to.eql({ search: 'team' });
    await late.reply({ json: [node(2, 'About', [node(3, 'Team')])] });
    await shows(tree, 'About -Team');
  });

  it('draws only the rows in sight, and refreshes one without losing scroll, focus or what is open', async () => {
    const many = Array.from({ length: 5000 }, (_, index) => node(index + 10, `Page ${index}`));
    await server.route('/mock/nodes', { json: [node(2, 'About', many)] });
    const tree = await mountTree('src="/mock/nodes" current="4010"', '');
    await until(() => row(tree, 4010));
    row(tree, 4010).focus();
    await frame();
    const { scrollTop } = inShadow(tree, '[part=viewport]');
    expect(scrollTop).to.be.above(100_000);
    expect(rowsOf(tree).length).to.be.below(40);

    await server.route('/mock/nodes', { json: [node(2, 'About', [{ ...many[4000], title: 'Renamed' }])] });
    emit('cms.tree-refresh', { id: 4010 });
    await until(() => words(row(tree, 4010)) === 'Renamed');
    expect([focusedId(), inShadow(tree, '[part=viewport]').scrollTop]).to.eql(['4010', scrollTop]);
    expect([row(tree, 4010).ariaPosInSet, row(tree, 4010).ariaSetSize]).to.eql(['4001', '5000']);
    await press('End');
    expect(words(document.activeElement)).to.equal('Page 4999');
  });

  it('takes nodes from a hook, and lets the injector draw them', async () => {
    Injector.transform('tree-test', (update) =>
      update.component('TreeItem.hooked', (Item) => (props) => html`${Item(props)}<i>!</i>`),
    );
    const loaded = hear('cms.tree-loaded');
    const tree = await mountTree('', '', 'hooked');
    tree.fetchNodes = () => [node(1, 'Home')];
    await shows(tree, 'Home!');
    expect(loaded).to.eql([{ name: 'hooked' }]);
  });
});
