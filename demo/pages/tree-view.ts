import { html } from 'hono/html';
import type { Ctx } from '../http/env.js';
import { icon, statusBadges, type Markup } from '../views/markup.js';
import { Outline, type Entry } from './outline.js';
import { editUrl, type DraftPage } from './repository.js';

export const treeUrl = 'admin/pages/treeview';

const pageIcon: (page: DraftPage) => Markup = () => icon('page');

const actionsFor = ({ status, kind }: DraftPage): string =>
  ['add', status !== 'published' && 'publish', status !== 'draft' && kind !== 'home' && 'unpublish']
    .filter(Boolean)
    .join(' ');

/** The pages that a tree or a picker asks for. docs/tree.md has the parameters. */
function wantedIn(outline: Outline, { parent, search, id, open = '' }: Record<string, string>): Entry[] {
  if (search) return outline.search(search).flatMap((hit) => outline.wayTo(hit.id));
  if (id) return outline.wayTo(Number(id));
  if (parent) return outline.childrenOf(Number(parent));
  return [null, ...open.split(',').map(Number)].flatMap((each) => outline.childrenOf(each));
}

/** With `without`, that page and all below it cannot be picked. */
export async function treeView(c: Ctx): Promise<Markup> {
  const query = c.req.query();
  const outline = await Outline.read(c.var.db);
  const drafts = await c.var.pages.drafts(wantedIn(outline, query).map(({ id }) => id));
  const shown = new Map(drafts.map((page) => [page.id, page]));
  const item = (page: DraftPage): Markup =>
    html`<li
      data-id="${page.id}"
      data-actions="${actionsFor(page)}"
      ${outline.childrenOf(page.id).length > 0 && 'data-children'}
      ${page.kind === 'home' && 'data-fixed'}
      ${query.without && !outline.canHold(page.id, Number(query.without)) && 'data-disabled'}
    >
      <a href="${editUrl(page.id)}"
        >${c.var.shell.template('pageIcon', pageIcon)(page)}<span class="text">${page.title}</span
        >${statusBadges[page.status]}</a
      >
      ${list(page.id)}
    </li>`;
  function list(parentId: number | null): Markup {
    const pages = outline.childrenOf(parentId).flatMap(({ id }) => shown.get(id) ?? []);
    return html`${
      pages.length > 0 &&
      html`<ul>
        ${pages.map(item)}
      </ul>`
    }`;
  }
  return list(Number(query.parent) || null);
}

const batchActions = [
  { name: 'publish', title: 'Publish' },
  { name: 'unpublish', title: 'Unpublish', confirm: 'Visitors will no longer see what is unpublished.' },
];
const actions = [
  { name: 'add', title: 'Add a subpage', href: `${editUrl('new')}?parent={id}` },
  ...batchActions,
];

export const treePanel = (page: DraftPage): Markup =>
  html`<div class="cms-content-tools page-tools fill-height">
    <div class="cms-content-header">
      <h2>Pages</h2>
      <a class="btn btn-sm cms-panel-link" href="${editUrl('new')}">${icon('plus')}Add page</a>
    </div>
    <cms-tree
      name="pages"
      label="All pages"
      src="${treeUrl}"
      current="${page.id || ''}"
      action-url="admin/pages/tree"
      actions="${JSON.stringify(actions)}"
      batch-actions="${JSON.stringify(batchActions)}"
      searchable
      movable
      foldable
    ></cms-tree>
    <a class="cms-panel-link archive-link" href="admin/pages/archive">Deleted pages</a>
  </div>`;
