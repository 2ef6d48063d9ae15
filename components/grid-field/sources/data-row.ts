import { isTemplateResult } from 'lit/directive-helpers.js';
import { confirmAction } from '../../../src/dialogs/confirm.js';
import { create } from '../../../src/dom/create.js';
import { webUrl } from '../../../src/dom/urls.js';
import { warn } from '../../../src/element/warn.js';
import { notify } from '../../../src/events/bus.js';
import { supply } from '../../../src/injector/components.js';
import { within } from '../../../src/injector/context.js';
import { plainNodes } from '../../../src/injector/plain-nodes.js';
import { registry } from '../../../src/injector/registry.js';
import { t } from '../../../src/translations/translate.js';
import { holdsNumbers, textOfValue, type Row } from '../../../src/values/columns.js';
import { titleOf } from '../table-parts.js';
import type { Grid, GridColumn, RowAction } from '../types.js';

export const numberCell = 'grid-field__col-number';

export const cellClass = (column: GridColumn): string =>
  `col-${column.name.replace(/\s/g, '-')}${holdsNumbers(column) ? ` ${numberCell}` : ''}`;

export interface CellProps {
  value: unknown;
  row: Row;
  column: GridColumn;
}

supply({
  GridCell({ value, row, column }: CellProps): unknown {
    const content = column.render ? column.render(value, row) : value;
    return content instanceof Node || isTemplateResult(content) ? content : textOfValue(content);
  },
});

/** A faulty renderer costs its cells their looks, not the grid its rows. */
function contentOf(host: Grid, context: string, column: GridColumn, row: Row): Node | string {
  const value = row[column.name];
  try {
    return plainNodes(
      within(context, () => registry.getComponent<CellProps>('GridCell', context)({ value, row, column })),
    );
  } catch (error) {
    warn(host, `the renderer of "${column.name}" failed. ${(error as Error).message}`);
    return textOfValue(value);
  }
}

async function run(host: Grid, action: RowAction, row: Row, id: string): Promise<void> {
  const { title, confirm, danger } = action;
  if (!host.announce({ action: 'custom', title, id })) return;
  if (
    confirm &&
    !(await confirmAction({ heading: t('areYouSure'), text: confirm, confirmLabel: title, danger }))
  )
    return;
  try {
    await action.run?.(row);
  } catch (error) {
    notify((error as Error).message, 'error');
  }
}

function entryFor(host: Grid, action: RowAction, row: Row, id: string): HTMLElement | [] {
  if (action.when?.(row) === false) return [];
  if (action.href) {
    const url = webUrl(action.href(row));
    return url ? create('a', { href: url.href, class: 'edit-link' }, action.title) : [];
  }
  const button = create('button', { type: 'button', class: action.danger ? 'delete' : '' }, action.title);
  button.onclick = () => run(host, action, row, id);
  return button;
}

/** None for a row that has no action. */
export function rowMenu(host: Grid, row: Row, id: string, title: string): HTMLElement[] {
  const entries = host.rowActions.flatMap((action) => entryFor(host, action, row, id));
  return entries.length
    ? [create('cms-action-menu', { label: t('gridRowActions', { title }) }, ...entries)]
    : [];
}

/** A row's only action shows as a button with its title, for which a table of fixed columns has to leave room. */
export function lettersOfLoneAction(actions: RowAction[]): number {
  const isEverAlone = actions.filter(({ when }) => !when).length < 2;
  return isEverAlone ? Math.max(0, ...actions.map(({ title }) => String(title).length)) : 0;
}

export function dataRow(
  host: Grid,
  context: string,
  columns: GridColumn[],
  row: Row,
  id: string,
): HTMLTableRowElement {
  const element = create('tr', { class: 'ss-gridfield-item', 'data-id': id });
  for (const column of columns) {
    const cell = element.appendChild(
      create('td', { class: cellClass(column) }, contentOf(host, context, column, row)),
    );
    if (column.editable) cell.dataset.value = textOfValue(row[column.name]);
  }
  if (!host.rowActions.length) return element;
  element.append(
    create('td', { class: 'grid-field__col-compact' }, ...rowMenu(host, row, id, titleOf(element))),
  );
  return element;
}
