import { itemsOf } from '../../src/arrays.js';
import type { JQuery, JQuerySet, Method } from '../jquery-types.js';
import { keysOf, type Selector } from './selector.js';

export interface Rule {
  selector: Selector;
  run: Method;
  /** For an `onmatch`, the `onunmatch` of the same definition. */
  undo?: Method;
  /** Later rules have higher numbers. */
  order: number;
}

export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}

const byPrecedence = (one: Rule, other: Rule): number =>
  other.selector.specificity - one.selector.specificity || other.order - one.order;

/** All definitions of one name in one namespace. */
export class Rules {
  readonly selectors: Selector[] = [];
  private readonly byKey = new Map<string, Rule[]>();

  constructor(
    readonly name: string,
    /** The namespace's jQuery. */
    private readonly $: JQuery,
    /** The jQuery method of the same name, where `_super` ends. */
    private readonly plain?: Method,
  ) {}

  add(rule: Rule): void {
    this.selectors.push(rule.selector);
    addTo(this.byKey, rule.selector.key, rule);
  }

  /** The rules that match, the winner first. A definition counts once, however many of its selectors match. */
  chainFor(element: Element, keys?: string[]): Rule[] {
    if (element?.nodeType !== Node.ELEMENT_NODE) return [];
    const chain: Rule[] = [];
    for (const key of keys ?? keysOf(element))
      for (const rule of this.byKey.get(key) ?? []) if (rule.selector.matches(element)) chain.push(rule);
    return chain
      .sort(byPrecedence)
      .filter(({ order }, index) => chain.findIndex((each) => each.order === order) === index);
  }

  /** Runs the first of `methods` on one element, with the rest as its `_super`. */
  run(element: unknown, methods: Method[], args: unknown[]): unknown {
    const [method = this.plain, ...rest] = methods;
    const self = this.$(element) as JQuerySet & { _super?: unknown };
    // On the set itself, so that it still works from a callback.
    if (methods.length) self._super = (...given: unknown[]) => this.run(element, rest, given);
    return method?.apply(self, args as never[]);
  }

  /** Calls the winning rule of each element, from the last to the first. The result is the first one's, as with jQuery's getters. */
  callOn(set: JQuerySet, args: unknown[]): unknown {
    const elements = itemsOf(set);
    const chains = elements.map((element) => this.chainFor(element).map(({ run }) => run));
    if (chains.every(({ length }) => !length)) return this.plain?.apply(set, args as never[]);
    const results: unknown[] = [];
    for (let index = elements.length - 1; index >= 0; index--)
      results[index] = this.run(elements[index], chains[index]!, args);
    return results[this.plain ? 0 : chains.findIndex(({ length }) => length)];
  }
}
