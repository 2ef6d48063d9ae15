import { createEvent } from '../src/events/bus.js';
import { isBridgedName } from '../src/events/names.js';
import { origins } from './copies.js';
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

/** A kit field, or one of the inputs that hold its value. */
function isKitField(target: unknown): target is Element {
  return target instanceof Element && target.matches('cms-upload-field, cms-upload-field input[type=hidden]');
}

/** Lets native listeners hear a `change` that this copy's handlers have heard already. */
function repeatChangeNatively($: JQuery, field: Element): void {
  const { triggered } = $.event;
  $.event.triggered = 'change';
  field.dispatchEvent(new Event('change', { bubbles: true }));
  $.event.triggered = triggered;
}

/** The bridge's one hook: a trigger function that also dispatches bridged events in the DOM. */
export function bridgedTrigger($: JQuery, trigger: Trigger): Trigger {
  return function (this: unknown, ...args) {
    const [given, data, element, onlyHandlers] = args;
    const target = element || document;
    const name = given ? nameOf(given) : '';
    // `triggerHandler` and events on plain objects are jQuery's own business.
    if (onlyHandlers || !(target instanceof EventTarget) || !isBridgedName(name)) {
      const result = trigger.apply(this, args);
      if (name === 'change' && !onlyHandlers && isKitField(target)) repeatChangeNatively($, target);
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
