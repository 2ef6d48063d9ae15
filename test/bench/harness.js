import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import { chromium } from 'playwright-core';
import { findBrowser } from '../support/find-browser.js';
import { startSite } from '../support/fixture-site.js';

export const fromPackage = (path) => readFileSync(`test/bench/node_modules/${path}`, 'utf8');
export const versionOf = (name) => JSON.parse(fromPackage(`${name}/package.json`)).version;
export const bundled = (contents) =>
  buildSync({ stdin: { contents, resolveDir: 'test/bench' }, bundle: true, minify: true, write: false })
    .outputFiles[0].text;

export const median = (values) => values.toSorted((one, other) => one - other)[values.length >> 1];
export const verdict = (isMet) => (isMet ? 'met' : 'MISSED');

/** Runs `measure` with a browser and a MockServer, and closes both afterwards. */
export async function withBrowser(measure, extraArgs = []) {
  const { executablePath, args, env } = await findBrowser();
  const browser = await chromium.launch({ executablePath, env, args: [...args, ...extraArgs] });
  const cleanUps = [() => browser.close()];
  try {
    await measure(browser, await startSite({ after: (cleanUp) => cleanUps.push(cleanUp) }));
  } finally {
    for (const cleanUp of cleanUps) await cleanUp();
  }
}

/** The heap's objects, and apart from them the bytes of typed arrays and long strings. */
export async function heapAfterCollection(session) {
  for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
  return session.send('Runtime.getHeapUsage');
}
