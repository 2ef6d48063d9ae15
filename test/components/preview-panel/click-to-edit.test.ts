import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import '../../../components/index.js';
import {
  allInShadow,
  click,
  expectAccessible,
  frame,
  hear,
  holding,
  inShadow,
  mount,
  press,
  server,
  type,
  until,
  words,
} from '../../support/browser.js';

const title = '<label>Page name <input name="Title" value="About us"></label>';
const states = `<a data-name="StageLink" href="/mock/site">Draft</a><a data-name="LiveLink" href="/mock/live">Published</a>`;
const sitePage = (content) => ({
  body: `<!doctype html><html lang="en"><title>Site</title><main>${content}</main>`,
});

async function loadedBy(action) {
  const loads = hear('cms.preview-loaded');
  const result = await action();
  await until(() => loads.length);
  await frame();
  return result;
}

async function open(fields, content, attributes = '') {
  for (const path of ['/mock/site', '/mock/live']) await server.route(path, sitePage(content));
  const markup = `<form role="search"><input aria-label="Find"></form><form id="record">${fields}</form>
    <cms-preview-panel click-to-edit style="height: 300px" ${attributes}>${states}</cms-preview-panel>`;
  const panel = await loadedBy(() => mount(markup, 'cms-preview-panel'));
  return {
    panel,
    field: (name) => document.querySelector(`#record [name=${name}]`),
    shown: (selector) => panel.querySelector('iframe:not([inert])').contentDocument.querySelector(selector),
    button: (label) =>
      allInShadow(panel, 'button').find((each) => [words(each), each.ariaLabel].includes(label)),
    outlines: () => allInShadow(panel, '.outline'),
    isUnsaved: () => Boolean(inShadow(panel, '.unsaved')),
  };
}

function boxInAdmin(element) {
  const [inner, outer] = [element, element.ownerDocument.defaultView.frameElement].map((each) =>
    each.getBoundingClientRect(),
  );
  const scale = outer.width / element.ownerDocument.defaultView.innerWidth;
  return new DOMRect(
    outer.x + inner.x * scale,
    outer.y + inner.y * scale,
    inner.width * scale,
    inner.height * scale,
  );
}

function hover(element) {
  const { x, y, width, height } = boxInAdmin(element);
  return sendMouse({ type: 'move', position: [x + width / 2, y + height / 2].map(Math.round) });
}

async function clickTo(element) {
  const revealed = hear('cms.field-revealed');
  await click(element);
  await until(() => revealed.length);
  return revealed[0];
}

describe('cms-preview-panel: click to edit', () => {
  it('leads from a headline to its field, and shows the typing as text, with no request', async () => {
    const { shown, field, isUnsaved } = await open(title, '<h1>\n About <em>us</em></h1><p>Rest</p>');
    const before = shown('html').outerHTML;
    expect(await clickTo(shown('h1'))).to.eql({ name: 'Title', element: shown('h1') });
    await type('<b>');
    expect([field('Title').value, words(shown('h1')), shown('b')]).to.eql([
      'About us<b>',
      'About us<b>',
      null,
    ]);
    expect([isUnsaved(), (await server.requests()).length]).to.eql([true, 1]);
    await press('Backspace', 'Backspace', 'Backspace');
    expect([shown('html').outerHTML, isUnsaved()]).to.eql([before, false]);
  });

  it('outlines and names what is under the pointer, also in a frame that is scaled down', async () => {
    const { panel, shown, outlines } = await open(title, '<h1>About us</h1><p>Rest</p>', 'size="desktop"');
    await hover(shown('h1'));
    await until(() => outlines().length);
    const [line, part] = [outlines()[0].getBoundingClientRect(), boxInAdmin(shown('h1'))];
    expect(words(outlines()[0])).to.equal('Page name');
    for (const side of ['left', 'top', 'right', 'bottom']) expect(line[side]).to.be.closeTo(part[side], 5);
    await expectAccessible(panel);
    await hover(shown('p'));
    await until(() => !outlines().length);
  });

  it('outlines the part of a focused field, and scrolls the page alone to it', async () => {
    const { shown, field, outlines } = await open(
      title,
      '<nav>About us</nav><h1 style="margin: 2000px 0">About us</h1>',
    );
    field('Title').focus();
    expect(shown('h1').getBoundingClientRect().top).to.be.within(0, 200);
    expect([outlines().length, scrollY]).to.eql([2, 0]);
    field('Title').blur();
    await until(() => !outlines().length);
  });

  it('opens tabs, details and toggles on the way', async () => {
    const fields = `<cms-tabs><ul><li><a href="#one">One</a></li><li><a href="#two">Two</a></li></ul><div id="one"></div><div id="two">
      <details><summary>More</summary><button type="button" aria-expanded="false"
        onclick="setTimeout(() => (this.nextElementSibling.hidden = false), 30)">Open</button><div hidden>${title}</div></details></div></cms-tabs>`;
    const { shown, field } = await open(fields, '<h1>About us</h1>');
    await clickTo(shown('h1'));
    expect(document.activeElement).to.equal(field('Title'));
  });

  it('says so if the field cannot be shown', async () => {
    const { shown } = await open(`<div hidden>${title}</div>`, '<h1>About us</h1>');
    const notices = hear('cms.notify', { cancel: true });
    await click(shown('h1'));
    await until(() => notices.length);
    expect(notices[0].text).to.equal('“Page name” is hidden on this screen.');
  });

  it('asks which of two fields is meant, and shows no typing there until it knows', async () => {
    const fields = `${title}<label>Menu label <input name="Menu" value="About us"></label>`;
    const { panel, shown, field, button } = await open(fields, '<h1>About us</h1><p>About us</p>');
    await click(field('Menu'));
    await press('End', 'x');
    expect(words(shown('main'))).to.equal('About usAbout us');
    await click(shown('p'));
    await until(() => panel.shadowRoot.activeElement);
    expect(allInShadow(panel, '.question button').map(words)).to.eql(['Page name', 'Menu label']);
    await expectAccessible(panel);
    await press('Escape');
    expect(inShadow(panel, '.question')).to.equal(null);
    await click(shown('p'));
    await until(() => panel.shadowRoot.activeElement);
    await press('ArrowDown', 'ArrowDown', 'Enter');
    await until(() => document.activeElement === field('Menu'));
    await type('y');
    expect([words(shown('h1')), words(shown('p'))]).to.eql(['About us', 'About usxy']);
    await loadedBy(() => click(button('Refresh the preview')));
    expect((await clickTo(shown('p'))).name).to.equal('Menu');
    await holding('Alt', () => click(shown('p')));
    await until(() => inShadow(panel, '.question'));
  });

  it('names the rows of fields that are alike, and takes no typing for an answer', async () => {
    const row = (
      name,
      index,
    ) => `<tr><td><input type="text" name="name-${index}" aria-label="Name" value="${name}">
      <td><input type="text" name="value-${index}" aria-label="Value" value="Free">`;
    const { panel, shown } = await open(
      `<table>${['Parking', 'Entry'].map(row).join('')}</table>`,
      '<p>Free</p>',
    );
    await click(shown('p'));
    await until(() => panel.shadowRoot.activeElement);
    await press('Space', 'x', 'Enter');
    expect(allInShadow(panel, '.question button').map(words)).to.eql([
      'Value 1 (Parking)',
      'Value 2 (Entry)',
    ]);
  });

  it('puts the caret in the clicked paragraph of rich text, also after edits above it', async () => {
    const text = '<p>First</p><p>Same</p><p>Same</p>';
    const editor = `<cms-html-editor><textarea name="Body" aria-label="Text">${text}</textarea></cms-html-editor>`;
    const { shown, field } = await open(editor, text);
    await until(() => document.querySelector('[contenteditable]'));
    await clickTo(shown('p'));
    await press('a', 'Enter', 'b');
    await clickTo(shown('p:last-child'));
    await type('c');
    expect(field('Body').value.replaceAll('\n', '')).to.equal('<p>Firsta</p><p>b</p><p>Same</p><p>Samec</p>');
  });

  it('leads from a picture under a tint to its upload field', async () => {
    const upload =
      '<p><a href="/mock/quay.png">Now</a><input type="file" name="Photo" aria-label="Photo"></p>';
    const hero =
      '<div style="position: relative"><img src="/mock/quay.png" alt="Quay" style="display: block; width: 99px; height: 99px"><i style="position: absolute; inset: 0"></i></div>';
    const { shown, field } = await open(upload, hero);
    await clickTo(shown('img'));
    expect(document.activeElement).to.equal(field('Photo'));
  });

  it("follows a textarea's lines", async () => {
    const area = '<textarea name="Address" aria-label="Address">1 High St\nLeeds\n\nEngland</textarea>';
    const { shown, field } = await open(area, '<p>1 High St<br><span>Leeds</span></p><p>England</p>');
    await clickTo(shown('span'));
    await type(' 4');
    expect(field('Address').value).to.equal('1 High St\nLeeds 4\n\nEngland');
    expect(shown('main').innerHTML).to.equal('<p>1 High St<br><span>Leeds 4</span></p><p>England</p>');
  });

  it("goes by a template's marks, for an empty field and a list too", async () => {
    const fields = `<input name="Lead"><input name="Price" value="12"><select name="Kind"><option>1</option></select>`;
    const page =
      '<p data-cms-field="Lead"></p><h2 data-cms-field="Price">From $12 each</h2><h3 data-cms-field="Kind">Oak</h3>';
    const { shown, field } = await open(fields, page);
    await clickTo(shown('h2'));
    await type('5');
    await click(field('Lead'));
    await type('Hi');
    expect([words(shown('p')), words(shown('h2'))]).to.eql(['Hi', 'From $125 each']);
    await clickTo(shown('h3'));
    expect(document.activeElement).to.equal(field('Kind'));
  });

  it("leaves links and the site's controls their clicks, but for one with Alt, and another page unmatched", async () => {
    await server.route('/mock/other', sitePage('<h1 data-cms-field="Title">Other</h1>'));
    const page = '<details><summary>Hours</summary></details><a href="/mock/other">About us</a>';
    const { shown, field } = await open(`${title}<input name="More" aria-label="More" value="Hours">`, page);
    const revealing = hear('cms.field-revealing');
    await click(shown('summary'));
    expect([shown('details').open, revealing]).to.eql([true, []]);
    await holding('Alt', () => clickTo(shown('a')));
    await type('!');
    expect(words(shown('a'))).to.equal('About us!');
    await loadedBy(() => click(shown('a')));
    await click(field('Title'));
    await type('?');
    expect(words(shown('h1'))).to.equal('Other');
  });

  it('never shows typing on the published state, and shows it again on the draft', async () => {
    const { shown, field, button, isUnsaved } = await open(title, '<h1>About us</h1>');
    await loadedBy(() => click(button('Published')));
    await clickTo(shown('h1'));
    await type('!');
    expect([field('Title').value, words(shown('h1')), isUnsaved()]).to.eql(['About us!', 'About us', false]);
    await loadedBy(() => click(button('Draft')));
    expect([words(shown('h1')), isUnsaved()]).to.eql(['About us!', true]);
  });

  it("lets the server's page win, and never falls back behind the typing", async () => {
    const { panel, shown, field } = await open(title, '<h1>About us</h1>', 'live-url="/mock/render"');
    await clickTo(shown('h1'));
    await type('a');
    const first = await server.next('/mock/render');
    let atSwap;
    panel.addEventListener('cms.preview-loaded', () => (atSwap = words(shown('h1'))));
    // Silently, since a key would start a pause after which this post is called off.
    field('Title').value += 'b';
    await loadedBy(() => first.reply(sitePage('<h1>About usa</h1><p>Server</p>')));
    expect([atSwap, words(shown('p'))]).to.eql(['About usab', 'Server']);
    await type('c');
    const second = await server.next('/mock/render');
    await loadedBy(() => second.reply(sitePage('<h1 data-cms-field="Title">Rewritten</h1>')));
    expect(words(shown('h1'))).to.equal('Rewritten');
  });

  it("matches what the site's script draws later, and does not undo its changes", async () => {
    const { shown, field } = await open(title, '<h1>About us</h1>');
    await clickTo(shown('h1'));
    await type('a');
    shown('h1').firstChild.data = 'Its own';
    shown('main').insertAdjacentHTML('beforeend', '<h2>About us</h2>');
    await type('b');
    expect([words(shown('h1')), words(shown('h2'))]).to.eql(['Its own', field('Title').value]);
  });

  it('lets old code call off the reveal and the typing', async () => {
    const { shown, field } = await open(title, '<h1>About us</h1>');
    const [revealing, typing] = ['cms.field-revealing', 'cms.preview-typing'].map((name) =>
      hear(name, { cancel: true }),
    );
    await click(shown('h1'));
    await until(() => revealing.length);
    expect(document.activeElement).not.to.equal(field('Title'));
    await click(field('Title'));
    await press('End', 'x');
    expect([typing[0], words(shown('h1'))]).to.eql([{ name: 'Title', value: 'About usx' }, 'About us']);
  });

  it('is switched off by its toggle, which gives the page its words back and is remembered', async () => {
    const { shown, button, isUnsaved } = await open(title, '<h1>About us</h1>');
    await clickTo(shown('h1'));
    await type('!');
    await click(button('Click to edit'));
    await frame();
    expect([button('Click to edit').ariaPressed, words(shown('h1')), isUnsaved()]).to.eql([
      'false',
      'About us',
      false,
    ]);
    expect(localStorage['cms-preview-state-click-to-edit']).to.equal('false');
  });

  it('takes the form that `form` names', async () => {
    const { shown } = await open(
      `${title}<input name="b"></form><form id="small"><input name="Mine" value="About us">`,
      '<h1>About us</h1>',
      'form="small"',
    );
    expect((await clickTo(shown('h1'))).name).to.equal('Mine');
  });
});
