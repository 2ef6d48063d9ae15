import type { TreeNode, TreeNodes } from './nodes.js';
import type { NodeData, NodeFetcher, NodeQuery } from './types.js';

interface Asker {
  readonly nodes: TreeNodes;
  readonly fetchNodes: NodeFetcher;
  /** Withdraws whatever is being fetched. */
  readonly signal: AbortSignal;
}

/** Fetches the parts of a tree. No answer is taken that was asked for before the last change. */
export class NodeLoader {
  private readonly running = new Map<TreeNode, Promise<void>>();

  constructor(private readonly asker: Asker) {}

  get busyCount(): number {
    return this.running.size;
  }

  isLoading(node: TreeNode): boolean {
    return this.running.has(node);
  }

  /** Fetches the children of a node, unless they are known. `open` is for the root. */
  load(node: TreeNode, open?: string[]): Promise<void> {
    if (node.isLoaded) return Promise.resolve();
    if (!this.running.has(node)) {
      const { nodes } = this.asker;
      const loading = this.read(node.parent ? { parent: node.id } : { open })
        .then((list) => void (nodes.has(node) && nodes.takeAll(node, list)))
        .finally(() => this.running.delete(node));
      this.running.set(node, loading);
    }
    return this.running.get(node)!;
  }

  /** Fetches one node with its ancestors. Undefined if the answer does not have it. */
  async locate(id: string): Promise<TreeNode | undefined> {
    const list = await this.read({ id });
    return this.asker.nodes.takeSome(list).find((node) => node.id === id);
  }

  /** For a request that changes the tree on the server. Reads wait for it. */
  during<Result>(change: Promise<Result>): Promise<Result> {
    const { writes } = this.asker.nodes;
    writes.count++;
    writes.done = Promise.allSettled([writes.done, change]).then(() => {});
    return change;
  }

  outdate(): void {
    this.asker.nodes.writes.count++;
    this.asker.nodes.outdate();
  }

  async read(query: NodeQuery, signal = this.asker.signal): Promise<NodeData[]> {
    const { writes } = this.asker.nodes;
    for (;;) {
      const { count } = writes;
      await writes.done;
      try {
        const list = await this.asker.fetchNodes(query, signal);
        signal.throwIfAborted();
        if (count === writes.count) return list;
      } catch (error) {
        // An outdated failure is no answer either: the address may have changed since.
        if (signal.aborted || count === writes.count) throw error;
      }
    }
  }
}
