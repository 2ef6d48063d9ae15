/** The parts of jQuery that the bridge uses, which are alike from 1.7 to 4. */
export interface JQueryEvent {
  type: string;
  namespace?: string;
  target?: EventTarget | null;
  originalEvent?: Event;
  preventDefault(): void;
  isDefaultPrevented(): boolean;
  isPropagationStopped(): boolean;
}

export type Trigger = (
  event: string | JQueryEvent,
  data?: unknown,
  target?: unknown,
  onlyHandlers?: boolean,
) => unknown;

export interface JQuery {
  fn: { jquery: string };
  expando: string;
  Event: new (type: string, properties?: object) => JQueryEvent;
  makeArray(value: unknown): unknown[];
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
