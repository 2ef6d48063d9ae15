import { createEvent } from '../src/events/bus.js';
import { isBridgedName } from '../src/events/names.js';
import { origins } from './copies.js';
import { passOnChange, submitThroughKit } from './form-events.js';
import type { JQuery, JQueryEvent, Trigger } from './jquery-types.js';

/** An event object that was triggered before has its name split in two. */
function nameOf(event: string | JQueryEvent): string {
  if (typeof event === 'string') return event;
  return event.namespace && !event.type.includes('.')
    ? `${event.type}.${event.namespace}`
    : String(event.type);
}

function asJQueryEvent($: JQuery, event: string | JQueryEvent, name: string): JQueryEvent {
  if (typeof event === 'string') return new $.Event(name);
  return $.expando in event
    ? Object.assign(event, { type: name })
    : new $.Event(name, { ...event, type: name });
}

/** The bridge's one hook: a trigger function that also dispatches bridged events in the DOM. */
export function bridgedTrigger($: JQuery, trigger: Trigger): Trigger {
  return function (this: unknown, ...args) {
    const [given, data, element, onlyHandlers] = args;
    const target = element || document;
    const name = given ? nameOf(given) : '';
    if (
      name === 'submit' &&
      !onlyHandlers &&
      target instanceof HTMLFormElement &&
      submitThroughKit(target, $.makeArray(data)[0])
    )
      return;
    // `triggerHandler` and events on plain objects are jQuery's own business.
    if (onlyHandlers || !(target instanceof EventTarget) || !isBridgedName(name)) {
      const result = trigger.apply(this, args);
      if (name === 'change' && !onlyHandlers && target instanceof Element) passOnChange($, target);
      return result;
    }

    const event = asJQueryEvent($, given, name);
    const result = trigger.call(this, event, data, element);
    const values = data == null ? [] : $.makeArray(data);
    const native = createEvent(name, values.length > 1 ? values : values[0]);
    origins.set(native, { $, values });
    if (event.isDefaultPrevented()) native.preventDefault();
    if (!target.dispatchEvent(native)) event.preventDefault();
    return result;
  };
}
