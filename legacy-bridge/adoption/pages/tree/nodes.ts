// Reads the `li` elements of the stock page tree.
import { all, first, textOf } from '../../../../src/dom/query.js';
import { readJson } from '../../../../src/element/warn.js';
import type { NodeData } from '../../../../src/trees/types.js';

export const addAction = (type: string): string => `add:${type}`;

/** The stand-in for children that are too many for the tree. */
export const isListLink = (id: string): boolean => id.startsWith('list:');

function addActionsOf(item: Element): string[] {
  const allowed = readJson(item, 'data-allowedchildren', item.getAttribute('data-allowedchildren'));
  return Array.isArray(allowed) ? allowed.map(({ ClassName }) => addAction(ClassName)) : [];
}

function listLinkIn(item: Element): NodeData[] {
  const link = first<HTMLAnchorElement>(item, 'a[data-id]');
  const [id, href] = [`list:${link?.dataset.id}`, link?.getAttribute('href') ?? undefined];
  return link ? [{ id, href, title: textOf(item), fixed: true, leaf: true, actions: [] }] : [];
}

/** `actions` are those that every page has. */
export function nodeOf(item: HTMLElement, actions: string[]): NodeData[] {
  const link = first(item, ':scope > a');
  if (!link || !item.dataset.id) return listLinkIn(item);
  const [title, children] = [first(link, '.item') ?? link, nodesIn(first(item, ':scope > ul'), actions)];
  const isBranch = children.length > 0 || item.matches('.jstree-closed, .jstree-open');
  return [
    {
      id: item.dataset.id,
      title: textOf(title),
      href: link.getAttribute('href') ?? undefined,
      icon: isBranch ? 'folder' : 'file',
      badges: all(link, '.badge').map(textOf),
      children: children.length ? children : isBranch,
      match: item.matches('.filtered-item'),
      type: item.dataset.pagetype,
      actions: [...actions, ...(isBranch ? ['list'] : []), ...addActionsOf(title)],
    },
  ];
}

export function nodesIn(list: ParentNode | null | undefined, actions: string[]): NodeData[] {
  return [...(list?.children ?? [])].flatMap((item) => nodeOf(item as HTMLElement, actions));
}
