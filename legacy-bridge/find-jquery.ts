import { isJQuery, type JQuery } from './jquery-types.js';

export function globalCopies(): JQuery[] {
  const { jQuery, $, django } = window as { jQuery?: unknown; $?: unknown; django?: { jQuery?: unknown } };
  return [jQuery, $, django?.jQuery].filter(isJQuery);
}

/** Calls `look` now, and after each script file, which is before the next script can call `noConflict`. */
export function afterEachScript(look: () => void): void {
  look();
  document.addEventListener('DOMContentLoaded', look);
  document.addEventListener('load', ({ target }) => target instanceof HTMLScriptElement && look(), {
    capture: true,
  });
}
