import { html } from 'hono/html';
import type { Ctx } from '../http/env.js';
import { icon, statusBadges, type Markup } from '../views/markup.js';
import { editUrl, type DraftPage } from './repository.js';

const pageIcon: (page: DraftPage) => Markup = () => icon('page');

function branch(c: Ctx, pages: DraftPage[], parentId: number | null): Markup | '' {
  const children = pages.filter((page) => page.parent_id === parentId);
  if (!children.length) return '';
  return html`<ul>
    ${children.map(
      (page) =>
        html`<li data-id="${page.id}">
          <a href="${editUrl(page.id)}"
            >${c.var.shell.template('pageIcon', pageIcon)(page)}<span class="text">${page.title}</span
            >${statusBadges[page.status]}</a
          >
          ${branch(c, pages, page.id)}
        </li>`,
    )}
  </ul>`;
}

export function treeView(c: Ctx, pages: DraftPage[]): Markup {
  return html`<nav class="cms-tree" aria-label="Pages">${branch(c, pages, null)}</nav>`;
}

/** The tree itself is fetched apart from the form. */
export const treePanel = html`<div class="cms-content-tools fill-height">
  <div class="cms-content-header">
    <h2>Pages</h2>
    <details class="tree-toggle"><summary>All pages</summary></details>
    <a class="btn btn-sm cms-panel-link" href="${editUrl('new')}">${icon('plus')}Add page</a>
  </div>
  <div class="cms-panel-deferred" data-url="admin/pages/treeview"></div>
  <a class="cms-panel-link archive-link" href="admin/pages/archive">Deleted pages</a>
</div>`;
