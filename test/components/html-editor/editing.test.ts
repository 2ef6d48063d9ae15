import { expect } from '@open-wc/testing';
import { htmlEditor } from '../../../components/html-editor/index.js';
import {
  afterTest,
  allInShadow,
  click,
  expectAccessible,
  frame,
  hear,
  inShadow,
  mount,
  press,
  type,
  until,
  warnings,
  words,
} from '../../support/browser.js';
import { mountEditor } from './harness.js';

describe('cms-html-editor: editing', () => {
  for (const [label, expected] of [
    ['Bold', '<p>one <strong>two</strong></p>'],
    ['Italic', '<p>one <em>two</em></p>'],
    ['Underline', '<p>one <u>two</u></p>'],
    ['Bulleted list', /^<ul><li>(<p>)?one two(<\/p>)?<\/li><\/ul>$/],
    ['Numbered list', /^<ol><li>(<p>)?one two(<\/p>)?<\/li><\/ol>$/],
    ['Quotation', '<blockquote><p>one two</p></blockquote>'],
    ['Align centre', '<p class="text-center">one two</p>'],
  ])
    it(`${label} goes on and off`, async () => {
      const { select, use, button, posted } = await mountEditor('<p>one two</p>');
      await select('two');
      await use(label);
      expect(posted()).to[expected instanceof RegExp ? 'match' : 'equal'](expected);
      await until(() => button(label).ariaPressed === 'true');
      await use(label);
      expect(posted()).to.equal('<p>one two</p>');
    });

  it('makes only the selected word bold, and Enter neither submits nor leaves the editor', async () => {
    const submits = hear('submit', { cancel: true });
    const { select, use, posted, form } = await mountEditor('<p>one two</p>');
    await select('one');
    await use('Bold');
    await press('End', 'Enter');
    await type('three');
    expect([posted(), submits, form.children.length]).to.eql([
      '<p><strong>one</strong> two</p><p>three</p>',
      [],
      3,
    ]);
  });

  it('works by keyboard: one stop for the bar, arrows within it, and Tab out of the text', async () => {
    const { select, editor, posted, form, button } = await mountEditor('<p>one two</p>');
    await select('two');
    await press('Control+i', 'Shift+Tab', 'ArrowRight');
    expect(editor.shadowRoot.activeElement === button('Bold')).to.be.true;
    await press('Enter');
    expect(posted()).to.match(/^<p>one <(em|strong)><(em|strong)>two</);
    await press('Alt+F10', 'ArrowDown');
    expect(posted()).to.match(/^<h2>one /);
    await press('Tab');
    expect(document.activeElement === form.querySelector('input')).to.be.true;
    await expectAccessible(form);
  });

  it('inserts and changes a table', async () => {
    const { select, editor, posted, box } = await mountEditor('<p>a</p>');
    const choose = async (label) => {
      await click(inShadow(editor, 'cms-action-menu'));
      await click(allInShadow(editor, 'cms-action-menu button').find((each) => words(each) === label));
    };
    const shape = () => [...box.querySelectorAll('tr')].map(({ cells }) => cells.length);
    await select('a', true);
    await choose('Insert a table');
    await type('x');
    const before = shape();
    await choose('Add a row below');
    await choose('Add a column after');
    expect(shape()).to.eql(Array(before.length + 1).fill(before[0] + 1));
    expect(posted()).to.match(/^<p>a<\/p><table>.*>x<\/t[hd]>.*<\/table>$/);
    await choose('Delete the table');
    expect(posted()).to.equal('<p>a</p>');
  });

  it("offers only what the user's config allows", async () => {
    htmlEditor.configs.define('brief', { groups: ['authors'], elementRules: { p: true, em: true } });
    const { editor, select, posted } = await mountEditor('<p>a</p>', 'groups="authors"');
    expect(allInShadow(editor, 'button, select').map((each) => each.ariaLabel)).to.eql([
      'Italic',
      'Clear formatting',
      'Undo',
      'Redo',
      'HTML source',
    ]);
    await select('a');
    await press('Control+b');
    expect(posted()).to.equal('<p>a</p>');
  });

  it('cannot be changed while the textarea is read-only', async () => {
    const { box, button, area, select } = await mountEditor('<p>a</p>', '', 'readonly');
    await select('a');
    await press('Control+x', 'x', 'Backspace', 'Enter');
    expect(area.value).to.equal('<p>a</p>');
    expect([box.isContentEditable, button('Bold').disabled]).to.eql([false, true]);
    area.readOnly = false;
    await until(() => box.isContentEditable);
  });

  for (const [source, html, expected] of [
    [
      'Word',
      `<html xmlns:o="urn:x"><head><style>p.MsoNormal{margin:0}</style><!--[if gte mso 9]><xml><o:x>1</o:x></xml><![endif]--></head><body><!--StartFragment-->
       <p class=MsoNormal><b><span style='font-size:14pt'>Plan<o:p></o:p></span></b></p><p class=MsoNormal><o:p>&nbsp;</o:p></p>
       <p class=MsoListParagraph style='mso-list:l0 level1 lfo1'><![if !supportLists]><span style='mso-list:Ignore'>1.<span>&nbsp;</span></span><![endif]>Saw</p>
       <p class=MsoListParagraph style='mso-list:l0 level2 lfo1'><![if !supportLists]><span style='mso-list:Ignore'>o</span><![endif]>Oak</p><!--EndFragment--></body></html>`,
      '<p><strong>Plan</strong></p><ol><li>Saw<ul><li>Oak</li></ul></li></ol>',
    ],
    [
      'Google Docs',
      `<meta charset="utf-8"><b style="font-weight:normal;" id="docs-internal-guid-1"><h2 dir="ltr"><span style="font-weight:700">Plan</span></h2><p dir="ltr" style="line-height:1.38"><span style="font-weight:400;font-style:italic">See </span><a href="https://www.google.com/url?q=https://a.test/&amp;sa=D"><span style="text-decoration:underline">this</span></a></p><br><ul><li dir="ltr"><p><span>Saw</span></p></li></ul></b>`,
      '<h2>Plan</h2><p><em>See </em><a href="https://a.test/">this</a></p><ul><li>Saw</li></ul>',
    ],
  ])
    it(`cleans a paste from ${source}`, async () => {
      const { box, paste, posted } = await mountEditor('');
      await click(box);
      await paste({ 'text/html': html, 'text/plain': 'Plan' });
      expect(posted()).to.equal(expected);
    });

  it('pastes plain text as text, and its own copies as they were stored', async () => {
    const html =
      '<p>a <font color="red">r</font><a href="[file_link,id=2]">b</a> [image id="7" src="/mock/a.png"] c</p>';
    const { box, paste, posted, select } = await mountEditor(html);
    await click(box);
    await press('Control+a', 'Control+x', 'Control+v');
    expect(posted()).to.equal(html);
    await select(' c', true);
    await paste({ 'text/plain': '<b>&amp;' });
    expect(posted()).to.equal(html.replace(' c<', ' c&lt;b&gt;&amp;amp;<'));
  });

  for (const name of ['default', 'textarea'])
    it(`the ${name} editor has the whole interface`, async () => {
      const editor = await mount(
        `<cms-html-editor editor="${name}"><textarea><p>a <em>b</em></p></textarea></cms-html-editor>`,
      );
      await until(() => name === 'textarea' || editor.querySelector('[role=textbox]'));
      await frame();
      const { wrapper, textarea } = editor;
      expect([wrapper.isDirty(), wrapper.prepValueForChangeTracker('a\r\n')]).to.eql([false, 'a\n']);
      wrapper.setContent('<p>c <em>d</em> e</p>');
      wrapper.selectByCssSelector('p > em');
      expect(wrapper.getSelection()).to.equal('d');
      wrapper.insertContent('[file_link,id=1]');
      wrapper.save({ silent: true });
      expect(textarea.value).to.match(/^<p>c (<em>)?\[file_link,id=1\](<\/em>)? e<\/p>$/);
      expect([wrapper.isDirty(), wrapper.getContent()]).to.eql([true, textarea.value]);
      wrapper.destroy();
      expect([editor.children.length, textarea.className]).to.eql([1, '']);
    });

  it('starts, saves and ends another editor', async () => {
    const calls = [];
    const note = (name, result) => (argument) => (
      calls.push(argument ? `${name} ${JSON.stringify(argument)}` : name),
      result
    );
    htmlEditor.editors.other = () => ({
      init: note('init'),
      save: note('save'),
      destroy: note('destroy'),
      isDirty: () => true,
    });
    afterTest(() => delete htmlEditor.editors.other);
    hear('submit', { cancel: true });
    const form = await mount(
      '<form><cms-html-editor><textarea id="own" data-editor="other"></textarea></cms-html-editor></form>',
    );
    form.requestSubmit();
    form.remove();
    await frame();
    expect(calls).to.eql(['init "own"', 'save', 'save {"silent":true}', 'destroy']);
  });

  it('runs the way of its text, or of the textarea if that says', async () => {
    const ways = [];
    for (const [text, attributes] of [['Oak.'], ['بلوط.'], ['Oak.', 'dir="rtl"']]) {
      const { box, posted } = await mountEditor(`<p>${text}</p>`, 'dir="rtl"', attributes);
      ways.push(getComputedStyle(box.firstElementChild).direction);
      expect(posted()).to.equal(`<p>${text}</p>`);
    }
    expect(ways).to.eql(['ltr', 'rtl', 'rtl']);
  });

  it('leaves the textarea usable if the config is unknown, and says so', async () => {
    const warned = warnings();
    const area = await mount(
      '<cms-html-editor config="nope"><textarea>a</textarea></cms-html-editor>',
      'textarea',
    );
    await until(() => warned.join().includes('no HTML config "nope"'));
    await click(area);
    await type('b');
    expect(area.value).to.equal('ab');
  });
});
