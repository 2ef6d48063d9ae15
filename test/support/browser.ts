// Helpers for the tests that run inside the browser. Importing this also resets the page after each test.
import { expect, fixture, waitUntil } from '@open-wc/testing';
import { executeServerCommand, resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';

const call = async (method, ...args) => (await executeServerCommand('mock', { method, args })).result;

/** The back end of test/support/mock-server.js, for paths under /mock/. */
export const server = {
  route: (path, reply) => call('route', path, reply),
  requests: (path) => call('requests', path),
  async next(path) {
    const request = await call('next', path);
    return {
      ...request,
      field: (name) => request.fields.find(([key]) => key === name)?.[1],
      reply: (reply) => call('reply', request.id, reply),
      drop: () => call('drop', request.id),
      abandoned: () => call('abandoned', request.id),
    };
  },
};

export const isWebKit = navigator.vendor.startsWith('Apple');

let cleanUps = [];
export const afterTest = (cleanUp) => cleanUps.push(cleanUp);
const address = location.href;

/** A test's last request may still be on its way, and the next test would take it for its own. */
async function resetServer() {
  // First this frees the connections that are held, so that one more request can follow the others in.
  await call('reset');
  await fetch('/kit/cms-elements.css', { method: 'HEAD' });
  await call('reset');
}

afterEach(async () => {
  cleanUps.reverse().forEach((cleanUp) => cleanUp());
  cleanUps = [];
  await Promise.all([resetServer(), resetMouse()]);
  document.querySelectorAll('body > :is(cms-toasts, cms-dialog)').forEach((element) => element.remove());
  localStorage.clear();
  if (location.href !== address || history.state) history.replaceState(null, '', address);
});

export const until = (condition) =>
  waitUntil(condition, `Never true: ${condition}`, { timeout: 30_000, interval: 10 });
export const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

/** Until the kit's elements in `root` have fetched their code and rendered. */
export async function settled(root) {
  await Promise.all([...root.querySelectorAll('*')].map((element) => element.updateComplete));
  await frame();
}

/** Renders markup inside a wrapper, and returns the first match of `selector` once it has settled. */
export async function mount(markup, selector = '*') {
  const wrapper = await fixture(`<div>${markup}</div>`);
  await settled(wrapper);
  return wrapper.querySelector(selector);
}

/** Collects the detail of every such event from now on. */
export function hear(name, { cancel = false, target = document } = {}) {
  const details = [];
  const listener = (event) => {
    details.push(event.detail);
    if (cancel) event.preventDefault();
  };
  target.addEventListener(name, listener);
  afterTest(() => target.removeEventListener(name, listener));
  return details;
}

/** Replaces a method for one test, and collects the first argument of each call. */
export function intercept(object, method) {
  const calls = [];
  const original = object[method];
  object[method] = (first) => void calls.push(String(first));
  afterTest(() => (object[method] = original));
  return calls;
}

export const warnings = () => intercept(console, 'warn');

export function addToHead(markup) {
  const nodes = [...document.createRange().createContextualFragment(markup).childNodes];
  document.head.append(...nodes);
  afterTest(() => nodes.forEach((node) => node.remove()));
}

/** A real click in the middle of an element, which may be in a frame. */
export async function click(element, button = 'left') {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  const { x, y, width, height } = element.getBoundingClientRect();
  const offset = element.ownerDocument.defaultView.frameElement?.getBoundingClientRect() ?? { x: 0, y: 0 };
  const position = [offset.x + x + width / 2, offset.y + y + height / 2].map(Math.round);
  await sendMouse({ type: 'click', position, button });
}

export async function holding(key, act) {
  await executeServerCommand('hold-key', { key, isDown: true });
  try {
    await act();
  } finally {
    await executeServerCommand('hold-key', { key, isDown: false });
  }
}

/** Each is a key, or a modifier and a key, such as `Shift+Tab`. */
export async function press(...keys) {
  for (const [key, modifier] of keys.map((each) => each.split(/\b\+\b/).reverse())) {
    const strike = () => sendKeys({ press: key === 'Space' ? ' ' : key });
    await (modifier ? holding(modifier, strike) : strike());
  }
}

export const type = (text) => sendKeys({ type: text });

/** Tests cannot fill the real clipboard. The data is put on afterwards, since Firefox's constructor drops it. */
export function paste(target, data, files = []) {
  const value = new DataTransfer();
  Object.entries(data).forEach(([kind, text]) => value.setData(kind, text));
  files.forEach((file) => value.items.add(file));
  const event = new ClipboardEvent('paste', { bubbles: true, cancelable: true });
  target.dispatchEvent(Object.defineProperty(event, 'clipboardData', { value }));
}

export const inShadow = (element, selector) => element.shadowRoot.querySelector(selector);
export const allInShadow = (element, selector) => [...element.shadowRoot.querySelectorAll(selector)];
export const words = (node) => node.textContent.replace(/\s+/g, ' ').trim();
export const isVisible = (element) => element.checkVisibility();
export const expectAccessible = (element) => expect(element).to.be.accessible();

/** The button of the open confirmation that has this label. */
export async function dialogButton(label) {
  await until(() => document.querySelector('cms-dialog')?.shadowRoot?.querySelector('dialog:modal'));
  return [...document.querySelectorAll('cms-dialog button')].find((button) => words(button) === label);
}

/** Loads a whole document in a frame, for tests of script tags and their order. Returns its window. */
export async function openPage(body, headers = {}, doctype = '<!doctype html>') {
  await server.route('/mock/page', { body: `${doctype}<html lang="en"><body>${body}`, headers });
  const iframe = Object.assign(document.createElement('iframe'), {
    src: '/mock/page',
    width: 760,
    height: 560,
  });
  iframe.style.border = '0';
  const loaded = new Promise((resolve) => (iframe.onload = resolve));
  document.body.prepend(iframe);
  afterTest(() => iframe.remove());
  await loaded;
  await settled(iframe.contentDocument);
  return iframe.contentWindow;
}
