import { html } from 'hono/html';
import { badge, icon, type Markup } from '../views/markup.js';
import { editUrl, type DraftPage } from './repository.js';

const statusBadges = {
  draft: badge('Draft', 'quiet'),
  modified: badge('Modified', 'warning'),
  published: '',
};

function branch(pages: DraftPage[], parentId: number | null): Markup | '' {
  const children = pages.filter((page) => page.parent_id === parentId);
  if (!children.length) return '';
  return html`<ul>
    ${children.map(
      (page) =>
        html`<li data-id="${page.id}">
          <a href="${editUrl(page.id)}"
            >${icon('page')}<span class="text">${page.title}</span>${statusBadges[page.status]}</a
          >
          ${branch(pages, page.id)}
        </li>`,
    )}
  </ul>`;
}

export function treeView(pages: DraftPage[]): Markup {
  return html`<nav class="cms-tree" aria-label="Pages">${branch(pages, null)}</nav>`;
}

/** The tree itself is fetched apart from the form. */
export const treePanel = html`<div class="cms-content-tools fill-height">
  <div class="cms-content-header">
    <h2>Pages</h2>
    <a class="btn btn-sm cms-panel-link" href="${editUrl('new')}">${icon('plus')}Add page</a>
  </div>
  <div class="cms-panel-deferred" data-url="admin/pages/treeview"></div>
</div>`;
