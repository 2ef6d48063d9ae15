import type { CmsElement } from '../../src/element/cms-element.js';
import type { NodeData, NodeFetcher } from '../../src/trees/types.js';

/** An entry of a node's menu, or a button for the selection. */
export interface TreeAction {
  /** Posted to `action-url` with the ids. */
  name: string;
  title: string;
  /** Makes a menu's entry a link instead. `{id}` stands for the node's. */
  href?: string;
  /** A question to ask first. */
  confirm?: string;
  danger?: boolean;
}

/** A move, or an action on some nodes. An empty `parent` is the top level, and an empty `before` the last place. */
export type TreeChange =
  | { action: 'move'; id: string; parent: string; before: string; siblings: string[] }
  | { action: string; ids: string[] };

/** The element, as its parts see it. */
export interface Tree extends CmsElement {
  name: string;
  label: string;
  src: string;
  current: string;
  search: string;
  searchable: boolean;
  selectable: boolean;
  movable: boolean;
  foldable: boolean;
  actionUrl: string;
  actions: TreeAction[] | string;
  batchActions: TreeAction[] | string;
  fetchNodes?: NodeFetcher;
  sendChange?: (change: TreeChange) => unknown;
  canMove?: (node: NodeData, parent: NodeData | null) => boolean;
}
