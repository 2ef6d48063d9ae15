import { expect } from '@open-wc/testing';
import '../../components/index.js';
import {
  allInShadow,
  click,
  dialogButton,
  expectAccessible,
  hear,
  inShadow,
  mount,
  press,
  server,
  type,
  until,
  words,
} from '../support/browser.js';

const root = {
  folders: [{ id: 5, title: '<b>Trips</b>' }],
  files: [
    { id: 1, name: 'a.png', draft: true },
    { id: 2, name: '<i>b</i>.pdf', url: 'javascript:x', thumbnail: 'javascript:x' },
  ],
};
const names = (browser) => allInShadow(browser, '.name').map(words);
const button = (browser, label) =>
  allInShadow(browser, 'button').find((each) => words(each) === label || each.ariaLabel === label);
const tick = (browser, index) => click(allInShadow(browser, '[part=file]')[index]);

async function answer(browser, json) {
  const request = await server.next();
  await request.reply({ json });
  await until(() => inShadow(browser, '[aria-busy=false]'));
  return Object.fromEntries(request.query);
}

async function browserOf(attributes = '', listing = root, content = '') {
  const browser = await mount(
    `<cms-file-browser src="/mock/files" ${attributes}>${content}</cms-file-browser>`,
  );
  await answer(browser, listing);
  return browser;
}

async function posted(reply = { status: 204 }) {
  const request = await server.next();
  await request.reply(reply);
  return Object.fromEntries(request.fields);
}

describe('cms-file-browser', () => {
  it("shows the server's words as text", async () => {
    const browser = await browserOf();
    await tick(browser, 1);
    expect([names(browser), inShadow(browser, 'b, i, img, a')]).to.eql([['a.png', '<i>b</i>.pdf'], null]);
    await expectAccessible(browser);
  });

  it('opens folders and searches by keyboard, and keeps the focus', async () => {
    const browser = await browserOf();
    button(browser, '<b>Trips</b>').focus();
    await press('Enter');
    expect(await answer(browser, { path: root.folders, files: [] })).to.include({ folder: '5', offset: '0' });
    expect([words(browser.shadowRoot.activeElement), words(inShadow(browser, '.empty'))]).to.eql([
      '<b>Trips</b>',
      'This folder has no files.',
    ]);
    await press('Tab', 'Tab', 'Tab');
    await type('é');
    expect(await answer(browser, root)).to.include({ search: 'é' });
    inShadow(browser, '.files input').focus();
    await press('ArrowRight', 'Space');
    expect(browser.selection.map(({ id }) => id)).to.eql([2]);
  });

  it('keeps the old files after a failure, and tries again', async () => {
    const browser = await browserOf();
    browser.folder = '5';
    await (await server.next()).reply({ status: 500 });
    await until(() => inShadow(browser, '[role=alert]'));
    expect(names(browser)).to.have.length(2);
    await click(button(browser, 'Try again'));
    expect(await answer(browser, { files: [] })).to.include({ folder: '5' });
  });

  it('shows more, and keeps them through a reload', async () => {
    const part = (from, length) => ({
      total: 60,
      files: Array.from({ length }, (_, index) => ({ id: from + index, name: 'x' })),
    });
    const browser = await browserOf('', part(1, 50));
    await click(button(browser, 'Show more'));
    expect(await answer(browser, part(51, 10))).to.include({ offset: '50' });
    await server.route('/mock/files?folder=&search=&offset=0&limit=50', { json: part(1, 50) });
    void browser.reload();
    await answer(browser, part(51, 9));
    expect([names(browser).length, button(browser, 'Show more')]).to.eql([59, undefined]);
  });

  it('acts on the selected files, and on none that is out of sight', async () => {
    const browser = await browserOf();
    const changes = hear('cms.files-changed');
    await click(button(browser, 'Select all 2 shown'));
    await click(button(browser, 'Publish'));
    expect(await posted()).to.eql({ action: 'publish', ids: '["1","2"]' });
    await answer(browser, { files: [root.files[1]] });
    for (const action of ['Unpublish', 'Delete']) {
      await click(button(browser, action));
      await click(await dialogButton(action));
      expect(await posted()).to.eql({ action: action.toLowerCase(), ids: '["2"]' });
      await answer(browser, root);
    }
    expect(changes.map(({ action }) => action)).to.eql(['publish', 'unpublish', 'delete']);
  });

  it('keeps a refused name in its dialog, with the reason', async () => {
    const browser = await browserOf();
    await tick(browser, 0);
    await click(button(browser, 'Rename'));
    await dialogButton('Rename');
    await type('b');
    await press('Enter');
    expect(await posted({ status: 409, json: { message: 'Taken.' } })).to.eql({
      action: 'rename',
      ids: '["1"]',
      name: 'b.png',
    });
    await answer(browser, root);
    const dialog = document.querySelector('cms-dialog');
    expect([words(dialog.querySelector('[role=alert]')), document.activeElement.value]).to.eql([
      'Taken.',
      'b.png',
    ]);
    await expectAccessible(dialog);
    await press('Enter');
    await posted();
    await answer(browser, root);
    await until(() => !dialog.isConnected);
  });

  it('moves files to the folder that is chosen in a dialog', async () => {
    const browser = await browserOf();
    await tick(browser, 0);
    await click(button(browser, 'Move'));
    const confirm = await dialogButton('Move here');
    const target = document.querySelector('cms-dialog cms-file-browser');
    await answer(target, root);
    await click(button(target, '<b>Trips</b>'));
    await answer(target, { path: root.folders, files: [] });
    await click(confirm);
    expect(await posted()).to.eql({ action: 'move', ids: '["1"]', folder: '5' });
    await answer(browser, root);
  });

  it('offers no changes when read-only, and keeps the selection across folders', async () => {
    const browser = await browserOf('readonly');
    await tick(browser, 0);
    browser.folder = '5';
    await answer(browser, { files: [] });
    expect([browser.selection.length, button(browser, 'Delete'), button(browser, 'New folder')]).to.eql([
      1,
      undefined,
      undefined,
    ]);
  });

  it('uploads into the open folder, and lists what has arrived', async () => {
    const browser = await browserOf(
      'folder="5"',
      root,
      '<cms-upload-field name="U" url="/mock/upload" multiple></cms-upload-field>',
    );
    browser.firstChild.addFiles([new File(['x'], 'c.txt')]);
    expect(await posted({ json: { id: 3 } })).to.eql({ ParentID: '5' });
    await answer(browser, { files: [{ id: 3, name: 'c.txt' }] });
    expect([names(browser), browser.firstChild.value]).to.eql([['c.txt'], []]);
  });
});
