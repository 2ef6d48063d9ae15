// An element, and each library that it loads, works on a page that has Prototype.
import { expect } from '@open-wc/testing';
import { click, openPage, press, server, type, until } from '../support/browser.js';
import { entwine, jquery, kit, prototypeJs, styles } from '../support/script-tags.js';
import { open, staged } from '../contract/page.js';
import { pickFile, rule, specimens } from '../contract/specimens.js';
import { asAttribute } from '../support/grid-markup.js';
import { expectSurvives } from '../contract/survival.js';

const head = styles + prototypeJs + kit;

async function openWithPrototype(specimen) {
  const page = await open(specimen, { head });
  expect(page.window.Prototype.Version).to.match(/^1\.7/);
  await page.ready();
  return page;
}

const button = async (page, label) => click(await page.find(`button[aria-label="${label}"]`));

rule('with Prototype before the kit', async (specimen) => {
  await expectSurvives(await openWithPrototype(specimen), (stage) => stage.append(...stage.childNodes));
});

rule('with Prototype after the kit', async (specimen) => {
  await (await open(specimen, { body: staged(specimen.markup) + prototypeJs })).expectWorking();
});

describe('a grid, with Prototype', () => {
  const titles = ['Pear', 'Äpfel', 'Plum', 'Cherry', 'Peach'];
  const attributes = 'name="fruit" page-size="2" exportable importable';
  const grids = {
    table: {
      markup: `<cms-grid-field ${attributes}><table><thead><tr><th>Title</th></tr></thead>
        <tbody>${titles.map((title) => `<tr><td>${title}</td></tr>`).join('')}</tbody></table></cms-grid-field>`,
    },
    array: {
      markup: `<cms-grid-field ${attributes} columns="${asAttribute([{ name: 'title', title: 'Title' }])}"></cms-grid-field>
        <script>$$('cms-grid-field')[0].rows = ${JSON.stringify(titles.map((title, id) => ({ id, title })))}</script>`,
    },
  };
  const openGrid = (grid) =>
    openWithPrototype({ tag: 'cms-grid-field', shows: '.grid-field__sort', ...grid });
  const shows = (page, expected) =>
    until(
      () =>
        page.element
          .getItems()
          .map((row) => row.textContent.trim())
          .join() === expected,
    );

  async function exported(page) {
    let file;
    page.window.URL.createObjectURL = (blob) => void (file = blob);
    page.window.HTMLAnchorElement.prototype.click = () => {};
    await click(await page.find('button', 'Export'));
    await until(() => file);
    return (await file.text()).trim().split('\r\n');
  }

  for (const [source, grid] of Object.entries(grids)) {
    it(`sorts, pages, searches and exports its ${source}`, async () => {
      const page = await openGrid(grid);
      await click(await page.find('.grid-field__sort'));
      await shows(page, 'Äpfel,Cherry');
      await button(page, 'Next page');
      await shows(page, 'Peach,Pear');
      await click(await page.find('[type=search]'));
      await type('p l');
      await shows(page, 'Äpfel,Plum');
      expect(await exported(page)).to.eql(['Title', 'Äpfel', 'Plum']);
      page.expectNoFaults();
    });
  }

  it('imports a CSV file', async () => {
    const page = await openGrid(grids.array);
    await click(await page.find('button', 'Import'));
    const transfer = new page.window.DataTransfer();
    transfer.items.add(new page.window.File(['Title;Note\n"Fig; dried";x\nLime;y'], 'fruit.csv'));
    const input = Object.assign(await page.find('[type=file]'), { files: transfer.files });
    input.dispatchEvent(new page.window.Event('change'));
    const confirm = await page.find('button', 'Import 2 rows');
    const { rows } = await page.oneEvent('cms.grid-imported', () => click(confirm));
    expect([...rows].map(({ title }) => title)).to.eql(['Fig; dried', 'Lime']);
    page.expectNoFaults();
  });
});

describe('with Prototype', () => {
  it('uploads by tus', async () => {
    const headers = { 'Tus-Resumable': '1.0.0' };
    const page = await openWithPrototype({
      tag: 'cms-upload-field',
      markup:
        '<form><cms-upload-field name="Photo" label="Photo" tus-url="/mock/tus"></cms-upload-field></form>',
      routes: {
        '/mock/tus': { status: 201, headers: { ...headers, Location: '/mock/tus/1' } },
        '/mock/tus/1': { status: 204, headers: { ...headers, 'Upload-Offset': '3' } },
      },
    });
    await page.oneRequest('/mock/tus/1', 'cms.upload-finished', () => pickFile(page));
    expect(page.element.value).to.equal(`${location.origin}/mock/tus/1`);
    const [creation] = await server.requests('/mock/tus');
    expect(creation.headers['upload-metadata']).to.include(btoa('harbour.png'));
    page.expectNoFaults();
  });

  it('keeps the place in a preview of a site that has it too', async () => {
    const page = await openWithPrototype({
      ...specimens['preview panel'],
      routes: { '/mock/site': { body: `${prototypeJs}<h1 style="height: 3000px">Home</h1>` } },
    });
    const site = () => page.element.querySelector('iframe').contentWindow;
    await until(() => site().Prototype && site().document.readyState === 'complete');
    site().scroll(0, 500);
    await page.expectWorking();
    expect(site().scrollY).to.equal(500);
  });

  it('edits and saves rich text, and runs none of it', async () => {
    const stored = '<P CLASS=lead>Caf&eacute;</P><img src="/mock/none" onerror="ran = true" alt="">';
    const page = await openWithPrototype({
      ...specimens.editor,
      markup: `<iframe name="answer" hidden></iframe><form method="post" action="/mock/save" target="answer">
        <cms-html-editor><textarea name="Content" aria-label="Content">${stored.replaceAll('&', '&amp;')}</textarea></cms-html-editor>
        <button id="save">Save</button></form>`,
      routes: { '/mock/none': { status: 404 } },
    });
    await click(await page.find('[role=textbox] p'));
    await press('End');
    await button(page, 'Bold');
    await type('s');
    await press('Enter');
    await click(await page.find('cms-action-menu'));
    await click(await page.find('[role=menuitem]', 'Insert a table'));
    await type('x');
    await click(await page.find('cms-action-menu'));
    await click(await page.find('[role=menuitem]', 'Add a row below'));
    await click(await page.find('#save'));

    const saved = (await server.next('/mock/save')).field('Content');
    expect(saved).to.match(/^<P CLASS=lead>Caf&eacute;<(b|strong)>s<\/\1><\/P>.*<table>.*x.*<\/table>/s);
    expect(saved.match(/<tr>/g)).to.have.length(4);
    expect(saved.match(/<t[hd]\b/g).length % 4).to.equal(0);
    expect(page.window.ran).to.equal(undefined);
    page.expectNoFaults();
  });

  it('gives a multiple choice only its own values', async () => {
    const source = ['a', 'b'].map((value) => ({ value, title: value }));
    const field = { name: 'Tags', title: 'Tags', schemaType: 'MultiSelect', source, value: ['b'] };
    const page = await openWithPrototype({
      ...specimens['form builder'],
      routes: { '/mock/schema': { json: { schema: { fields: [field], actions: [] } } } },
      shows: '[name^=Tags]',
    });
    expect([...page.element.values.Tags]).to.eql(['b']);
  });

  it("runs entwine's rules", async () => {
    const window = await openPage(`${prototypeJs}${jquery('1.7.2')}${entwine}<p>One</p><p>Two</p><script>
      log = [];
      jQuery.noConflict()('p').entwine({
        note: function (what) { log.push(what + this.text()) },
        onremove: function () { this.note('Removed ') },
      });
    </script>`);
    window.jQuery('p').note('Called ');
    window.jQuery('p:last').remove();
    expect([...window.log]).to.have.members(['Called One', 'Called Two', 'Removed Two']);
  });

  it("leaves the page's own calls as they were", async () => {
    const window = await openPage(`${head}<p id="note">Note</p>`);
    const note = window.$('note');
    expect(note.remove()).to.equal(note);
    expect(note.isConnected).to.equal(false);
    expect(window.Array.from).to.equal(window.$A);
  });

  it('can remove an element twice, also after a plug-in has had Prototype add its methods again', async () => {
    const window = await openPage(`${head}<script>Element.addMethods()</script><p id="note">Note</p>`);
    const note = window.$('note');
    expect(note.remove().remove()).to.equal(note);
  });
});
