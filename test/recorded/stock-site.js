import { adoptingBridge, kit, styles } from '../support/script-tags.js';
import { exchange, read } from './recordings.js';

/** Serves a recorded admin page whose own scripts and styles are replaced by the kit's, and by any `scripts`. */
export function serveStockScreen(site, id, scripts = '') {
  const { request, reply } = exchange(site, id);
  const body = reply.body
    .replace(/<script\b[^>]*\bsrc=[^>]*><\/script>|<link\b[^>]*>/g, '')
    .replace('</head>', () => `${styles}${kit}${adoptingBridge}${scripts}</head>`);

  site.route(request.path, { body });
  for (const section of ['pages', 'pages/edit', 'pages/settings'])
    site.route(`/admin/${section}/treeview`, { body: read(site, 'page-edit-full.tree.body.html') });
  for (const preview of ['preview-draft', 'preview-live', 'preview-follow-link.preview']) {
    const recorded = exchange(site, preview);
    site.route(recorded.request.url, {
      ...recorded.reply,
      body: recorded.reply.body.replace(/<(link|script)\b[^>]*>/g, ''),
    });
  }
  return request;
}
