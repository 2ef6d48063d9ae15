import { expect } from '@open-wc/testing';
import { emit } from '../../components/index.js';
import {
  allInShadow,
  click,
  expectAccessible,
  frame,
  hear,
  inShadow,
  mount,
  words,
} from '../support/browser.js';

const toasts = () => document.querySelector('cms-toasts');

async function notify(...texts) {
  texts.forEach((text) => emit('cms.notify', { text, type: 'error' }));
  await frame();
  return allInShadow(toasts(), '[role=alert]').map(words);
}

describe('cms-toasts', () => {
  it('appears by itself, shows text as text, and can be dismissed', async () => {
    expect(await notify('<b>Oh</b> & no')).to.eql(['<b>Oh</b> & no']);
    await expectAccessible(toasts());
    await click(inShadow(toasts(), 'button'));
    expect(await notify()).to.eql([]);
  });

  it("uses the page's own element, shows a text once, and keeps the latest four", async () => {
    await mount('<cms-toasts></cms-toasts>');
    expect(await notify('a', 'b', 'c', 'd', 'e', 'c')).to.eql(['b', 'd', 'e', 'c']);
    expect(document.querySelectorAll('cms-toasts')).to.have.length(1);
  });

  it('leaves a cancelled notice to the page', async () => {
    await mount('<cms-toasts></cms-toasts>');
    hear('cms.notify', { cancel: true });
    expect(await notify('Mine')).to.eql([]);
  });
});
