// Brings into sight what the address's hash points at, through whatever hides it.
import { safely } from '../dom/safely.js';
import { percentDecoded } from '../dom/urls.js';

export function elementAt(hash: string): HTMLElement | null {
  const name = percentDecoded(hash.slice(1));
  return name
    ? (document.getElementById(name) ?? document.querySelector(`a[name="${CSS.escape(name)}"]`))
    : null;
}

/** Tabs hear of it by the event with which a browser asks for hidden content to be shown. */
export function unfoldAround(target: HTMLElement): void {
  for (let box = safely(target).closest('details'); box; box = safely(box.parentElement!).closest('details'))
    box.open = true;
  safely(target).dispatchEvent(new Event('beforematch', { bubbles: true }));
}

export function revealLinkTarget(hash = location.hash): void {
  const target = elementAt(hash);
  if (!target) return;
  unfoldAround(target);
  if (!safely(target).matches('[role=tabpanel]')) safely(target).scrollIntoView();
}
