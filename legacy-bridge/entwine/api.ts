import { itemsOf } from '../../src/arrays.js';
import type { JQuery, JQuerySet } from '../jquery-types.js';
import { Delegation } from './delegation.js';
import { followChanges, rememberSelectors } from './jquery-hooks.js';
import { Namespace, type Runtime } from './namespace.js';
import { Watcher } from './watcher.js';

const levels = { WARN_LEVEL_NONE: 0, WARN_LEVEL_IMPORTANT: 1, WARN_LEVEL_BESTPRACTISE: 2 };

/** A leading dot starts from the base; any other name lies within the present namespace. */
const resolve = (present: string, name: string): string =>
  name.startsWith('.') ? name.slice(1) : [present, name].filter(Boolean).join('.');

const isDefinitions = (value: unknown): value is Record<string, unknown> =>
  Boolean(value) && typeof value === 'object' && !(value as { jquery?: string }).jquery;

export function addEntwine($: JQuery): void {
  const runtime: Runtime = {
    $,
    delegation: new Delegation($),
    watcher: new Watcher(),
    covered: new Map(),
    warn: (message) =>
      void (statics.warningLevel >= levels.WARN_LEVEL_IMPORTANT && console.warn(`entwine: ${message}`)),
  };

  /** `$.entwine`, which is also the holder of the settings. */
  const statics = Object.assign((...args: unknown[]) => void entwine('', $(), args), levels, {
    warningLevel: levels.WARN_LEVEL_IMPORTANT,
    namespaces: Object.create(null) as Record<string, Namespace>,
    triggerMatching: () => runtime.watcher.recheckAll(),
    synchronous_mode(): void {
      runtime.watcher.catchUp();
      runtime.watcher.isSynchronous = true;
    },
    clear_all_rules(): void {
      const { watcher, delegation, covered } = runtime;
      watcher.stop();
      delegation.clear();
      runtime.watcher = Object.assign(new Watcher(), { isSynchronous: watcher.isSynchronous });
      covered.forEach((plain, name) => (plain ? ($.fn[name] = plain) : delete $.fn[name]));
      covered.clear();
      statics.namespaces = Object.create(null);
      namespaceNamed('');
    },
  });

  function namespaceNamed(name: string): Namespace {
    const known = statics.namespaces[name || '__base'];
    if (known) return known;
    const namespace = (statics.namespaces[name || '__base'] = new Namespace(name, runtime));
    const own = namespace.$;
    own.entwine = name
      ? Object.setPrototypeOf((...args: unknown[]) => void entwine(name, $(), args), statics)
      : statics;
    own.fn.entwine = function (this: JQuerySet, ...args: unknown[]) {
      return entwine(name, this, args);
    };
    return namespace;
  }

  /** Each argument is a namespace to go into, definitions, or a function that runs in the namespace and may give some. */
  function entwine(present: string, set: JQuerySet, args: unknown[]): JQuerySet {
    const { watcher } = runtime;
    let namespace = namespaceNamed(present);
    const scopedSet = (): JQuerySet => Object.assign(namespace.$(itemsOf(set)), { selector: set.selector });
    for (const argument of args) {
      if (typeof argument === 'string') {
        namespace = namespaceNamed(resolve(namespace.name, argument));
        continue;
      }
      // With elements, the function is using the namespace, and its changes are seen at once.
      const isBlock = Number(!set.length);
      let definitions = argument;
      watcher.openBlocks += isBlock;
      try {
        if (typeof argument === 'function') definitions = argument.call(scopedSet(), namespace.$);
      } finally {
        watcher.openBlocks -= isBlock;
      }
      if (!isDefinitions(definitions)) continue;
      if (set.selector) namespace.define(set.selector, definitions);
      else if (definitions === argument)
        runtime.warn('Rules need a plain selector, as in $(".name").entwine({…}).');
    }
    return scopedSet();
  }

  rememberSelectors($);
  followChanges($, () => runtime.watcher);
  namespaceNamed('');
}
