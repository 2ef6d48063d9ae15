import { copies, origins } from './copies.js';
import type { JQuery, Trigger } from './jquery-types.js';

/**
 * Bubbles by hand. An ordinary trigger would end by calling the element's method named like the event's type,
 * so `remove.requested` would remove the element.
 */
function deliver($: JQuery, trigger: Trigger, original: Event, values: unknown[]): void {
  const { target, type } = original;
  const event = new $.Event(type, { target });
  if (original.defaultPrevented) event.preventDefault();
  const path = original.composedPath();
  for (const node of original.bubbles ? path.slice(path.indexOf(target!)) : [target]) {
    // jQuery splits the name into type and namespace in place.
    event.type = type;
    trigger.call($.event, event, values, node, true);
    if (event.isDefaultPrevented()) original.preventDefault();
    if (event.isPropagationStopped()) break;
  }
}

/** Lets every copy of jQuery hear a DOM event, apart from the one that triggered it. */
export function forwardToJQuery(event: Event): void {
  const origin = origins.get(event);
  for (const [$, trigger] of copies) {
    try {
      if ($ !== origin?.$) deliver($, trigger, event, origin?.values ?? [(event as CustomEvent).detail]);
    } catch (error) {
      // One copy's faulty handler must not keep the event from the others.
      reportError(error);
    }
  }
}
