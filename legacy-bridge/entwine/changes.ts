import { addTo } from './rules.js';
import type { Selector } from './selector.js';

export const withDescendants = (root: Element): Element[] => [root, ...root.querySelectorAll('*')];

export function candidatesIn(root: ParentNode, selectors: Selector[]): Iterable<Element> {
  return selectors.length ? root.querySelectorAll([...new Set(selectors.map(({ key }) => key))].join()) : [];
}

/** The names, as selectors know them, that an attribute's change has touched. */
function namesTouchedBy({ target, attributeName, oldValue }: MutationRecord): string[] {
  if (attributeName !== 'class') return [`[${attributeName}`];
  const [before, now] = [oldValue?.match(/\S+/g) ?? ([] as string[]), (target as Element).classList];
  const changed = [
    ...before.filter((name) => !now.contains(name)),
    ...[...now].filter((name) => !before.includes(name)),
  ];
  return ['[class', ...changed.map((name) => `.${name}`)];
}

/** Knows which selectors depend on what, and so which elements a change can concern. */
export class Dependencies {
  readonly volatile: Selector[] = [];
  private readonly own = new Set<string>();
  private readonly above = new Map<string, Selector[]>();

  add(selector: Selector): void {
    if (selector.isVolatile) this.volatile.push(selector);
    selector.own.forEach((name) => this.own.add(name));
    selector.above.forEach((name) => addTo(this.above, name, selector));
  }

  concernedBy(change: MutationRecord): Element[] {
    const [element, names] = [change.target as Element, namesTouchedBy(change)];
    const below = candidatesIn(
      element,
      names.flatMap((name) => this.above.get(name) ?? []),
    );
    return [...(names.some((name) => this.own.has(name)) ? [element] : []), ...below];
  }
}
