import { stampOf } from 'cms-elements/server';
import { html } from 'hono/html';
import { productStatuses, type Database, type Product } from '../database/schema.js';
import type { Ctx } from '../http/env.js';
import { pageUrl } from '../pages/repository.js';
import { Fields, tokenInput, type Errors } from '../views/fields.js';
import {
  alternatingButton,
  breadcrumbs,
  editForm,
  formScreen,
  navigator,
  stateLink,
} from '../views/form-parts.js';
import type { Screen } from '../views/layout.js';
import { icon, type Markup } from '../views/markup.js';
import { valuesOf, type ProductValues } from './form-values.js';
import { productGrid } from './grid.js';
import { bulkActions } from './list-actions.js';
import { allTags, productsWith, relationsOf, type Relations } from './relations.js';
import { itemUrl, listUrl, productUrl } from './repository.js';

/** The list's sort order and page, which a record's form carries along so that its links lead back to them. */
export const listQuery = (c: Ctx): string => productGrid.stateQuery(c);

export function listScreen(c: Ctx, grid: Markup): Screen {
  const Content = html`<main class="cms-content list-screen" data-pjax-fragment="Content">
    <div class="cms-content-header">
      ${breadcrumbs('Products')}
      <a class="btn btn-primary cms-panel-link" href="${itemUrl('new')}">${icon('plus')}Add product</a>
    </div>
    <div class="cms-content-fields">
      <form>
        ${tokenInput(c.var.session.token)}<cms-grid-field
          action-url="${listUrl}/actions"
          bulk-actions="${JSON.stringify(bulkActions)}"
          page-sizes="10 25 50 100"
          reorderable
          adjustable
          importable
          exportable
          >${grid}</cms-grid-field
        >
      </form>
    </div>
  </main>`;
  return { title: 'Products', fragments: { Content } };
}

/** A product has no draft. It is previewed on its own page, and at its place in the shop. */
async function previewLinks(c: Ctx, product: Product): Promise<Markup> {
  const shop = await c.var.pages.ofKind('shop');
  return html`${stateLink('Unversioned', productUrl(product, 'Stage'), 'Alone')}
  ${product.status !== 'Retired' && stateLink('InPage', `${pageUrl(shop, 'Stage')}#product-${product.id}`, 'In the shop')}`;
}

async function relationFields(
  c: Ctx,
  fields: Fields,
  id: number,
  { related, tags }: Relations,
): Promise<Markup> {
  const { db } = c.var;
  const products = await productsWith(db, related);
  const knownTags = [...new Set([...(await allTags(db)), ...tags])];
  const relatedPicker = html`<cms-picker src="${listUrl}/options?except=${id}" placeholder="Find a product">
    <select name="Related" id="${fields.idOf('Related')}" multiple>
      ${products.map((product) => html`<option value="${product.id}" selected>${product.title}</option>`)}
    </select>
  </cms-picker>`;
  const tagPicker = html`<cms-picker creatable placeholder="Choose or create a tag">
    <select name="Tags" id="${fields.idOf('Tags')}" multiple>
      ${knownTags.map((tag) => html`<option value="${tag}" ${tags.includes(tag) && 'selected'}>${tag}</option>`)}
    </select>
  </cms-picker>`;
  return html`${fields.holder('Related', 'Related products', relatedPicker)}
  ${fields.holder('Tags', 'Tags', tagPicker)}`;
}

export const stampOfProduct = async (db: Database, product: Product): Promise<string> =>
  stampOf({ ...valuesOf(product), ...(await relationsOf(db, product.id)) });

export async function productScreen(
  c: Ctx,
  product: Product | undefined,
  values: ProductValues = valuesOf(product),
  errors: Errors = {},
  posted?: Relations,
): Promise<Screen> {
  const id = product?.id ?? 0;
  const relations = posted ?? (await relationsOf(c.var.db, id));
  const title = product?.title ?? 'New product';
  const fields = new Fields('Form_ItemEditForm', values, errors);
  const Breadcrumbs = breadcrumbs(title, ['Products', listUrl + listQuery(c)]);
  const CurrentForm = editForm(
    {
      id: 'Form_ItemEditForm',
      action: `${itemUrl(product?.id ?? 'new')}/ItemEditForm${listQuery(c)}`,
      isPreviewable: Boolean(product),
    },
    html`<div class="cms-content-fields">
        ${fields.text('Title', 'Title')}
        <div class="field-pair">
          ${fields.text('Code', 'Code')}
          ${fields.select(
            'Status',
            'Status',
            productStatuses.map((status) => [status, status]),
          )}
        </div>
        <div class="field-pair">
          ${fields.text('Price', 'Price in dollars')} ${fields.text('Stock', 'Stock')}
        </div>
        ${fields.text('Added', 'Added on', '', 'date')} ${await relationFields(c, fields, id, relations)}
        ${fields.checkbox('Featured', 'Feature on the home page')}
        ${product && html`<input type="hidden" name="Stamp" class="no-change-track" value="${await stampOfProduct(c.var.db, product)}" />`}
        ${product && navigator(await previewLinks(c, product))} ${tokenInput(c.var.session.token)}
      </div>
      <div class="cms-content-actions">
        <div class="btn-toolbar">
          ${alternatingButton('action_doSave', 'save', [product ? 'Save' : 'Create', 'Saved'], Boolean(product))}
          ${product && html`<button name="action_doDelete" class="btn btn-outline-danger font-icon-trash action--delete">Delete</button>`}
        </div>
      </div>`,
  );
  return formScreen(`${title} · Products`, Breadcrumbs, CurrentForm, errors);
}
