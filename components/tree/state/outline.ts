import type { TreeNode, TreeNodes } from '../../../src/trees/nodes.js';
import type { OpenBranches } from './open-branches.js';

/** A node that shows. `index` counts from 0, and `level` and `position` from 1. */
export interface Row {
  node: TreeNode;
  parent?: Row;
  index: number;
  level: number;
  position: number;
  siblingCount: number;
}

/** Which nodes show, and in what order. Whatever is ticked shows, or else is unticked. */
export class Outline {
  rows: Row[] = [];
  /** The ids of the ticked nodes. */
  readonly ticked = new Set<string>();
  /** The ids that a search has found. Undefined while there is none. */
  hits?: Set<string>;
  private byId = new Map<string, Row>();
  /** During a search: the hits, what is ticked, and the ancestors of both. */
  private wanted?: Set<TreeNode>;
  private readonly closedInSearch = new Set<string>();

  constructor(
    private readonly nodes: TreeNodes,
    private readonly open: OpenBranches,
  ) {}

  rowOf(id: string | undefined): Row | undefined {
    return this.byId.get(id ?? '');
  }

  isBranch(node: TreeNode): boolean {
    return this.wanted ? this.childrenOf(node).length > 0 : node.isBranch;
  }

  isOpen({ id }: TreeNode): boolean {
    return this.hits ? !this.closedInSearch.has(id) : this.open.ids.has(id);
  }

  setOpen(nodes: TreeNode[], isOpen: boolean): void {
    const ids = nodes.map(({ id }) => id);
    if (!this.hits) return this.open.set(ids, isOpen);
    for (const id of ids) {
      if (isOpen) this.closedInSearch.delete(id);
      else this.closedInSearch.add(id);
    }
  }

  openWayTo(nodes: TreeNode[]): void {
    const closed = nodes.flatMap(({ ancestors }) => ancestors).filter((each) => !this.isOpen(each));
    if (closed.length) this.setOpen(closed, true);
  }

  setHits(hits: TreeNode[] | undefined): void {
    this.hits = hits && new Set(hits.map(({ id }) => id));
    this.closedInSearch.clear();
    this.openWayTo([...this.ticked].flatMap((id) => this.nodes.get(id) ?? []));
  }

  /** Works the rows out anew. Returns how many ticked nodes have gone out of sight. */
  update(): number {
    this.wanted = this.hits && this.withAncestors([...this.hits, ...this.ticked]);
    this.rows = [];
    this.byId = new Map();
    this.addRows(this.nodes.root);
    const hidden = [...this.ticked].filter((id) => !this.byId.has(id));
    hidden.forEach((id) => this.ticked.delete(id));
    return hidden.length;
  }

  private withAncestors(ids: string[]): Set<TreeNode> {
    const found = new Set<TreeNode>();
    for (const id of ids)
      for (let node = this.nodes.get(id); node && !found.has(node); node = node.parent) found.add(node);
    return found;
  }

  private childrenOf({ children }: TreeNode): TreeNode[] {
    const { wanted } = this;
    return wanted ? children.filter((child) => wanted.has(child)) : children;
  }

  private addRows(above: TreeNode, parent?: Row): void {
    const children = this.childrenOf(above);
    const level = (parent?.level ?? 0) + 1;
    children.forEach((node, place) => {
      const index = this.rows.length;
      const row = { node, parent, index, level, position: place + 1, siblingCount: children.length };
      this.rows.push(row);
      this.byId.set(node.id, row);
      if (node.children.length && this.isOpen(node)) this.addRows(node, row);
    });
  }
}
