// Reads the markup of a server-rendered grid. docs/grid-field.md describes it.
import { destructiveKindOf } from '../../src/dialogs/destructive-actions.js';
import { all, textOf } from '../../src/dom/query.js';
import type { GridActionKind } from '../../src/events/event-map.js';
import { t } from '../../src/translations/translate.js';

export const selectors = {
  grid: 'fieldset.grid-field',
  state: 'input.gridstate',
  row: 'tr.ss-gridfield-item:not(.ss-gridfield-no-items)',
  rowLink: 'a.edit-link[href], a.view-link[href]',
  detailLink: 'a:is(.action-detail, .edit-link, .view-link, .new-link)[href]',
  action: 'button.action[name]',
  sort: '.grid-field__sort',
  pager:
    '.ss-gridfield-firstpage, .ss-gridfield-previouspage, .ss-gridfield-nextpage, .ss-gridfield-lastpage',
  pageNumber: '.pagination-page-number input',
  count: '.pagination-records-number',
  menuHolder: '.gridfield-actionmenu__container',
  searchInputs: '.grid-field__search-holder [name], input.relation-search',
};

export function kindOf(button: Element): GridActionKind {
  if (button.matches(selectors.sort)) return 'sort';
  if (button.matches(selectors.pager)) return 'page';
  if (button.matches('.no-ajax, .grid-print-button')) return 'download';
  return destructiveKindOf(button) ?? 'custom';
}

/** The first text in a row, by which an editor knows the record. */
export function titleOf(row: HTMLTableRowElement | null): string {
  const cells = [...(row?.cells ?? [])].filter((cell) => !cell.querySelector(selectors.action));
  return cells.map(textOf).find(Boolean) ?? t('untitledRecord');
}

export function findGrid(root: ParentNode, name: string): HTMLFieldSetElement | undefined {
  return all<HTMLFieldSetElement>(root, selectors.grid).find((grid) => (grid.dataset.name ?? '') === name);
}
