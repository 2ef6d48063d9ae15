import { safely } from './safely.js';

/**
 * Gives a bubbling event a default action, as the browser's own have: it runs after the page's handlers, delegated
 * ones included, unless one of them has cancelled the event. Merely stopping its propagation does not cancel it.
 */
export function afterPageHandlers<T extends Event>(event: T, act: (event: T) => void): void {
  const waiting = new AbortController();
  const path = event.composedPath();
  const ahead = path.slice(path.indexOf(event.currentTarget!) + 1);
  const actIfLast = (heard: Event): void => {
    if (heard !== event || !(event.cancelBubble || event.currentTarget === path.at(-1))) return;
    waiting.abort();
    if (!event.defaultPrevented) act(event);
  };
  for (const node of ahead) safely(node).addEventListener(event.type, actIfLast, { signal: waiting.signal });
  setTimeout(() => waiting.abort());
  actIfLast(event);
}
