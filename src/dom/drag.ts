import { keyOf } from './keys.js';

const scrollZone = 64;

/** Where a drop would land, and what to mark meanwhile. */
export interface DropTarget {
  element: Element;
  mark: 'before' | 'after' | 'page';
  position: number;
}

/** The gap in a column of items that is nearest to `y`, for the item that has the position `from`. */
export function gapAt<Item extends Element>(
  items: Item[],
  positionOf: (item: Item) => number,
  from: number,
  y: number,
): DropTarget | undefined {
  const element = items.find((item) => y < item.getBoundingClientRect().bottom) ?? items.at(-1);
  if (!element) return undefined;
  const { top, height } = element.getBoundingClientRect();
  const isAfter = y > top + height / 2;
  const gap = positionOf(element) + Number(isAfter);
  return { element, mark: isAfter ? 'after' : 'before', position: gap > from ? gap - 1 : gap };
}

/** Follows the pointer until it is released. Resolves with the item's new position, or undefined after Escape. */
export function followDrag(
  start: PointerEvent,
  item: Element,
  scroller: Element,
  targetAt: (x: number, y: number) => DropTarget | undefined,
): Promise<number | undefined> {
  const dragging = new AbortController();
  const { signal } = dragging;
  let { clientX: x, clientY: y } = start;
  let target: DropTarget | undefined;

  const aim = (): void => {
    target?.element.removeAttribute('data-drop');
    target = targetAt(x, y);
    target?.element.setAttribute('data-drop', target.mark);
  };
  const scrollNearEdges = (): void => {
    if (signal.aborted) return;
    const { top, bottom } = scroller.getBoundingClientRect();
    const depth = Math.min(0, y - top - scrollZone) + Math.max(0, y - bottom + scrollZone);
    if (target && target.mark !== 'page' && depth) {
      scroller.scrollTop += depth / 4;
      aim();
    }
    requestAnimationFrame(scrollNearEdges);
  };

  item.toggleAttribute('data-dragged', true);
  scrollNearEdges();
  return new Promise((resolve) => {
    const end = (position?: number): void => {
      dragging.abort();
      target?.element.removeAttribute('data-drop');
      item.removeAttribute('data-dragged');
      resolve(position);
    };
    const follow = (event: PointerEvent): void => {
      [x, y] = [event.clientX, event.clientY];
      aim();
    };
    window.addEventListener('pointermove', follow, { signal });
    // A quick release can overtake the last move.
    window.addEventListener('pointerup', (event) => (follow(event), end(target?.position)), { signal });
    window.addEventListener('pointercancel', () => end(), { signal });
    window.addEventListener('keydown', (event) => keyOf(event) === 'Escape' && end(), { signal });
  });
}
