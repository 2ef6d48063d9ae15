import type { ReactiveController } from 'lit';
import { safely } from '../dom/safely.js';
import type { CmsElement } from './cms-element.js';

/** The parser has passed an element's closing tag once anything follows the element. */
function isParsed(element: Element): boolean {
  if (document.readyState !== 'loading') return true;
  for (let node: Node | null = element; node; node = safely(node).parentNode) {
    if (safely(node).nextSibling) return true;
  }
  return false;
}

/**
 * Calls `read` when the host's server markup is complete, and again whenever the page changes it. An element
 * that is defined first is connected while still empty, so it cannot read its children on connecting.
 */
export class ChildrenController implements ReactiveController {
  /** Whether the parser has delivered all of the host's children. */
  complete = false;
  private readonly observer = new MutationObserver(() => this.check());

  constructor(
    private readonly host: CmsElement,
    private readonly read: () => void,
    private readonly watched: MutationObserverInit = { childList: true, subtree: true },
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.complete = false;
    // A script may add the children straight after inserting the element.
    queueMicrotask(() => this.check());
  }

  hostDisconnected(): void {
    this.observer.disconnect();
  }

  /** Runs a change of the element's own making, which is no news. */
  ignoring(change: () => void): void {
    const hasNews = this.observer.takeRecords().length > 0;
    change();
    this.observer.takeRecords();
    if (hasNews) queueMicrotask(() => this.check());
  }

  private awaitParser(): void {
    this.observer.observe(this.host.parentNode!, { childList: true });
    document.addEventListener('DOMContentLoaded', () => this.check(), { signal: this.host.whileConnected });
  }

  private check(): void {
    if (!this.host.isConnected) return;
    if (!this.complete && !isParsed(this.host)) return this.awaitParser();
    this.complete = true;
    // What `read` itself changes is not news.
    this.observer.disconnect();
    this.read();
    this.observer.observe(this.host, this.watched);
  }
}
