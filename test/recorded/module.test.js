// The Composer module, run by PHP on recorded pages.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { startSite } from '../support/fixture-site.js';
import { newPage } from '../support/launch.js';
import { exchange } from './recordings.js';

const anySite = { origin: 'http://127.0.0.1' };

function through(id, given = {}) {
  const input = JSON.stringify({ ...exchange(anySite, id).reply, ...given });
  return execFileSync('php', ['test/recorded/module-host.php'], { input, encoding: 'utf8', stdio: 'pipe' });
}

const hasStock = (page) => page.includes('silverstripe/admin/client/dist/js/bundle.js');
const bridgeIn = (page) => /cms-legacy-bridge\.js"([^>]*)>/.exec(page)?.[1];

test('it puts the kit in the place of the stock client, and keeps other modules’ scripts', async (t) => {
  const [site, page] = [await startSite(t), await newPage(t)];
  const own = '<script src="/_resources/app/admin.js"></script>';
  const body = through('member-full', {
    body: exchange(site, 'member-full').reply.body.replace('</body>', `${own}$&`),
  });
  assert.deepEqual(body.match(/(?<=(src|href)=")\/_resources[^"?]*/g), ['/_resources/app/admin.js']);
  site.route('/_resources/app/admin.js', {
    body: "jQuery('body').entwine({ onmatch() { document.title = 'Matched' } })",
  });
  for (const name of readdirSync('dist/silverstripe/client'))
    site.route(`/module/client/${name}`, { body: readFileSync(`dist/silverstripe/client/${name}`) });
  site.route('/admin/security', { body });
  await page.goto(`${site.origin}/admin/security`);
  await page
    .locator('cms-container[user="7"]')
    .getByRole('combobox', { name: 'Groups' })
    .and(page.locator('input'))
    .waitFor();
  assert.deepEqual(await page.evaluate(() => [document.title, typeof jQuery.fn.sortable]), [
    'Matched',
    'function',
  ]);
});

test('it leaves the stock client to the screens that need it, and to those that ask', () => {
  const asked = through('member-full', { query: { 'stock-client': '1' } });
  for (const page of [
    asked,
    ...['files-full', 'campaign-full', 'history-full', 'blocks-full', 'fields-showcase-full'].map((id) =>
      through(id),
    ),
  ])
    assert.deepEqual([hasStock(page), bridgeIn(page)], [true, ' data-fall-back=""']);
  for (const id of ['tree-full', 'page-edit-full', 'fields-product-full', 'archive-full', 'report-show-full'])
    assert.equal(hasStock(through(id)), false, id);
});

test('it stands beside the stock client or stays away, as it is set', () => {
  const beside = through('member-full', { config: { mode: 'beside' } });
  assert.deepEqual([hasStock(beside), bridgeIn(beside)], [true, '']);
  for (const given of [{ config: { mode: 'off' } }, { isAjax: true }, { headers: {} }])
    assert.equal(through('member-full', given), exchange(anySite, 'member-full').reply.body);
  assert.doesNotMatch(through('member-full', { config: { supply_jquery: false } }), /jquery\.min/);
  assert.throws(() => through('member-full', { config: { mode: 'both' } }), /must be replace, beside or off/);
});
