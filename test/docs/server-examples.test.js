// Runs every Node example of the manual in an empty folder. A comment after a console.log is what it has to print.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { test } from 'node:test';
import { format } from 'node:util';
import sharp from 'sharp';
import { newPage, toast } from '../support/launch.js';
import { listen, newFolder } from '../support/stores.js';

const docs = resolve('docs');

/** For the examples that export something. */
const checks = {
  async 'server.md'({ default: app, signInLink }, t) {
    const [origin, page] = [await listen(t, app), await newPage(t)];
    const press = (name) => page.getByRole('button', { name, exact: true }).click();
    await page.goto(origin + signInLink);
    await page.getByRole('link', { name: 'New note' }).click();
    await page.getByLabel('Title').fill('First');
    await press('Publish');
    await page.waitForURL('**/notes/1');
    const other = await page.context().newPage();
    await other.goto(page.url());
    await other.getByLabel('Title').fill('Second');
    await other.keyboard.press('Enter');
    await toast(other, 'Saved');
    await page.getByLabel('Title').fill('Third');
    await press('Save');
    await page.getByText('Theirs is “Second”').first().waitFor();
    assert.deepEqual(await (await app.request('/')).json(), [{ id: 1, title: 'First' }]);
    await other.getByRole('link', { name: 'Notes' }).click();
    await other.getByRole('searchbox').fill('none');
    await other.keyboard.press('Enter');
    await other.getByRole('cell', { name: 'Nothing matches' }).waitFor();
  },
  async 'asset-store.md'({ default: app }) {
    const body = new FormData();
    body.append('Upload', new File(['Hello'], 'a.txt'));
    const response = await app.request('/admin/upload', { method: 'POST', body });
    const [{ url }] = await response.json();
    assert.equal((await app.request(url)).status, 404);
    assert.equal(
      await (await app.request(url, { headers: { Cookie: response.headers.get('Set-Cookie') } })).text(),
      'Hello',
    );
    assert.equal(
      (await app.request('/admin/tus', { method: 'OPTIONS' })).headers.get('Tus-Version'),
      '1.0.0',
    );
  },
};

for (const page of readdirSync(docs).filter((name) => name.endsWith('.md'))) {
  for (const [index, [, code]] of [
    ...readFileSync(join(docs, page), 'utf8').matchAll(/^```mjs\n([^]*?)^```/gm),
  ].entries()) {
    test(`docs/${page}, Node example ${index + 1}`, async (t) => {
      process.chdir(newFolder());
      await sharp({ create: { width: 200, height: 100, channels: 3, background: 'red' } }).toFile(
        'photo.png',
      );
      const log = t.mock.method(console, 'log', () => {});
      const resolved = code
        .replace(/(?<=from ')[^']+/g, (name) => import.meta.resolve(name))
        .replace('import.meta.url', JSON.stringify(import.meta.url));
      const exported = await import(`data:text/javascript,${encodeURIComponent(resolved)}`);
      const promised = [...code.matchAll(/console\.log.*; \/\/ (.*)/g)].map(([, text]) => text);
      assert.deepEqual(
        log.mock.calls.map((call) => format(...call.arguments)),
        promised,
      );
      if (!promised.length) await checks[page](exported, t);
    });
  }
}
