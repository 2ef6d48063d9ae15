import { createHash } from 'node:crypto';
import { holdsNumbers } from '../../values/columns.js';
import type { Row } from '../data/database.js';
import { stampOf } from '../data/stamps.js';
import { texts } from '../texts.js';
import type { GridColumn, GridOptions, GridRowAction } from './grid-options.js';
import { formatState, stateQuery, type GridAction, type GridView } from './grid-state.js';
import { html, type Markup } from './markup.js';

export interface GridPage<Item> {
  rows: Item[];
  /** The view that was asked for, with its page brought within range. */
  view: GridView;
  offset: number;
  total: number;
  lastPage: number;
}

const classesOf = (column: GridColumn<never>): string =>
  `col-${column.name}${holdsNumbers(column) ? ' grid-field__col-number' : ''}`;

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

function header(column: GridColumn<never>, view: GridView): Markup {
  const { name, title = name, type = 'text', options, required, editable, orderBy } = column;
  const isSorted = name === view.column;
  const sorted = isSorted ? `ss-gridfield-sorted-${view.descending ? 'desc' : 'asc'}` : '';
  const actionName = isSorted && !view.descending ? 'sortdesc' : 'sortasc';
  return html`<th
    class="${classesOf(column)}"
    data-name="${name}"
    data-type="${type}"
    ${options && html`data-options="${options.join('|')}"`}
    ${required && 'data-required'}
    ${editable && 'data-editable'}
  >
    ${orderBy === false ? title : actionButton(title, `grid-field__sort ${sorted}`, { actionName, args: { SortColumn: name } })}
  </th>`;
}

function searchHolder<Item>({ filters }: GridView, { name, url, search }: GridOptions<Item>): Markup {
  const [filter, reset] = ['filter', 'reset'].map((actionName) => actionAttributes({ actionName, args: {} }));
  const schema = {
    formSchemaUrl: search!.filters && url,
    name: 'q',
    placeholder: search!.placeholder ?? texts.search,
    gridfield: name,
    filters,
    searchAction: filter!.name,
    searchActionState: filter!['data-action-state'],
    clearAction: reset!.name,
    clearActionState: reset!['data-action-state'],
  };
  return html`<div class="grid-field__search-holder" data-schema="${JSON.stringify(schema)}"></div>`;
}

function rowView<Item extends { id: number }>(row: Item, view: GridView, options: GridOptions<Item>): Markup {
  const stamp = options.mustMatch && stampOf(options.mustMatch(row));
  const actionOf = ({ name, deletes }: GridRowAction<Item>): GridAction => ({
    actionName: name,
    args: { RecordID: row.id, stamp: deletes ? stamp : undefined },
  });
  const url = options.editUrl && options.editUrl(row) + stateQuery(options.name, view);
  const actions = options.actions?.filter(({ appliesTo }) => appliesTo?.(row) ?? true) ?? [];
  const classes = ({ icon, deletes }: GridRowAction<Item>): string =>
    [icon && `font-icon-${icon}`, deletes && 'action--delete'].filter(Boolean).join(' ');
  const menu = [
    ...(url
      ? [
          {
            type: 'link',
            title: texts.edit,
            url,
            group: 'Default',
            data: { classNames: 'font-icon-edit action-detail edit-link' },
          },
        ]
      : []),
    ...actions
      .filter(({ isButton }) => !isButton)
      .map((action) => ({
        type: 'submit',
        title: action.title,
        group: action.deletes ? 'Danger' : 'Default',
        data: {
          type: 'button',
          classNames: classes(action),
          ...actionAttributes(actionOf(action)),
        },
      })),
  ];
  const cell = (column: GridColumn<Item>): Markup =>
    html`<td class="${classesOf(column)}" ${column.value && html`data-value="${column.value(row)}"`}>
      ${column.cell ? column.cell(row) : (row as Row)[column.name]}
    </td>`;
  return html`<tr class="ss-gridfield-item" data-id="${row.id}">
    ${options.columns.map(cell)}
    <td class="grid-field__col-compact">
      ${actions.map((each) => each.isButton && actionButton(each.title, `btn btn-sm ${classes(each)}`, actionOf(each)))}
      ${url && html`<a class="edit-link action-menu--handled" href="${url}">${texts.edit}</a>`}
      ${menu.length > 0 && html`<div class="gridfield-actionmenu__container" data-schema="${JSON.stringify(menu)}"></div>`}
    </td>
  </tr>`;
}

function pager({ view, offset, rows, total, lastPage }: GridPage<unknown>): Markup {
  const button = (name: keyof typeof texts.pager, icon: string, page: number): Markup =>
    actionButton(
      texts.pager[name],
      `btn btn--hide-text font-icon-angle-${icon} ss-gridfield-${name}page`,
      { actionName: 'paginate', args: { page } },
      page === view.page || page < 1 || page > lastPage,
    );
  return html`<div class="grid-field__paginator__controls">
      ${button('first', 'double-left', 1)} ${button('previous', 'left', view.page - 1)}
      <span class="pagination-page-number"
        >${texts.pager.page}
        <input class="text no-change-track" value="${view.page}" /> ${texts.of(lastPage)}</span
      >
      ${button('next', 'right', view.page + 1)} ${button('last', 'double-right', lastPage)}
    </div>
    <span class="grid-field__paginator_numbers pagination-records-number"
      >${offset + 1}–${offset + rows.length} ${texts.of(total)}</span
    >`;
}

export function gridView<Item extends { id: number }>(
  page: GridPage<Item>,
  options: GridOptions<Item>,
): Markup {
  const [{ view, rows }, { name, url, label, columns }] = [page, options];
  const wide = (className: string, content: unknown): Markup =>
    html`<td class="${className}" colspan="${columns.length + 1}">${content}</td>`;
  const emptyText = { ...texts, ...options.texts }[Object.keys(view.filters).length ? 'noMatches' : 'noRows'];
  return html`<fieldset class="grid-field" data-name="${name}" data-url="${url}" aria-label="${label}">
    ${options.search && searchHolder(view, options)}
    <input type="hidden" class="gridstate" name="${name}[GridState]" value="${formatState(view)}" />
    <table class="grid-field__table">
      <thead>
        <tr>
          ${columns.map((column) => header(column, view))}
          <th class="col-Actions"></th>
        </tr>
      </thead>
      <tbody>
        ${rows.map((row) => rowView(row, view, options))}
        ${
          !rows.length &&
          html`<tr class="ss-gridfield-item ss-gridfield-no-items">
            ${wide('', emptyText)}
          </tr>`
        }
      </tbody>
      ${
        rows.length > 0 &&
        html`<tfoot>
          <tr>
            ${wide('grid-field__paginator', pager(page))}
          </tr>
        </tfoot>`
      }
    </table>
  </fieldset>`;
}
