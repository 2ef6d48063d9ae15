import { keyOf } from '../../src/dom/keys.js';
import { labelOf } from '../../src/dom/query.js';

/** The entry to which a key moves the focus, if it is a key that does. */
export function entryForKey(event: KeyboardEvent, entries: HTMLElement[]): HTMLElement | undefined {
  const current = entries.indexOf(event.target as HTMLElement);
  const following = [...entries.slice(current + 1), ...entries.slice(0, current + 1)];
  switch (keyOf(event)) {
    case 'ArrowDown':
      return following[0];
    case 'ArrowUp':
      return entries.at(Math.max(current, 0) - 1);
    case 'Home':
      return entries[0];
    case 'End':
      return entries.at(-1);
  }
  if (keyOf(event).length !== 1 || event.ctrlKey || event.metaKey || event.altKey) return undefined;
  const initial = keyOf(event).toLowerCase();
  return following.find((entry) => labelOf(entry).toLowerCase().startsWith(initial));
}
