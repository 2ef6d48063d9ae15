// One of each element, as a page would write it. A specimen has:
//   markup, routes  what the page holds, and what its server answers
//   shows           a selector that matches once its code and data have arrived
//   works           does its main job as an editor would, any number of times, and checks that it happens once
//   content         a selector for server content, which must be readable before the script, and stay in place
//   read            the path that it reads, and how to make it do so
//   attributes      those that it reads without observing them
//   isSizedByData   its height depends on an answer, so only the page can reserve it
//   becomesCardsLate  in a narrow window its markup is a table until the script has read it
import { expect } from '@open-wc/testing';
import { click, press, type, until } from '../support/browser.js';
import { asAttribute, gridMarkup } from '../support/grid-markup.js';
import { isShowing } from './page.js';

const posted = (page, name) => new page.window.FormData(page.stage.querySelector('form')).getAll(name);

export const storedFile = {
  id: 7,
  title: 'Harbour',
  name: 'harbour.png',
  extension: 'png',
  size: 3,
  url: '/mock/harbour.png',
  thumbnail: '/mock/harbour.png',
  smallThumbnail: '/mock/harbour.png',
};

/** No test can reach into the browser's file chooser, so this does what the chooser does. */
export function pickFile({ window, element }) {
  const transfer = new window.DataTransfer();
  transfer.items.add(new window.File(['abc'], 'harbour.png'));
  const input = Object.assign(element.querySelector('[type=file]'), { files: transfer.files });
  input.dispatchEvent(new window.Event('change', { bubbles: true }));
}

const reloads = (path) => ({ path, start: ({ element }) => void element.reload() });

async function sortAndAct(page) {
  const sort = await page.find('.grid-field__sort');
  await page.oneRequest('/mock/fruit', 'cms.grid-reloaded', () => click(sort));
  await click(await page.find('tbody cms-action-menu'));
  const pin = await page.find('[role=menuitem]', 'Pin');
  const { fields } = await page.oneRequest('/mock/fruit', 'cms.grid-reloaded', () => click(pin));
  expect(fields.map(([name]) => name)).to.eql(['pin-1', 'fruit[GridState]']);
}

async function selectRow(page) {
  const box = await page.find('tbody .cms-grid-select input');
  expect((await page.oneEvent('cms.grid-selected', () => click(box))).ids).to.have.length(1);
  await page.oneEvent('cms.grid-selected', () => click(box));
}

async function pickAndDrop(page, label, values) {
  await click(await page.find('[role=combobox]'));
  const option = await page.find('[role=option]', label);
  await page.oneEvent('cms.picker-changed', () => click(option));
  expect(posted(page, 'Fruit')).to.eql(values);
  await press('Escape');
  const remove = await page.find(`[aria-label="Remove ${label}"]`);
  await page.oneEvent('cms.picker-changed', () => click(remove));
  expect(posted(page, 'Fruit')).to.eql(values.slice(0, -1));
}

async function openAndClose(page) {
  for (const open of [true, false]) {
    const toggle = await page.find('[data-id="1"] > [data-control=toggle]');
    expect(await page.oneEvent('cms.tree-toggled', () => click(toggle))).to.include({ id: '1', open });
    if (open) await page.find('[role=treeitem]', 'Team');
  }
  expect([...page.element.querySelectorAll('[role=treeitem]')].filter(isShowing)).to.have.length(2);
}

export const searchSchema = { name: 'q', gridfield: 'fruit', searchAction: 'search', clearAction: 'clear' };
export const searchMarkup = (schema = searchSchema) =>
  `<div class="grid-field__search-holder" data-schema="${asAttribute(schema)}"></div>`;

const serverGrid = (attributes, top) => ({
  tag: 'cms-grid-field',
  markup: `<form><cms-grid-field ${attributes}>${gridMarkup({ top })}</cms-grid-field></form>`,
  routes: { '/mock/fruit': { body: gridMarkup({ top }) } },
  content: 'tbody tr',
  read: reloads('/mock/fruit'),
  attributes: ['name', 'search'],
});

export const editForm = `<form class="cms-edit-form" method="post" action="/mock/save" data-pjax-fragment="CurrentForm">
  <label>Title <input class="text" name="Title" value="Home"></label>
  <button class="btn btn-primary" name="action_save">Save</button></form>`;
export const panel = `<main data-pjax-fragment="Content"><h1>Pages</h1>
  <a class="cms-panel-link" href="/mock/panel">Next</a>${editForm}</main>`;

export const specimens = {
  'action menu': {
    tag: 'cms-action-menu',
    markup: `<p>Page <cms-action-menu schema="${asAttribute([{ type: 'submit', title: 'Pin', data: { type: 'button' } }])}">
      <a href="/mock/edit">Edit</a></cms-action-menu> <b>About</b></p>`,
    content: 'b',
    async works(page) {
      await click(page.element);
      const pin = await page.find('[role=menuitem]', 'Pin');
      expect(page.element.querySelectorAll('[role=menuitem]')).to.have.length(2);
      await page.oneEvent('cms.action-choosing', () => click(pin));
      expect(isShowing(pin)).to.equal(false);
    },
  },

  container: {
    tag: 'cms-container',
    markup: `<cms-container>${panel}</cms-container>`,
    routes: {
      '/mock/panel': { json: { Content: panel } },
      '/mock/save': { json: { CurrentForm: editForm } },
    },
    content: 'h1',
    read: { path: '/mock/panel', start: ({ element }) => void element.loadPanel('/mock/panel') },
    async works(page) {
      const { history, location } = page.window;
      const [state, address] = [history.state, location.href];
      const link = await page.find('.cms-panel-link');
      await page.oneRequest('/mock/panel', 'cms.panel-loaded', () => click(link));
      await click(await page.find('[name=Title]'));
      await type('x');
      const { fields } = await page.oneRequest('/mock/save', 'cms.form-saved', () => press('Enter'));
      expect(Object.fromEntries(fields).Title).to.equal('Homex');
      history.replaceState(state, '', address);
    },
  },

  dialog: {
    tag: 'cms-dialog',
    markup: `<cms-dialog heading="Rename"><label>Name <input class="text" name="Name" value="Home"></label>
      <button slot="actions" class="btn btn-primary" data-close="rename">Rename</button></cms-dialog>`,
    async works(page) {
      page.element.show();
      const button = await page.find('[data-close]');
      expect(await page.oneEvent('cms.dialog-closed', () => click(button))).to.eql({ value: 'rename' });
      expect(isShowing(button)).to.equal(false);
    },
  },

  'file browser': {
    tag: 'cms-file-browser',
    markup: '<cms-file-browser src="/mock/files"></cms-file-browser>',
    routes: {
      '/mock/files': {
        json: {
          path: [{ id: 4, title: 'Photos' }],
          folders: [{ id: 5, title: 'Trips' }],
          files: [storedFile],
          total: 1,
        },
      },
    },
    shows: '[part=file]',
    read: reloads('/mock/files'),
    isSizedByData: true,
    async works(page) {
      for (const count of [1, 0]) {
        const tile = await page.find('[part=file]');
        await page.oneEvent('cms.files-selected', () => click(tile));
        expect(page.element.selection).to.have.length(count);
      }
    },
  },

  'form builder': {
    tag: 'cms-form-builder',
    markup: '<cms-form-builder schema-url="/mock/schema" identifier="Page"></cms-form-builder>',
    routes: {
      '/mock/schema': {
        json: {
          schema: {
            action: '/mock/save',
            fields: [{ name: 'Title', title: 'Title', schemaType: 'Text' }],
            actions: [{ name: 'action_save', title: 'Save', component: 'FormAction' }],
          },
        },
      },
      '/mock/save': { status: 204 },
    },
    shows: 'input[name=Title]',
    read: { path: '/mock/schema', start: ({ element }) => (element.schemaUrl += '?again') },
    attributes: ['inline'],
    isSizedByData: true,
    async works(page) {
      await click(await page.find('input[name=Title]'));
      await type('x');
      const { fields } = await page.oneRequest('/mock/save', 'cms.schema-submitted', () => press('Enter'));
      expect(Object.fromEntries(fields).Title).to.match(/x$/);
    },
  },

  "server's grid": { ...serverGrid(''), works: sortAndAct },

  "server's grid with a toolbar": {
    ...serverGrid('selectable', searchMarkup()),
    shows: '[type=search]',
    async works(page) {
      await sortAndAct(page);
      await selectRow(page);
    },
  },

  'table grid': {
    tag: 'cms-grid-field',
    markup: `<form><cms-grid-field name="fruit" selectable adjustable><table>
      <thead><tr><th>Title</th><th>Stock</th></tr></thead>
      <tbody><tr><td>Birne</td><td><input name="Stock" aria-label="Stock" value="3"></td></tr>
      <tr><td>Apple</td><td>5</td></tr><tr><td>Cherry</td><td>4</td></tr></tbody></table></cms-grid-field></form>`,
    shows: '.grid-field__sort',
    content: 'tbody tr',
    attributes: ['name', 'search'],
    async works(page) {
      const sort = await page.find('.grid-field__sort');
      await page.oneEvent('cms.grid-reloaded', () => click(sort));
      const titles = page.element.getItems().map((row) => row.cells[1].textContent);
      if (page.element.sort.direction === 'desc') titles.reverse();
      expect(titles).to.eql(['Apple', 'Birne', 'Cherry']);
      await selectRow(page);
    },
  },

  'server-paged grid': {
    tag: 'cms-grid-field',
    markup: `<form><cms-grid-field name="fruit" server-paged adjustable><table>
      <thead><tr><th><input type="checkbox" aria-label="All"></th><th><a href="?sort=title">Title</a></th></tr></thead>
      <tbody><tr><td><input type="checkbox" name="ids" value="7" aria-label="Birne"></td><td>Birne</td></tr></tbody>
      </table></cms-grid-field></form>`,
    shows: '[part=toolbar]',
    content: 'tbody tr',
    becomesCardsLate: true,
    attributes: ['name', 'search'],
    async works(page) {
      const box = await page.find('[name=ids]');
      for (const ids of [['7'], []])
        expect((await page.oneEvent('cms.grid-selected', () => click(box))).ids).to.eql(ids);
    },
  },

  'JSON grid': {
    tag: 'cms-grid-field',
    markup: `<cms-grid-field src="/mock/rows" columns="${asAttribute([{ name: 'title', title: 'Title' }])}"></cms-grid-field>`,
    routes: { '/mock/rows': { json: { rows: [{ id: 1, title: 'Apple' }], total: 1 } } },
    shows: 'tr[data-id]',
    read: reloads('/mock/rows'),
    attributes: ['name', 'search'],
    isSizedByData: true,
    async works(page) {
      const sort = await page.find('.grid-field__sort');
      const { query } = await page.oneRequest('/mock/rows', 'cms.grid-reloaded', () => click(sort));
      expect(Object.fromEntries(query).sort).to.equal('title');
      expect(page.element.querySelectorAll('tr[data-id]')).to.have.length(1);
    },
  },

  editor: {
    tag: 'cms-html-editor',
    markup: `<form><cms-html-editor><textarea name="Content" aria-label="Content">&lt;p>Hello&lt;/p></textarea></cms-html-editor></form>`,
    shows: '[role=toolbar]',
    attributes: [
      'config',
      'groups',
      'editor',
      'pages-url',
      'browse-url',
      'upload-url',
      'embed-url',
      'upload-name',
      'tus-url',
      'folder',
      'conflict',
      'max-file-size',
      'file-urls',
    ],
    async works(page) {
      const [before] = posted(page, 'Content');
      const box = await page.find('[role=textbox]');
      expect(`<p>${box.textContent}</p>`).to.equal(before);
      await click(box);
      await press('End');
      await type('x');
      await until(() => posted(page, 'Content')[0] !== before);
      expect(posted(page, 'Content')).to.eql([before.replace('</p>', 'x</p>')]);
    },
  },

  'injector context': {
    tag: 'cms-injector-context',
    markup: '<cms-injector-context context="Gallery"><p>Photos</p></cms-injector-context>',
    content: 'p',
    works({ window, element }) {
      const given = [];
      const asked = { context: window.CmsElements.injectorContext, callback: (value) => given.push(value) };
      const request = new window.Event('context-request', { bubbles: true, composed: true });
      element.querySelector('p').dispatchEvent(Object.assign(request, asked));
      expect(given).to.eql(['Gallery']);
    },
  },

  form: {
    tag: 'cms-form',
    markup:
      '<cms-form><form method="post" action="/mock/save"><label>Title <input name="Title"></label></form></cms-form>',
    content: 'form',
    async works(page) {
      await click(await page.find('[name=Title]'));
      expect(await page.oneEvent('cms.form-changed', () => type('x'))).to.eql({ dirty: true });
      expect(await page.oneEvent('cms.form-changed', () => press('Backspace'))).to.eql({ dirty: false });
    },
  },
  menu: {
    tag: 'cms-menu',
    markup: `<cms-menu><ul><li><a href="/mock/page" class="font-icon-sitemap"><span class="text">Pages</span></a></li>
      <li><a href="/mock/reports"><span class="text">Reports</span></a></li></ul></cms-menu>`,
    content: 'cms-menu',
    async works(page) {
      const { collapsed } = page.element;
      await click(await page.find('nav > button'));
      await until(() => page.element.hasAttribute('collapsed') !== collapsed);
      expect(page.element.querySelectorAll('svg')).to.have.length(1);
    },
  },

  picker: {
    tag: 'cms-picker',
    markup: `<form><label for="fruit">Fruit</label> <cms-picker><select id="fruit" name="Fruit" multiple>
      <option value="1" selected>Apple</option><option value="2">Birne</option></select></cms-picker></form>`,
    shows: '[role=combobox]',
    works: (page) => pickAndDrop(page, 'Birne', ['1', '2']),
  },

  'picker that fetches': {
    tag: 'cms-picker',
    markup: '<form><cms-picker name="Fruit" label="Fruit" src="/mock/fruits" multiple></cms-picker></form>',
    routes: { '/mock/fruits': { json: [{ value: 2, label: 'Birne' }] } },
    shows: '[role=combobox]',
    read: { path: '/mock/fruits', start: ({ element }) => element.shadowRoot.querySelector('input').click() },
    works: (page) => pickAndDrop(page, 'Birne', ['2']),
  },

  'preview panel': {
    tag: 'cms-preview-panel',
    markup: '<cms-preview-panel src="/mock/site"></cms-preview-panel>',
    routes: { '/mock/site': { body: '<!doctype html><title>Site</title><h1>Home</h1>' } },
    shows: 'iframe',
    async works(page) {
      await until(() => page.element.querySelector('iframe').contentDocument?.querySelector('h1'));
      await until(() => page.element.querySelector('iframe').contentDocument.readyState === 'complete');
      const refresh = await page.find('[aria-label="Refresh the preview"]');
      await page.oneRequest('/mock/site', 'cms.preview-loaded', () => click(refresh));
      expect(page.element.querySelectorAll('iframe')).to.have.length(1);
    },
  },

  tabs: {
    tag: 'cms-tabs',
    markup: `<cms-tabs><ul><li><a href="#main">Main</a></li><li><a href="#media">Media</a></li></ul>
      <div id="main">The text</div><div id="media">The pictures</div></cms-tabs>`,
    content: '#main',
    async works(page) {
      const tab = await page.find('[aria-selected=false]');
      expect(await page.oneEvent('cms.tabchanged', () => click(tab))).to.equal(tab.textContent);
      const showing = [...page.element.querySelectorAll('div')].filter(isShowing);
      expect(showing.map(({ id }) => `#${id}`)).to.eql([tab.hash]);
    },
  },

  toasts: {
    tag: 'cms-toasts',
    markup: '<cms-toasts></cms-toasts>',
    async works(page) {
      for (const text of ['Saved', 'Published']) page.window.CmsElements.emit('cms.notify', { text });
      await click((await page.find('[part=toast]', 'Saved')).querySelector('button'));
      const toasts = [...page.element.shadowRoot.querySelectorAll('[part=toast]')];
      expect(toasts.map((toast) => toast.textContent.trim())).to.eql(['Published']);
      expect(page.element.shadowRoot.querySelector(':popover-open')).to.not.equal(null);
    },
  },

  tree: {
    tag: 'cms-tree',
    markup: `<cms-tree name="pages" label="Pages" searchable movable><ul>
      <li data-id="1"><a href="/mock/1">About</a><ul><li data-id="2"><a href="/mock/2">Team</a></li></ul></li>
      <li data-id="3"><a href="/mock/3">Shop</a></li></ul></cms-tree>`,
    shows: '[role=treeitem]',
    works: openAndClose,
  },

  'JSON tree': {
    tag: 'cms-tree',
    markup: '<cms-tree name="pages" label="Pages" src="/mock/nodes"></cms-tree>',
    routes: {
      '/mock/nodes': {
        json: [
          { id: 1, title: 'About', href: '/mock/1', children: [{ id: 2, title: 'Team' }] },
          { id: 3, title: 'Shop', icon: 'file', badges: ['Draft'] },
        ],
      },
    },
    shows: '[role=treeitem]',
    read: reloads('/mock/nodes'),
    isSizedByData: true,
    works: openAndClose,
  },

  'upload field': {
    tag: 'cms-upload-field',
    markup: `<form><cms-upload-field name="Photos" label="Photos" url="/mock/upload" multiple>
      <input type="hidden" name="Photos[Files][]" value="3" data-file='{"title":"Old"}'></cms-upload-field></form>`,
    routes: { '/mock/upload': { json: [storedFile] } },
    shows: '[part=file]',
    async works(page) {
      await page.oneRequest('/mock/upload', 'cms.upload-finished', () => pickFile(page));
      expect(posted(page, 'Photos[Files][]')).to.eql(['3', '7']);
      const remove = await page.find('[aria-label="Remove Harbour"]');
      await page.oneEvent('cms.upload-removed', () => click(remove));
      expect(posted(page, 'Photos[Files][]')).to.eql(['3']);
    },
  },

  'upload field around an input': {
    tag: 'cms-upload-field',
    markup:
      '<form><cms-upload-field><input type="file" name="Scan" aria-label="Scan"></cms-upload-field></form>',
    shows: '[part=dropzone]',
    async works(page) {
      const names = () =>
        posted(page, 'Scan')
          .map(({ name }) => name)
          .join();
      await page.oneEvent('cms.upload-added', () => pickFile(page));
      expect(names()).to.equal('harbour.png');
      const remove = await page.find('[aria-label="Remove harbour.png"]');
      await page.oneEvent('cms.upload-removed', () => click(remove));
      expect(names()).to.equal('');
    },
  },
};

/** Declares one test of a rule for each specimen. */
export function rule(title, check) {
  describe(title, () => {
    for (const [name, specimen] of Object.entries(specimens)) it(name, () => check(specimen));
  });
}
