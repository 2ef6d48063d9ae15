import { found, postedForm, redirectTo, setStatus, textField } from 'cms-elements/server';
import { Hono } from 'hono';
import type { Page } from '../database/schema.js';
import type { Ctx, Env } from '../http/env.js';
import { renderPage } from '../site/routes.js';
import { show } from '../views/layout.js';
import { pageScreen } from './edit-view.js';
import { contentOf, postedValues } from './form-values.js';
import { archiveScreen } from './history-view.js';
import { editUrl, pageRef } from './repository.js';
import { requestedPage, submit } from './submit.js';
import { changeTree } from './tree-actions.js';
import { treeView } from './tree-view.js';

/** The draft site, with this in the place of its page. Nothing is stored. */
async function showInSite(c: Ctx, page: Page): Promise<Response> {
  const pages = (await c.var.pages.inOrder()).map((other) => (other.id === page.id ? page : other));
  return c.html(await renderPage(c.var, { pages, stage: 'Stage' }, page));
}

async function showUnsaved(c: Ctx): Promise<Response> {
  const page = await requestedPage(c);
  return showInSite(c, {
    ...page,
    ...contentOf(postedValues(await postedForm(c), page)),
    segment: page.segment,
  });
}

async function showVersion(c: Ctx): Promise<Response> {
  const version = await c.var.pages.history.at(Number(c.req.param('id')), Number(c.req.param('version')));
  return showInSite(c, found(version, 'version').record);
}

async function restore(c: Ctx): Promise<Response> {
  const id = Number(textField(await postedForm(c), 'id'));
  const { title } = await c.var.versioning.restore(pageRef({ id }), undefined, {
    author: c.var.session.user.name,
  });
  setStatus(c, `Restored “${title}” as a draft`);
  return redirectTo(c, editUrl(id));
}

export const pageRoutes = new Hono<Env>()
  .get('/', async (c) => c.redirect(`/${editUrl((await c.var.pages.ofKind('home')).id)}`))
  .get('/treeview', async (c) => c.html(await treeView(c)))
  .post('/tree', changeTree)
  .get('/embed', (c, next) => c.var.embeds.handler(c, next))
  .get('/archive', async (c) => show(c, await archiveScreen(c)))
  .post('/archive', restore)
  .get('/version/:id/:version', showVersion)
  .get('/edit/show/:id', async (c) => show(c, await pageScreen(c, await requestedPage(c))))
  .post('/edit/EditForm/:id', submit)
  .post('/live-preview/:id', showUnsaved);
