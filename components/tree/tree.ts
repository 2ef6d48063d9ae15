import { html, type PropertyDeclarations, type TemplateResult } from 'lit';
import { CmsElement } from '../../src/element/cms-element.js';
import { LazyPart } from '../../src/element/lazy-part.js';
import { baseStyles } from '../../src/theme/shadow-styles.js';
import type { NodeData, NodeFetcher } from '../../src/trees/types.js';
import type { TreeController } from './tree-controller.js';
import type { Tree, TreeAction, TreeChange } from './types.js';

/**
 * A tree of links, from nested lists or from a server, to browse, search, rearrange and act on.
 *
 * @tag cms-tree
 * @slot - Nested `ul > li[data-id] > a`.
 * @csspart toolbar - The search box, and the button that starts selecting.
 * @csspart viewport - What scrolls.
 * @cssprop [--cms-tree-row=32px] - The height of a row. On a touch screen it is 40px.
 * @fires cms.tree-loaded
 * @fires cms.tree-toggled
 * @fires cms.tree-selected
 * @fires cms.tree-moving
 * @fires cms.tree-moved
 * @fires cms.tree-acting
 * @fires cms.tree-acted
 */
export class CmsTree extends CmsElement implements Tree {
  static override properties: PropertyDeclarations = {
    name: {},
    label: {},
    src: {},
    current: {},
    search: {},
    searchable: { type: Boolean, reflect: true },
    selectable: { type: Boolean, reflect: true },
    movable: { type: Boolean, reflect: true },
    foldable: { type: Boolean, reflect: true },
    actionUrl: { attribute: 'action-url' },
    actions: {},
    batchActions: { attribute: 'batch-actions' },
    fetchNodes: { attribute: false },
  };

  static override styles = baseStyles;

  /** Tells it from other trees, in events and in what the browser remembers. */
  name = '';
  /** Its spoken name. */
  label = '';
  /** Where nodes are fetched: all of them, or the children that the markup leaves out. */
  src = '';
  /** The id of the node that is open. By default, the one that links to the present address. */
  current = '';
  /** The text that is searched for. */
  search = '';
  /** Shows a search box. */
  searchable = false;
  /** Lets the editor tick nodes. `batch-actions` implies it. */
  selectable = false;
  /** Lets the editor move nodes. */
  movable = false;
  /** In a narrow window, folds it away behind a button. */
  foldable = false;
  /** Where moves and actions are posted. */
  actionUrl = '';
  /** The entries of each node's menu, as a list or as its JSON. */
  actions: TreeAction[] | string = [];
  /** What can be done to the ticked nodes, as a list or as its JSON. */
  batchActions: TreeAction[] | string = [];
  /** Fetches nodes from an API that has its own parameters or answers, instead of `src`. */
  fetchNodes?: NodeFetcher;
  /** Stores a change in a way of its own, instead of `action-url`. It refuses by throwing. */
  sendChange?: (change: TreeChange) => unknown;
  /** Says whether a node may go under a parent, which is null for the top level. */
  canMove?: (node: NodeData, parent: NodeData | null) => boolean;

  private readonly controller: LazyPart<TreeController> = new LazyPart(
    this,
    async () => new (await import('./tree-controller.js')).TreeController(this),
  );

  /** The ids of the ticked nodes. */
  get selection(): string[] {
    return this.controller.value?.selection.ids ?? [];
  }

  /** Fetches the nodes again, and keeps scroll, focus and what is open. */
  async reload(): Promise<void> {
    await (await this.controller.load())?.reload();
  }

  /** The same for one node. */
  async refresh(id: string | number): Promise<void> {
    await (await this.controller.load())?.contents.refresh(String(id));
  }

  /** Opens the way to a node, and scrolls there. Resolves with whether there is one with that id. */
  async reveal(id: string | number): Promise<boolean> {
    return (await (await this.controller.load())?.contents.reveal(String(id))) ?? false;
  }

  /** Opens every branch that is known. */
  async expandAll(): Promise<void> {
    (await this.controller.load())?.core.toggleAll(true);
  }

  /** Closes every branch. */
  async collapseAll(): Promise<void> {
    (await this.controller.load())?.core.toggleAll(false);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.obey('cms.tree-refresh', (detail) => {
      if (detail?.name && detail.name !== this.name) return;
      void (detail?.id ? this.refresh(detail.id) : this.reload());
    });
  }

  protected override render(): TemplateResult | undefined {
    return html`${this.controller.render()}${this.controller.value ? '' : html`<slot></slot>`}`;
  }
}
