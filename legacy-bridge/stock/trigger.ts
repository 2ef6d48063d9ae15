import { copies } from '../copies.js';
import type { JQuery } from '../jquery-types.js';

/** Triggers in every copy of jQuery. Returns false if a handler has prevented the default. */
export function triggerAll(
  target: EventTarget | null,
  type: string,
  argumentsFor?: ($: JQuery) => unknown[],
): boolean {
  let isAllowed = true;
  for (const $ of target ? copies.keys() : []) {
    const event = new $.Event(type);
    try {
      $(target).trigger(event, argumentsFor?.($));
    } catch (error) {
      // A module's faulty handler must not stop a save.
      reportError(error);
    }
    isAllowed &&= !event.isDefaultPrevented();
  }
  return isAllowed;
}
