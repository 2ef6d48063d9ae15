/** One node, as a server describes it. Other keys pass through to the injector's components. */
export interface NodeData {
  id: string | number;
  title: string;
  href?: string;
  /** The name of one of the kit's icons, such as `file` or `folder`. */
  icon?: string;
  badges?: string[];
  /** Its children, or `true` if it has some that are not listed here. */
  children?: NodeData[] | boolean;
  /** In the answer to a search: whether it is a hit, and not just on the way to one. */
  match?: boolean;
  /** It cannot be moved. */
  fixed?: boolean;
  /** Nothing can be moved into it. */
  leaf?: boolean;
  /** A picker cannot take it. */
  disabled?: boolean;
  /** The names of the actions that apply to it. Without this, all do. */
  actions?: string[];
  /** For a picker's hit that comes without its ancestors: their titles. */
  path?: string;
  [key: string]: unknown;
}

/** A node that may have come as markup. */
export interface Described extends NodeData {
  item?: HTMLLIElement;
}

/** With none of the first three, the top level is wanted. */
export interface NodeQuery {
  /** The children of this node. */
  parent?: string;
  /** The hits, inside their ancestors. */
  search?: string;
  /** This node, inside its ancestors. */
  id?: string;
  /** With the top level: branches whose children will be wanted next, and so may as well come along. */
  open?: string[];
}

export type NodeFetcher = (query: NodeQuery, signal: AbortSignal) => Promise<NodeData[]> | NodeData[];

/** How many levels a tree may have. */
export const deepest = 100;
