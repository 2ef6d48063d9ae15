import { candidatesIn, Dependencies, withDescendants } from './changes.js';
import { Lifecycle } from './lifecycle.js';
import type { Rules } from './rules.js';
import type { Selector } from './selector.js';

/** Handlers that keep undoing each other's changes are cut off after this many rounds. */
const mostRounds = 100;

const elementsIn = (nodes: NodeList): Element[] => [...nodes].filter((node) => node instanceof Element);

/** Follows the page, and has the lifecycle look at what each change concerns and nothing else. */
export class Watcher {
  /** Whether rules run before the page is ready, and new ones wait for the next change. */
  isSynchronous = false;
  /** While a block of definitions runs, a more specific rule may be yet to come. */
  openBlocks = 0;
  readonly lifecycle = new Lifecycle();
  private readonly dependencies = new Dependencies();
  private readonly observer = new MutationObserver((records) => this.catchUp(records, true));
  private readonly listening = new AbortController();
  private fresh: Selector[] = [];
  private readonly added = new Set<Element>();
  private readonly changed = new Set<Element>();
  private readonly removed = new Set<Element>();
  private isStateInDoubt = false;
  private isObserving = false;
  private isDue = false;
  /** Until the page is ready, all of it counts as being added. */
  private isStarting = document.readyState === 'loading';
  private depth = 0;

  constructor() {
    const { signal } = this.listening;
    // Captured on the window, so as to come before jQuery's ready handlers.
    const start = (): void => {
      this.catchUp();
      this.isStarting = false;
    };
    window.addEventListener('DOMContentLoaded', start, { capture: true, signal });
    document.addEventListener('change', () => this.followState(), { signal });
  }

  watch(rules: Rules, selector: Selector): void {
    this.lifecycle.watch(rules, selector);
    this.dependencies.add(selector);
    this.fresh.push(selector);
    if (this.isSynchronous) this.observe();
    else this.catchUpSoon();
  }

  /** For a change that leaves no record, such as a ticked box. */
  followState(): void {
    this.isStateInDoubt = true;
    this.catchUp();
  }

  recheckAll(): void {
    withDescendants(document.documentElement).forEach((element) => this.changed.add(element));
    this.catchUp();
  }

  /** Until `isLate`, an element that is off the page may just be on its way to another place. */
  catchUp(records: MutationRecord[] = [], isLate = false): void {
    this.note([...records, ...this.observer.takeRecords()]);
    const isReady = this.isSynchronous || document.readyState !== 'loading';
    if (!isReady || this.openBlocks || this.depth > mostRounds) return;
    this.depth++;
    try {
      // Inside a handler, new elements start at once, but the handler's own element is not unmatched under it.
      if (this.depth > 1) return this.drain(this.added, true);
      this.startFreshRules();
      for (let round = 0; this.settle(isLate); round++) {
        if (round < mostRounds) continue;
        console.error(
          'entwine: onmatch and onunmatch rules keep undoing each other, at',
          ...this.added,
          ...this.changed,
        );
        return [this.added, this.changed].forEach((each) => each.clear());
      }
    } finally {
      this.depth--;
      if (this.removed.size) this.catchUpSoon();
    }
  }

  stop(): void {
    this.observer.disconnect();
    this.listening.abort();
    this.openBlocks = Infinity;
  }

  private catchUpSoon(): void {
    if (this.isDue) return;
    this.isDue = true;
    queueMicrotask(() => {
      this.isDue = false;
      this.catchUp([], true);
    });
  }

  private startFreshRules(): void {
    if (!this.fresh.length) return;
    this.observe();
    const queue = this.isSynchronous && !this.isStarting ? this.changed : this.added;
    for (const element of candidatesIn(document, this.fresh.splice(0))) queue.add(element);
  }

  private observe(): void {
    if (!this.isObserving)
      this.observer.observe(document, { subtree: true, childList: true, attributeOldValue: true });
    this.isObserving = true;
  }

  private note(records: MutationRecord[]): void {
    for (const record of records) {
      // Old versions of jQuery give an element an id for the length of a search.
      if (
        record.attributeName === 'id' &&
        /^(sizzle|__sizzle__|jquery|$)/i.test(record.oldValue ?? '') &&
        !(record.target as Element).hasAttribute('id')
      )
        continue;
      this.isStateInDoubt = true;
      if (record.attributeName)
        this.dependencies.concernedBy(record).forEach((element) => this.changed.add(element));
      for (const root of elementsIn(record.removedNodes)) this.removed.add(root);
      for (const root of elementsIn(record.addedNodes))
        withDescendants(root).forEach((each) => this.added.add(each));
    }
  }

  /** One round. Returns whether its handlers have left more to do. */
  private settle(isLate: boolean): boolean {
    for (const root of isLate ? this.removed : []) {
      this.removed.delete(root);
      if (!root.isConnected) this.lifecycle.releaseAll(withDescendants(root));
    }
    if (this.isStateInDoubt)
      for (const element of candidatesIn(document, this.dependencies.volatile)) this.changed.add(element);
    this.isStateInDoubt = false;
    this.drain(this.added, true);
    this.drain(this.changed, false);
    this.note(this.observer.takeRecords());
    return this.added.size + this.changed.size > 0 || this.isStateInDoubt;
  }

  private drain(queue: Set<Element>, isNew: boolean): void {
    const elements = [...queue];
    queue.clear();
    for (const element of elements) if (document.contains(element)) this.lifecycle.check(element, isNew);
  }
}
