import { eventKinds } from '../src/events/event-map.js';
import { registerName, watchNames } from '../src/events/names.js';
import { startOnce } from '../src/singleton.js';
import { copies } from './copies.js';
import { afterEachScript, globalCopies } from './find-jquery.js';
import { bridgedTrigger } from './from-jquery.js';
import { isJQuery } from './jquery-types.js';
import { attachStock, followRules, speakStock } from './stock/index.js';
import { forwardToJQuery } from './to-jquery.js';

export { adopt, type AdoptOptions } from './adoption/index.js';

/**
 * Bridges a copy of jQuery. Copies that a script tag puts on `window` are found without this; call it for one
 * that is bundled, or that was hidden with `noConflict(true)` before the bridge loaded.
 */
export function attach($: unknown): void {
  if (!isJQuery($)) throw new TypeError('CmsElements.bridge.attach needs the jQuery function.');
  if (copies.has($)) return;
  copies.set($, $.event.trigger);
  $.event.trigger = bridgedTrigger($, $.event.trigger);
  // A handler for a `cms.*` name of the page's own is the only sign that the name exists.
  $.event.special.cms ??= {
    add: ({ namespace }) => namespace?.match(/[^.]+/g)?.forEach((part) => registerName(`cms.${part}`)),
  };
  attachStock($);
  followRules();
}

const attachGlobals = (): void => globalCopies().forEach(attach);

function forward(event: Event): void {
  attachGlobals();
  forwardToJQuery(event);
}

startOnce('bridge', () => {
  Object.keys(eventKinds).forEach(registerName);
  speakStock();
  afterEachScript(() => {
    attachGlobals();
    followRules();
  });
  // Captured on the window, so that jQuery's handlers can cancel a command before an element obeys it.
  watchNames((name) => window.addEventListener(name, forward, { capture: true }));
});
