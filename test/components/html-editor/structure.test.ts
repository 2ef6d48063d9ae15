import { expect } from '@open-wc/testing';
import { press, type } from '../../support/browser.js';
import { mountEditor } from './harness.js';

const table = (a = 'aa', b = 'bb', c = 'cc') =>
  `<table><tr><td>${a}</td><td>${b}</td></tr><tr><td>${c}</td><td>dd</td></tr></table>`;
const keys = (list) => () => press(...list.split(' '));

describe('cms-html-editor: tables and the ends of blocks', () => {
  for (const [what, html, after, act, expected] of [
    ['Backspace at the start of a cell', table(), 'bb', keys('Home Backspace'), table()],
    [
      'Backspace too often',
      table(),
      'bb',
      keys('Backspace Backspace Backspace Backspace x'),
      table('aa', 'x'),
    ],
    ['Delete at the end of a cell', table('<p>aa</p>'), 'aa', keys('Delete'), table('<p>aa</p>')],
    ['Delete before a table', `<p>ee</p>${table()}`, 'ee', keys('Delete'), `<p>ee</p>${table()}`],
    ['Backspace after a table', `${table()}<p>ee</p>`, 'ee', keys('Home Backspace'), `${table()}<p>ee</p>`],
    ['deleting across cells', table(), 'a', selectingTo('cc', keys('Delete')), table('a', '', 'c')],
    ['typing across cells', table(), 'a', selectingTo('cc', keys('x')), table('ax', '', 'c')],
    [
      'cutting into a table',
      `<p>ee</p>${table()}`,
      'e',
      selectingTo('bb', keys('Control+x')),
      `<p>e</p>${table('', 'b')}`,
    ],
    ['typing over everything', `${table()}<p>ee</p>`, 'ee', keys('Control+a x'), '<p>x</p>'],
    ['pasting a word', table(), 'aa', ({ paste }) => paste({ 'text/plain': 'x' }), table('aax')],
    [
      'pasting two lines',
      table(),
      'aa',
      ({ paste }) => paste({ 'text/plain': 'x\ny' }),
      table('aax<p>y</p>'),
    ],
    ['a list in a cell', table(), 'aa', ({ use }) => use('Bulleted list'), table('<ul><li>aa</li></ul>')],
    [
      'a quotation in a cell',
      table(),
      'aa',
      ({ use }) => use('Quotation'),
      table('<blockquote>aa</blockquote>'),
    ],
    ['Enter in a cell', table(), 'aa', keys('Enter x'), table('aa<br>x')],
    ['Tab in a table', table(), 'aa', keys('Tab Tab x'), table('aa', 'bb', 'x')],
    ['Shift+Enter at the end', '<p>aa</p>', 'aa', keys('Shift+Enter x Shift+Enter y'), '<p>aa<br>x<br>y</p>'],
    ['Enter before a heading', '<H2 id=k>aa</H2>', 'aa', keys('Home Enter'), '<p>&nbsp;</p><H2 id=k>aa</H2>'],
    ['Backspace after a rule', '<P>aa</P><HR><P>cc</P>', 'cc', keys('Home Backspace'), '<P>aa</P><P>cc</P>'],
    ['Backspace between paragraphs', '<P>aa</P><P>cc</P>', 'cc', keys('Home Backspace'), '<P>aacc</P>'],
    [
      'Escape in the toolbar',
      '<p>aa</p>',
      'aa',
      () => press('Alt+F10', 'Escape').then(() => type('x')),
      '<p>aax</p>',
    ],
  ])
    it(`${what}, and its undoing`, async () => {
      const editor = await mountEditor(html);
      await editor.select(after, true);
      await act(editor);
      expect(editor.posted()).to.equal(expected);
      await press(...Array(6).fill('Control+z'));
      expect(editor.posted()).to.equal(html);
    });
});

/** Extends the selection to the middle of the cell with this text first. */
function selectingTo(text, act) {
  return ({ box }) => {
    getSelection().extend(
      [...box.querySelectorAll('td')].find((cell) => cell.textContent === text).firstChild,
      1,
    );
    return act();
  };
}
