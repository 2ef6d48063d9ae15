import { all } from '../../../src/dom/query.js';
import { shownRows } from '../table-parts.js';
import type { Grid } from '../types.js';

const scrollZone = 64;

/** Where a drop would put the row, and what to mark meanwhile. */
interface Target {
  element: Element;
  mark: 'before' | 'after' | 'page';
  position: number;
}

/** Dropped on a pager's button, a row goes to the near end of that page, or the far end of the list. */
function pagerTarget(host: Grid, x: number, y: number): Target | undefined {
  const { query, total } = host.source!;
  const start = (query.page - 1) * query.pageSize;
  const positions = { first: 0, previous: start - 1, next: start + query.pageSize, last: total - 1 };
  const element = host.shadowRoot!.elementFromPoint(x, y)?.closest('button:enabled');
  const [, position] =
    Object.entries(positions).find(([name]) => element?.matches(`.ss-gridfield-${name}page`)) ?? [];
  return position === undefined ? undefined : { element: element!, mark: 'page', position };
}

function rowTarget(host: Grid, from: number, y: number): Target | undefined {
  const rows = shownRows(host.source!.table);
  const element = rows.find((row) => y < row.getBoundingClientRect().bottom) ?? rows.at(-1);
  if (!element) return undefined;
  const { top, height } = element.getBoundingClientRect();
  const isAfter = y > top + height / 2;
  const gap = host.source!.positionOf(element) + Number(isAfter);
  return { element, mark: isAfter ? 'after' : 'before', position: gap > from ? gap - 1 : gap };
}

/** Follows the pointer until it is released. Resolves with the row's new position, or undefined after Escape. */
export function dragRow(
  host: Grid,
  row: HTMLTableRowElement,
  start: PointerEvent,
): Promise<number | undefined> {
  const from = host.source!.positionOf(row);
  const dragging = new AbortController();
  const { signal } = dragging;
  let { clientX: x, clientY: y } = start;
  let target: Target | undefined;

  const aim = (): void => {
    target?.element.removeAttribute('data-drop');
    target = pagerTarget(host, x, y) ?? rowTarget(host, from, y);
    target?.element.setAttribute('data-drop', target.mark);
  };
  const scrollNearEdges = (): void => {
    if (signal.aborted) return;
    const { top, bottom } = host.viewport.getBoundingClientRect();
    const depth = Math.min(0, y - top - scrollZone) + Math.max(0, y - bottom + scrollZone);
    if (target && target.mark !== 'page' && depth) {
      host.viewport.scrollTop += depth / 4;
      aim();
    }
    requestAnimationFrame(scrollNearEdges);
  };

  row.toggleAttribute('data-dragged', true);
  scrollNearEdges();
  return new Promise((resolve) => {
    const end = (position?: number): void => {
      dragging.abort();
      target?.element.removeAttribute('data-drop');
      all(host, '[data-dragged]').forEach((each) => each.removeAttribute('data-dragged'));
      resolve(position);
    };
    const follow = (event: PointerEvent): void => {
      [x, y] = [event.clientX, event.clientY];
      aim();
    };
    window.addEventListener('pointermove', follow, { signal });
    window.addEventListener('pointerup', () => end(target?.position), { signal });
    window.addEventListener('pointercancel', () => end(), { signal });
    window.addEventListener('keydown', ({ key }) => key === 'Escape' && end(), { signal });
  });
}
