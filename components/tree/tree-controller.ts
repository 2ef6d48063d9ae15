import type { ReactiveController, TemplateResult } from 'lit';
import { all } from '../../src/dom/query.js';
import { adoptStyles } from '../../src/element/adopt-styles.js';
import { ChildrenController } from '../../src/element/children-controller.js';
import type { Part } from '../../src/element/lazy-part.js';
import { on } from '../../src/events/bus.js';
import { supply } from '../../src/injector/components.js';
import { onRedraw } from '../../src/redraws.js';
import { busyBarStyles } from '../../src/theme/shadow-styles.js';
import { toolbarStyles } from '../../src/theme/toolbar-styles.js';
import { TreeNodes, type TreeNode } from '../../src/trees/nodes.js';
import { runAction } from './features/actions.js';
import { handleClick, handleRightClick } from './features/clicks.js';
import { Contents } from './features/contents.js';
import { Dragging } from './features/dragging.js';
import { Keys } from './features/keys.js';
import { Moving } from './features/moving.js';
import { NodeMenu } from './features/node-menu.js';
import { Search } from './features/search.js';
import { Selection } from './features/selection.js';
import { keepView, takeView } from './state/between-panels.js';
import { memoryNameOf, TreeCore } from './tree-core.js';
import type { Tree, TreeAction } from './types.js';
import { renderFrame, type Framed } from './view/frame.js';
import { rowStyles } from './view/row-styles.js';
import type { Control, RowState } from './view/rows.js';
import { styles } from './view/styles.js';
import { TreeItem } from './view/tree-item.js';

supply({ TreeItem });

const viewKeyOf = (host: Tree): string => `${memoryNameOf(host)} ${host.src}`;

/** Puts the tree's features together, and tells them what the page and the editor do. */
export class TreeController implements Part, ReactiveController, Framed {
  readonly styles = [busyBarStyles, toolbarStyles, styles];
  readonly core: TreeCore;
  readonly contents: Contents;
  readonly search: Search;
  readonly selection: Selection;
  readonly moving: Moving;
  readonly dragging: Dragging;
  readonly menu: NodeMenu;
  isFolded = true;
  isActing = false;
  private readonly keys: Keys;
  private readonly children: ChildrenController;
  private readonly resizes = new ResizeObserver(() => this.core.draw());
  private scrollTop: number;
  /** The settings that the tree has last followed. Undefined until it has started. */
  private followed?: Pick<
    Tree,
    'src' | 'fetchNodes' | 'search' | 'current' | 'movable' | 'actions' | 'label'
  >;

  constructor(private readonly host: Tree) {
    const view = takeView(viewKeyOf(host));
    this.scrollTop = view.scrollTop;
    if (host.searchable) host.search ||= view.search;
    this.core = new TreeCore(host, view.nodes ?? new TreeNodes(), {
      stateOf: (node) => this.stateOf(node),
      quietly: (change) => this.children.ignoring(change),
      drawn: () => this.afterDrawing(),
    });
    this.contents = new Contents(this.core);
    this.search = new Search(this.core, this.contents);
    this.selection = new Selection(this.core, this.contents);
    this.moving = new Moving(this.core, this.contents);
    this.dragging = new Dragging(this.core, this.moving);
    this.menu = new NodeMenu(this.core, this.moving, this.selection, (...chosen) => this.act(...chosen));
    this.keys = new Keys(this.core, this.moving, this.selection, this.menu);
    this.children = new ChildrenController(host, () => this.readMarkup());
    host.addController(this);
  }

  hostConnected(): void {
    const { host, core, contents } = this;
    const signal = host.whileConnected;
    takeView(viewKeyOf(host));
    adoptStyles(host.getRootNode() as Document, [rowStyles]);
    host.addEventListener('keydown', (event) => this.keys.handle(event), { signal });
    host.addEventListener('click', (event) => handleClick(this, event) && this.fold(true), {
      signal,
      capture: true,
    });
    host.addEventListener('contextmenu', (event) => handleRightClick(this, event), { signal });
    host.addEventListener('pointerdown', (event) => this.dragging.press(event), { signal });
    host.addEventListener('mouseover', (event) => core.rows.explain(core.nodeAt(event)), { signal });
    host.addEventListener('dragstart', (event) => host.movable && event.preventDefault(), { signal });
    host.addEventListener('focusin', (event) => this.followFocus(event), { signal });
    window.addEventListener('scroll', () => core.draw(), { signal, capture: true });
    on('cms.panel-loaded', () => void contents.followCurrent(true), { signal });
    on('cms.form-saved', () => void (contents.currentId && contents.refresh(contents.currentId)), { signal });
    onRedraw(() => this.redrawItems(), signal);
  }

  hostDisconnected(): void {
    const { host, core, scrollTop } = this;
    this.search.request.stop();
    this.resizes.disconnect();
    core.rows.clear();
    const nodes = core.lists.serversList ? undefined : core.nodes;
    const search = host.search === host.getAttribute('search') ? '' : host.search;
    if (this.followed) keepView(viewKeyOf(host), { nodes, search, scrollTop });
    this.followed = undefined;
  }

  hostUpdated(): void {
    const { followed: before, host, contents } = this;
    if (!before) return this.start();
    const now = this.noteSettings();
    if (now.src !== before.src || now.fetchNodes !== before.fetchNodes) void this.reload();
    if (now.search !== before.search) this.search.run();
    if (now.current !== before.current) void contents.followCurrent();
    if (now.movable !== before.movable || now.actions !== before.actions || host.label !== before.label)
      this.core.draw();
  }

  render(): TemplateResult {
    return renderFrame(this);
  }

  fold(isFolded: boolean): void {
    this.isFolded = isFolded;
    this.host.requestUpdate();
    const current = this.core.nodes.get(this.contents.currentId);
    if (!isFolded && current) void this.host.updateComplete.then(() => this.core.show(current));
  }

  followScroll(): void {
    this.scrollTop = this.core.viewport.scrollTop;
    this.core.draw();
  }

  async act(action: TreeAction, nodes: TreeNode[]): Promise<void> {
    if (this.isActing) return;
    this.isActing = true;
    const done = await runAction(this.host, this.contents.loader, action, nodes);
    this.isActing = false;
    this.host.requestUpdate();
    if (!done) return;
    // The pressed button goes with the last tick.
    if (this.host.shadowRoot!.activeElement) this.core.focus(this.core.active?.node);
    this.selection.set(done, false);
    await this.reload();
  }

  async reload(): Promise<void> {
    await this.contents.reload();
    if (this.host.search) this.search.run(0);
  }

  private noteSettings(): NonNullable<TreeController['followed']> {
    const { src, fetchNodes, search, current, movable, actions, label } = this.host;
    this.followed = { src, fetchNodes, search, current, movable, actions, label };
    return this.followed;
  }

  private readMarkup(): void {
    if (!this.followed) return this.host.requestUpdate();
    this.contents.readMarkup();
    this.core.update();
  }

  /** Once both the markup and the frame around it are there. */
  private start(): void {
    const { host, core, contents } = this;
    if (!host.isConnected || !this.children.complete || !core.viewport) return;
    if (contents.hasServer) contents.loader.outdate();
    contents.readMarkup();
    const idsOf = (selector: string): string[] => all(host, selector).map(({ dataset }) => dataset.id!);
    if (!core.open.isRemembered) idsOf('li[data-open]').forEach((id) => core.open.ids.add(id));
    host.current ||= idsOf('li:not([role]):has(> [aria-current]:not([aria-current=false]))')[0] ?? '';
    this.noteSettings();
    core.update();
    if (this.scrollTop) core.viewport.scrollTop = this.scrollTop;
    this.resizes.observe(core.viewport);
    if (host.search) this.search.run(0);
    void contents.followCurrent();
  }

  private stateOf(node: TreeNode): Omit<RowState, 'isActive'> {
    const { selection, moving, menu, contents } = this;
    const offered = { tick: selection.isOn, grip: moving.canPickUp(node), more: menu.hasEntries(node) };
    return {
      controls: (Object.keys(offered) as (Control & keyof typeof offered)[]).filter((each) => offered[each]),
      isCurrent: node.id === contents.currentId,
      isLoading: contents.loader.isLoading(node) && !node.children.length,
      isHeld: node === moving.held,
    };
  }

  private afterDrawing(): void {
    this.children.ignoring(() => this.menu.follow());
    this.contents.fillDrawn();
  }

  private followFocus(event: FocusEvent): void {
    const node = this.core.nodeAt(event);
    if (node) this.core.activate(node);
  }

  /** After a change of language, or of the injector's components. */
  private redrawItems(): void {
    const { hasFocus } = this.core;
    this.children.ignoring(() => this.core.lists.dropAll());
    this.core.draw();
    if (hasFocus) this.core.focus(this.core.active?.node);
  }
}
