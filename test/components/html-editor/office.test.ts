// What office programs put on the clipboard keeps the formats and the numbers that its author saw.
import { expect } from '@open-wc/testing';
import { PasteCleaner } from '../../../components/html-editor/conversion/pasted/cleaner.js';
import { parseHtmlText } from '../../../src/html/parse.js';
import { sanitize } from '../../../src/html/sanitize.js';
import { serialize } from '../../../src/html/tree.js';
import { allInShadow, click, inShadow, until, words } from '../../support/browser.js';
import { mountEditor } from './harness.js';

const cleaned = (html) => serialize(new PasteCleaner(parseHtmlText(html).nodes).clean());

const item = (marker, text, level = 1, tag = 'p') =>
  `<${tag} style='mso-list:l0 level${level} lfo1'><![if !supportLists]><span><span style='mso-list:Ignore'>${marker}<span>&nbsp;&nbsp;&nbsp; </span></span></span><![endif]>${text}</${tag}>`;

describe('pasted formats', () => {
  for (const [kind, [html, expected]] of Object.entries({
    "Word's usual bold": [`<b style='mso-bidi-font-weight:normal'>a</b>`, '<strong>a</strong>'],
    'a format on a paragraph': [
      '<p style="font-style: italic">a <b>b</b></p>',
      '<p><em>a </em><strong><em>b</em></strong></p>',
    ],
    'a format that is taken off inside': [
      '<b>a<span style="font-weight:normal">b</span></b>',
      '<strong>a</strong>b',
    ],
    "Excel's classes": [
      '<style><!-- td {font-weight:400} .xl65 {font-weight:700} --></style><table><tr><td class=xl65>a<td>b</table>',
      '<table><tbody><tr><td><strong>a</strong></td><td>b</td></tr></tbody></table>',
    ],
    'runs that differ only in looks': [
      '<b><span style="color:red">a</span> </b><span style="font:bold 11pt Arial">b</span>',
      '<strong>a b</strong>',
    ],
  }))
    it(`keeps ${kind}`, () => expect(cleaned(html)).to.equal(expected));
});

describe('pasted lists', () => {
  for (const [kind, [html, expected]] of Object.entries({
    'that a paragraph interrupts': [
      `${item('1.', 'a')}<p>x</p>${item('2.', 'b')}`,
      '<ol><li>a</li></ol><p>x</p><ol start="2"><li>b</li></ol>',
    ],
    'of letters': [item('h)', 'a') + item('i)', 'b'), '<ol type="a" start="8"><li>a</li><li>b</li></ol>'],
    'of Roman numerals': [
      item('IV.', 'a') + item('V.', 'b'),
      '<ol type="I" start="4"><li>a</li><li>b</li></ol>',
    ],
    'with no dots': [item('1', 'a') + item('2', 'b'), '<ol><li>a</li><li>b</li></ol>'],
    'that skip a number': [
      item('1.', 'a') + item('2.', '').replace("lfo1'", "lfo1;display:none'") + item('3.', 'b'),
      '<ol><li>a</li></ol><ol start="3"><li>b</li></ol>',
    ],
    'that start again': [item('1.', 'a') + item('1.', 'b'), '<ol><li>a</li></ol><ol><li>b</li></ol>'],
    'with bullets that are letters': [
      item('1.', 'a') + item('o', 'b', 2) + item('2.', 'c'),
      '<ol><li>a<ul><li>b</li></ul></li><li>c</li></ol>',
    ],
    'whose numbers HTML cannot show': [
      item('2.1', 'a', 2) + item('3', 'b', 1, 'h2'),
      '<p>2.1 a</p><h2>3 b</h2>',
    ],
    'from Google Docs': [
      '<ol><li style="list-style-type:lower-roman">a</li></ol>',
      '<ol type="i"><li>a</li></ol>',
    ],
  }))
    it(`keeps the markers of those ${kind}`, () => expect(cleaned(html)).to.equal(expected));
});

it('keeps pasted code in its pre, indented', async () => {
  const { select, paste, posted } = await mountEditor('<pre>start </pre>');
  await select('start ', true);
  await paste({ 'text/html': '<div>if (a)</div><div>  go();</div>', 'text/plain': 'if (a)\r\n  go();' });
  await until(() => posted() !== '<pre>start </pre>');
  expect(posted()).to.equal('<pre>start if (a)\n  go();</pre>');
});

it('keeps landmarks and the settings of a video', () => {
  const html = '<main><nav>a</nav><video src="/a.mp4" autoplay loop muted playsinline></video></main>';
  expect(sanitize(html).html).to.equal(html);
});

it('merges cells with their content, offers that only where it makes a rectangle, and splits them', async () => {
  const table = (...rows) => `<table><tbody>${rows.map((row) => `<tr>${row}</tr>`).join('')}</tbody></table>`;
  const { editor, select, posted } = await mountEditor(
    table('<td>one</td><td>two</td>', '<td>six</td><td>ten</td>'),
  );
  const entry = (label) =>
    allInShadow(editor, 'cms-action-menu button').find((each) => words(each) === label);
  async function use(word, label) {
    await select(word, true);
    await click(inShadow(editor, 'cms-action-menu'));
    await click(entry(label));
    await editor.updateComplete;
  }
  await use('one', 'Merge with the next cell');
  expect(posted()).to.equal(table('<td colspan="2">one<br>two</td>', '<td>six</td><td>ten</td>'));
  expect(entry('Merge with the cell below')).to.equal(undefined);
  await use('six', 'Merge with the next cell');
  await use('one', 'Merge with the cell below');
  expect(posted()).to.equal(table('<td colspan="2" rowspan="2">one<br>two<br>six<br>ten</td>', ''));
  await use('one', 'Split the cell');
  expect(posted()).to.equal(table('<td>one<br>two<br>six<br>ten</td><td></td>', '<td></td><td></td>'));
});
