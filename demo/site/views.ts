import { html } from 'hono/html';
import type { Page, Product } from '../database/schema.js';
import { pageUrl, type Stage } from '../pages/repository.js';
import { productUrl } from '../products/repository.js';
import { formatPrice, type Markup } from '../views/markup.js';

/** One stage of the site. Links keep the stage that the visitor asked for. */
export interface Site {
  pages: Page[];
  stage?: Stage;
}

export function siteLayout(
  { pages, stage }: Site,
  title: string,
  main: Markup,
  meta: Markup | '' = '',
): Markup {
  const link = (page: Page): Markup => html`<a href="${pageUrl(page, stage)}">${page.title}</a>`;
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title} · Long Bench</title>
        ${meta}
        <link rel="icon" href="/_resources/demo/logo.svg" />
        <link rel="stylesheet" href="/_resources/demo/site.css" />
      </head>
      <body>
        <header>
          <strong>Long Bench</strong>
          <nav aria-label="Site">${pages.filter((page) => !page.parent_id).map(link)}</nav>
        </header>
        <main>${main}</main>
      </body>
    </html>`;
}

const stockNote = ({ stock, status }: Product): string =>
  status === 'Active' && stock ? `${stock} in stock` : 'Not available';

function productList(stage: Stage | undefined, heading: string, products: Product[]): Markup {
  return html`<h2>${heading}</h2>
    <ul class="products">
      ${products.map(
        (product) =>
          html`<li id="product-${product.id}">
            <a href="${productUrl(product, stage)}">${product.title}</a
            ><span>${formatPrice(product.price_cents)}</span><small>${stockNote(product)}</small>
          </li>`,
      )}
    </ul>`;
}

export function productView(site: Site, product: Product, tags: string[], related: Product[]): Markup {
  return html`<h1>${product.title}</h1>
    <p class="summary">${formatPrice(product.price_cents)} · ${stockNote(product)}</p>
    <p>Order it by its code, ${product.code}.</p>
    ${tags.length > 0 && html`<p>${tags.join(' · ')}</p>`}
    ${related.length > 0 && productList(site.stage, 'Goes well with', related)}`;
}

/** What tells the admin's preview which record a page shows, and where that is edited. */
export function recordMeta(id: string | number, editLink: string): Markup {
  return html`<meta name="x-page-id" content="${id}" /><meta
      name="x-cms-edit-link"
      content="/${editLink}"
    />`;
}

export function pageView(
  site: Site,
  page: Page,
  { banner, content, gallery }: Record<'banner' | 'content' | 'gallery', Markup | ''>,
  products: Product[],
): Markup {
  const children = site.pages.filter(({ parent_id }) => parent_id === page.id);
  return html`${banner}
    <h1>${page.title}</h1>
    <p class="summary">${page.summary}</p>
    ${content} ${gallery}
    ${page.contact_email && html`<p><a href="mailto:${page.contact_email}">${page.contact_email}</a></p>`}
    ${children.map((child) => html`<p><a href="${pageUrl(child, site.stage)}">${child.title}</a></p>`)}
    ${products.length > 0 && productList(site.stage, page.kind === 'home' ? 'Featured' : 'Products', products)}`;
}
