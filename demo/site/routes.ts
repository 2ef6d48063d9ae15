import { Hono } from 'hono';
import { html } from 'hono/html';
import type { Database, Page, Product } from '../database/schema.js';
import { findFile } from '../files/store.js';
import type { Ctx, Env } from '../http/env.js';
import { draftPages, editUrl, livePages } from '../pages/repository.js';
import type { Markup } from '../views/markup.js';
import { pageView, siteLayout, type Site } from './views.js';

async function requestedSite(c: Ctx): Promise<Site> {
  const asked = c.req.query('stage');
  const stage = asked === 'Stage' || asked === 'Live' ? asked : undefined;
  return { stage, pages: await (stage === 'Stage' ? draftPages : livePages)(c.var.db) };
}

async function productsOn(db: Database, { kind }: Page): Promise<Product[]> {
  if (kind === 'page') return [];
  const products = db.selectFrom('products').selectAll().orderBy('title');
  return (
    kind === 'home' ? products.where('featured', '=', 1) : products.where('status', '!=', 'Retired')
  ).execute();
}

async function renderPage(db: Database, site: Site, page: Page): Promise<Markup> {
  const main = pageView(site, page, await findFile(db, page.banner_id), await productsOn(db, page));
  const meta = html`<meta name="x-page-id" content="${page.id}" /><meta
      name="x-cms-edit-link"
      content="/${editUrl(page.id)}"
    />`;
  return siteLayout(site, page.title, main, site.stage && meta);
}

async function showPage(c: Ctx): Promise<Response> {
  const site = await requestedSite(c);
  const segment = c.req.param('segment');
  const page = site.pages.find((each) => (segment ? each.segment === segment : each.kind === 'home'));
  if (page) return c.html(await renderPage(c.var.db, site, page));
  return c.html(siteLayout(site, 'Not found', html`<h1>There is no such page</h1>`), 404);
}

export const siteRoutes = new Hono<Env>().on('GET', ['/', '/:segment'], showPage);
