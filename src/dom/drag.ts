import { keyOf } from './keys.js';

const scrollZone = 64;

/** What to mark while a drop would land there. */
export interface Marked {
  element: Element;
  mark: 'before' | 'after' | 'into' | 'forbidden' | 'page';
}

/** A place in a flat list. */
export interface DropTarget extends Marked {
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

/** Follows the pointer until it is released. Resolves with the target there, or undefined after Escape. */
export function followDrag<Target extends Marked>(
  start: PointerEvent,
  item: Element,
  scroller: Element,
  targetAt: (x: number, y: number) => Target | undefined,
): Promise<Target | undefined> {
  const dragging = new AbortController();
  const { signal } = dragging;
  let { clientX: x, clientY: y } = start;
  let target: Target | undefined;

  const aim = (): void => {
    target?.element.removeAttribute('data-drop');
    target = targetAt(x, y);
    target?.element.setAttribute('data-drop', target.mark);
  };
  const scrollNearEdges = (): void => {
    if (signal.aborted) return;
    const box = scroller.getBoundingClientRect();
    const [top, bottom] = [Math.max(0, box.top), Math.min(innerHeight, box.bottom)];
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
    const end = (dropped?: Target): void => {
      dragging.abort();
      target?.element.removeAttribute('data-drop');
      item.removeAttribute('data-dragged');
      resolve(dropped);
    };
    const follow = (event: PointerEvent): void => {
      [x, y] = [event.clientX, event.clientY];
      aim();
    };
    window.addEventListener('pointermove', follow, { signal });
    // A quick release can overtake the last move.
    window.addEventListener('pointerup', (event) => (follow(event), end(target)), { signal });
    window.addEventListener('pointercancel', () => end(), { signal });
    window.addEventListener('keydown', (event) => keyOf(event) === 'Escape' && end(), { signal });
  });
}
