import type { Method } from '../jquery-types.js';
import { addTo, type Rule, type Rules } from './rules.js';
import { keysOf, type Selector } from './selector.js';

/** Calls `onadd`, `onmatch`, `onunmatch` and `onremove`, by comparing an element with how it was last seen. */
export class Lifecycle {
  private readonly byKey = new Map<string, Rules[]>();
  /** The rules that matched last time. An element that has left the page no longer matches those about its ancestors. */
  private readonly seen = new WeakMap<Element, Map<Rules, Rule[]>>();

  watch(rules: Rules, { key }: Selector): void {
    if (!this.byKey.get(key)?.includes(rules)) addTo(this.byKey, key, rules);
  }

  /** With `isNew`, the element has just arrived, or a rule for it has. */
  check(element: Element, isNew: boolean): void {
    const keys = keysOf(element);
    const candidates = [
      ...keys.flatMap((key) => this.byKey.get(key) ?? []),
      ...(this.seen.get(element)?.keys() ?? []),
    ];
    if (!candidates.length) return;
    const seen = this.seen.get(element) ?? new Map<Rules, Rule[]>();
    this.seen.set(element, seen);
    const named = (name: string): Set<Rules> => new Set(candidates.filter((rules) => rules.name === name));
    // A handler may take the element away.
    const isStillHere = (): boolean => this.seen.get(element) === seen && element.isConnected;
    for (const rules of named('onremove')) seen.set(rules, rules.chainFor(element, keys));
    for (const rules of isNew ? named('onadd') : []) {
      const chain = seen.has(rules) || !isStillHere() ? [] : rules.chainFor(element, keys);
      if (chain.length) seen.set(rules, chain);
      this.call(rules, element, chain, 'run');
    }
    for (const rules of named('onmatch')) {
      if (!isStillHere()) return;
      const [before, chain] = [seen.get(rules) ?? [], rules.chainFor(element, keys)];
      if (before[0]?.order === chain[0]?.order) continue;
      seen.set(rules, chain);
      this.call(rules, element, before, 'undo');
      this.call(rules, element, chain, 'run');
    }
  }

  /** From the last to the first. */
  releaseAll(elements: ArrayLike<Element>): void {
    for (let index = elements.length - 1; index >= 0; index--) this.release(elements[index]!);
  }

  private release(element: Element): void {
    const seen = this.seen.get(element);
    if (!seen) return;
    this.seen.delete(element);
    for (const [rules, chain] of seen) if (rules.name === 'onremove') this.call(rules, element, chain, 'run');
    for (const [rules, chain] of seen) if (rules.name === 'onmatch') this.call(rules, element, chain, 'undo');
  }

  private call(rules: Rules, element: Element, chain: Rule[], kind: 'run' | 'undo'): void {
    if (!chain[0]?.[kind]) return;
    try {
      rules.run(
        element,
        chain.flatMap((rule): Method | [] => rule[kind] ?? []),
        [],
      );
    } catch (error) {
      // One module's fault must not keep the others' elements from starting.
      reportError(error);
    }
  }
}
