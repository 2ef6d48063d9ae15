import { startSite } from '../support/fixture-site.js';
import { newPage } from '../support/launch.js';
import { bridge, jquery, kit, styles } from '../support/script-tags.js';
import { blockStockClient, recordedToken } from './recordings.js';

/** Opens a form at `url` that holds the markup which `content` makes from the recordings. */
export async function openForm(t, url, content) {
  const [site, page] = [await startSite(t), await newPage(t)];
  const token = `<input type="hidden" name="SecurityID" value="${recordedToken(site)}">`;
  site.route(url.replace(/\?.*/, ''), {
    body: `<!doctype html><html lang="en"><title>Admin</title><base href="/">${styles}${jquery()}${kit}${bridge}
      <main><h1>Admin</h1><form>${content(site)}${token}</form></main>`,
  });
  await page.goto(site.origin + url);
  await blockStockClient(page);
  return { site, page };
}
