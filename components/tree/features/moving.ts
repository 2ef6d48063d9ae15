import { notify } from '../../../src/events/bus.js';
import { t } from '../../../src/translations/translate.js';
import type { TreeNode } from '../../../src/trees/nodes.js';
import type { TreeCore } from '../tree-core.js';
import { sendChange, storesChanges } from './changes.js';
import type { Contents } from './contents.js';

export type Place = 'before' | 'after' | 'into';

const parentFor = (target: TreeNode, place: Place): TreeNode => (place === 'into' ? target : target.parent!);

/** Moves nodes: on the screen at once, and back again if the server refuses. One move at a time. */
export class Moving {
  /** The node that the editor has picked up, to put it down wherever they go next. */
  held?: TreeNode;
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly core: TreeCore,
    private readonly contents: Contents,
  ) {}

  canPickUp(node: TreeNode): boolean {
    return this.core.host.movable && !node.data.fixed;
  }

  allows(node: TreeNode, target: TreeNode, place: Place): boolean {
    const parent = parentFor(target, place);
    if (!this.canPickUp(node) || node.holds(target) || parent.data.leaf) return false;
    return this.core.host.canMove?.(node.data, parent.parent ? parent.data : null) ?? true;
  }

  hold(node: TreeNode | undefined): void {
    if (node && !this.canPickUp(node)) return this.core.announce(t('treeFixed', { title: node.title }));
    this.held = node;
    this.core.draw();
    this.core.announce(node ? `${t('treeMoving', { title: node.title })} ${t('treeMovingHint')}` : '');
  }

  /** One place up or down among its siblings. */
  step(node: TreeNode, direction: 1 | -1): void {
    this.inTurn(async () => {
      if (!(await this.contents.load(node.parent!))) return;
      const siblings = node.parent!.children;
      const neighbour = siblings[siblings.indexOf(node) + direction];
      if (neighbour) await this.carryOut(node, neighbour, direction < 0 ? 'before' : 'after');
    });
  }

  move(node: TreeNode, target: TreeNode, place: Place): void {
    if (this.held) this.hold(undefined);
    this.inTurn(() => this.carryOut(node, target, place));
  }

  private inTurn(work: () => Promise<void>): void {
    this.last = this.last.then(work).catch(reportError);
  }

  private async carryOut(node: TreeNode, target: TreeNode, place: Place): Promise<void> {
    const { core, contents } = this;
    const { host, nodes } = core;
    const { id, title } = node;
    if (!(await contents.load(parentFor(target, place)))) return;
    if (!nodes.has(node) || !nodes.has(target) || !this.allows(node, target, place))
      return notify(t('treeNotMoved', { title, reason: t('treeForbidden') }), 'error');
    const parent = parentFor(target, place);
    const before = { before: target, after: target.next, into: undefined }[place];
    const from = { parent: node.parent!, before: node.next };
    if (parent === from.parent && (before === node || before === from.before)) return core.focus(node);
    const detail = { name: host.name, id, parent: parent.id, before: before?.id ?? '' };
    if (!host.emitCmsEvent('cms.tree-moving', detail)) return;

    this.put(node, parent, before);
    try {
      if (storesChanges(host)) await this.store(node, detail.before);
    } catch (error) {
      this.put(node, from.parent, from.before);
      notify(t('treeNotMoved', { title, reason: (error as Error).message }), 'error');
      // The tree may be out of date, or the move stored and only its answer lost.
      return contents.reload();
    }
    const standing = { title, position: parent.children.indexOf(node) + 1, total: parent.children.length };
    core.announce(
      parent.parent ? t('treeMovedInto', { ...standing, parent: parent.title }) : t('gridMoved', standing),
    );
    host.emitCmsEvent('cms.tree-moved', detail);
    if (storesChanges(host)) void contents.refresh(id);
  }

  private async store({ id, parent }: TreeNode, before: string): Promise<void> {
    const siblings = parent!.children.map((each) => each.id);
    const change = { action: 'move' as const, id, parent: parent!.id, before, siblings };
    const { status } = await this.contents.loader.during(sendChange(this.core.host, change));
    if (status) notify(status, 'success');
  }

  private put(node: TreeNode, parent: TreeNode, before?: TreeNode): void {
    const { core } = this;
    const { hasFocus } = core;
    core.nodes.place(node, parent, before);
    core.show(node);
    if (hasFocus) core.focus(node);
  }
}
