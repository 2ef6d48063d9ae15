import { startOnce } from '../../src/singleton.js';
import { afterEachScript, globalCopies } from '../find-jquery.js';
import { isJQuery } from '../jquery-types.js';
import { addEntwine } from './api.js';

/**
 * Gives a copy of jQuery `entwine`, unless it has one. Copies that a script tag puts on `window` are found without
 * this; call it for one that is bundled.
 */
export function install($: unknown): void {
  if (!isJQuery($)) throw new TypeError('Installing entwine needs the jQuery function.');
  if (!$.entwine) addEntwine($);
}

startOnce('entwine', () => afterEachScript(() => globalCopies().forEach(install)));
