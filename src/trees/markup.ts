// A tree as a server writes it: nested `ul > li[data-id] > a`. docs/tree.md describes it.
import { t } from '../translations/translate.js';
import { deepest, type Described } from './types.js';

/** Marks what the kit has added, which a copy of the markup brings along. */
export const generated = 'data-generated';

const notTitle = '.badge, svg, ins';

function titleIn(node: Node): string {
  if (!(node instanceof Element)) return node.nodeType === Node.TEXT_NODE ? node.textContent! : '';
  if (node.matches(notTitle)) return '';
  return node.firstElementChild ? [...node.childNodes].map(titleIn).join('') : node.textContent!;
}

const childOf = (item: Element, selector: string): HTMLElement | undefined =>
  [...item.children].find((child): child is HTMLElement => child.matches(selector));

/** A node's link, or what stands in its place. */
export function labelIn(item: Element): HTMLElement | undefined {
  return childOf(item, 'a') ?? childOf(item, `:not(ul, ins, [${generated}])`);
}

export const listIn = (item: Element): HTMLElement | undefined => childOf(item, 'ul');

function describe(item: HTMLLIElement, depth: number): Described[] {
  const label = labelIn(item);
  if (!label) return [];
  const list = listIn(item);
  const children = list ? nodesIn(list, depth + 1) : [];
  const has = (name: string): boolean => item.hasAttribute(name);
  return [
    {
      item,
      id: item.getAttribute('data-id')!,
      title: titleIn(label).replace(/\s+/g, ' ').trim(),
      href: label.getAttribute('href') ?? undefined,
      children: children.length ? children : has('data-children'),
      match: has('data-match'),
      fixed: has('data-fixed'),
      leaf: has('data-leaf'),
      disabled: has('data-disabled'),
      actions: item.getAttribute('data-actions')?.split(/\s+/),
    },
  ];
}

export function nodesIn(list: ParentNode, depth = 0): Described[] {
  if (depth >= deepest) throw new Error(t('treeTooDeep', { count: deepest }));
  return [...list.children]
    .filter((child): child is HTMLLIElement => child.matches(`li[data-id]:not([${generated}])`))
    .flatMap((item) => describe(item, depth));
}
