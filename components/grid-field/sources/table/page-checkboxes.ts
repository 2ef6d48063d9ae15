import { all, closestTo } from '../../../../src/dom/query.js';
import { notify } from '../../../../src/events/bus.js';
import { t } from '../../../../src/translations/translate.js';
import { checkboxIn, selectionColumnOf } from '../server-paged/markup.js';
import { addedCell, cellsByColumn } from '../../cell-grid.js';
import { headerCellsOf, rowSelector, shownRows } from '../../table-parts.js';

const hiddenBoxes = `tr[data-off-page] > :not(.${addedCell}) input[type=checkbox]`;

/** The page's script takes every row for visible. This keeps its "select all" off the rows that the grid hides. */
export class PageCheckboxes {
  private isClicking = false;

  constructor(private readonly source: { readonly table: HTMLTableElement | null }) {}

  listen(signal: AbortSignal): void {
    const options = { capture: true, signal };
    window.addEventListener('click', (event) => this.watchClick(event), options);
    window.addEventListener('submit', () => this.deselectHidden(), options);
  }

  /** For when other rows are showing. */
  followRows(): void {
    const count = this.deselectHidden();
    if (count) notify(t('gridDeselectedHidden', { count }), 'info');
  }

  /** Whatever the column is for, a click on one checkbox changes none that is hidden. */
  private watchClick(event: Event): void {
    const { table } = this.source;
    if (this.isClicking || !table) return;
    // The click may be the one that acts on the selection.
    this.deselectHidden();
    const clicked = closestTo(event, 'input[type=checkbox]');
    const isInSight = table.contains(clicked) && !clicked!.matches(hiddenBoxes);
    const boxes = isInSight ? all<HTMLInputElement>(table, hiddenBoxes) : [];
    const before = boxes.map(({ checked }) => checked);
    setTimeout(() => {
      this.toggle(boxes.filter(({ checked }, index) => checked !== before[index]));
      this.deselectHidden();
    });
  }

  /** Returns how many rows were selected unseen. */
  private deselectHidden(): number {
    const { table } = this.source;
    if (!table?.querySelector(`${hiddenBoxes}:checked`)) return 0;
    const column = selectionColumnOf(table);
    const boxes = all<HTMLTableRowElement>(table, rowSelector).flatMap(
      (row) => checkboxIn(cellsByColumn(row)[column]) ?? [],
    );
    // What the server has ticked is stored data, such as a set of rights, and no selection.
    if (boxes.some(({ defaultChecked }) => defaultChecked)) return 0;
    const unseen = boxes.filter((box) => box.checked && box.matches(hiddenBoxes));
    this.toggle(unseen);
    return unseen.length;
  }

  /** By clicks, so that the page's own count and highlighting follow. */
  private toggle(boxes: HTMLInputElement[]): void {
    if (!boxes.length) return;
    this.isClicking = true;
    for (const box of boxes) {
      const wanted = !box.checked;
      box.click();
      box.checked = wanted;
    }
    this.isClicking = false;
    this.matchHeader(boxes[0]!);
  }

  /** The page has unticked it, since not every row is ticked. It has to clear those that are showing, though. */
  private matchHeader(box: HTMLInputElement): void {
    const { table } = this.source;
    const column = cellsByColumn(box.closest('tr')!).findIndex((cell) => cell.contains(box));
    const header = checkboxIn(headerCellsOf(table)[column]);
    const shown = shownRows(table).flatMap((row) => checkboxIn(cellsByColumn(row)[column]) ?? []);
    if (header) header.checked = shown.length > 0 && shown.every(({ checked }) => checked);
  }
}
