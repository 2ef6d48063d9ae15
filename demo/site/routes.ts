import { Hono, type Context } from 'hono';
import { createMiddleware } from 'hono/factory';
import { html } from 'hono/html';
import type { Database, Page, Product } from '../database/schema.js';
import type { Ctx, Env, Services } from '../http/env.js';
import { contentView } from '../pages/content.js';
import { editUrl, type Stage } from '../pages/repository.js';
import { productsWith, relationsOf } from '../products/relations.js';
import { findProduct, itemUrl } from '../products/repository.js';
import type { Markup } from '../views/markup.js';
import { bannerView, galleryView } from './pictures.js';
import { pageView, productView, recordMeta, siteLayout, type Site } from './views.js';

/** Asking for a stage is an editor's way of looking at the site. */
const guardStages = createMiddleware<Env>((c, next) => c.var.sessions.stages(c as Context, next));

async function requestedSite(c: Ctx): Promise<Site> {
  const { pages, campaigns } = c.var;
  const [stage, campaign] = /^(?:Stage|Live|Campaign(\d{1,9}))$/.exec(c.req.query('stage') ?? '') ?? [];
  const items = campaign ? await campaigns.items(Number(campaign)) : [];
  const asDrafts = items.flatMap(({ table, id }) => (table === 'pages' ? id : []));
  const drafts = await pages.inOrder();
  return {
    stage: stage as Stage | undefined,
    pages: stage === 'Stage' ? drafts : await pages.live(drafts, asDrafts),
  };
}

async function productsOn(db: Database, { kind }: Page): Promise<Product[]> {
  if (kind === 'page') return [];
  const products = db.selectFrom('products').selectAll().where('status', '!=', 'Retired').orderBy('title');
  return (kind === 'home' ? products.where('featured', '=', 1) : products).execute();
}

export async function renderPage({ files, embeds }: Services, site: Site, page: Page): Promise<Markup> {
  const parts = {
    content: await contentView(files, embeds, site, page.content),
    banner: await bannerView(files, page.banner_id, site.stage),
    gallery: await galleryView(files, page.gallery, site.stage),
  };
  const main = pageView(site, page, parts, await productsOn(files.db, page));
  return siteLayout(site, page.title, main, site.stage && recordMeta(page.id, editUrl(page.id)));
}

async function notFound(c: Ctx, site: Site): Promise<Response> {
  return c.html(siteLayout(site, 'Not found', html`<h1>There is no such page</h1>`), 404);
}

async function showPage(c: Ctx): Promise<Response> {
  const site = await requestedSite(c);
  const segment = c.req.param('segment');
  const page = site.pages.find((each) => (segment ? each.segment === segment : each.kind === 'home'));
  return page ? c.html(await renderPage(c.var, site, page)) : notFound(c, site);
}

async function showProduct(c: Ctx): Promise<Response> {
  const site = await requestedSite(c);
  const product = await findProduct(c.var.db, Number(c.req.param('id')));
  if (!product) return notFound(c, site);
  const meta = site.stage && recordMeta(`product-${product.id}`, `${itemUrl(product.id)}/edit`);
  const { tags, related } = await relationsOf(c.var.db, product.id);
  const main = productView(site, product, tags, await productsWith(c.var.db, related));
  return c.html(siteLayout(site, product.title, main, meta));
}

export const siteRoutes = new Hono<Env>()
  .get('/products/:id', guardStages, showProduct)
  .on('GET', ['/', '/:segment'], guardStages, showPage);
