import { createHash } from 'node:crypto';
import type { Column } from 'cms-elements/csv';
import { html } from 'hono/html';
import { productStatuses, type Product } from '../database/schema.js';
import { badge, formatDay, formatPrice, type Markup } from '../views/markup.js';
import { editableColumns, productColumns } from './columns.js';
import { formatState, stateQuery, type GridAction, type GridView } from './grid-state.js';
import { itemUrl, type ProductPage } from './repository.js';

export interface GridSetup {
  /** Where the grid posts. */
  url: string;
  pageSize: number;
  /** Whether it has the search, editable cells and every column. */
  isFull: boolean;
}

export const filterSchema = {
  schema: {
    fields: [
      {
        name: 'Search__Status',
        title: 'Status',
        schemaType: 'SingleSelect',
        source: productStatuses.map((value) => ({ value, title: value })),
      },
      {
        name: 'Search__Featured',
        title: 'Featured',
        schemaType: 'SingleSelect',
        source: [{ value: '1', title: 'Featured only' }],
      },
    ],
  },
};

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

function header({ name, type, options, required }: Column, view: GridView, { isFull }: GridSetup): Markup {
  const isSorted = name === view.column;
  const sorted = isSorted ? `ss-gridfield-sorted-${view.descending ? 'desc' : 'asc'}` : '';
  const actionName = isSorted && !view.descending ? 'sortdesc' : 'sortasc';
  return html`<th
    class="col-${name} ${numberColumns.includes(name) && 'grid-field__col-number'}"
    data-name="${name}"
    data-type="${type ?? 'text'}"
    ${options && html`data-options="${options.join('|')}"`}
    ${required && 'data-required'}
    ${isFull && editableColumns.includes(name) && 'data-editable'}
  >
    ${actionButton(name, `grid-field__sort ${sorted}`, { actionName, args: { SortColumn: name } })}
  </th>`;
}

function searchHolder({ filters }: GridView, url: string): Markup {
  const [search, clear] = (['filter', 'reset'] as const).map((actionName) =>
    actionAttributes({ actionName, args: {} }),
  );
  const schema = {
    formSchemaUrl: `${url}/schema/SearchForm`,
    name: 'q',
    placeholder: 'Search products',
    gridfield: 'products',
    filters,
    searchAction: search!.name,
    searchActionState: search!['data-action-state'],
    clearAction: clear!.name,
    clearActionState: clear!['data-action-state'],
  };
  return html`<div class="grid-field__search-holder" data-schema="${JSON.stringify(schema)}"></div>`;
}

function row(product: Product, view: GridView, { isFull }: GridSetup): Markup {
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
    <td class="col-Price grid-field__col-number" data-value="${product.price_cents / 100}">
      ${formatPrice(product.price_cents)}
    </td>
    <td class="col-Stock grid-field__col-number">${product.stock}</td>
    <td class="col-Status" data-value="${product.status}">
      ${badge(product.status, statusTones[product.status])}
      ${product.featured ? badge('Featured', 'quiet') : ''}
    </td>
    ${isFull && html`<td class="col-Added">${formatDay(product.added)}</td>`}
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

export function gridView(page: ProductPage, setup: GridSetup): Markup {
  const { view, products } = page;
  const columns = productColumns.filter(({ name }) => setup.isFull || name !== 'Added');
  const wide = (className: string, content: Markup | string): Markup =>
    html`<td class="${className}" colspan="${columns.length + 1}">${content}</td>`;
  const emptyText = Object.keys(view.filters).length
    ? 'No product matches the search.'
    : 'There are no products yet.';
  return html`<fieldset class="grid-field" data-name="products" data-url="${setup.url}" aria-label="Products">
    ${setup.isFull && searchHolder(view, setup.url)}
    <input type="hidden" class="gridstate" name="products[GridState]" value="${formatState(view)}" />
    <table class="grid-field__table">
      <thead>
        <tr>
          ${columns.map((column) => header(column, view, setup))}
          <th class="col-Actions"></th>
        </tr>
      </thead>
      <tbody>
        ${products.map((product) => row(product, view, setup))}
        ${
          !products.length &&
          html`<tr class="ss-gridfield-item ss-gridfield-no-items">
            ${wide('', emptyText)}
          </tr>`
        }
      </tbody>
      ${
        products.length > 0 &&
        html`<tfoot>
          <tr>
            ${wide('grid-field__paginator', pager(page))}
          </tr>
        </tfoot>`
      }
    </table>
  </fieldset>`;
}
