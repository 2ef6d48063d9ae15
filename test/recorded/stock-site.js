import { adoptingBridge, kit, styles } from '../support/script-tags.js';
import { exchange, read } from './recordings.js';

/** Serves a recorded admin page whose own scripts and styles are replaced by the kit's, and by any `scripts`. `alter` changes the result. */
export function serveStockScreen(site, id, scripts = '', alter = (page) => page) {
  const { request, reply } = exchange(site, id);
  const body = reply.body
    .replace(/<script\b[^>]*\bsrc=[^>]*><\/script>|<link\b[^>]*>/g, '')
    .replace('</head>', () => `${styles}${kit}${adoptingBridge}${scripts}</head>`);

  site.route(request.path, { body: alter(body) });
  // The recordings come from two sites, and only the second has the larger tree.
  const tree = /^(tree|addpage|settings|blocks|history)-/.test(id)
    ? 'tree-full.treeview'
    : 'page-edit-full.tree';
  for (const section of ['pages', 'pages/edit', 'pages/settings', 'pages/history'])
    site.route(`/admin/${section}/treeview`, { body: read(site, `${tree}.body.html`) });
  site.route('/admin/pages/edit/updatetreenodes', { body: read(site, 'page-save.tree-nodes.body.json') });
  for (const preview of ['preview-draft', 'preview-live', 'preview-follow-link.preview']) {
    const recorded = exchange(site, preview);
    site.route(recorded.request.url, {
      ...recorded.reply,
      body: recorded.reply.body.replace(/<(link|script)\b[^>]*>/g, ''),
    });
  }
  return request;
}
