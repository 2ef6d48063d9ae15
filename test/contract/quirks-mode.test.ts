// An element works, and looks the same, on a page with no doctype.
import { expect } from '@open-wc/testing';
import { click, until } from '../support/browser.js';
import { kit, styles } from '../support/script-tags.js';
import { deepAll, isShowing, open } from './page.js';
import { rule, specimens } from './specimens.js';

// In quirks mode a table takes its colour from the body, the body's first paragraph loses its margin, and a form gains one.
// A server-paged table has the looks that its page gives it.
const head = `${styles}<style>body { color: green; font: italic 20px/2 serif } p, form { margin: 0 }
  [server-paged] table { font: inherit; color: inherit }</style>${kit}`;

/** The place and the type of all that shows in `root`. */
function looksOf(root) {
  const origin = root.getBoundingClientRect();
  return deepAll(root)
    .filter(isShowing)
    .map((each) => {
      const { x, y, width, height } = each.getBoundingClientRect();
      const style = root.ownerDocument.defaultView.getComputedStyle(each);
      const inherited = ['fontSize', 'fontStyle', 'fontWeight', 'lineHeight', 'color', 'whiteSpace'];
      return {
        type: `${each.localName}.${each.classList} ${inherited.map((name) => style[name])}`,
        box: [x - origin.x, y - origin.y, width, height],
      };
    });
}

/** Compares what `show` returns in the two modes, and returns the page in quirks mode. */
async function expectSameLooks(specimen, show) {
  const standard = await open(specimen, { head });
  const expected = looksOf(await show(standard));
  standard.window.frameElement.remove();

  const page = await open(specimen, { head, doctype: '' });
  expect(page.document.compatMode).to.equal('BackCompat');
  const actual = looksOf(await show(page));
  expect(actual.map(({ type }) => type)).to.eql(expected.map(({ type }) => type));
  for (const [index, { type, box }] of actual.entries()) {
    // A line with no text in it has no height of its own there, which moves a lone checkbox a little.
    box.forEach((length, side) => expect(length, type).to.be.closeTo(expected[index].box[side], 2));
  }
  return page;
}

rule('in quirks mode', async (specimen) => {
  const page = await expectSameLooks(specimen, async (each) => {
    await each.ready();
    // These pictures are missing, and each is hidden once that is known.
    await until(() => !deepAll(each.element, 'img').some(isShowing));
    return each.element;
  });
  await page.expectWorking();
});

it('shows a table in the editor alike in quirks mode', async () => {
  const markup = specimens.editor.markup.replace('&lt;p>Hello&lt;/p>', '<table><tr><td>Hello</table>');
  await expectSameLooks({ ...specimens.editor, markup }, async (page) => {
    await page.ready();
    await page.find('[role=textbox] td');
    return page.element;
  });
});

it('opens a menu by its button and in view, in the corner of a wide and scrolled page in quirks mode', async () => {
  const specimen = specimens['action menu'];
  const page = await open(specimen, {
    doctype: '',
    // WebKit's scroll bars lie over the page, and would take the click.
    body: `<style>html { width: 2000px; scrollbar-width: none }</style>
      <div id="stage" style="margin: 2000px 0 0 1500px">${specimen.markup}</div>`,
  });
  await page.ready();
  await click(page.element);
  const menu = (await page.find('[role=menu]')).getBoundingClientRect();
  const button = page.element.getBoundingClientRect();
  const { width, height } = page.window.visualViewport;
  expect(menu.left).to.be.within(0, button.left);
  expect(menu.right).to.be.within(button.left, width);
  expect(menu.top).to.be.within(0, height);
  expect(button.top - menu.bottom).to.be.within(0, 10);
});
