import { arrayOf } from '../../../src/arrays.js';
import { element, type HtmlElement } from '../../../src/html/tree.js';
import type { MessageKey } from '../../../src/translations/english.js';
import type { Surface } from '../engine/surface.js';

type Cell = HTMLTableCellElement;

/** For each row, the cell that covers each column. */
function slotsOf({ rows }: HTMLTableElement): Cell[][] {
  const slots = [...rows].map((): Cell[] => []);
  [...rows].forEach(({ cells }, top) => {
    let left = 0;
    for (const cell of cells) {
      while (slots[top]![left]) left++;
      for (const row of slots.slice(top, top + (cell.rowSpan || 1)))
        for (let column = 0; column < cell.colSpan; column++) row[left + column] = cell;
    }
  });
  return slots;
}

/** Adds, removes and merges around one cell. Merged cells grow and shrink. */
class TableEdit {
  readonly table: HTMLTableElement;
  private readonly slots: Cell[][];
  private readonly top: number;
  private readonly left: number;

  constructor(
    private readonly surface: Surface,
    private readonly cell: Cell,
  ) {
    this.table = cell.closest('table')!;
    this.slots = slotsOf(this.table);
    this.top = (cell.parentElement as HTMLTableRowElement).rowIndex;
    this.left = this.slots[this.top]!.indexOf(cell);
  }

  addRow(): void {
    const { slots, table } = this;
    const last = slots.findLastIndex((row) => row.includes(this.cell));
    const row = this.surface.make('tr', []);
    const isUnderHead = table.rows[last] === table.tHead?.lastElementChild && table.tBodies[0];
    if (isUnderHead) isUnderHead.prepend(row);
    else table.rows[last]!.after(row);
    for (const cell of new Set(slots[last])) {
      if (slots[last + 1]?.includes(cell)) this.resize(cell, 'rowspan', 1);
      else row.append(...arrayOf(cell.colSpan, () => this.newCell('td')));
    }
    if (row.firstChild) this.surface.select(row.firstChild, false);
  }

  addColumn(): void {
    const column = this.left + this.cell.colSpan - 1;
    const grown = new Set<Cell>();
    this.slots.forEach((row, top) => {
      const cell = row[column];
      if (cell && cell === row[column + 1]) return grown.add(cell);
      const tr = this.table.rows[top]!;
      return tr.insertBefore(
        this.newCell(cell?.localName ?? 'td'),
        row.slice(column + 1).find((each) => each.parentNode === tr) ?? null,
      );
    });
    grown.forEach((cell) => this.resize(cell, 'colspan', 1));
  }

  deleteRow(): void {
    const { slots, top, table } = this;
    const [row, next] = [table.rows[top]!, table.rows[top + 1]];
    for (const cell of new Set(slots[top])) {
      if (cell.rowSpan < 2) continue;
      const after = slots[top + 1]?.slice(slots[top]!.indexOf(cell)).find((each) => each.parentNode === next);
      if (cell.parentNode === row) next?.insertBefore(cell, after ?? null);
      this.resize(cell, 'rowspan', -1);
    }
    row.remove();
    this.settle();
  }

  deleteColumn(): void {
    for (const cell of new Set(this.slots.flatMap((row) => row[this.left] ?? []))) {
      if (cell.colSpan > 1) this.resize(cell, 'colspan', -1);
      else cell.remove();
    }
    this.settle();
  }

  can(edit: (typeof edits)[keyof typeof edits]): boolean {
    const { cell } = this;
    const allows = (attribute: string): boolean => this.surface.rules.allows(cell.localName, attribute);
    if (edit === 'mergeAfter') return allows('colspan') && Boolean(this.neighbour('after'));
    if (edit === 'mergeBelow') return allows('rowspan') && Boolean(this.neighbour('below'));
    if (edit === 'split') return cell.colSpan * cell.rowSpan > 1;
    return true;
  }

  /** The neighbour that makes a rectangle with the cell, if there is one. */
  private neighbour(side: 'after' | 'below'): Cell | undefined {
    const { cell, slots, top, left } = this;
    if (side === 'after') {
      const other = slots[top]![left + cell.colSpan];
      return other?.parentNode === cell.parentNode && other.rowSpan === cell.rowSpan ? other : undefined;
    }
    const row = slots[top + cell.rowSpan];
    const other = row?.[left];
    // No cell reaches from a table's head into its body.
    const isInSection = other?.parentNode!.parentNode === cell.parentNode!.parentNode;
    return isInSection && row!.indexOf(other!) === left && other!.colSpan === cell.colSpan
      ? other
      : undefined;
  }

  mergeAfter(): void {
    const other = this.neighbour('after')!;
    this.absorb(other, 'colspan', other.colSpan);
  }

  mergeBelow(): void {
    const other = this.neighbour('below')!;
    this.absorb(other, 'rowspan', other.rowSpan);
  }

  /** The content stays in the first of the cells. */
  split(): void {
    const { cell, slots, top, left } = this;
    const { rowSpan, colSpan } = cell;
    [...this.table.rows].slice(top, top + rowSpan).forEach((row, down) => {
      const after = slots[top + down]!.slice(left + colSpan).find((each) => each.parentNode === row);
      const added = arrayOf(down ? colSpan : colSpan - 1, () => this.newCell(cell.localName));
      for (const each of added) row.insertBefore(each, after ?? null);
    });
    this.resize(cell, 'colspan', 1 - colSpan);
    this.resize(cell, 'rowspan', 1 - rowSpan);
  }

  deleteTable(): void {
    const line = this.surface.engine.createDefaultBlock();
    const near = this.table.nextElementSibling ?? this.table.previousElementSibling;
    this.table.replaceWith(...(near ? [] : [line]));
    this.surface.select(near ?? line, false);
    this.surface.engine.getSelection().collapse(true);
  }

  private absorb(other: Cell, name: 'rowspan' | 'colspan', span: number): void {
    const { cell } = this;
    const isEmpty = (each: Cell): boolean =>
      !each.textContent!.trim() && !each.querySelector(':not(br, p, div)');
    if (isEmpty(cell)) cell.replaceChildren(...other.childNodes);
    else if (!isEmpty(other)) {
      const endsLine =
        cell.lastChild instanceof Element && cell.lastChild.matches('br, p, div, ul, ol, table');
      cell.append(...(endsLine ? [] : [document.createElement('br')]), ...other.childNodes);
    }
    other.remove();
    this.resize(cell, name, span);
    this.surface.select(cell, false);
  }

  private settle(): void {
    const cell = (this.table.rows[this.top] ?? this.table).querySelector('td, th');
    if (cell) this.surface.select(cell, false);
    else this.deleteTable();
  }

  private newCell(tag: string): HTMLElement {
    const cell = this.surface.make(tag, []);
    cell.append(document.createElement('br'));
    return cell;
  }

  private resize(cell: Cell, name: 'rowspan' | 'colspan', change: number): void {
    const attributes = this.surface
      .attributesOf(cell)
      .set(name, String((name === 'rowspan' ? cell.rowSpan : cell.colSpan) + change));
    if (attributes.get(name) === '1') attributes.delete(name);
    // In place, since the slots point at it.
    const model = this.surface.make(cell.localName, attributes);
    cell.className = model.className;
    cell.setAttribute(name, attributes.get(name) ?? '1');
  }
}

function insertTable(surface: Surface): void {
  const row = (tag: string): HtmlElement => element('tr', [], [element(tag), element(tag)]);
  const head =
    surface.rules.allows('thead') && surface.rules.allows('th') ? [element('thead', [], [row('th')])] : [];
  const holder = document.createElement('template');
  holder.innerHTML = surface.toEditor.html([
    element('table', [], [...head, element('tbody', [], [row('td'), row('td')])]),
  ]);
  const table = holder.content.firstElementChild!;
  const block = surface.closest('.cms-editor-content > *') ?? surface.root.lastElementChild!;
  block[block.textContent!.trim() || block.querySelector('img') ? 'after' : 'before'](table);
  // So that there is a line to go on writing in.
  if (!table.nextElementSibling) table.after(surface.engine.createDefaultBlock());
  surface.select(table.querySelector('td, th')!, false);
}

const edits = {
  editorAddRow: 'addRow',
  editorAddColumn: 'addColumn',
  editorMergeAfter: 'mergeAfter',
  editorMergeBelow: 'mergeBelow',
  editorSplitCell: 'split',
  editorDeleteRow: 'deleteRow',
  editorDeleteColumn: 'deleteColumn',
  editorDeleteTable: 'deleteTable',
} as const;

/** What can be done at the caret. */
export function tableActions(surface: Surface): [MessageKey, () => void][] {
  const cellAt = (): Cell | undefined => surface.closest<Cell>('td, th');
  if (!cellAt()) return [['editorInsertTable', () => insertTable(surface)]];
  const editHere = (): TableEdit | undefined => cellAt() && new TableEdit(surface, cellAt()!);
  const offered = editHere()!;
  return Object.entries(edits)
    .filter(([, method]) => offered.can(method))
    .map(([label, method]) => [
      label as MessageKey,
      () => {
        const edit = editHere();
        if (edit?.can(method)) edit[method]();
      },
    ]);
}
