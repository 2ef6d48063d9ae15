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
  // A picture may lie under a tint or a caption.
  const { ownerDocument, parentElement } = target as Element;
  const below = ownerDocument?.elementsFromPoint(x, y) ?? [];
  return parts.find(
    ({ element }) =>
      element.localName === 'img' && below.includes(element) && parentElement?.contains(element),
  );
}

function scrollerOf(element: Element): Element {
  const page = element.ownerDocument;
  for (let each = element.parentElement; each && each !== page.documentElement; each = each.parentElement) {
    const scrolls = /auto|scroll/.test(page.defaultView!.getComputedStyle(each).overflowY);
    if (scrolls && each.scrollHeight > each.clientHeight + 1) return each;
  }
  return page.scrollingElement ?? page.documentElement;
}

/** Also false under a header that stays in place. */
function isInSight(part: Part): boolean {
  const page = part.element.ownerDocument;
  const { left, width, top, bottom } = boxOf(part);
  const middle = (Math.max(top, 0) + Math.min(bottom, page.defaultView!.innerHeight)) / 2;
  const seen = middle > top && middle < bottom && page.elementFromPoint(left + width / 2, middle);
  return Boolean(seen && (seen.contains(part.element) || part.element.contains(seen)));
}

/** Not by `scrollIntoView`, which would scroll the admin too. A menu's link to the page counts least. */
export function scrollToAny(parts: Part[]): void {
  const shown = parts.filter((part) => hasRoom(boxOf(part)));
  const outsideMenus = shown.filter(({ element }) => !element.closest('nav'));
  const wanted = outsideMenus.length ? outsideMenus : shown;
  if (!wanted[0] || wanted.some(isInSight)) return;
  const { element } = wanted[0];
  const top = boxAround(wanted.map(boxOf)).top - element.ownerDocument.defaultView!.innerHeight / 3;
  scrollerOf(element).scrollBy({ top, behavior: 'instant' });
}
