import { expect } from '@open-wc/testing';
import {
  click,
  dialogButton,
  expectAccessible,
  hear,
  holding,
  isWebKit,
  press,
  server,
  until,
  words,
} from '../../support/browser.js';
import { asAttribute } from '../../support/grid-markup.js';
import {
  button,
  control,
  dragOver,
  focusedId,
  menuEntries,
  mountTree,
  outlineOf,
  release,
  row,
  shows,
  spoken,
  toastTexts,
} from './helpers.js';

const movable = 'movable action-url="/mock/tree"';
const actions = asAttribute([
  { name: 'view', title: 'View', href: '#view-{id}' },
  { name: 'publish', title: 'Publish' },
]);
const batch = `action-url="/mock/tree" batch-actions="${asAttribute([{ name: 'publish', title: 'Publish' }])}"`;

async function posted(reply = { status: 204 }) {
  const request = await server.next('/mock/tree');
  await request.reply(reply);
  return Object.fromEntries(request.fields);
}

describe('moving in a tree', () => {
  for (const [place, height, outline, parent, before] of [
    ['before', 0.1, 'Shop Home About', '', '1'],
    ['after', 0.9, 'Home Shop About', '', '2'],
    ['into', 0.5, 'Home -Shop About', '1', ''],
  ]) {
    it(`drags a node ${place} another, and posts where`, async () => {
      const [tree, moved] = [await mountTree(movable), hear('cms.tree-moved')];
      expect(await dragOver(tree, 6, 1, height)).to.equal(place);
      await release();
      await shows(tree, outline);
      expect(await posted()).to.include({ action: 'move', id: '6', parent, before });
      await until(() => moved.length);
      expect(location.hash, 'the release was no click').to.equal('');
    });
  }

  it('opens a branch on hover, and shows forbidden places as such', async () => {
    const [tree, moving] = [await mountTree(movable), hear('cms.tree-moving')];
    await dragOver(tree, 6, 2, 0.5);
    await shows(tree, 'Home About -Team -History Shop');
    await press('Escape');
    await release();
    tree.canMove = (node, parent) => parent?.id !== '1';
    for (const [id, target] of [
      [2, 3],
      [6, 5],
      [6, 1],
    ]) {
      expect(await dragOver(tree, id, target, 0.5), `${id} into ${target}`).to.equal('forbidden');
      await release();
    }
    expect(moving).to.eql([]);
  });

  it('undoes a move that the server refuses, and gives its reason', async () => {
    const tree = await mountTree(movable);
    row(tree, 6).focus();
    await press('Alt+ArrowUp');
    await shows(tree, 'Home Shop About');
    await posted({ status: 409, json: { message: 'The shop is locked.' } });
    await shows(tree, 'Home About Shop');
    await until(() => toastTexts().includes('“Shop” was not moved. The shop is locked.'));
    expect(focusedId()).to.equal('6');
  });

  it('moves anywhere by keyboard, and says where to', async () => {
    const tree = await mountTree(movable);
    row(tree, 6).focus();
    await press('Control+x', 'ArrowUp', 'Enter');
    expect((await menuEntries(tree)).map(words)).to.eql([
      'Put into “About”',
      'Put before “About”',
      'Put after “About”',
      'Cancel',
    ]);
    await press('Enter');
    expect(await posted()).to.include({ id: '6', parent: '2', siblings: '["3","5","6"]' });
    await until(() => spoken(tree) === 'Shop is now number 3 of 3 in About');
    expect([outlineOf(tree), focusedId()]).to.eql(['Home About -Team -History -Shop', '6']);
  });

  it('sends quick moves one after the other', async () => {
    const tree = await mountTree(movable);
    row(tree, 6).focus();
    await press('Alt+ArrowUp', 'Alt+ArrowUp');
    expect([(await posted()).before, (await posted()).before]).to.eql(['2', '1']);
    await shows(tree, 'Shop Home About');
  });

  it('leaves a fixed node, and one whose move is cancelled, where they are', async () => {
    const [tree, moving] = [await mountTree(movable), hear('cms.tree-moving', { cancel: true })];
    row(tree, 1).focus();
    await press('Control+x');
    await until(() => spoken(tree) === '“Home” cannot be moved.');
    await press('End', 'Alt+ArrowUp');
    await until(() => moving.length);
    expect(outlineOf(tree)).to.equal('Home About Shop');
  });
});

describe('actions in a tree', () => {
  it('opens a node’s menu by right click', async function () {
    // WebKit's driver releases the left button instead, and the right one stays down for all later tests.
    if (isWebKit) this.skip();
    const tree = await mountTree(`actions="${actions}" action-url="/mock/tree" current="5"`);
    await click(row(tree, 5), 'right');
    expect((await menuEntries(tree)).map(({ hash }) => hash)).to.eql(['#view-5']);
    await press('Escape');
    expect(focusedId()).to.equal('5');
  });

  it('has a menu for each node, by its button and by key', async () => {
    const tree = await mountTree(`actions="${actions}" action-url="/mock/tree" current="5"`);
    row(tree, 5).focus();
    await press('ArrowDown', 'Shift+F10');
    expect((await menuEntries(tree)).map(words)).to.eql(['View', 'Publish']);
    await press('Escape');
    await click(control(tree, 2, 'more'));
    await click((await menuEntries(tree))[1]);
    expect(await posted()).to.include({ action: 'publish', ids: '["2"]' });
  });

  it('says what a batch is for and what it leaves out, and keeps ticked what has failed', async () => {
    const [tree, acted] = [await mountTree(`${batch} current="5"`), hear('cms.tree-acted')];
    await click(button(tree, 'Select'));
    await click(row(tree, 5));
    await holding('Shift', () => click(row(tree, 3)));
    await click(row(tree, 6));
    expect([tree.selection, location.hash]).to.eql([['3', '5', '6'], '']);
    await expectAccessible(tree);
    await click(button(tree, 'Publish'));
    const confirm = await dialogButton('Publish');
    expect(words(confirm.parentElement)).to.contain(
      'This is for “Team” and “Shop”. What lies below is not selected. It does not apply to “History”.',
    );
    await click(confirm);
    expect((await posted({ json: { failed: { 6: 'It is locked.' } } })).ids).to.equal('["3","6"]');
    await until(() => toastTexts().includes('Not done for “Shop”. It is locked.'));
    expect([acted[0].ids, tree.selection]).to.eql([['3'], ['5', '6']]);
  });

  it('unticks what is closed away, and ticks a branch only in the open', async () => {
    const tree = await mountTree(`${batch} current="5"`);
    row(tree, 5).focus();
    await press('Space', 'ArrowLeft', 'ArrowLeft');
    expect(tree.selection).to.eql([]);
    await press('Shift+F10');
    await click((await menuEntries(tree))[0]);
    await shows(tree, 'Home About -Team --Zoë -History Shop');
    expect(tree.selection).to.eql(['2', '3', '4', '5']);
  });

  it('ticks the hits of a search, and not the way to them', async () => {
    const tree = await mountTree(`${batch} search="zoe"`);
    row(tree, 4).focus();
    await press('Control+a');
    expect(tree.selection).to.eql(['4']);
  });
});
