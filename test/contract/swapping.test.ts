// On pages whose content htmx or Turbo swaps in and out, and brings back from history.
import { expect } from '@open-wc/testing';
import { click, frame, press, server, until } from '../support/browser.js';
import { kit, styles } from '../support/script-tags.js';
import { countHistoryChanges, roomInHistory } from './history-allowance.js';
import { open, staged, watcher } from './page.js';
import { rule, specimens } from './specimens.js';

const script = (path) => `<script src="/node_modules/${path}"></script>`;
const turbo = script('@hotwired/turbo/dist/turbo.es2017-umd.js');
const links = '<a id="in" href="/mock/in">In</a> <a id="out" href="/mock/out">Out</a>';
const boosted = (markup) => `<div hx-boost="true" hx-boost:inherited="true">${links}${staged(markup)}</div>`;

/**
 * `body` puts markup on a page, and `optOut` keeps the library from a part of it. `back` is where the content comes
 * from on the way back: a snapshot of the page as it was left, the server, or for want of a history, the link.
 */
const libraries = {
  'htmx 2': {
    tag: script('htmx-2/dist/htmx.min.js'),
    body: boosted,
    optOut: 'hx-boost="false"',
    back: 'snapshot',
  },
  'htmx 4': {
    tag: script('htmx.org/dist/htmx.min.js'),
    body: boosted,
    optOut: 'hx-boost:inherited="false"',
    back: 'server',
  },
  'Turbo Drive': {
    tag: turbo,
    body: (markup) => links + staged(markup),
    optOut: 'data-turbo="false"',
    back: 'snapshot',
  },
  'a Turbo frame': {
    tag: turbo,
    body: (markup) => `<turbo-frame id="frame">${links}${staged(markup)}</turbo-frame>`,
    optOut: 'data-turbo="false"',
    back: 'link',
  },
};

async function openWith({ tag, body }, specimen, markup) {
  const head = `<title>Admin</title>${watcher}${styles}${kit}${tag}`;
  const whole = (content) => ({
    body: `<!doctype html><html lang="en"><head>${head}</head><body>${body(content)}`,
  });
  await server.route('/mock/in', whole(markup));
  await server.route('/mock/out', whole('<p id="gone">Gone</p>'));
  await roomInHistory();
  const page = await open(specimen, { head: '', body: '' });
  const { frameElement } = page.window;
  await new Promise((resolve) => {
    frameElement.onload = resolve;
    page.window.location.replace('/mock/out');
  });
  countHistoryChanges(page.window);
  // Lost if the page is ever loaded anew.
  page.window.isSamePage = true;
  await follow(page, 'in', specimen.tag);
  return page;
}

async function arrive({ window, document }, selector) {
  await until(() => document.querySelector(`#stage ${selector}`));
  await until(
    () => !document.querySelector('html[aria-busy], [busy], .htmx-request, .htmx-settling, .htmx-added'),
  );
  await frame();
  expect(window.isSamePage).to.equal(true);
}

async function follow(page, name, selector) {
  await click(page.document.getElementById(name));
  await arrive(page, selector);
}

for (const [name, library] of Object.entries(libraries)) {
  rule(`swapped in, out and back by ${name}`, async (specimen) => {
    // A container does the library's job for the links and forms inside it.
    const markup = specimen.markup.replace('<cms-container', `$& ${library.optOut}`);
    const page = await openWith(library, specimen, markup);
    await page.expectWorking();
    await follow(page, 'out', '#gone');
    const { length } = await server.requests('/mock/in');
    if (library.back === 'link') await click(page.document.getElementById('in'));
    else page.window.history.back();
    await arrive(page, specimen.tag);
    if (library.back === 'snapshot') expect(await server.requests('/mock/in')).to.have.length(length);
    await page.expectWorking();
  });

  describe(`where ${name} wants the same event`, () => {
    async function expectOneRequest(specimen, path, act) {
      const page = await openWith(library, specimen, specimen.markup);
      await page.ready();
      await server.route(path, null);
      await act(page);
      await server.next(path);
      await frame();
      expect(await server.requests(path)).to.have.length(1);
    }

    it("a panel's link is followed once", () =>
      expectOneRequest(specimens.container, '/mock/panel', async (page) => {
        // A click by key, since Turbo fetches a link as soon as the pointer is on it.
        (await page.find('.cms-panel-link')).focus();
        await press('Enter');
      }));

    it('an edit form is sent once', () =>
      expectOneRequest(specimens.container, '/mock/save', async (page) =>
        click(await page.find('[name=action_save]')),
      ));

    it("a row's link is followed once", () =>
      expectOneRequest(specimens["server's grid"], '/mock/edit/1', async (page) => {
        await click(await page.find('tbody cms-action-menu'));
        await press('Enter');
      }));
  });
}
