// A specimen's page, and the checks that every rule ends with.
import { expect } from '@open-wc/testing';
import { afterTest, frame, openPage, server, settled, until } from '../support/browser.js';
import { kit, styles } from '../support/script-tags.js';
import { watch } from './watcher.js';

export const watcher = '<script src="/mock/watcher.js"></script>';
export const staged = (markup) => `<div id="stage">${markup}</div><p id="below">Below</p>`;

/** The matches in `root` and in every shadow root below it. */
export function deepAll(root, selector = '*') {
  const shadows = [root, ...root.querySelectorAll('*')].flatMap((each) => each.shadowRoot ?? []);
  return [...root.querySelectorAll(selector), ...shadows.flatMap((shadow) => deepAll(shadow, selector))];
}

export const isShowing = (element) =>
  element.getClientRects().length > 0 &&
  element.ownerDocument.defaultView.getComputedStyle(element).visibility === 'visible';

export class Page {
  constructor(window, specimen) {
    Object.assign(this, { window, specimen });
  }

  get document() {
    return this.window.document;
  }

  get stage() {
    return this.document.querySelector('#stage');
  }

  get element() {
    return this.stage?.querySelector(this.specimen.tag);
  }

  /** Waits for the first match that is showing, and that has this text if one is given. */
  async find(selector, text = '') {
    const match = () =>
      deepAll(this.document, selector).find((each) => isShowing(each) && each.textContent.includes(text));
    await until(match).catch(() =>
      expect.fail(`No ${selector} ${text} is showing. ${this.window.watched.faults}`),
    );
    return match();
  }

  async ready() {
    await until(() => this.element);
    await settled(this.document);
    if (this.specimen.shows) await this.find(this.specimen.shows);
    await until(() => !deepAll(this.document, '[aria-busy=true]').length);
    await settled(this.document);
  }

  /** Checks that `act` leads to exactly one such event, and returns its detail. */
  async oneEvent(name, act) {
    const details = [];
    const listener = ({ detail }) => details.push(detail);
    this.document.addEventListener(name, listener);
    await act();
    await until(() => details.length).catch(() => {});
    await frame();
    this.document.removeEventListener(name, listener);
    expect(details, `${name} ${this.window.watched.faults}`).to.have.length(1);
    return details[0];
  }

  /** Checks that `act` leads to exactly one request for `path`, and returns it. `name` is the event that ends it. */
  async oneRequest(path, name, act) {
    const { length } = await server.requests(path);
    await this.oneEvent(name, act);
    const requests = (await server.requests(path)).slice(length);
    expect(
      requests.map(({ url }) => url),
      `requests for ${path}`,
    ).to.have.length(1);
    return requests[0];
  }

  /** The element does its main job once, nothing has thrown, and Lit has left no comment in the light DOM. */
  async expectWorking() {
    await this.ready();
    await this.specimen.works(this);
    await this.ready();
    this.expectNoFaults();
  }

  expectNoFaults() {
    expect(this.window.watched.faults, 'faults').to.eql([]);
  }
}

export async function serve({ routes = {} }) {
  afterTest(() => sessionStorage.clear());
  const all = { '/mock/watcher.js': { body: `(${watch})()` }, ...routes };
  await Promise.all(Object.entries(all).map(([path, reply]) => server.route(path, reply)));
}

/** Opens a whole page with the specimen on it. */
export async function open(
  specimen,
  { head = styles + kit, body = staged(specimen.markup), headers = {}, doctype = undefined } = {},
) {
  await serve(specimen);
  return new Page(await openPage(watcher + head + body, headers, doctype), specimen);
}
