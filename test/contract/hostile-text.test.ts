// Text stays text: each field of each reply that is data, and not markup, takes its turn at being hostile.
import { expect } from '@open-wc/testing';
import { click, server, settled, type } from '../support/browser.js';
import { asAttribute, gridMarkup } from '../support/grid-markup.js';
import { deepAll, open } from './page.js';
import { pickFile, searchMarkup, searchSchema, specimens, storedFile } from './specimens.js';

/** Both a script as an address, and a way out of an attribute and into an element. */
const hostile = `javascript:watched.faults.push(1)//"'><img data-hostile src=x onerror=watched.faults.push(2)>`;

/** Copies of `data`, in each of which one value is hostile. */
function variantsOf(data) {
  if (typeof data !== 'object' || !data) return [hostile];
  return Object.entries(data).flatMap(([key, value]) =>
    variantsOf(value).map((variant) => Object.assign(structuredClone(data), { [key]: variant })),
  );
}

const routeOf = (name, path) => specimens[name].routes[path];
const mount = async (page, markup = page.specimen.markup) => {
  page.stage.innerHTML = markup;
  await page.element.updateComplete;
};

const messages = {
  'x-status': 'Done',
  'x-title': 'Pages',
  'x-message-text': 'Done',
  'x-message-type': 'info',
};
const includes = { 'x-include-js': '/mock/more.js', 'x-include-css': '/mock/more.css' };
const refusal = {
  message: { value: 'No' },
  error: 'No',
  errors: [{ value: 'No', field: 'Title', type: 'error' }],
};
const options = [{ value: 'a', title: 'A' }];
const field = (name, more) => ({ name, title: name, ...more });

/** For each: the specimen, harmless data, and what puts such data on the screen. */
const replies = {
  "a menu's schema": {
    specimen: 'action menu',
    data: [
      { type: 'link', title: 'Edit', url: '/mock/edit', group: 'a', data: { classNames: 'font-icon-edit' } },
      {
        type: 'submit',
        title: 'Pin',
        data: { name: 'pin', type: 'button', 'data-url': '/', formaction: '/', onclick: '' },
      },
    ],
    async show(page, schema) {
      await mount(page, `<cms-action-menu schema="${asAttribute(schema)}"></cms-action-menu>`);
      page.element.show();
    },
  },
  "a grid's search schema and state": {
    specimen: "server's grid with a toolbar",
    data: {
      search: { ...searchSchema, placeholder: 'Find', filters: { q: 'a', Search__Note: 'b' } },
      state: {
        GridFieldSortableHeader: { SortColumn: 'Title' },
        GridFieldPaginator: { currentPage: 1, itemsPerPage: 9 },
      },
    },
    async show(page, { search, state }) {
      await server.route('/mock/fruit', { body: gridMarkup({ top: searchMarkup(search), state }) });
      await page.element.reload();
    },
  },
  "a grid's headers": {
    specimen: "server's grid",
    data: { ...messages, ...includes },
    async show(page, headers) {
      await server.route('/mock/fruit', { body: gridMarkup(), headers });
      await page.element.reload();
    },
  },
  "a grid's suggestions": {
    specimen: "server's grid",
    data: [{ id: 1, label: 'Apple', value: 'Apple' }],
    async show(page, json) {
      await server.route('/mock/suggest', { json });
      const top = '<input class="relation-search" name="find" data-search-url="/mock/suggest">';
      await mount(page, `<cms-grid-field>${gridMarkup({ top })}</cms-grid-field>`);
      await click(await page.find('.relation-search'));
      await type('a');
      await click(await page.find('[role=option]'));
    },
  },
  "a grid's rows": {
    specimen: 'JSON grid',
    data: routeOf('JSON grid', '/mock/rows').json,
    async show(page, json) {
      await server.route('/mock/rows', { json });
      page.element.rowActions = [{ title: 'Edit', href: (row) => row.title }];
      await page.element.updateComplete;
      await page.element.reload();
    },
  },
  "a panel's headers": {
    specimen: 'container',
    data: { ...messages, ...includes, 'x-controllerurl': '/mock/panel', 'x-pjax': 'Content' },
    async show(page, headers) {
      await server.route('/mock/panel', { ...routeOf('container', '/mock/panel'), headers });
      await page.element.loadPanel('/mock/panel', { replace: true });
    },
  },
  "a save's headers": {
    specimen: 'container',
    data: messages,
    async show(page, headers) {
      await server.route('/mock/save', { ...routeOf('container', '/mock/save'), headers });
      await page.element.submitForm(page.element.querySelector('form'));
    },
  },
  'a refused save': {
    specimen: 'container',
    data: refusal,
    async show(page, json) {
      await server.route('/mock/save', { json, status: 422 });
      await page.element.submitForm(page.element.querySelector('form'));
    },
  },
  'a list of files': {
    specimen: 'file browser',
    data: routeOf('file browser', '/mock/files').json,
    async show(page, json) {
      await server.route('/mock/files', { json });
      await page.element.reload();
      await page.element.updateComplete;
      page.element.shadowRoot.querySelector('[part=file] input:not(:checked)')?.click();
    },
  },
  "a form's schema": {
    specimen: 'form builder',
    data: {
      schema: {
        fields: [
          field('Title', {
            id: 'a',
            type: 'url',
            extraClass: 'a',
            description: { html: 'a' },
            attributes: { placeholder: 'a' },
          }),
          field('Pick', { schemaType: 'SingleSelect', source: options, data: { emptyString: 'a' } }),
          field('Many', { component: 'OptionsetField', source: options, rightTitle: 'a' }),
          field('Picture', { component: 'PreviewImageField', data: { preview: '/mock/a.png' } }),
          field('Heading', { component: 'HeaderField' }),
          field('Root', {
            component: 'Tabs',
            children: [field('Main', { id: 'b', component: 'TabItem', children: [] })],
          }),
          field('Photo', { component: 'UploadField', value: { Files: [7] }, data: { files: [storedFile] } }),
        ],
        actions: [field('action_save', { component: 'FormAction' })],
      },
      state: {
        fields: [{ name: 'Title', value: 'a', message: { value: 'a' } }],
        messages: [{ value: 'a', type: 'a' }],
      },
    },
    async show(page, json) {
      await server.route('/mock/schema', { json });
      await page.oneEvent('cms.schema-loaded', () => mount(page));
    },
  },
  'a refused form': {
    specimen: 'form builder',
    data: refusal,
    async show(page, json) {
      await server.route('/mock/save', { json, status: 422 });
      await page.element.submit();
    },
  },
  'a stored file': {
    specimen: 'upload field',
    data: [storedFile],
    async show(page, json) {
      await server.route('/mock/upload', { json });
      await mount(page);
      await page.oneEvent('cms.upload-finished', () => pickFile(page));
    },
  },
  'a refused file': {
    specimen: 'upload field',
    data: refusal,
    async show(page, json) {
      await server.route('/mock/upload', { json, status: 422 });
      await mount(page);
      await page.oneEvent('cms.upload-failed', () => pickFile(page));
    },
  },
  'the pages to link to': {
    specimen: 'editor',
    data: [{ id: 1, title: 'Home' }],
    async show(page, json) {
      await server.route('/mock/pages', { json });
      page.document.querySelector('cms-dialog')?.close();
      page.element.setAttribute('pages-url', '/mock/pages');
      await click(await page.find('[aria-label=Link]'));
      const kind = await page.find('select[name=Type]');
      kind.value = 'page';
      kind.dispatchEvent(new page.window.Event('change'));
      await click(await page.find('[role=combobox]'));
      await page.find('[role=treeitem]');
    },
  },
  "a tree's nodes": {
    specimen: 'JSON tree',
    data: [{ id: 1, title: 'About', href: '/mock/1', icon: 'file', badges: ['Draft'], children: [] }],
    async show(page, json) {
      await server.route('/mock/nodes', { json });
      page.element.actions = [{ name: 'view', title: 'View', href: '{id}' }];
      await page.element.reload();
    },
  },
  "a picker's options": {
    specimen: 'picker that fetches',
    data: [{ value: 2, label: 'Birne', group: 'Fruit' }],
    async show(page, json) {
      await server.route('/mock/fruits', { json });
      await mount(page);
      await click(await page.find('[role=combobox]'));
      await click(await page.find('[role=option]'));
    },
  },
  'a notice': {
    specimen: 'toasts',
    data: { text: 'Saved', type: 'info' },
    show: (page, detail) => page.window.CmsElements.emit('cms.notify', detail),
  },
};

const addresses = ['href', 'src', 'action', 'formaction'];
const isHarmful = (element) =>
  element.matches('[data-hostile]') ||
  [...element.attributes].some(
    ({ name, value }) =>
      name.startsWith('on') || (addresses.includes(name) && /^\s*javascript:/i.test(value)),
  );
const showsAsText = (element) => element.textContent.includes(hostile) || element.value === hostile;

describe('hostile text', () => {
  for (const [title, { specimen: name, data, show }] of Object.entries(replies)) {
    it(`in ${title}`, async function () {
      this.timeout(60_000);
      const specimen = specimens[name];
      for (const path of Object.values(includes)) await server.route(path, {});
      const page = await open(specimen);
      await page.ready();
      let wasShown = false;
      for (const variant of variantsOf(data)) {
        await show(page, variant);
        await settled(page.document);
        const elements = deepAll(page.document);
        expect(
          elements.filter(isHarmful).map(({ outerHTML }) => outerHTML),
          JSON.stringify(variant),
        ).to.eql([]);
        wasShown ||= elements.some(showsAsText);
        page.expectNoFaults();
      }
      expect(wasShown, 'some of it has reached the screen, as text').to.equal(true);
    });
  }
});
