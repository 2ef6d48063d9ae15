import { expect } from '@open-wc/testing';
import { confirm } from '../../components/index.js';
import {
  click,
  dialogButton,
  expectAccessible,
  frame,
  hear,
  inShadow,
  mount,
  press,
  words,
} from '../support/browser.js';

const markup = `<button id="opener">Open</button>
  <cms-dialog heading="Rename"><input aria-label="Name" autofocus><button slot="actions" data-close="ok">OK</button></cms-dialog>`;

describe('cms-dialog', () => {
  it('takes the focus, reports how it was closed, and gives the focus back', async () => {
    const dialog = await mount(markup, 'cms-dialog');
    const results = hear('cms.dialog-closed');
    document.getElementById('opener').focus();
    for (const keys of [['Tab', 'Enter'], ['Escape']]) {
      dialog.show();
      await frame();
      expect(document.activeElement.ariaLabel).to.equal('Name');
      await expectAccessible(dialog);
      await press(...keys);
      expect([dialog.open, document.activeElement.id]).to.eql([false, 'opener']);
    }
    expect(results).to.eql([{ value: 'ok' }, { value: '' }]);
  });

  it('stays modal when moved', async () => {
    const dialog = await mount('<cms-dialog heading="Hello" open></cms-dialog>');
    dialog.parentNode.prepend(dialog);
    await frame();
    expect(inShadow(dialog, 'dialog').matches(':modal')).to.be.true;
  });

  it('asks a question as text, and leaves nothing behind', async () => {
    const answer = confirm({ heading: '<i>Sure?</i>', text: '<b>Really</b>', confirmLabel: 'Yes' });
    const yes = await dialogButton('Yes');
    expect([words(document.activeElement), yes.parentNode.querySelector('b')]).to.eql(['Cancel', null]);
    await click(yes);
    expect([await answer, document.querySelector('cms-dialog')]).to.eql([true, null]);
  });
});
