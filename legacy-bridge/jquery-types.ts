/** The parts of jQuery that the bridge uses, which are alike from 1.7 to 4. */
export interface JQueryEvent {
  type: string;
  namespace?: string;
  target?: EventTarget | null;
  currentTarget?: EventTarget | null;
  relatedTarget?: EventTarget | null;
  originalEvent?: Event;
  result?: unknown;
  preventDefault(): void;
  stopPropagation(): void;
  isDefaultPrevented(): boolean;
  isPropagationStopped(): boolean;
}

export type Trigger = (
  event: string | JQueryEvent,
  data?: unknown,
  target?: unknown,
  onlyHandlers?: boolean,
) => unknown;

export type Method = (this: JQuerySet, ...args: never[]) => unknown;

export interface JQuerySet<Item = HTMLElement> extends ArrayLike<Item> {
  /** jQuery 3 dropped this, and entwine puts it back. */
  selector?: string;
  is(selector: string): boolean;
  data(key: string, value?: unknown): unknown;
  on(type: string, handler: (event: JQueryEvent, ...args: never[]) => unknown): this;
  off(type: string, handler: unknown): this;
  trigger(event: string | JQueryEvent, data?: unknown): this;
  entwine(...args: unknown[]): Entwined;
}

/** A set with the methods that entwine rules have given it. */
export type Entwined<Item = HTMLElement> = JQuerySet<Item> & Record<string, (...args: unknown[]) => unknown>;

export interface JQuery {
  (subject?: unknown, context?: unknown): JQuerySet;
  fn: { jquery: string } & Record<string, unknown>;
  expando: string;
  /** How many ajax requests are running. */
  active: number;
  Event: new (type: string, properties?: object) => JQueryEvent;
  Deferred(): { resolve(...args: unknown[]): void; reject(...args: unknown[]): void; promise(): object };
  param(data: object): string;
  makeArray(value: unknown): unknown[];
  cleanData(elements: ArrayLike<Element>, ...rest: unknown[]): void;
  entwine?: (...args: unknown[]) => unknown;
  path?: object;
  noticeAdd?: (notice: { text?: string; type?: string }) => void;
  event: {
    trigger: Trigger;
    /** While this names a type, jQuery ignores DOM events of that type. */
    triggered?: string;
    special: Record<string, { add?(handler: { namespace?: string }): void } | undefined>;
  };
}

export function isJQuery(candidate: unknown): candidate is JQuery {
  const $ = candidate as Partial<JQuery> | undefined;
  return typeof $ === 'function' && Boolean(($ as JQuery).fn?.jquery && ($ as JQuery).event);
}
