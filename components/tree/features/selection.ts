import { descendantsOf, type TreeNode } from '../../../src/trees/nodes.js';
import type { TreeCore } from '../tree-core.js';
import { actionsIn } from './actions.js';
import type { Contents } from './contents.js';

/** Ticking nodes. A tick never stands for the nodes below. */
export class Selection {
  /** Whether the boxes show. */
  isOn = false;
  private lastTicked?: string;

  constructor(
    private readonly core: TreeCore,
    private readonly contents: Contents,
  ) {}

  get isOffered(): boolean {
    const { host } = this.core;
    return host.selectable || actionsIn(host, 'batchActions').length > 0;
  }

  /** In the tree's order. */
  get nodes(): TreeNode[] {
    const { rows, ticked } = this.core.outline;
    return ticked.size ? rows.map(({ node }) => node).filter(({ id }) => ticked.has(id)) : [];
  }

  get ids(): string[] {
    return this.nodes.map(({ id }) => id);
  }

  /** Hiding the boxes unticks them. */
  turn(isOn: boolean): void {
    if (!isOn) this.set(this.nodes, false);
    this.isOn = isOn;
    this.core.update();
  }

  /** With `isRange`, also the rows between this and the one that was ticked last. */
  toggle(node: TreeNode, isRange = false): void {
    const { outline } = this.core;
    const end = outline.rowOf(node.id)!.index;
    const start = (isRange ? outline.rowOf(this.lastTicked)?.index : undefined) ?? end;
    const rows = outline.rows.slice(Math.min(start, end), Math.max(start, end) + 1);
    this.lastTicked = node.id;
    this.set(
      rows.map((row) => row.node),
      !outline.ticked.has(node.id),
    );
  }

  /** During a search the hits alone, and not the ancestors that show with them. */
  tickShown(): void {
    const { rows, hits } = this.core.outline;
    this.set(
      rows.map(({ node }) => node).filter(({ id }) => !hits || hits.has(id)),
      true,
    );
  }

  /** Opens the whole branch first, so that the editor sees what is ticked. */
  async tickBranch(node: TreeNode): Promise<void> {
    for (let due = [node]; due.length; due = descendantsOf(node).filter(({ isLoaded }) => !isLoaded))
      for (const branch of due) if (!(await this.contents.load(branch))) return;
    const branch = [node, ...descendantsOf(node)];
    this.core.outline.openWayTo(branch);
    this.set(branch, true);
  }

  set(nodes: TreeNode[], isTicked: boolean): void {
    const { outline, host } = this.core;
    const { size } = outline.ticked;
    for (const { id } of nodes) {
      if (isTicked) outline.ticked.add(id);
      else outline.ticked.delete(id);
    }
    if (outline.ticked.size === size) return;
    this.isOn ||= isTicked;
    this.core.update();
    host.emitCmsEvent('cms.tree-selected', { name: host.name, ids: this.ids });
  }
}
