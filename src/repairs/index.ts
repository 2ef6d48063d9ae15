// Decides when the page's built-ins are checked. See docs/old-pages.md.
import { singleton, startOnce } from '../singleton.js';
import { listenersWork, repairListeners } from './listeners.js';
import { removeWorks, repairRemove } from './remove.js';

interface Repair {
  current(): unknown;
  works(): boolean;
  repair(): void;
  /** The method as it was at the last check. While it stays, there is nothing to try again. */
  checked?: unknown;
}

// Shared, or two copies of the kit would wrap each other without end around a method that neither can repair.
const repairs = singleton('repairs', (): Repair[] => [
  { current: () => EventTarget.prototype.addEventListener, works: listenersWork, repair: repairListeners },
  { current: () => HTMLElement.prototype.remove, works: removeWorks, repair: repairRemove },
]);

/** Elements call it before they connect or render, since an inline or evaluated library fires no `load` event. */
export function repairPage(): void {
  for (const each of repairs) {
    if (each.current() === each.checked) continue;
    if (!each.works()) each.repair();
    each.checked = each.current();
  }
}

startOnce('watch-for-patches', () => {
  repairPage();
  document.addEventListener('load', repairPage, { capture: true });
  document.addEventListener('DOMContentLoaded', repairPage);
});
