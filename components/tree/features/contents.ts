import { warn } from '../../../src/element/warn.js';
import { notify } from '../../../src/events/bus.js';
import { nodesAt } from '../../../src/protocol/trees.js';
import { requestsFor } from '../../../src/requests/pipeline.js';
import { t } from '../../../src/translations/translate.js';
import { NodeLoader } from '../../../src/trees/loader.js';
import { nodesIn } from '../../../src/trees/markup.js';
import type { TreeNode, TreeNodes } from '../../../src/trees/nodes.js';
import type { NodeFetcher } from '../../../src/trees/types.js';
import { nodeOfAddress } from '../state/current-node.js';
import type { TreeCore } from '../tree-core.js';

const mostAtOnce = 4;
/** So that the address stays short enough for any server. */
const mostHinted = 100;

/** Where the nodes come from: the markup, and a server for the branches that come into sight. */
export class Contents {
  readonly loader = new NodeLoader(this);
  /** Why the top level could not be loaded. */
  failure?: string;
  currentId?: string;

  constructor(private readonly core: TreeCore) {}

  get nodes(): TreeNodes {
    return this.core.nodes;
  }

  get signal(): AbortSignal {
    return this.core.host.whileConnected;
  }

  get hasServer(): boolean {
    return Boolean(this.core.host.src || this.core.host.fetchNodes);
  }

  get fetchNodes(): NodeFetcher {
    const { host } = this.core;
    if (this.hasServer) return host.fetchNodes ?? nodesAt(host.src, requestsFor(host));
    return ({ parent }) => {
      const list = this.core.lists.serversList;
      if (parent) warn(host, 'has a node with data-children, but no src to fetch them from.');
      return list && !parent ? nodesIn(list) : [];
    };
  }

  readMarkup(): void {
    const { core, nodes } = this;
    const list = core.lists.serversList;
    // An empty list is only there to be filled.
    if (!list || (this.hasServer && !list.querySelector('li:not([data-generated])'))) return;
    try {
      nodes.takeAll(nodes.root, nodesIn(list));
    } catch (error) {
      this.failure = (error as Error).message;
    }
  }

  /** Asks for the children of the open branches that are drawn. */
  fillDrawn(): void {
    const { outline, rows } = this.core;
    if (outline.hits || this.failure || this.loader.isLoading(this.nodes.root)) return;
    const open = rows.drawn.map(({ node }) => node).filter((node) => outline.isOpen(node));
    for (const node of [this.nodes.root, ...open]) {
      const isDue = !node.isLoaded && !this.loader.isLoading(node) && this.loader.busyCount < mostAtOnce;
      if (isDue) void this.load(node);
    }
  }

  /** Resolves with whether its children are all known. If not, the editor has been told why. */
  async load(node: TreeNode): Promise<boolean> {
    const { core, signal } = this;
    if (node.isLoaded) return true;
    const isAskedAlready = this.loader.isLoading(node);
    const loading = this.loader.load(node, [...core.open.ids].slice(-mostHinted));
    if (isAskedAlready)
      return loading.then(
        () => true,
        () => false,
      );
    queueMicrotask(() => core.draw());
    core.host.requestUpdate();
    try {
      await loading;
    } catch (error) {
      if (!signal.aborted) this.fail(node, (error as Error).message);
    }
    core.update();
    if (node.isLoaded && !node.parent) core.host.emitCmsEvent('cms.tree-loaded', { name: core.host.name });
    return node.isLoaded;
  }

  async reload(): Promise<void> {
    this.failure = undefined;
    this.loader.outdate();
    await this.load(this.nodes.root);
  }

  async refresh(id: string): Promise<void> {
    if (!this.hasServer) return;
    const parent = this.nodes.get(id)?.parent;
    const found = await this.locate(id);
    // It has gone, or the server does not answer for single nodes. Its parent's children will tell.
    if (!found && parent) {
      parent.isLoaded = false;
      await this.load(parent);
    }
    this.core.update();
  }

  async reveal(id: string): Promise<boolean> {
    await this.load(this.nodes.root);
    const node = this.nodes.get(id) ?? (this.nodes.isComplete ? undefined : await this.locate(id));
    if (!node) return false;
    // Its place is known only once the branches above it are.
    for (const branch of [this.nodes.root, ...node.ancestors]) await this.load(branch);
    this.core.show(node);
    return true;
  }

  /** Marks and shows the node that is open. After a panel has loaded, the address knows better than the attribute. */
  async followCurrent(isByAddress = false): Promise<void> {
    const { core, nodes } = this;
    const find = (): string | undefined =>
      isByAddress ? nodeOfAddress(nodes)?.id : core.host.current || nodeOfAddress(nodes)?.id;
    const mark = (): void => {
      this.currentId = find() ?? (core.host.current || undefined);
      core.draw();
    };
    mark();
    if (!nodes.root.isLoaded && (await this.load(nodes.root))) mark();
    if (this.currentId) await this.reveal(this.currentId);
  }

  private async locate(id: string): Promise<TreeNode | undefined> {
    // The editor has not asked for this, and a server need not offer it.
    return this.loader.locate(id).catch(() => undefined);
  }

  private fail(node: TreeNode, reason: string): void {
    if (!node.parent) return void (this.failure = reason);
    // Opening it is then the way to try again.
    this.core.outline.setOpen([node], false);
    notify(t('treeNotOpened', { title: node.title, reason }), 'error');
  }
}
