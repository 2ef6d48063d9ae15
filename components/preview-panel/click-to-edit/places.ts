// Where parts are in the frame.
import type { Part } from './types.js';

/** Its element's box, unless it shares that with other text. */
export function boxOf({ element, nodes }: Part): DOMRect {
  if (!nodes.length) return element.getBoundingClientRect();
  const range = element.ownerDocument.createRange();
  range.setStartBefore(nodes[0]!);
  range.setEndAfter(nodes.at(-1)!);
  const fills = String(range).trim() === element.textContent!.trim() && element.localName !== 'body';
  return (fills ? element : range).getBoundingClientRect();
}

export const hasRoom = ({ width, height }: DOMRect): boolean => width > 1 && height > 1;

export function boxAround(boxes: DOMRect[]): DOMRect {
  const least = (side: 'left' | 'top'): number => Math.min(...boxes.map((box) => box[side]));
  const most = (side: 'right' | 'bottom'): number => Math.max(...boxes.map((box) => box[side]));
  return new DOMRect(
    least('left'),
    least('top'),
    most('right') - least('left'),
    most('bottom') - least('top'),
  );
}

/** The innermost part under the pointer. */
export function partAt(parts: Part[], { target, clientX: x, clientY: y }: MouseEvent): Part | undefined {
  for (let element = target as Element | null; element; element = element.parentElement) {
    const found = parts.find((part) => {
      if (part.element !== element) return false;
      const { left, right, top, bottom } = boxOf(part);
      return x >= left && x <= right && y >= top && y <= bottom;
    });
    if (found) return found;
  }
  return undefined;
}

function scrollerOf(element: Element): Element {
  const page = element.ownerDocument;
  for (let each = element.parentElement; each && each !== page.documentElement; each = each.parentElement) {
    const scrolls = /auto|scroll/.test(page.defaultView!.getComputedStyle(each).overflowY);
    if (scrolls && each.scrollHeight > each.clientHeight + 1) return each;
  }
  return page.scrollingElement ?? page.documentElement;
}

/** Not by `scrollIntoView`, which would scroll the admin too. A menu's link to the page counts least. */
export function scrollToAny(parts: Part[]): void {
  const shown = parts.filter((part) => hasRoom(boxOf(part)));
  const outsideMenus = shown.filter(({ element }) => !element.closest('nav'));
  const wanted = outsideMenus.length ? outsideMenus : shown;
  const height = wanted[0]?.element.ownerDocument.defaultView!.innerHeight ?? 0;
  const boxes = wanted.map(boxOf);
  if (!wanted[0] || boxes.some(({ top, bottom }) => bottom > 0 && top < height - 20)) return;
  const top = Math.min(...boxes.map((box) => box.top)) - height / 3;
  scrollerOf(wanted[0].element).scrollBy({ top, behavior: 'instant' });
}
