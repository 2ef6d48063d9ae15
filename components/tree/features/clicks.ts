import { closestTo, isModifiedClick } from '../../../src/dom/query.js';
import type { TreeNode } from '../../../src/trees/nodes.js';
import type { TreeCore } from '../tree-core.js';
import type { Dragging } from './dragging.js';
import type { Moving } from './moving.js';
import type { NodeMenu } from './node-menu.js';
import type { Selection } from './selection.js';

interface Features {
  core: TreeCore;
  moving: Moving;
  dragging: Dragging;
  selection: Selection;
  menu: NodeMenu;
}

/** Undefined if the click is the link's. */
function commandFor(features: Features, event: MouseEvent, node: TreeNode): (() => unknown) | undefined {
  const { core, moving, dragging, selection, menu } = features;
  const control = closestTo(event, '[data-control]')?.dataset.control;
  // Enter on a link is a click too.
  const isByPointer = event.detail > 0;
  if (isByPointer && dragging.hasDragged) return () => {};
  if (control === 'toggle') return () => core.toggle(node);
  if (control === 'more' || moving.held) return () => menu.open(node);
  if (control === 'grip') return () => moving.hold(node);
  if (selection.isOn && isByPointer && (event.shiftKey || !isModifiedClick(event)))
    return () => selection.toggle(node, event.shiftKey);
  return closestTo(event, 'a[href]') ? undefined : () => core.toggle(node);
}

/** Returns whether the click is left to a link. */
export function handleClick(features: Features, event: MouseEvent): boolean {
  const { core, dragging } = features;
  const node = core.nodeAt(event);
  if (!node) return false;
  const command = commandFor(features, event, node);
  // Safari does not focus a link that is clicked.
  if (!dragging.hasDragged) core.focus(node);
  if (!command) return true;
  event.preventDefault();
  event.stopPropagation();
  command();
  return false;
}

/** With Shift, the browser shows its own menu. */
export function handleRightClick({ core, menu }: Features, event: MouseEvent): void {
  const node = core.nodeAt(event);
  if (!node || event.shiftKey || !menu.hasEntries(node)) return;
  event.preventDefault();
  if (!event.buttons) return menu.open(node);
  // Some systems ask while the button is down, and its release would dismiss the menu.
  const options = { once: true, signal: core.host.whileConnected };
  window.addEventListener('pointerup', () => setTimeout(() => menu.open(node)), options);
}
