// One browser for a file of page tests, and a fresh profile for each test.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after } from 'node:test';
import { chromium, firefox } from 'playwright-core';
import { findBrowser, findFirefox } from './find-browser.js';

const { executablePath, args, env } = await findBrowser();
export const isFirefox = process.env.TEST_BROWSER === 'firefox';
// This channel drives an ordinary Firefox, through WebDriver BiDi. Playwright 1.66 needs a command that ESR 153 lacks.
const browser = await (isFirefox
  ? firefox.launch({ channel: 'moz-firefox', executablePath: findFirefox() })
  : chromium.launch({ executablePath, args, env }));
after(() => browser.close());

/** A page that fails its test on an uncaught error or a breach of the content security policy. */
export async function newPage(t, options = {}) {
  const context = await browser.newContext({ viewport: { width: 1600, height: 900 }, ...options });
  context.setDefaultTimeout(15_000);
  const page = await context.newPage();
  page.problems = [];
  page.on('pageerror', (error) => page.problems.push(error.stack || error.message));
  page.on(
    'console',
    (message) => /Content Security Policy/.test(message.text()) && page.problems.push(message.text()),
  );
  t.after(async () => {
    await context.close();
    assert.deepEqual(page.problems, []);
  });
  return page;
}

const axe = readFileSync('node_modules/axe-core/axe.min.js', 'utf8');

export async function assertAccessible(page, rules = {}, { within = 'html', runOnly } = {}) {
  await page.evaluate(axe);
  const { violations } = await page.evaluate(
    (args) => window.axe.run(...args),
    [within, { iframes: false, rules, runOnly }],
  );
  assert.deepEqual(
    violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`)),
    [],
  );
}

/** Starts collecting these events. The function it returns awaits the next one of a name, and gives its detail. */
export async function hear(page, ...names) {
  await page.evaluate((all) => {
    window.heard ??= {};
    for (const name of all) {
      window.heard[name] = [];
      document.addEventListener(name, (event) => window.heard[name].push({ detail: event.detail }));
    }
  }, names);
  return async (name = names[0]) => {
    const next = await page.waitForFunction((wanted) => window.heard[wanted].shift(), name);
    return (await next.jsonValue()).detail;
  };
}

/** Presses a button of the open dialog. */
export const answerDialog = (page, name) =>
  page.locator('cms-dialog').getByRole('button', { name, exact: true }).click();

export const focusedId = (page) =>
  page.evaluate(() => document.activeElement.id || document.activeElement.textContent.trim());

export const toast = (page, text) => page.locator('cms-toasts').getByText(text).waitFor();

/** A drop from the desktop, as the browser itself receives it. `at` is measured from the target's top left corner. */
export async function dropFiles(target, files, at = { x: 20, y: 20 }) {
  await target.scrollIntoViewIfNeeded();
  const { x, y } = await target.boundingBox();
  const session = await target.page().context().newCDPSession(target.page());
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', {
      type,
      x: x + at.x,
      y: y + at.y,
      data: { items: [], files, dragOperationsMask: 1 },
    });
}
