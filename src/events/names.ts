import { singleton } from '../singleton.js';

// The DOM has no wildcard listener, so the bridge has to be told each name that it should listen for.
const registry = singleton('event-names', () => ({
  names: new Set<string>(),
  watchers: new Set<(name: string) => void>(),
}));

/** With no dot jQuery hears the DOM event unaided; with two, it would run unrelated handlers. */
function hasOneDot(name: string): boolean {
  return /^[^.\s]+\.[^.\s]+$/.test(name);
}

export function registerName(name: string): void {
  if (registry.names.has(name)) return;
  registry.names.add(name);
  if (hasOneDot(name)) registry.watchers.forEach((watcher) => watcher(name));
  else console.warn(`cms-elements: the event "${name}" is not bridged to jQuery. Give it exactly one dot.`);
}

export function isBridgedName(name: string): boolean {
  return hasOneDot(name) && (name.startsWith('cms.') || registry.names.has(name));
}

/** Calls `watcher` with every bridged name, now and as more come into use. */
export function watchNames(watcher: (name: string) => void): void {
  [...registry.names].filter(hasOneDot).forEach((name) => watcher(name));
  registry.watchers.add(watcher);
}
