// What the tests of every real admin share. A host has `start`, `stop`, `reset`, `signIn` and `stored`.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before } from 'node:test';
import { assertAccessible, dropFiles, newPage } from '../support/launch.js';

/** Starts the host for a file of tests, and returns the ways to use it. */
export function useHost(host) {
  const desktop = mkdtempSync(join(tmpdir(), 'cms-desktop-'));
  before(() => host.start(), { timeout: 180_000 });
  after(async () => {
    await host.stop();
    rmSync(desktop, { recursive: true });
  });

  /** An editor's page, on the data that the host started with. `files` are added to the site: the recipe's, or none. */
  async function open(t, path, { files = host.recipe, expected = /$^/, ...options } = {}) {
    host.reset(files);
    const page = await newPage(t, { baseURL: host.origin, ...options });
    page.on('console', (message) => {
      const isFault = /^(error|warning)$/.test(message.type()) && !expected.test(message.text());
      if (isFault) page.problems.push(`${message.text()} (${message.location().url})`);
    });
    await host.signIn(page);
    await page.goto(path);
    return page;
  }

  /** Has an editor do the task without the kit and with it. Returns what is stored, which must be alike, and new. */
  async function compare(t, path, task, options = {}) {
    const results = [];
    for (const hasKit of [false, true]) {
      const page = await open(t, path, hasKit ? options : { ...options, files: {} });
      const atStart = host.stored();
      await task(page, hasKit);
      assert.equal(await page.evaluate(() => 'CmsElements' in window), hasKit);
      results.push(host.stored());
      assert.notDeepEqual(results.at(-1), atStart);
      await page.close();
    }
    assert.deepEqual(results[1], results[0]);
    return results[1];
  }

  /** The path of a file that the editor has. */
  function desktopFile(name, content) {
    writeFileSync(join(desktop, name), content);
    return join(desktop, name);
  }

  return { open, compare, desktopFile };
}

/** Drops a file on the field around this input, or picks it where there is none. */
export async function giveFile(input, path, hasKit) {
  if (!hasKit) return input.setInputFiles(path);
  const field = input.locator('..');
  await field.locator('[part=dropzone]').waitFor();
  await dropFiles(input, [path]);
  await field.locator('[part=file]', { hasText: path.split('/').pop() }).waitFor();
}

export const hashOf = (content) => createHash('sha1').update(content).digest('hex');

export function hashesIn(folder) {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  return Object.fromEntries(names.map((name) => [name, hashOf(readFileSync(join(folder, name)))]));
}

export async function exported(page) {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Export' }).click();
  return readFileSync(await (await download).path(), 'utf8')
    .trim()
    .split('\r\n');
}

/** The host's own markup has faults that are not the kit's, so only a part of the page is checked. */
export const assertElementsAccessible = (page, selector, ruleIds) =>
  assertAccessible(page, {}, { within: selector, runOnly: ruleIds });

export const linesOf = (...texts) => texts.join('').trim().split('\n').length;

export const offerIn = (page) => page.locator('.cms-draft-notice');
export const isDirty = (page) => page.locator('cms-form').evaluate(({ dirty }) => dirty);
export const untilLoaded = (page, act) => Promise.all([page.waitForEvent('load'), act()]);

/** Says yes to the browser's questions, and returns the list of their kinds. */
export function acceptQuestions(page) {
  const kinds = [];
  page.on('dialog', (dialog) => (kinds.push(dialog.type()), dialog.accept()));
  return kinds;
}

/** Ends the tab with no word to its scripts, and opens its address in a new one. */
export async function crash(page) {
  const [url, next] = [page.url(), await page.context().newPage()];
  await page.close({ runBeforeUnload: false });
  next.on('pageerror', (error) => page.problems.push(error.stack));
  await next.goto(url);
  return next;
}
