import { html } from 'hono/html';
import { productStatuses, type Product } from '../database/schema.js';
import type { Ctx } from '../http/env.js';
import { Fields, tokenInput, validationResult, type Errors } from '../views/fields.js';
import type { Screen } from '../views/layout.js';
import { icon, type Markup } from '../views/markup.js';
import { valuesOf, type ProductValues } from './form-values.js';
import { parseState, stateParameter, stateQuery } from './grid-state.js';
import { itemUrl, listUrl } from './repository.js';

/** The list's sort order and page, which a record's form carries along so that its links lead back to them. */
export const listQuery = (c: Ctx): string => stateQuery(parseState(c.req.query(stateParameter)));

export function listScreen(c: Ctx, grid: Markup): Screen {
  const Content = html`<main data-pjax-fragment="Content">
    <h1>Products</h1>
    <a class="btn btn-primary" href="${itemUrl('new')}">${icon('plus')}Add product</a>
    <form>${tokenInput(c.var.session.token)}<cms-grid-field>${grid}</cms-grid-field></form>
  </main>`;
  return { title: 'Products', fragments: { Content } };
}

export function productScreen(
  c: Ctx,
  product: Product | undefined,
  values: ProductValues = valuesOf(product),
  errors: Errors = {},
): Screen {
  const title = product?.title ?? 'New product';
  const fields = new Fields('Form_ItemEditForm', values, errors);
  const Breadcrumbs = html`<h1 data-pjax-fragment="Breadcrumbs">
    <a href="${listUrl}${listQuery(c)}">Products</a> / ${title}
  </h1>`;
  const CurrentForm = html`<form
    id="Form_ItemEditForm"
    class="cms-edit-form"
    method="post"
    action="${itemUrl(product?.id ?? 'new')}/ItemEditForm${listQuery(c)}"
    data-pjax-fragment="CurrentForm"
  >
    ${fields.text('Title', 'Title')} ${fields.text('Code', 'Code')} ${fields.text('Price', 'Price')}
    ${fields.text('Stock', 'Stock')} ${fields.select('Status', 'Status', productStatuses)}
    ${fields.checkbox('Featured', 'Feature on the home page')} ${tokenInput(c.var.session.token)}
    <button class="btn btn-primary" name="action_doSave" value="1">Save</button>
  </form>`;
  const Content = html`<main data-pjax-fragment="Content">${Breadcrumbs}${CurrentForm}</main>`;
  return {
    title: `${title} · Products`,
    fragments: { Content, CurrentForm, Breadcrumbs, ValidationResult: validationResult(errors) },
  };
}
