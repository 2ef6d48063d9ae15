import { singleton } from '../src/singleton.js';
import type { JQuery, Trigger } from './jquery-types.js';

/** Each attached copy of jQuery, with its trigger function as it was before the hook. */
export const copies = singleton('jquery-copies', () => new Map<JQuery, Trigger>());

/** For DOM events that began in jQuery: the copy that has heard them already, and the arguments it passed. */
export const origins = singleton(
  'jquery-origins',
  () => new WeakMap<Event, { $: JQuery; values: unknown[] }>(),
);
