import { followDrag, type Marked } from '../../../src/dom/drag.js';
import { closestTo } from '../../../src/dom/query.js';
import type { TreeNode } from '../../../src/trees/nodes.js';
import type { TreeCore } from '../tree-core.js';
import { controlSelector } from '../view/rows.js';
import type { Moving, Place } from './moving.js';

interface Drop extends Marked {
  target: TreeNode;
  place: Place;
}

/** How far, in pixels, a press has to travel to be a drag. */
const slack = 5;
/** The share of a row, at its top and at its bottom, that means beside it and not into it. */
const edge = 0.28;
const openDelay = 600;

/** Resolves with the move that makes a press a drag, or with undefined if it is released first. */
function dragFrom(press: PointerEvent): Promise<PointerEvent | undefined> {
  const waiting = new AbortController();
  const { signal } = waiting;
  return new Promise<PointerEvent | undefined>((resolve) => {
    const follow = (event: PointerEvent): void => {
      if (Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > slack) resolve(event);
    };
    window.addEventListener('pointermove', follow, { signal });
    for (const type of ['pointerup', 'pointercancel'])
      window.addEventListener(type, () => resolve(undefined), { signal });
  }).finally(() => waiting.abort());
}

/** The tree's own viewport, or whatever scrolls in its place. */
function scrollerOf({ viewport, host }: TreeCore): Element {
  const scrolls = (element: Element): boolean =>
    element.scrollHeight > element.clientHeight && /auto|scroll/.test(getComputedStyle(element).overflowY);
  if (scrolls(viewport)) return viewport;
  for (let element: Element | null = host; element; element = element.parentElement)
    if (scrolls(element)) return element;
  return document.scrollingElement ?? viewport;
}

/** A mouse drags a row by any part. A finger drags it by its grip, and scrolls by the rest. */
export class Dragging {
  /** Whether the last press has become a drag, whose release is then no click. */
  hasDragged = false;
  private hover?: { node: TreeNode; timer: ReturnType<typeof setTimeout> };

  constructor(
    private readonly core: TreeCore,
    private readonly moving: Moving,
  ) {}

  async press(event: PointerEvent): Promise<void> {
    const { core, moving } = this;
    const node = core.nodeAt(event);
    this.hasDragged = false;
    if (!node || event.button || !moving.canPickUp(node)) return;
    if (event.pointerType !== 'mouse' && !closestTo(event, controlSelector('grip'))) return;
    const start = await dragFrom(event);
    if (!start) return;
    this.hasDragged = true;
    core.focus(node);
    const item = core.lists.itemOf(node);
    const drop = await followDrag(start, item, scrollerOf(core), (x, y) => this.aim(node, x, y));
    this.hoverOver(undefined);
    if (drop && drop.mark !== 'forbidden') moving.move(node, drop.target, drop.place);
  }

  private aim(node: TreeNode, x: number, y: number): Drop | undefined {
    const { core } = this;
    const spot = this.spotAt(x, y);
    this.hoverOver(spot?.place === 'into' && !node.holds(spot.target) ? spot.target : undefined);
    if (!spot || spot.target === node) return undefined;
    core.draw();
    const element = core.rows.labelOf(spot.target)?.parentElement;
    const mark = this.moving.allows(node, spot.target, spot.place) ? spot.place : 'forbidden';
    return element ? { ...spot, element, mark } : undefined;
  }

  private spotAt(x: number, y: number): Pick<Drop, 'target' | 'place'> | undefined {
    const { outline, lists, rowHeight, viewport } = this.core;
    const { left, right, top, bottom } = viewport.getBoundingClientRect();
    if (x < left || x > right || y < top - rowHeight || y > bottom + rowHeight) return undefined;
    const offset = Math.max(0, (y - lists.top.getBoundingClientRect().top) / rowHeight);
    const [row, next] = outline.rows.slice(Math.floor(offset));
    if (!row) return { target: outline.rows.findLast(({ level }) => level === 1)!.node, place: 'after' };
    if (offset % 1 < edge) return { target: row.node, place: 'before' };
    if (offset % 1 < 1 - edge) return { target: row.node, place: 'into' };
    // The gap below an open branch is the one above its first child.
    return next?.parent === row
      ? { target: next.node, place: 'before' }
      : { target: row.node, place: 'after' };
  }

  private hoverOver(node: TreeNode | undefined): void {
    if (this.hover?.node === node) return;
    clearTimeout(this.hover?.timer);
    this.hover = node && { node, timer: setTimeout(() => this.core.toggle(node, true), openDelay) };
  }
}
