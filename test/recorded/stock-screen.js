import { startSite } from '../support/fixture-site.js';
import { hear, newPage } from '../support/launch.js';
import { serveStockScreen } from './stock-site.js';

/** Opens a recorded admin page, adopted by the kit. */
export async function openStockScreen(t, id, { scripts = '', ...options } = {}) {
  const [site, page] = [await startSite(t), await newPage(t, options)];
  const request = serveStockScreen(site, id, scripts);
  await page.goto(site.origin + request.url);
  site.route(request.path, null);
  const next = await hear(page, 'cms.panel-loaded', 'cms.panel-failed', 'cms.form-saved', 'cms.form-failed');
  return {
    site,
    page,
    next: (name) => next(`cms.${name}`),
    path: () => new URL(page.url()).pathname,
    crumb: () => page.locator('.crumb.last').innerText(),
    navigate: (url, fragments) =>
      page.evaluate((detail) => CmsElements.emit('cms.navigate', detail), { url, fragments }),
  };
}
