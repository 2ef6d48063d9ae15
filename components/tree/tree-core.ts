import { activeElementNear, closestTo } from '../../src/dom/query.js';
import { scrollToRow } from '../../src/dom/rows-in-sight.js';
import { t } from '../../src/translations/translate.js';
import type { TreeNode, TreeNodes } from '../../src/trees/nodes.js';
import { OpenBranches } from './state/open-branches.js';
import { Outline, type Row } from './state/outline.js';
import type { Tree } from './types.js';
import { Lists } from './view/lists.js';
import { Rows, type RowState } from './view/rows.js';

/** What the controller adds to each drawing. */
interface Drawing {
  stateOf(node: TreeNode): Omit<RowState, 'isActive'>;
  /** Makes a change of the light DOM that is not to be read back as the page's. */
  quietly(change: () => void): void;
  drawn(): void;
}

/** What every feature of the tree works on: its nodes, its rows, and the one of them that has the focus. */
export class TreeCore {
  readonly open: OpenBranches;
  readonly outline: Outline;
  readonly lists: Lists;
  readonly rows: Rows;
  /** The id of the row that Tab stops at. */
  activeId?: string;
  announcement = '';

  constructor(
    readonly host: Tree,
    readonly nodes: TreeNodes,
    private readonly drawing: Drawing,
  ) {
    this.open = new OpenBranches(memoryNameOf(host));
    this.outline = new Outline(nodes, this.open);
    this.lists = new Lists(host, nodes);
    this.rows = new Rows(this.lists, this.outline);
  }

  get viewport(): HTMLElement {
    return this.host.shadowRoot!.querySelector('[part=viewport]')!;
  }

  get active(): Row | undefined {
    return this.outline.rowOf(this.activeId) ?? this.outline.rows[0];
  }

  get rowHeight(): number {
    return this.lists.top.getBoundingClientRect().height / this.outline.rows.length;
  }

  get hasFocus(): boolean {
    return this.lists.top.contains(activeElementNear(this.host));
  }

  nodeAt(event: Event): TreeNode | undefined {
    return this.nodes.get(closestTo(event, 'cms-tree li[data-row]')?.dataset.id);
  }

  announce(text: string): void {
    this.announcement = text;
    this.host.requestUpdate();
  }

  /** After the nodes, or what is open, have changed. What is at the top of the viewport stays there, unless that would push the active row out of sight. */
  update(): void {
    const { outline, viewport, active, host } = this;
    if (!viewport) return;
    const anchor = viewport.scrollTop
      ? outline.rows[Math.floor(viewport.scrollTop / this.rowHeight)]
      : undefined;
    const { scrollTop } = viewport;
    const activeTop = (active?.index ?? -1) * this.rowHeight;
    const wasInSight =
      this.activeId && activeTop >= scrollTop && activeTop < scrollTop + viewport.clientHeight;
    const count = outline.update();
    this.activeId &&= this.heirOf(active)?.node.id;
    this.rows.setHeight();
    const now = outline.rowOf(anchor?.node.id);
    if (now && now.index !== anchor!.index)
      viewport.scrollTop = scrollTop + (now.index - anchor!.index) * this.rowHeight;
    if (wasInSight && this.active)
      scrollToRow(this.lists.top, viewport, outline.rows.length, this.active.index);
    this.draw();
    host.requestUpdate();
    if (!count) return;
    this.announce(t('gridDeselectedHidden', { count }));
    host.emitCmsEvent('cms.tree-selected', { name: host.name, ids: [...outline.ticked] });
  }

  /** After a scroll, or a change that leaves the rows where they are. */
  draw(): void {
    const { drawing, active, lists, viewport, host } = this;
    if (!viewport || !host.isConnected) return;
    drawing.quietly(() => {
      const hadFocus = this.hasFocus;
      lists.arrange();
      Object.assign(lists.top, {
        role: active ? 'tree' : 'none',
        ariaLabel: active ? labelOfTree(host) : null,
      });
      this.rows.draw(viewport, active ? [active] : [], (node) => ({
        ...drawing.stateOf(node),
        isActive: node === active?.node,
      }));
      if (hadFocus) this.rows.labelOf(active?.node)?.focus({ preventScroll: true });
    });
    drawing.drawn();
  }

  activate(node: TreeNode): void {
    if (this.activeId === node.id) return;
    this.activeId = node.id;
    this.draw();
  }

  focus(node: TreeNode | undefined): void {
    if (!node) return;
    this.activate(node);
    const label = this.rows.labelOf(node);
    label?.focus({ preventScroll: true });
    label?.scrollIntoView({ block: 'nearest', behavior: 'instant' });
    this.draw();
  }

  /** Opens the way to a node and scrolls the tree there, but not the page. */
  show(node: TreeNode): void {
    const { outline } = this;
    outline.openWayTo([node]);
    this.update();
    const row = outline.rowOf(node.id);
    if (!row) return;
    scrollToRow(this.lists.top, this.viewport, outline.rows.length, row.index);
    if (!this.hasFocus) this.activeId = node.id;
    this.draw();
  }

  toggle(node: TreeNode, isOpen = !this.outline.isOpen(node)): void {
    const { outline, host } = this;
    if (!outline.isBranch(node) || outline.isOpen(node) === isOpen) return;
    outline.setOpen([node], isOpen);
    this.update();
    host.emitCmsEvent('cms.tree-toggled', { name: host.name, id: node.id, open: isOpen });
  }

  toggleAll(isOpen: boolean, among = this.nodes.all): void {
    this.outline.setOpen(
      among.filter(({ isBranch }) => isBranch),
      isOpen,
    );
    this.update();
  }

  /** The same row; or if it has been closed away, the branch that holds it; or if it has gone, the one in its place. */
  private heirOf(row: Row | undefined): Row | undefined {
    const { outline } = this;
    const node = this.nodes.get(this.activeId);
    if (!node) return row && outline.rows[Math.min(row.index, outline.rows.length - 1)];
    return [...node.ancestors, node].map(({ id }) => outline.rowOf(id)).findLast(Boolean);
  }
}

/** Trees that go by the same name share what the browser remembers. */
export const memoryNameOf = ({ name, id, src }: Tree): string => name || id || src || location.pathname;

export const labelOfTree = ({ label }: Tree): string => label || t('treeLabel');
