import { startSite } from '../support/fixture-site.js';
import { hear, newPage } from '../support/launch.js';
import { adoptingBridge, kit, styles } from '../support/script-tags.js';
import { exchange, read } from './recordings.js';

/** Opens a recorded admin page whose own scripts and styles are replaced by the kit's, and by any `scripts`. */
export async function openStockScreen(t, id, { scripts = '', ...options } = {}) {
  const [site, page] = [await startSite(t), await newPage(t, options)];
  const { request, reply } = exchange(site, id);
  const body = reply.body
    .replace(/<script\b[^>]*\bsrc=[^>]*><\/script>|<link\b[^>]*>/g, '')
    .replace('</head>', () => `${styles}${kit}${adoptingBridge}${scripts}</head>`);

  site.route(request.path, { body });
  site.route('/admin/pages/edit/treeview', { body: read(site, 'page-edit-full.tree.body.html') });
  site.route('/admin/pages/treeview', { body: read(site, 'page-edit-full.tree.body.html') });
  for (const preview of ['preview-draft', 'preview-live', 'preview-follow-link.preview']) {
    const recorded = exchange(site, preview);
    site.route(recorded.request.url, {
      ...recorded.reply,
      body: recorded.reply.body.replace(/<(link|script)\b[^>]*>/g, ''),
    });
  }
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
