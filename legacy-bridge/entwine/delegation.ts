import type { JQuery, JQueryEvent } from '../jquery-types.js';
import type { Rules } from './rules.js';
import { keysOf, type Selector } from './selector.js';

/** Events that do not bubble are heard through one that does. */
const heardAs: Record<string, string> = {
  mouseenter: 'mouseover',
  mouseleave: 'mouseout',
  focus: 'focusin',
  blur: 'focusout',
};

/** Where a `from` block listens. A function gives the places for one element. */
export type Source = Selector[] | Window | Document | ((listener: Element) => Element[]);

/** The elements from the event's target up. A handler may have taken the target off the page by now. */
function pathOf({ target, originalEvent }: JQueryEvent): Element[] {
  const path = originalEvent?.composedPath?.() ?? [];
  if (path.includes(target!))
    return path.slice(path.indexOf(target!)).filter((node) => node instanceof Element);
  const elements = [];
  for (let node = target as Node | null; node; node = node.parentNode)
    if (node instanceof Element) elements.push(node);
  return elements;
}

function reachOf(type: string, event: JQueryEvent): Element[] {
  const path = pathOf(event);
  if (/^(focus|blur)$/.test(type)) return path.slice(0, 1);
  return type in heardAs ? path.filter((element) => !element.contains(event.relatedTarget as Node)) : path;
}

/** Runs `on<event>` rules from one handler on the document for each type. */
export class Delegation {
  private readonly byType = new Map<string, Rules[]>();
  private readonly stops: (() => void)[] = [];

  constructor(private readonly $: JQuery) {}

  listen(type: string, rules: Rules): void {
    if (this.byType.get(type)?.push(rules)) return;
    this.byType.set(type, [rules]);
    this.bind(document, type, (event, args) => {
      for (const element of reachOf(type, event)) {
        const keys = keysOf(element);
        event.currentTarget = element;
        // Every namespace hears an event at the element where one of them stops it.
        for (const each of this.byType.get(type)!) this.run(each, element, event, args, keys);
        if (event.isPropagationStopped()) break;
      }
      event.currentTarget = document;
    });
  }

  /** Tells every element that has one of these rules of an event at `source`. */
  listenFrom(source: Source, type: string, rules: Rules): void {
    const isInPage = Array.isArray(source) || typeof source === 'function';
    this.bind(isInPage ? document : source, type, (event, args) => {
      const reach = reachOf(type, event);
      if (Array.isArray(source) && !reach.some((element) => source.some(({ matches }) => matches(element))))
        return;
      const isHeardBy = (listener: Element): boolean =>
        typeof source !== 'function' || source(listener).some((place) => reach.includes(place));
      for (const element of document.querySelectorAll(rules.selectors.map(({ key }) => key).join()))
        if (rules.chainFor(element).length && isHeardBy(element)) this.run(rules, element, event, args);
    });
  }

  clear(): void {
    this.stops.splice(0).forEach((stop) => stop());
    this.byType.clear();
  }

  private bind(
    target: Window | Document,
    type: string,
    hear: (event: JQueryEvent, args: unknown[]) => void,
  ): void {
    const heard = target === document ? (heardAs[type] ?? type) : type;
    const handler = (event: JQueryEvent, ...args: unknown[]): void => hear(event, args);
    this.$(target).on(heard, handler);
    this.stops.push(() => this.$(target).off(heard, handler));
  }

  private run(rules: Rules, element: Element, event: JQueryEvent, args: unknown[], keys?: string[]): void {
    const methods = rules.chainFor(element, keys).map(({ run }) => run);
    const result = methods.length ? rules.run(element, methods, [event, ...args]) : undefined;
    if (result !== undefined) event.result = result;
    if (result !== false) return;
    event.preventDefault();
    event.stopPropagation();
  }
}
