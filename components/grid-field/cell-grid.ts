// Which cell stands in which column. With spans, that is not its place in its row.

type Cell = HTMLTableCellElement;

/** The class of a cell that the grid has added for its own controls. */
export const addedCell = 'cms-grid-added';

/** Has only the rows that a spanning cell stands in or reaches down to. */
const spannedRows = new WeakMap<HTMLTableRowElement, Cell[]>();

export function ownCells(row: HTMLTableRowElement | undefined): Cell[] {
  return [...(row?.cells ?? [])].filter((cell) => !cell.classList.contains(addedCell));
}

/** The cell in each column, as of the last `mapSpans`. A spanning one is in every place that it covers. */
export function cellsByColumn(row: HTMLTableRowElement | undefined): Cell[] {
  return (row && spannedRows.get(row)) ?? ownCells(row);
}

/** Makes a cell span more or fewer columns than the page gave it, in place of the last change for that reason. */
export function adjustSpan(cell: Cell, reason: string, change: number): void {
  const attribute = `data-spans-${reason}`;
  const before = Number(cell.getAttribute(attribute));
  if (change === before) return;
  cell.colSpan += change - before;
  cell.setAttribute(attribute, String(change));
}

/** How many columns the page has made a cell span. */
export function ownSpanOf(cell: Cell): number {
  if (!cell.hasAttribute('colspan')) return 1;
  const changes = [...cell.attributes].filter(({ name }) => name.startsWith('data-spans-'));
  return changes.reduce((span, { value }) => span - Number(value), cell.colSpan);
}

function mapSection(rows: HTMLTableRowElement[]): void {
  const places = rows.map((): Cell[] => []);
  rows.forEach((row, top) => {
    const [cells, taken] = [ownCells(row), places[top]!];
    let column = 0;
    for (const cell of cells) {
      while (taken[column]) column++;
      const end = column + ownSpanOf(cell);
      // A span of 0 reaches to the end of the section.
      for (const covered of places.slice(top, cell.rowSpan ? top + cell.rowSpan : undefined))
        for (let each = column; each < end; each++) covered[each] = cell;
      column = end;
    }
    if (taken.length === cells.length) spannedRows.delete(row);
    else spannedRows.set(row, taken);
  });
}

export function mapSpans(table: HTMLTableElement): void {
  for (const section of table.querySelectorAll<HTMLTableSectionElement>(':scope > :is(thead, tbody, tfoot)'))
    mapSection([...section.rows]);
}
