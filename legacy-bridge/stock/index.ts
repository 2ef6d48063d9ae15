import { hooks } from '../../src/hooks.js';
import { copies } from '../copies.js';
import type { JQuery } from '../jquery-types.js';
import { defineElementRules } from './element-rules.js';
import { hearStockEvents } from './from-stock.js';
import { addGlobals, addNotices } from './globals.js';
import { runOverrides } from './overrides.js';
import { addPath } from './path.js';
import { configure, entwined } from './settings.js';
import { fireStockEvents } from './to-stock.js';

/** The kit's elements that are on the page, for asking their rules again after a script has run. */
const elements = new Set<HTMLElement>();

export function speakStock(): void {
  addGlobals();
  fireStockEvents();
  runOverrides();
  const follow = (element: HTMLElement): void => {
    elements.add(element);
    (element as HTMLElement & { whileConnected: AbortSignal }).whileConnected.addEventListener('abort', () =>
      elements.delete(element),
    );
    configure(element);
  };
  hooks.elements.push(follow);
  for (const element of document.querySelectorAll<HTMLElement>('*'))
    if ('emitCmsEvent' in element) follow(element);
  // Before the elements' own handlers, which asking the rules may replace.
  for (const name of ['cms.panel-loaded', 'cms.form-saved'])
    window.addEventListener(name, followRules, { capture: true });
}

export function attachStock($: JQuery): void {
  addNotices($);
  addPath($);
  hearStockEvents($);
}

/** Any script may have brought entwine, or rules for the elements. */
export function followRules(): void {
  for (const $ of copies.keys()) {
    // After `clear_all_rules`, or another entwine, the rules are gone.
    if (!$.entwine || (entwined.has($) && $.fn.getProps)) continue;
    entwined.add($);
    defineElementRules($);
  }
  elements.forEach(configure);
}
