import { followDrag, gapAt, type DropTarget } from '../../../src/dom/drag.js';
import { pagerButton } from '../sources/server/markup.js';
import { shownRows } from '../table-parts.js';
import type { Grid } from '../types.js';

/** Dropped on a pager's button, a row goes to the near end of that page, or the far end of the list. */
function pagerTarget(host: Grid, x: number, y: number): DropTarget | undefined {
  const { query, total } = host.source!;
  const start = (query.page - 1) * query.pageSize;
  const positions = { first: 0, previous: start - 1, next: start + query.pageSize, last: total - 1 };
  const element = host.shadowRoot!.elementFromPoint(x, y)?.closest('button:enabled');
  const [, position] = Object.entries(positions).find(([name]) => element?.matches(pagerButton(name))) ?? [];
  return position === undefined ? undefined : { element: element!, mark: 'page', position };
}

/** Resolves with the row's new position, or undefined after Escape. */
export async function dragRow(
  host: Grid,
  row: HTMLTableRowElement,
  start: PointerEvent,
): Promise<number | undefined> {
  const source = host.source!;
  const from = source.positionOf(row);
  const target = await followDrag(
    start,
    row,
    host.viewport,
    (x, y) =>
      pagerTarget(host, x, y) ?? gapAt(shownRows(source.table), (each) => source.positionOf(each), from, y),
  );
  return target?.position;
}
