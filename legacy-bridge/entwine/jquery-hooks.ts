import { itemsOf } from '../../src/arrays.js';
import type { JQuery, JQuerySet, Method } from '../jquery-types.js';
import type { Watcher } from './watcher.js';

const changers =
  'append prepend before after appendTo prependTo insertBefore insertAfter replaceWith replaceAll wrap wrapAll wrapInner unwrap ' +
  'html text empty remove addClass removeClass toggleClass attr removeAttr prop val';

/** A definition is `$(selector).entwine(…)`, and jQuery 3 forgets the selector. */
export function rememberSelectors($: JQuery): void {
  const Init = $.fn.init as new (...args: unknown[]) => JQuerySet;
  function init(subject: unknown, context: unknown, root: unknown): JQuerySet {
    const set = new Init(subject, context, root);
    if (typeof subject === 'string' && !context) set.selector = subject;
    return set;
  }
  if ('selector' in $.fn) return;
  init.prototype = Init.prototype;
  $.fn.init = init;
}

/** Old code expects the rules to have run by the time a jQuery method returns. */
export function followChanges($: JQuery, watcher: () => Watcher): void {
  let depth = 0;
  for (const name of changers.split(' ')) {
    const plain = $.fn[name] as Method;
    const setsState = name === 'prop' || name === 'val';
    $.fn[name] = function (this: JQuerySet, ...args: never[]): unknown {
      depth++;
      let result;
      try {
        result = plain.apply(this, args);
      } finally {
        depth--;
      }
      // A getter gives something other than a set.
      if (!depth && (result as { jquery?: string } | undefined)?.jquery)
        watcher()[setsState ? 'followState' : 'catchUp']();
      return result;
    };
  }

  const { cleanData } = $;
  $.cleanData = (elements, ...rest) => {
    // With a second argument, jQuery 1 is only tidying up after `removeData`.
    if (!rest[0]) watcher().lifecycle.releaseAll(itemsOf(elements));
    cleanData(elements, ...rest);
  };
}
