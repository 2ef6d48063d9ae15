import { t } from '../translations/translate.js';
import { searchTextOf } from '../values/search-text.js';
import { deepest, type Described } from './types.js';

export class TreeNode {
  parent?: TreeNode;
  children: TreeNode[] = [];
  /** Whether `children` is all of them, as the server last had them. */
  isLoaded = true;
  /** The server's own element for it, if it came as markup. */
  item?: HTMLLIElement;
  private folded?: string;

  constructor(
    readonly id: string,
    public data: Described,
  ) {}

  get title(): string {
    return String(this.data.title ?? '');
  }

  get isBranch(): boolean {
    return this.children.length > 0 || !this.isLoaded;
  }

  /** From the top level down to its parent. */
  get ancestors(): TreeNode[] {
    return this.parent?.parent ? [...this.parent.ancestors, this.parent] : [];
  }

  get next(): TreeNode | undefined {
    return this.parent?.children[this.parent.children.indexOf(this) + 1];
  }

  /** The title without case and accents. */
  get searchText(): string {
    this.folded ??= searchTextOf(this.title);
    return this.folded;
  }

  /** Whether `other` is this node, or lies below it. */
  holds(other: TreeNode | undefined): boolean {
    while (other && other !== this) other = other.parent;
    return other === this;
  }

  describe(data: Described): void {
    this.data = data;
    this.item = data.item instanceof HTMLLIElement ? data.item : undefined;
    this.folded = undefined;
  }
}

/** Those that can be nodes. Throws if they are nested too deep. */
function checked(list: unknown, depth = 0): Described[] {
  if (!Array.isArray(list)) return [];
  if (depth >= deepest && list.length) throw new Error(t('treeTooDeep', { count: deepest }));
  return list.filter((each) => typeof each?.id === 'number' || (typeof each?.id === 'string' && each.id));
}

/** What is known of a tree. Answers are merged in by id, so a node stays the same object while it exists. */
export class TreeNodes {
  readonly root = new TreeNode('', { id: '', title: '' });
  /** Counts the changes. */
  revision = 0;
  /** What has been sent to change the tree. Kept here, since another element may take the nodes over meanwhile. */
  readonly writes = { count: 0, done: Promise.resolve() };
  private readonly byId = new Map<string, TreeNode>();

  get all(): TreeNode[] {
    return [...this.byId.values()];
  }

  get isComplete(): boolean {
    return this.root.isLoaded && this.all.every(({ isLoaded }) => isLoaded);
  }

  get(id: string | undefined): TreeNode | undefined {
    return this.byId.get(id ?? '');
  }

  has(node: TreeNode): boolean {
    return node === this.root || this.byId.get(node.id) === node;
  }

  /** Makes these all the children of `parent`. */
  takeAll(parent: TreeNode, list: unknown): void {
    this.revision++;
    this.merge(parent, list, { isWhole: true, seen: new Set() }, parent.ancestors.length);
  }

  /** Adds an excerpt from the top level down, such as the hits of a search. Returns the nodes that it names. */
  takeSome(list: unknown): TreeNode[] {
    const seen = new Set<TreeNode>();
    this.revision++;
    this.merge(this.root, list, { isWhole: false, seen }, 0);
    return [...seen];
  }

  /** Puts a node ahead of `before`, or without that, last. */
  place(node: TreeNode, parent: TreeNode, before?: TreeNode): void {
    this.revision++;
    this.detach(node);
    node.parent = parent;
    const index = before ? parent.children.indexOf(before) : -1;
    parent.children.splice(index < 0 ? parent.children.length : index, 0, node);
  }

  /** Keeps what is known, to be shown until it has been fetched again. */
  outdate(): void {
    for (const node of [this.root, ...this.all]) node.isLoaded = node !== this.root && !node.isBranch;
  }

  private merge(
    parent: TreeNode,
    list: unknown,
    answer: { isWhole: boolean; seen: Set<TreeNode> },
    depth: number,
  ): void {
    const listed: TreeNode[] = [];
    for (const data of checked(list, depth)) {
      const id = String(data.id);
      const known = this.byId.get(id);
      if (known && (answer.seen.has(known) || known.holds(parent))) continue;
      const node = known ?? new TreeNode(id, data);
      node.describe(data);
      this.byId.set(id, node);
      answer.seen.add(node);
      listed.push(node);
      if (node.parent !== parent) {
        this.place(node, parent);
        // Its place among the others is not known yet.
        parent.isLoaded = false;
      }
      const { children } = data;
      if (children === true) node.isLoaded &&= node.children.length > 0;
      else if (children || node.isBranch) this.merge(node, children, answer, depth + 1);
    }
    if (!answer.isWhole) return;
    const kept = new Set(listed);
    for (const child of parent.children) if (!kept.has(child)) this.forget(child);
    parent.children = listed;
    parent.isLoaded = true;
  }

  private detach(node: TreeNode): void {
    const siblings = node.parent?.children;
    siblings?.splice(siblings.indexOf(node), 1);
  }

  private forget(node: TreeNode): void {
    this.byId.delete(node.id);
    node.children.forEach((child) => this.forget(child));
  }
}

export function matches(node: TreeNode, terms: string[]): boolean {
  return terms.every((term) => node.searchText.includes(term));
}

/** All that is known below a node, in the tree's order. */
export function descendantsOf(node: TreeNode, found: TreeNode[] = []): TreeNode[] {
  for (const child of node.children) {
    found.push(child);
    descendantsOf(child, found);
  }
  return found;
}
