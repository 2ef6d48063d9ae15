// The nested lists in the light DOM. A server's items stay there, shown or not; those made from data come and go.
import { create } from '../../../src/dom/create.js';
import { all } from '../../../src/dom/query.js';
import { webUrl } from '../../../src/dom/urls.js';
import { renderComponent } from '../../../src/injector/components.js';
import { contextAt } from '../../../src/injector/context.js';
import { plainNodes } from '../../../src/injector/plain-nodes.js';
import { generated, listIn } from '../../../src/trees/markup.js';
import type { TreeNode, TreeNodes } from '../../../src/trees/nodes.js';
import type { Tree } from '../types.js';

const signatureOf = ({ data }: TreeNode): string => JSON.stringify({ ...data, children: 0, match: 0 });

export class Lists {
  /** The items that are made from data, each with what it was made from. */
  private readonly made = new Map<TreeNode, { item: HTMLLIElement; signature: string }>();
  private serversItems = new Set<HTMLElement>();
  private arranged = -1;

  constructor(
    private readonly host: Tree,
    private readonly nodes: TreeNodes,
  ) {
    // A copy arrives with what its original had added.
    all(host, `[${generated}]`).forEach((each) => each.remove());
    all(host, '[data-row]').forEach((each) => each.removeAttribute('data-row'));
  }

  /** The outermost list, if the server has written it. */
  get serversList(): HTMLElement | null {
    return this.host.querySelector(`ul:not([${generated}], [${generated}] *)`);
  }

  get top(): HTMLElement {
    return this.serversList ?? listIn(this.host) ?? this.host.appendChild(create('ul', { [generated]: '' }));
  }

  itemOf(node: TreeNode): HTMLLIElement {
    if (node.item) return node.item;
    if (!this.made.has(node)) this.made.set(node, { item: this.make(node), signature: signatureOf(node) });
    return this.made.get(node)!.item;
  }

  /** Brings the items in line with the nodes, if those have changed. */
  arrange(): void {
    const { nodes, made } = this;
    if (this.arranged === nodes.revision) return;
    this.arranged = nodes.revision;
    for (const [node, { signature }] of made)
      if (node.item || signature !== signatureOf(node)) this.drop(node);
    const withItems = nodes.all.filter(({ item }) => item);
    const items = new Set<HTMLElement>(withItems.map(({ item }) => item!));
    for (const item of this.serversItems) if (!items.has(item)) item.remove();
    this.serversItems = items;
    for (const parent of new Set(withItems.map((node) => node.parent!)))
      this.putInOrder(
        parent,
        parent.children.filter(({ item }) => item),
      );
  }

  /** Moves only the items that are out of place, since a moved one loses the focus. */
  putInOrder(parent: TreeNode, children: TreeNode[]): void {
    const list = this.listOf(parent);
    let previous: Element | undefined;
    for (const item of children.map((child) => this.itemOf(child))) {
      if (item.parentNode !== list || (previous && !isAfter(item, previous))) {
        if (previous) previous.after(item);
        else list.prepend(item);
      }
      previous = item;
    }
  }

  /** Takes out an item that was made from data. */
  drop(node: TreeNode): void {
    const item = this.made.get(node)?.item;
    const list = item?.parentElement;
    item?.remove();
    if (list?.matches(`li[${generated}] > :empty`)) list.remove();
    this.made.delete(node);
  }

  dropAll(): void {
    for (const node of this.made.keys()) this.drop(node);
  }

  private listOf(node: TreeNode): HTMLElement {
    if (!node.parent) return this.top;
    const item = this.itemOf(node);
    return listIn(item) ?? item.appendChild(create('ul'));
  }

  private make({ id, data }: TreeNode): HTMLLIElement {
    const { host } = this;
    const content = plainNodes(renderComponent(host, 'TreeItem', contextAt(host, host.name), { node: data }));
    const link = create('a', webUrl(data.href) ? { href: data.href! } : {}, content);
    return create('li', { 'data-id': id, [generated]: '' }, link);
  }
}

function isAfter(item: Element, other: Element): boolean {
  if (other.nextElementSibling === item) return true;
  return Boolean(other.compareDocumentPosition(item) & Node.DOCUMENT_POSITION_FOLLOWING);
}
