import { startSite } from '../support/fixture-site.js';
import { hear, newPage } from '../support/launch.js';
import { kit, styles } from '../support/script-tags.js';
import { blockStockClient, exchange, read } from './recordings.js';

/**
 * Opens a recorded admin page whose own scripts and styles are replaced by the kit's, and whose shell is the
 * kit's elements. The panels inside, and all that is loaded later, are as recorded.
 */
export async function openStockScreen(t, id) {
  const [site, page] = [await startSite(t), await newPage(t)];
  const { request, reply } = exchange(site, id);
  const builder = await page.context().newPage();
  const body = await builder.evaluate(
    ([markup, tags]) => {
      const stock = new DOMParser().parseFromString(markup, 'text/html');
      stock.querySelectorAll('script, link, .ss-loading-screen').forEach((element) => element.remove());
      const [content, menu] = ['[data-pjax-fragment~=Content]', '.cms-menu__list'].map(
        (each) => stock.querySelector(each).outerHTML,
      );
      stock.body.innerHTML = `<cms-container user="1"><cms-menu>${menu}</cms-menu>${content}<cms-preview-panel></cms-preview-panel></cms-container>`;
      return `<!doctype html>${stock.documentElement.outerHTML.replace('</head>', `${tags}</head>`)}`;
    },
    [reply.body, styles + kit],
  );
  await builder.close();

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
  await blockStockClient(page);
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
