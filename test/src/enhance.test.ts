import { expect } from '@open-wc/testing';
import { enhance } from '../../components/index.js';
import { afterTest, frame, mount, openPage, server, until, warnings } from '../support/browser.js';
import { kit, styles } from '../support/script-tags.js';

const start = (...args) => afterTest(enhance(...args));
const parentsOf = (root, selector) =>
  [...root.querySelectorAll(selector)].map((each) => each.parentElement.localName);

describe('enhance', () => {
  it('wraps present and future matches once, until it is stopped', async () => {
    const box = await mount('<div><p class="old">One</p><p>Two</p></div>');
    const stop = enhance('p.old', 'cms-injector-context');
    start('p.old', 'cms-injector-context');
    expect(parentsOf(box, 'p')).to.eql(['cms-injector-context', 'div']);
    box.lastChild.className = 'old';
    box.append(box.firstChild.cloneNode(true));
    await frame();
    expect(box.querySelectorAll('cms-injector-context')).to.have.length(3);
    expect(box.querySelectorAll(':scope > * > p')).to.have.length(3);
    stop();
  });

  it('wraps nothing more once it is stopped', async () => {
    const box = await mount('<div></div>');
    enhance('p.old', 'cms-injector-context')();
    box.innerHTML = '<p class="old"></p>';
    await frame();
    expect(parentsOf(box, 'p')).to.eql(['div']);
  });

  it('writes each kind of attribute', async () => {
    const box = await mount('<div><p class="old"></p></div>');
    start('p.old', 'cms-tabs', { on: true, off: false, none: null, size: 3, list: [{ a: '"' }] });
    expect([...box.firstChild.attributes].map(({ name, value }) => [name, value])).to.eql([
      ['on', ''],
      ['size', '3'],
      ['list', '[{"a":"\\""}]'],
    ]);
  });

  it('keeps the focus, and takes the wrapper away with its element', async () => {
    const box = await mount('<div><input class="old" aria-label="Name"></div>');
    const input = box.firstChild;
    input.focus();
    start('input.old', 'cms-injector-context');
    expect(document.activeElement).to.equal(input);
    input.remove();
    await frame();
    expect(box.children).to.have.length(0);
  });

  it('leaves rich text alone, where a wrapper would be stored', async () => {
    const box = await mount('<div contenteditable><table class="old"></table></div>');
    start('table.old', 'cms-grid-field');
    expect(parentsOf(box, 'table')).to.eql(['div']);
  });

  it('refuses a bad selector or tag at once, and warns of a tag that is no element', async () => {
    const warned = warnings();
    expect(() => enhance('p[', 'cms-tabs')).to.throw(/p\[/);
    expect(() => enhance('p', 'div')).to.throw(/custom element/);
    start('p.old', 'cms-gird-field');
    await until(() => warned.some((text) => text.includes('cms-gird-field')));
  });

  it('keeps a control in the form that only the parser has tied it to', async () => {
    const { document } =
      await openPage(`${styles}${kit}<script>CmsElements.enhance('[type=file]', 'cms-upload-field')</script>
      <table><form><tr><td><input type="file" name="scan"></td></tr></form></table>`);
    const input = document.querySelector('cms-upload-field > input');
    expect(input.form).to.equal(document.forms[0]);
  });

  it('called in the head, starts an element whose content is still arriving', async () => {
    // The parser stops at the script, in the middle of the table.
    await server.route('/mock/pause.js', { body: '', headers: { 'Content-Type': 'text/javascript' } });
    const { document } =
      await openPage(`${styles}${kit}<script>CmsElements.enhance('table', 'cms-grid-field')</script>
      <table><thead><tr><th>Title</th></tr></thead><tbody><tr><td>One<script src="/mock/pause.js"></script></td></tr>
      <tr><td>Two</td></tr></tbody></table>`);
    await until(() => document.querySelector('.grid-field__sort'));
    expect(document.querySelector('cms-grid-field').getItems()).to.have.length(2);
  });
});
