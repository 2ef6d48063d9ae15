import { expect } from '@open-wc/testing';
import '../../components/tabs/index.js';
import {
  click,
  expectAccessible,
  frame,
  hear,
  isVisible,
  mount,
  press,
  warnings,
  words,
} from '../support/browser.js';

const markup = (second = 'Second') => `<cms-tabs>
  <ul><li><a href="#one">Main</a></li><li><a href="/elsewhere#two">Media</a></li><li><a href="#three">More</a></li></ul>
  <div id="one">First</div><div id="two">${second}</div><div id="three">Third</div></cms-tabs>`;
const showing = (tabs) => [...tabs.querySelectorAll('[role=tabpanel]')].filter(isVisible).map(({ id }) => id);

describe('cms-tabs', () => {
  afterEach(() => sessionStorage.clear());

  it('switches by pointer and arrow keys, and reports each title', async () => {
    const titles = hear('cms.tabchanged');
    const tabs = await mount(markup());
    await expectAccessible(tabs);
    await click(tabs.querySelectorAll('a')[1]);
    await press('ArrowRight', 'ArrowRight', 'ArrowLeft', 'Home', 'Home');
    expect(titles).to.eql(['Media', 'More', 'Main', 'More', 'Main']);
    expect([showing(tabs), words(document.activeElement), location.hash]).to.eql([['one'], 'Main', '']);
  });

  it('remembers its place on this screen only', async () => {
    const { parentNode: wrapper } = await mount(markup());
    wrapper.firstChild.select('three');
    const again = async () => ((wrapper.innerHTML = markup()), await frame(), showing(wrapper));
    expect(await again()).to.eql(['three']);
    history.replaceState(null, '', `/another${location.search}`);
    expect(await again()).to.eql(['one']);
  });

  it('keeps nested tabs apart', async () => {
    const inner =
      '<cms-tabs><ul><li><a href="#in-a">A</a></li><li><a href="#in-b">B</a></li></ul><p id="in-a">a</p><p id="in-b">b</p></cms-tabs>';
    const tabs = await mount(markup(inner));
    tabs.select('two');
    await click(tabs.querySelector('[href="#in-a"]'));
    await press('ArrowRight');
    expect(showing(tabs)).to.eql(['two', 'in-b']);
  });

  it('shows the field that the browser finds invalid', async () => {
    const form = await mount(`<form>${markup('<input aria-label="Name" required>')}</form>`);
    form.reportValidity();
    expect([showing(form), document.activeElement.ariaLabel]).to.eql([['two'], 'Name']);
  });

  it('warns about a tab that it does not have', async () => {
    const [tabs, warned] = [await mount(markup()), warnings()];
    tabs.select('four');
    expect([warned, tabs.selected]).to.eql([
      ['<cms-tabs>: unknown tab "four". Allowed: one, two, three.'],
      'one',
    ]);
  });
});
