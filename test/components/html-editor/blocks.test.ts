import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import fc from 'fast-check';
import { click, frame, holding, inShadow, press, type, until, words } from '../../support/browser.js';
import { mountEditor } from './harness.js';

const twin = (setting) => `<!-- wp:paragraph {"n":${setting}} -->\n<p>Same</p>\n<!-- /wp:paragraph -->\n\n`;

describe('cms-html-editor: an edit leaves the other blocks alone', () => {
  it('beside adjacent elements that it cannot edit', async () => {
    const html =
      '<!-- faq --><details><summary>A</summary>a</details><details><summary>B</summary>b</details><p>End</p>';
    const { select, posted } = await mountEditor(html);
    await select('End', true);
    await type('s');
    expect(posted()).to.equal(html.replace('End', 'Ends'));
  });

  it('with twins under their own comments', async () => {
    const html = `${twin(1)}${twin(2)}${twin(3)}<p>End</p>`;
    const { select, posted } = await mountEditor(html);
    await select('End', true);
    await type('s');
    await select('Same', true);
    await type('!');
    expect(posted()).to.equal(html.replace('End', 'Ends').replace('Same', 'Same!'));
  });

  it("and keeps a block's pair of comments around that block alone", async () => {
    const block = (text) => `<!-- wp:paragraph -->\n<p>${text}</p>\n<!-- /wp:paragraph -->`;
    const { select, use, posted } = await mountEditor(
      ['Zero', 'One', 'Two', 'End'].map(block).join('\n\n<!-- wp:a /-->'),
    );
    await select('One', true);
    await use('Bulleted list');
    await select('End', true);
    await press('Home', 'Backspace', 'End', 'Enter', 'x');
    expect(posted().replace(/\n|<!-- wp:a \/-->/g, '')).to.equal(
      `${block('Zero')}<ul><li>One</li></ul>${block('TwoEnd')}${block('x')}`.replaceAll('\n', ''),
    );
    expect(posted().split('wp:a').length).to.equal(4);
  });

  it('with media and landmarks', async () => {
    const html =
      '<nav><a href="/">Home</a></nav><main><video src="/mock/a.mp4" loop muted autoplay></video></main><p>End</p>';
    const { select, posted } = await mountEditor(html);
    await select('End', true);
    await type('s');
    expect(posted()).to.equal(html.replace('End', 'Ends'));
  });

  it('and gives an id to one half of a split paragraph', async () => {
    const { select, posted } = await mountEditor('<DIV><P ID=a>One two</P>\n<P ID=b>Three</P></DIV>');
    await select('One ', true);
    await press('Enter');
    expect(posted()).to.equal('<DIV><P ID=a>One</P>\n<p>two</p>\n<P ID=b>Three</P></DIV>');
  });

  it('and closes a paragraph that loose text comes to follow', async () => {
    const { box, posted } = await mountEditor('<p>One<h2>Two</h2>three');
    box.querySelector('h2').remove();
    await frame();
    expect(posted()).to.equal('<p>One</p>three');
  });

  it('in any old HTML, wherever the edits are', async () => {
    const { editor, box, posted } = await mountEditor('');
    const inline = fc.constantFrom(
      ...[
        'word',
        'word &amp; caf&eacute;',
        'a&nbsp;word',
        '<B>word</B><B>word</B>',
        "<a href='/x?a&amp;b'>word</a>",
      ],
      ...[
        'word<br/>\nword',
        '<font color=red>word</font>',
        'word <!--in--> <wbr>',
        '<i></i>word &#8211;',
        ' word\n',
      ],
    );
    const gap = fc.constantFrom('', '\n', '\n\n', ' ', '<!-- a -->', '\n<!-- b -->\n', '<hr></span><hr>');
    const within = (inner, ...tags) =>
      fc.tuple(inner, fc.constantFrom(...tags)).map(([content, around]) => around.replace('|', content));
    const { blocks } = fc.letrec((tie) => ({
      block: fc.oneof(
        { maxDepth: 2 },
        within(
          inline,
          '<p>|</p>',
          '<P ALIGN=left>|</P>',
          '<p>|',
          '<H2>|</H2>',
          '<div>|</div>',
          '|',
          '<pre>\n|</pre>',
        ),
        within(
          inline,
          '<ul>\n<li>|<li>word\n</ul>',
          '<table><tr><td>|<td></table>',
          '<dl><dt>|<dd>word</dl>',
        ),
        fc.constantFrom(
          '<hr>',
          '<p></p>',
          '<p>&nbsp;</p>',
          '<details>a</details>',
          '<iframe src=/mock/f></iframe>',
        ),
        within(tie('blocks'), '<div class=box>|</div>', '<blockquote>|</blockquote>', '<center>|</center>'),
      ),
      blocks: fc
        .array(fc.tuple(gap, tie('block')), { minLength: 1, maxLength: 5 })
        .map((all) => all.flat().join('')),
    }));
    const property = fc.asyncProperty(
      blocks,
      fc.array(fc.nat(), { minLength: 1, maxLength: 3 }),
      async (html, picks) => {
        editor.wrapper.setContent(html);
        const texts = [];
        const walker = document.createTreeWalker(box, NodeFilter.SHOW_TEXT);
        while (walker.nextNode())
          if (walker.currentNode.data.includes('word')) texts.push(walker.currentNode);
        const parts = html.split('word');
        fc.pre(texts.length > 0 && box.textContent.split('word').length === parts.length);
        const words = parts.slice(1).map(() => 'word');
        const countBefore = (text) =>
          texts.slice(0, texts.indexOf(text)).flatMap(({ data }) => data.match(/wX*ord/g)).length;
        for (const text of picks.map((pick) => texts[pick % texts.length])) {
          text.insertData(text.data.search(/wX*ord/) + 1, 'X');
          words[countBefore(text)] = words[countBefore(text)].replace('w', 'wX');
          await null;
          expect(posted()).to.equal(parts.map((part, index) => part + (words[index] ?? '')).join(''));
        }
      },
    );
    await fc.assert(property, { seed: 19, numRuns: 300 });
  });
});

describe('cms-html-editor: loose text', () => {
  it('becomes two paragraphs with Enter', async () => {
    const { select, posted } = await mountEditor('Tea and cake.');
    await select('Tea', true);
    await press('Delete', 'Enter');
    expect(posted()).to.equal('<p>Tea</p><p>and cake.</p>');
  });

  const post = 'First <em>one</em>\nstill.\n\n<!--more-->\n\n\nSecond.\n\n<h2>Head</h2>\nThird.\n\nLast.\n';

  it('shows its blank lines as paragraphs, and is stored as it came', async () => {
    const { box, select, posted } = await mountEditor(post);
    expect([...box.children].map(words).filter(Boolean)).to.eql([
      'First one still.',
      'Second.',
      'Head',
      'Third.',
      'Last.',
    ]);
    for (const word of ['Second', 'Last']) {
      await select(word, true);
      await type('s');
    }
    expect(posted()).to.equal(post.replace(/Second|Last/g, '$&s'));
  });

  it('keeps paragraphs apart when what stood between them goes, and joins them with Backspace', async () => {
    const { box, select, posted } = await mountEditor('A.\n\nB.\n<h2>Head</h2>\nC.\n\nD.');
    box.querySelector('h2').remove();
    await select('D', true);
    await press('Home', 'Backspace');
    expect(posted()).to.match(/^A\.\n\nB\.\n\s*\nC\.D\.$/);
  });

  it('has what is typed at the end of a line on that line', async () => {
    const html = 'Shop Ltd\n1 High St\n\nTwo\n\n<blockquote>Q1\n\nQ2</blockquote>';
    const { select, posted } = await mountEditor(html);
    for (const word of ['Ltd', 'Q1']) {
      await select(word, true);
      await type(' (UK)');
    }
    expect(posted()).to.equal(html.replace(/Ltd|Q1/g, '$& (UK)'));
  });

  it('is copied as paragraphs', async () => {
    const { box, paste, posted } = await mountEditor('One\n\nTwo\n\nThree');
    await click(box);
    await press('Control+a');
    const cut = new ClipboardEvent('cut', {
      clipboardData: new DataTransfer(),
      bubbles: true,
      cancelable: true,
    });
    box.dispatchEvent(cut);
    await paste({ 'text/html': cut.clipboardData.getData('text/html') });
    expect([...box.children].map(words).filter(Boolean)).to.eql(['One', 'Two', 'Three']);
    expect(posted()).to.match(/^(<p>)?One(<\/p>)?\s*<p>Two<\/p>\s*<p>Three<\/p>$/);
  });

  it('keeps its paragraphs among misnested tags too', async () => {
    const html = 'A <b><i>b</b></i>.\n\nSecond.\n\nThird.';
    const { select, posted } = await mountEditor(html.replace('Third', '<b>Third'));
    await select('Second', true);
    await type('s');
    expect(posted()).to.equal(html.replace('Third', '<b>Third').replace('Second', 'Seconds'));
  });
});

describe('cms-html-editor: resizing a picture', () => {
  const canvas = Object.assign(document.createElement('canvas'), { width: 200, height: 100 });
  const src = canvas.toDataURL();

  async function withPicture(html) {
    const mounted = await mountEditor(`<p>${html}</p><P>After</P>`);
    await mounted.box.querySelector('img').decode();
    await click(mounted.box.querySelector('img'));
    return mounted;
  }

  async function dragHandle(editor, distance) {
    await until(() => inShadow(editor, '.picture-handle'));
    const { x, y } = inShadow(editor, '.picture-handle').getBoundingClientRect();
    const at = (offset) => [x + 14 + offset, y + 14].map(Math.round);
    await sendMouse({ type: 'move', position: at(0) });
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'move', position: at(distance) });
  }

  it('by dragging, in one undo step, and in its shortcode', async () => {
    const stored = `[image id="7" src="${src}" width="200" height="100"]`;
    const { editor, posted } = await withPicture(stored);
    await dragHandle(editor, -80);
    await sendMouse({ type: 'up' });
    await until(() => posted().includes('120'));
    expect(posted()).to.equal(`<p>[image id="7" src="${src}" width="120" height="60"]</p><P>After</P>`);
    await press('Control+z');
    expect(posted()).to.equal(`<p>${stored}</p><P>After</P>`);
  });

  it('not after Escape', async () => {
    const { editor, posted } = await withPicture(`<img src="${src}">`);
    await dragHandle(editor, 50);
    await press('Escape');
    await sendMouse({ type: 'up' });
    expect(posted()).not.to.contain('width');
  });

  it('by keyboard, over a size in its style, and says the width', async () => {
    const { editor, select, posted } = await mountEditor(
      `<p>See<img src="${src}" style="width: 100px; float: none"></p>`,
    );
    await editor.querySelector('img').decode();
    await select('See', true);
    await press('Shift+ArrowRight', 'Alt+ArrowUp', 'Alt+ArrowUp');
    await holding('Shift', () => press('Alt+ArrowDown'));
    expect([posted(), words(inShadow(editor, '.spoken'))]).to.eql([
      `<p>See<img src="${src}" style="float: none" width="70" height="35"></p>`,
      'Width: 70 px',
    ]);
  });
});
