// Reads the markup of a server-rendered grid. docs/server-grid.md describes it.
import { destructiveKindOf } from '../../../../src/dialogs/destructive-actions.js';
import { all } from '../../../../src/dom/query.js';
import type { GridActionKind } from '../../../../src/events/event-map.js';

export const pagerButton = (name: string): string => `.ss-gridfield-${name}page`;

export const selectors = {
  grid: 'fieldset.grid-field',
  state: 'input.gridstate',
  rowLink: 'a.edit-link[href], a.view-link[href]',
  detailLink: 'a:is(.action-detail, .edit-link, .view-link, .new-link)[href]',
  action: 'button.action[name]',
  sort: '.grid-field__sort',
  ascending: '.ss-gridfield-sorted-asc',
  descending: '.ss-gridfield-sorted-desc',
  pager: ['first', 'previous', 'next', 'last'].map(pagerButton).join(),
  pageNumber: '.pagination-page-number input',
  count: '.pagination-records-number',
  noRows: '.ss-gridfield-no-items',
  actionsHeader: 'th.col-Actions',
  /** A row's plain controls that its menu stands in for. */
  menuFallback: '.action-menu--handled',
  menuHolder: '.gridfield-actionmenu__container',
  searchButton: 'button[name=showFilter]',
  searchHolder: '.grid-field__search-holder',
  relationSearch: 'input.relation-search',
  relationAdd: '.action_gridfield_relationadd',
  searchInputs: '.grid-field__search-holder [name], input.relation-search',
};

/** The classes of a grid whose rows are to be fetched once it is in view, and of one that has them. */
export const lazyClasses = { waiting: 'grid-field--lazy-loadable', loaded: 'grid-field--lazy-loaded' };

export function kindOf(button: Element): GridActionKind {
  if (button.matches(selectors.sort)) return 'sort';
  if (button.matches(selectors.pager)) return 'page';
  if (button.matches('.no-ajax, .grid-print-button')) return 'download';
  if (button.matches('[data-modal]')) return 'import';
  return destructiveKindOf(button) ?? 'custom';
}

export function findGrid(root: ParentNode, name: string): HTMLFieldSetElement | undefined {
  return all<HTMLFieldSetElement>(root, selectors.grid).find((grid) => (grid.dataset.name ?? '') === name);
}
