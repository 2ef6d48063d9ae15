import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { htmlEditor } from '../../../components/html-editor/index.js';
import { afterTest, click, frame, hear, inShadow, press, type, until, words } from '../../support/browser.js';
import { mountEditor } from './harness.js';

const oldPage = `<H2 ALIGN=center>Caf&eacute; news</H2>
<!-- written in 2009 -->
<P class=intro>First <B>bold</B> &amp; <STRONG>strong</STRONG>&nbsp;&#8211; <font color=red size=+1>red</font><br/>
second   line, <a name=top></a><A HREF='[sitetree_link,id=4]#team' TARGET=_blank>linked</A>
<UL><LI>one<LI>two<UL><LI>inner</UL></UL>
loose text
<TABLE BORDER=1><TR><TD>cell<TD style="color: RED;"></TABLE>
<p></p>
<center>centred</center>
<pre>
  kept   apart
</pre>
<p>[image id="7" alt="" title="" src="/mock/a.png"] [embed width=4]https://a.test/?b&amp;c[/embed] last</p>
<iframe src="/mock/frame"></iframe>`;

describe('cms-html-editor: round trip', () => {
  for (const html of [oldPage, '<P>a<br/>b</P>', '<p>[Imagery 5, 6] [embedded note]</p>', '', 'a <b>b'])
    it(`leaves ${JSON.stringify(html.slice(0, 30))} alone when it is only looked at`, async () => {
      const changes = [hear('change'), hear('input')];
      const { box, editor, posted, use } = await mountEditor(html);
      await click(box);
      await press('ArrowDown', 'End', 'Tab');
      await use('HTML source');
      await use('HTML source');
      expect([posted(), editor.wrapper.isDirty(), changes.flat()]).to.eql([html, false, []]);
    });

  for (const word of 'news First bold strong red second linked two inner loose cell centred apart last'.split(
    ' ',
  ))
    it(`changes nothing but the word "${word}"`, async () => {
      const { select, posted } = await mountEditor(oldPage);
      await select(word.slice(0, -1), true);
      await type('XY');
      const place = new RegExp(`(?<![=\\w])${word.slice(0, -1)}(?=${word.at(-1)})`);
      expect(posted()).to.equal(oldPage.replace(place, '$&XY'));
    });

  for (const word of ['First', 'line', 'text', 'last'])
    for (const [how, replace] of Object.entries({
      typed: () => type('new'),
      'deleted and typed': () => press('Backspace', 'n', 'e', 'w'),
      pasted: ({ paste }) => paste({ 'text/plain': 'new' }),
    }))
      it(`keeps the spaces around "${word}" when another is ${how}`, async () => {
        const editor = await mountEditor(oldPage);
        await editor.select(word);
        await replace(editor);
        expect(editor.posted()).to.equal(oldPage.replace(word, 'new'));
      });

  for (const word of ['bold', 'linked', 'inner'])
    it(`keeps the tag around "${word}" when it is typed over`, async () => {
      const { select, posted } = await mountEditor(oldPage);
      await select(word);
      await type('new');
      expect(posted()).to.equal(oldPage.replace(word, 'new'));
      await press('Control+z');
      expect(posted()).to.equal(oldPage);
    });

  it('keeps entities in text that is split', async () => {
    const { select, posted } = await mountEditor('<p>&eacute; a &#8211;</p>');
    await select('a');
    await press('Control+b');
    expect(posted()).to.equal('<p>&eacute; <strong>a</strong> &#8211;</p>');
  });

  it('keeps a no-break space that is typed on purpose', async () => {
    const { select, posted } = await mountEditor('<p>10 km</p>');
    await select(' ');
    await type('\u00a0');
    expect(posted()).to.equal('<p>10&nbsp;km</p>');
  });

  it('is clean again after an undo', async () => {
    const { select, posted, editor } = await mountEditor(oldPage);
    await select('First', true);
    await press('Enter');
    expect(editor.wrapper.isDirty()).to.be.true;
    await press('Control+z');
    expect([posted(), editor.wrapper.isDirty()]).to.eql([oldPage, false]);
  });

  it('keeps any mix of old markup around a changed word', async () => {
    const { editor, box, posted } = await mountEditor('');
    const parts = fc.constantFrom(
      ...[
        '<P>a',
        '<p>b</p>\n',
        '<DIV>c<br></DIV>',
        'd',
        '<b>e</b><b>f</b>',
        '<hr>',
        '<!--g-->',
        '\n',
        '&nbsp;',
        '<br/>',
      ],
      ...[
        '<ul><li><p>h</ul>',
        '<span></span>',
        '<blockquote>i</blockquote>',
        '[image id=1]',
        '<dl><dt>j<dd>k</dl>',
      ],
    );
    const markup = fc.array(parts, { maxLength: 5 }).map((each) => each.join(''));
    await fc.assert(
      fc.asyncProperty(markup, markup, async (before, after) => {
        editor.wrapper.setContent(`${before}<H3>word</H3>${after}`);
        box.querySelector('h3').firstChild.appendData('s');
        await null;
        expect(posted()).to.equal(`${before}<H3>words</H3>${after}`);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it('shows shortcodes as what they stand for, and other brackets as text', async () => {
    htmlEditor.shortcodes.map = ({ attributes }) => `Map of ${attributes.of}`;
    afterTest(() => delete htmlEditor.shortcodes.map);
    const { box } = await mountEditor(
      '<p>[image id="7" alt="" title="" src="/mock/a.png"][map of=Rome][Imagery 5, 6] [embedded note]</p>',
    );
    expect([...box.querySelectorAll('img')].map((each) => each.getAttribute('src') ?? each.alt)).to.eql([
      '/mock/a.png',
      'Map of Rome',
    ]);
    expect(words(box)).to.equal('[Imagery 5, 6] [embedded note]');
  });

  it('says what will be dropped, keeps its text, and runs nothing', async () => {
    const html =
      '<p onclick="window.ran=1">a <blink>b</blink><img src=/mock/x onerror="window.ran=1"></p><script>window.ran=1</script>';
    const { editor, select, posted, box } = await mountEditor(html);
    expect(words(inShadow(editor, '.notice'))).to.contain('<p onclick>, <blink>, <img onerror>, <script>');
    await click(box.firstChild);
    await select('a', true);
    await type('x');
    expect([posted(), window.ran]).to.eql(['<p>ax b<img src="/mock/x"></p>', undefined]);
  });

  it('shows HTML that is past the limits as source, and says why', async () => {
    const { editor, area } = await mountEditor('<div>'.repeat(300));
    expect(words(inShadow(editor, '.notice'))).to.contain('nested over 200 deep');
    expect(area.offsetHeight).to.be.above(20);
  });

  it('follows the source view, a script and a reset', async () => {
    const { area, box, form, use } = await mountEditor('<p>a</p>');
    await use('HTML source');
    await press('Control+End');
    await type('<H2>b</H2>');
    await use('HTML source');
    expect([words(box.querySelector('h2')), area.value]).to.eql(['b', '<p>a</p><H2>b</H2>']);
    area.value = '<p>c</p>';
    area.dispatchEvent(new Event('change'));
    expect(words(box)).to.equal('c');
    form.reset();
    await until(() => words(box) === 'a');
  });

  it('posts the last key of a long text', async () => {
    const long = '<P>filler text</P>\n'.repeat(2000);
    const { form, select, posted } = await mountEditor(`<p>start</p>\n${long}`);
    let sent;
    form.onsubmit = (event) => (event.preventDefault(), (sent = posted()));
    await select('start', true);
    await type('!');
    form.requestSubmit();
    expect(sent === `<p>start!</p>\n${long}`).to.be.true;
  });

  it('is one working editor after a move, and in a clone', async () => {
    const { editor, box, form, posted } = await mountEditor('');
    await click(box);
    await type('abc');
    form.append(editor);
    await frame();
    editor.focus();
    await press('End');
    await type('d');
    expect([posted(), form.querySelectorAll('[role=textbox]').length]).to.eql(['<p>abcd</p>', 1]);
    const clone = form.appendChild(editor.cloneNode(true));
    await until(() => inShadow(clone, '[role=toolbar]'));
    expect([...clone.querySelectorAll('[role=textbox]')].map(words)).to.eql(['abcd']);
  });
});
