import { createHash } from 'node:crypto';
import { html } from 'hono/html';
import type { Product } from '../database/schema.js';
import { badge, formatPrice, type Markup } from '../views/markup.js';
import { formatState, sortColumns, stateQuery, type GridAction, type GridView } from './grid-state.js';
import { itemUrl, type ProductPage } from './repository.js';

const statusTones = { Active: 'good', Paused: 'warning', Retired: 'quiet' } as const;
const numberColumns = ['Price', 'Stock'];

function actionAttributes(action: GridAction): { name: string; 'data-action-state': string } {
  const state = JSON.stringify(action);
  const id = createHash('sha256').update(state).digest('hex').slice(0, 8);
  return { name: `action_gridFieldAlterAction?StateID=gf_${id}`, 'data-action-state': state };
}

function actionButton(title: string, classes: string, action: GridAction, disabled = false): Markup {
  const { name, 'data-action-state': state } = actionAttributes(action);
  return html`<button
    type="button"
    class="action ${classes}"
    name="${name}"
    value="${title}"
    data-action-state="${state}"
    ${disabled && 'disabled'}
  >
    <span class="btn__title">${title}</span>
  </button>`;
}

function header(column: string, view: GridView): Markup {
  const isSorted = column === view.column;
  const sorted = isSorted ? `ss-gridfield-sorted-${view.descending ? 'desc' : 'asc'}` : '';
  const actionName = isSorted && !view.descending ? 'sortdesc' : 'sortasc';
  return html`<th class="col-${column} ${numberColumns.includes(column) && 'grid-field__col-number'}">
    ${actionButton(column, `grid-field__sort ${sorted}`, { actionName, args: { SortColumn: column } })}
  </th>`;
}

function row(product: Product, view: GridView): Markup {
  const args = { RecordID: product.id };
  const url = `${itemUrl(product.id)}/edit${stateQuery(view)}`;
  const submit = (
    title: string,
    group: string,
    classNames: string,
    actionName: GridAction['actionName'],
  ): object => ({
    type: 'submit',
    title,
    group,
    data: { type: 'button', classNames, ...actionAttributes({ actionName, args }) },
  });
  const menu = [
    {
      type: 'link',
      title: 'Edit',
      url,
      group: 'Default',
      data: { classNames: 'font-icon-edit action-detail edit-link' },
    },
    product.featured
      ? submit('Stop featuring', 'Default', 'font-icon-close', 'unfeature')
      : submit('Feature', 'Default', 'font-icon-check-mark', 'feature'),
    submit('Delete', 'Danger', 'font-icon-trash action--delete', 'deleterecord'),
  ];
  return html`<tr class="ss-gridfield-item" data-id="${product.id}">
    <td class="col-Title">${product.title}</td>
    <td class="col-Code">${product.code}</td>
    <td class="col-Price grid-field__col-number">${formatPrice(product.price_cents)}</td>
    <td class="col-Stock grid-field__col-number">${product.stock}</td>
    <td class="col-Status">
      ${badge(product.status, statusTones[product.status])}
      ${product.featured ? badge('Featured', 'quiet') : ''}
    </td>
    <td class="grid-field__col-compact">
      ${actionButton('Restock', 'btn btn-sm', { actionName: 'restock', args })}
      <a class="edit-link action-menu--handled" href="${url}">Edit</a>
      <div class="gridfield-actionmenu__container" data-schema="${JSON.stringify(menu)}"></div>
    </td>
  </tr>`;
}

function pager({ view, offset, products, total, lastPage }: ProductPage): Markup {
  const button = (title: string, iconName: string, page: number): Markup =>
    actionButton(
      title,
      `btn btn--hide-text font-icon-angle-${iconName} ss-gridfield-${title.toLowerCase()}page`,
      { actionName: 'paginate', args: { page } },
      page === view.page || page < 1 || page > lastPage,
    );
  return html`<div class="grid-field__paginator__controls">
      ${button('First', 'double-left', 1)} ${button('Previous', 'left', view.page - 1)}
      <span class="pagination-page-number"
        >Page <input class="text no-change-track" value="${view.page}" /> of ${lastPage}</span
      >
      ${button('Next', 'right', view.page + 1)} ${button('Last', 'double-right', lastPage)}
    </div>
    <span class="grid-field__paginator_numbers pagination-records-number"
      >${offset + 1}–${offset + products.length} of ${total}</span
    >`;
}

export function gridView(page: ProductPage, url: string): Markup {
  const { view, products } = page;
  return html`<fieldset class="grid-field" data-name="products" data-url="${url}" aria-label="Products">
    <input type="hidden" class="gridstate" name="products[GridState]" value="${formatState(view)}" />
    <table class="grid-field__table">
      <thead>
        <tr>
          ${Object.keys(sortColumns).map((column) => header(column, view))}
          <th class="col-Actions"></th>
        </tr>
      </thead>
      <tbody>
        ${
          products.length
            ? products.map((product) => row(product, view))
            : html`<tr class="ss-gridfield-item ss-gridfield-no-items">
                <td colspan="6">No products yet</td>
              </tr>`
        }
      </tbody>
      ${
        products.length > 0 &&
        html`<tfoot>
          <tr>
            <td class="grid-field__paginator" colspan="6">${pager(page)}</td>
          </tr>
        </tfoot>`
      }
    </table>
  </fieldset>`;
}
