import { create } from '../../../../src/dom/create.js';
import { all, textOf } from '../../../../src/dom/query.js';
import { readJson } from '../../../../src/element/warn.js';
import { addIcon } from '../../../../src/theme/icons.js';
import { t, writeTranslated } from '../../../../src/translations/translate.js';
import { titleOf } from '../../table-parts.js';
import { selectors } from './markup.js';

function addMenu(host: Element, holder: HTMLElement): void {
  let menu = holder.querySelector('cms-action-menu');
  // A clone's menu has lost its schema.
  if (menu?.schema.length) return;
  const schema = readJson(host, "an action menu's data-schema", holder.dataset.schema);
  // With no menu, the row's plain controls stay visible.
  if (!Array.isArray(schema) || !schema.length) return;
  menu ??= create('cms-action-menu');
  menu.schema = schema;
  writeTranslated(() => (menu.label = t('gridRowActions', { title: titleOf(holder.closest('tr')) })));
  if (!menu.parentNode) holder.append(menu);
  for (const fallback of all(holder.closest('td') ?? holder, selectors.menuFallback)) fallback.hidden = true;
}

function exposeSort(button: HTMLElement): void {
  const header = button.closest('th');
  if (!header) return;
  if (button.matches(selectors.ascending)) header.ariaSort = 'ascending';
  else if (button.matches(selectors.descending)) header.ariaSort = 'descending';
}

/** Adds what the server leaves to the client: menus, icons and ARIA. Running it again changes nothing. */
export function decorate(host: Element, grid: HTMLElement): void {
  all(grid, selectors.menuHolder).forEach((holder) => addMenu(host, holder));
  all(grid, selectors.sort).forEach(exposeSort);
  all(grid, ':is(a, button)[class*="font-icon-"]:not([hidden])').forEach(addIcon);
  for (const button of all(grid, 'button[data-modal]')) {
    // It names markup that is not on the page.
    button.removeAttribute('aria-controls');
    button.ariaHasPopup = 'dialog';
  }
  for (const header of all(grid, selectors.actionsHeader)) {
    if (textOf(header)) continue;
    const label = header.appendChild(create('span', { class: 'sr-only' }));
    writeTranslated(() => (label.textContent = t('gridActions')));
  }
  for (const input of all<HTMLInputElement>(grid, selectors.relationSearch))
    input.ariaLabel ??= input.placeholder;
  for (const input of all<HTMLInputElement>(grid, selectors.pageNumber)) {
    if (!input.ariaLabel) writeTranslated(() => (input.ariaLabel = input.title || t('gridPageNumber')));
    input.inputMode = 'numeric';
  }
}
