import { expect } from '@open-wc/testing';
import { Injector } from '../../../components/index.js';
import {
  click,
  dialogButton,
  expectAccessible,
  hear,
  press,
  server,
  type,
  until,
} from '../../support/browser.js';
import { fillDialog, mountEditor } from './harness.js';

async function apply() {
  (await dialogButton('Apply')).focus();
  await press('Enter');
  await until(() => !document.querySelector('cms-dialog'));
}

const picture = () =>
  new File(['<svg xmlns="http://www.w3.org/2000/svg"/>'], 'a.svg', { type: 'image/svg+xml' });
const stored = { id: 9, url: '/mock/a.svg', width: 1200, height: 400 };

describe('cms-html-editor: dialogs', () => {
  for (const [values, attributes] of [
    [
      { Type: 'external', URL: 'example.org/?a&b', NewTab: true },
      'href="https://example.org/?a&amp;b" target="_blank"',
    ],
    [{ Type: 'page', Page: '4', Anchor: 'team' }, 'href="[sitetree_link,id=4]#team"'],
    [{ Type: 'anchor', Place: '#top' }, 'href="#top"'],
    [{ Type: 'email', Email: 'a@example.org', Subject: 'R&D' }, 'href="mailto:a@example.org?subject=R%26D"'],
  ])
    it(`makes a link of the type ${values.Type}, reads it back, and removes it`, async () => {
      await server.route('/mock/pages', { json: [{ id: 4, title: 'Team' }] });
      const { select, use, posted } = await mountEditor('<p>one two</p>', 'pages-url="/mock/pages"');
      await select('two');
      await press('Control+k');
      await fillDialog(values);
      await apply();
      await until(() => posted() !== '<p>one two</p>');
      expect(posted()).to.equal(`<p>one <a ${attributes}>two</a></p>`);
      await select('t', true);
      await use('Link');
      await dialogButton('Apply');
      await until(() => document.querySelector('cms-form-builder').values.Type === values.Type);
      await apply();
      expect(posted()).to.equal(`<p>one <a ${attributes}>two</a></p>`);
      await use('Remove the link');
      expect(posted()).to.equal('<p>one two</p>');
    });

  it('links to a file that is uploaded in the dialog', async () => {
    await server.route('/mock/upload', { json: stored });
    const { select, use, posted } = await mountEditor('<p>one</p>', 'upload-url="/mock/upload"');
    await select('one');
    await use('Link');
    const field = await fillDialog({ Type: 'file' });
    const finished = hear('cms.upload-finished');
    field('File').addFiles([picture()]);
    await until(() => finished.length);
    await apply();
    await until(() => posted() === '<p><a href="[file_link,id=9]">one</a></p>');
  });

  it('lets a transform add a rule to a dialog', async () => {
    Injector.transform('no-fax', (update) =>
      update.form.addValidation('HtmlEditor.Link', ({ URL }, validation) => {
        if (URL?.startsWith('fax:')) validation.addError('URL', 'No faxes.');
      }),
    );
    const { select } = await mountEditor('<p>one</p>');
    await select('one');
    await press('Control+k');
    const field = await fillDialog({ URL: 'fax:1' });
    await click(await dialogButton('Apply'));
    await until(() => field('URL').getRootNode().textContent.includes('No faxes.'));
  });

  it('refuses a script as an address, and Escape gives the caret back', async () => {
    const { select, use, posted } = await mountEditor('<p>one two</p>');
    await select('one');
    await use('Link');
    const field = await fillDialog({ URL: 'javascript:x' });
    await press('Enter');
    await until(() => field('URL').ariaInvalid === 'true');
    await expectAccessible(document.querySelector('cms-dialog'));
    await press('Escape');
    await until(() => !document.querySelector('cms-dialog'));
    await type('1');
    expect(posted()).to.equal('<p>1 two</p>');
  });

  it('keeps an alternative text as it was typed, over five saves', async () => {
    const { box, use, posted, editor } = await mountEditor(
      '<p>[image id="7" alt="" title="" src="/mock/a.png"]</p>',
    );
    const expected =
      '<p>[image id="7" alt="R&amp;D &quot;lab&quot;" title="" src="/mock/a.png" class="right" loading="eager"]</p>';
    for (let round = 0; round < 5; round++) {
      editor.wrapper.selectByCssSelector('img');
      await use('Image');
      await fillDialog(round ? { Lazy: false } : { Alt: 'R&D "lab"', Placement: 'right', Lazy: false });
      await apply();
      await until(() => box.querySelector('img').alt);
      expect([posted(), box.querySelector('img').alt]).to.eql([expected, 'R&D "lab"']);
      editor.wrapper.setContent(posted());
    }
  });

  it('uploads a pasted picture, while typing goes on and saving waits', async () => {
    const { select, paste, posted, form, use } = await mountEditor('<p>a</p>', 'upload-url="/mock/upload"');
    let submits = 0;
    form.onsubmit = (event) => (event.preventDefault(), submits++);
    await select('a', true);
    await paste({}, [picture()]);
    const request = await server.next('/mock/upload');
    await type('b');
    await use('HTML source');
    form.requestSubmit();
    expect([submits, posted()]).to.eql([0, '<p>ab</p>']);
    await request.reply({ json: stored });
    await until(() => posted().includes('[image'));
    expect(posted()).to.equal(
      '<p>a[image src="/mock/a.svg" id="9" width="600" height="200" class="leftAlone" alt=""]b</p>',
    );
  });

  it("embeds an address, or shows the server's reason not to", async () => {
    const { select, use, posted } = await mountEditor('<p>a</p>', 'embed-url="/mock/embed"');
    await select('a', true);
    await use('Embed');
    const field = await fillDialog({ URL: 'https://a.test/1', Width: '240' });
    await click(await dialogButton('Apply'));
    await (await server.next('/mock/embed')).reply({ status: 422, json: { message: 'Nothing there.' } });
    await until(() => field('URL').getRootNode().textContent.includes('Nothing there.'));
    await server.route('/mock/embed', { json: { width: 480, height: 270 } });
    await apply();
    await until(() => posted().includes('[embed'));
    expect(posted()).to.equal(
      '<p>a[embed url="https://a.test/1" width="240" height="135"]https://a.test/1[/embed]</p>',
    );
  });
});
