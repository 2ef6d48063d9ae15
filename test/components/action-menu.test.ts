import { expect } from '@open-wc/testing';
import '../../components/action-menu/index.js';
import {
  click,
  expectAccessible,
  frame,
  hear,
  inShadow,
  isVisible,
  mount,
  press,
  until,
  warnings,
  words,
} from '../support/browser.js';

const children = `
  <button type="button">Copy</button><button type="button" disabled>Merge</button><hr>
  <a href="#moved">Move</a><button type="button">Print</button>`;
const menuOf = (content = children, attributes = '') =>
  mount(`<cms-action-menu ${attributes}>${content}</cms-action-menu><input aria-label="After">`);
const buttonOf = (menu) => inShadow(menu, 'button');
const isOpen = (menu) => Boolean(inShadow(menu, ':popover-open'));
const focused = () => words(document.activeElement);
const entriesOf = (menu) => [...menu.querySelectorAll('[role=menuitem]')];

describe('cms-action-menu', () => {
  it('follows the menu button pattern by keyboard', async () => {
    const menu = await menuOf();
    menu.focus();
    const visited = [];
    for (const key of ['Enter', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp', 'Home', 'End', 'm']) {
      await press(key);
      visited.push(focused());
    }
    expect(visited).to.eql(['Copy', 'Move', 'Print', 'Copy', 'Print', 'Copy', 'Print', 'Move']);
    expect(buttonOf(menu).ariaExpanded).to.equal('true');
    await expectAccessible(menu);

    await press('Escape');
    expect([isOpen(menu), buttonOf(menu).ariaExpanded]).to.eql([false, 'false']);
    expect(menu.shadowRoot.activeElement === buttonOf(menu)).to.be.true;
    await press('ArrowUp');
    expect(focused()).to.equal('Print');
    await press('Tab');
    expect([isOpen(menu), document.activeElement.ariaLabel]).to.eql([false, 'After']);
  });

  it('opens and closes by pointer', async () => {
    const menu = await menuOf();
    const states = [];
    for (const target of [buttonOf(menu), buttonOf(menu), buttonOf(menu), menu.nextSibling]) {
      await click(target);
      await frame();
      states.push(isOpen(menu));
    }
    expect(states).to.eql([true, false, true, false]);
    await until(() => buttonOf(menu).ariaExpanded === 'false');
  });

  it("submits the form with a child button, after that button's own handler", async () => {
    const form = await mount(
      '<form><cms-action-menu><button name="go">Go</button><button>Stay</button></cms-action-menu></form>',
    );
    const heard = [];
    form.elements.go.onclick = () => void heard.push('click');
    form.onsubmit = (event) => (heard.push(event.submitter.name), false);
    form.firstChild.focus();
    await press('Space', 'Enter');
    expect(heard).to.eql(['click', 'go']);
  });

  it('follows a link on Space, unless the choice is cancelled', async () => {
    const menu = await menuOf('<a href="#moved">Move</a>', 'keep-menu');
    menu.focus();
    await press('Enter', 'Space');
    expect(location.hash).to.equal('#moved');
    menu.firstChild.href = '#again';
    const choices = hear('cms.action-choosing', { cancel: true });
    menu.focus();
    await press('Enter', 'Enter');
    expect([location.hash, choices]).to.eql(['#moved', [{ title: 'Move', name: '' }]]);
  });

  it('builds entries from a schema when first opened, in groups, as text', async () => {
    const menu = await menuOf('');
    menu.schema = [
      { type: 'link', title: '<b>Edit</b>', url: '/edit', group: 'a' },
      { type: 'submit', title: 'Delete', group: 'b', data: { name: 'delete', onclick: 'x()' } },
      { type: 'link', title: 'Trap', url: ' JavaScript:alert(1)', group: 'a' },
      { type: 'link', title: 'View', url: '/view', group: 'a' },
    ];
    await frame();
    expect(menu.children).to.have.length(0);
    await click(buttonOf(menu));
    expect([...menu.children].map((child) => words(child) || child.localName)).to.eql([
      '<b>Edit</b>',
      'View',
      'hr',
      'Delete',
    ]);
    expect(menu.querySelector('[onclick], b')).to.be.null;
  });

  it('is a button for a lone entry, and a menu again with a second', async () => {
    const menu = await menuOf('<button type="button" name="copy">Copy</button>', 'label="Actions for Oak"');
    const [chosen, clicks] = [hear('cms.action-choosing'), hear('click', { target: menu.firstChild })];
    expect([words(buttonOf(menu)), buttonOf(menu).ariaHasPopup]).to.eql(['Copy', null]);
    await expectAccessible(menu);
    await click(buttonOf(menu));
    expect([chosen, clicks.length, isOpen(menu)]).to.eql([[{ title: 'Copy', name: 'copy' }], 1, false]);
    menu.schema = [{ type: 'submit', title: 'Print' }];
    await until(() => buttonOf(menu).ariaHasPopup);
    menu.firstChild.hidden = true;
    await until(() => words(buttonOf(menu)) === 'Print');
  });

  it('has each entry once in a clone', async () => {
    const menu = await menuOf('', `schema='[{"type":"submit","title":"Only"}]'`);
    menu.show();
    const clone = menu.parentNode.appendChild(menu.cloneNode(true));
    clone.show();
    expect(entriesOf(clone).map(words)).to.eql(['Only']);
  });

  it('shows no button while it has no entries', async () => {
    const menu = await menuOf('');
    expect(buttonOf(menu)).to.be.null;
    menu.innerHTML = '<button>New</button>';
    await until(() => buttonOf(menu));
    expect(isVisible(menu.firstChild)).to.be.false;
    menu.firstChild.hidden = true;
    await until(() => !buttonOf(menu));
  });

  it('warns about a malformed schema, and keeps its children', async () => {
    const warned = warnings();
    const menu = await menuOf(children, 'schema="[oops"');
    menu.show();
    expect([warned.length, entriesOf(menu).length]).to.eql([1, 4]);
  });

  it('escapes a small, clipped and transformed box at the bottom of the screen', async () => {
    const style =
      'position:fixed;right:0;bottom:0;width:100px;height:100px;overflow:hidden;transform:scale(1);contain:paint';
    const menu = await mount(
      `<div style="${style}"><br><br><cms-action-menu>${children}</cms-action-menu></div>`,
      'cms-action-menu',
    );
    await click(buttonOf(menu));
    const reachable = entriesOf(menu).filter((entry) => {
      const { left, right, top, bottom } = entry.getBoundingClientRect();
      return [left + 8, right - 8].every((x) => document.elementFromPoint(x, (top + bottom) / 2) === entry);
    });
    expect(reachable).to.have.length(4);
  });
});
