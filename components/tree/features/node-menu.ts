import { create } from '../../../src/dom/create.js';
import { webUrl } from '../../../src/dom/urls.js';
import { t } from '../../../src/translations/translate.js';
import { generated } from '../../../src/trees/markup.js';
import type { TreeNode } from '../../../src/trees/nodes.js';
import type { TreeCore } from '../tree-core.js';
import type { TreeAction } from '../types.js';
import { actionsIn, appliesTo } from './actions.js';
import type { Moving } from './moving.js';
import type { Selection } from './selection.js';

interface Entry {
  title: string;
  name: string;
  href?: string;
  run?(): unknown;
  isDanger?: boolean;
  isDisabled?: boolean;
}

const placeLabels = { before: 'treeMoveBefore', after: 'treeMoveAfter', into: 'treeMoveInto' } as const;

function controlFor({ title, name, href, run, isDanger, isDisabled }: Entry): HTMLElement {
  if (href) return create('a', { href }, title);
  const button = create('button', { type: 'button', name, class: isDanger ? 'action--delete' : '' }, title);
  return Object.assign(button, { onclick: run, ariaDisabled: isDisabled ? 'true' : null });
}

/** One menu for all nodes, which lies on the row that Tab stops at. */
export class NodeMenu {
  private readonly element = create('cms-action-menu', { [generated]: '', 'keep-menu': '' });
  private filledWith = '';
  private filledFor?: TreeNode;
  private returnsToRow = false;

  constructor(
    private readonly core: TreeCore,
    private readonly moving: Moving,
    private readonly selection: Selection,
    private readonly act: (action: TreeAction, nodes: TreeNode[]) => unknown,
  ) {
    // A menu that closes puts the focus on its own button.
    this.element.addEventListener('focusin', ({ target }) => target === this.element && this.leave());
    this.element.addEventListener('cms.action-choosing', () => this.core.focus(this.filledFor));
    this.element.addEventListener('contextmenu', (event) => event.preventDefault());
  }

  hasEntries(node: TreeNode): boolean {
    return this.entriesFor(node).length > 0;
  }

  /** Puts it on the active row, with that node's entries. */
  follow(): void {
    const { element } = this;
    const { active, lists } = this.core;
    const entries = active ? this.entriesFor(active.node) : [];
    if (!active || !entries.length) return element.remove();
    if (element.previousElementSibling !== lists.top) lists.top.after(element);
    element.style.setProperty('--offset', String(active.index));
    element.label = t('gridRowActions', { title: active.node.title });
    const signature = JSON.stringify(entries);
    if (signature === this.filledWith && active.node === this.filledFor) return;
    [this.filledWith, this.filledFor] = [signature, active.node];
    element.hide();
    element.replaceChildren(...entries.map(controlFor));
  }

  open(node: TreeNode): void {
    this.core.focus(node);
    if (!this.element.isConnected) return;
    this.element.show();
    this.returnsToRow = true;
  }

  private leave(): void {
    if (this.returnsToRow) this.core.rows.labelOf(this.filledFor)?.focus({ preventScroll: true });
    this.returnsToRow = false;
  }

  private entriesFor(node: TreeNode): Entry[] {
    const { moving, selection, core } = this;
    if (moving.held) return this.placesAt(node, moving.held);
    const entries = actionsIn(core.host, 'actions')
      .filter((action) => appliesTo(action, node))
      .flatMap((action) => this.entryOf(action, node));
    if (moving.canPickUp(node))
      entries.push({ name: 'move', title: t('treeMove'), run: () => moving.hold(node) });
    if (selection.isOffered && node.isBranch)
      entries.push({
        name: 'select-branch',
        title: t('treeSelectBranch'),
        run: () => selection.tickBranch(node),
      });
    return entries;
  }

  private entryOf(action: TreeAction, node: TreeNode): Entry[] {
    const { name, title, danger } = action;
    if (action.href === undefined)
      return [{ name, title, isDanger: danger, run: () => this.act(action, [node]) }];
    const href = String(action.href).replaceAll('{id}', encodeURIComponent(node.id));
    return webUrl(href) ? [{ name, title, href }] : [];
  }

  private placesAt(target: TreeNode, held: TreeNode): Entry[] {
    const { moving } = this;
    const places = (['into', 'before', 'after'] as const).map((place) => ({
      name: `move-${place}`,
      title: t(placeLabels[place], { title: target.title }),
      isDisabled: !moving.allows(held, target, place),
      run: () => moving.move(held, target, place),
    }));
    return [...places, { name: 'cancel', title: t('cancel'), run: () => moving.hold(undefined) }];
  }
}
