import { webUrl } from '../../../../src/dom/urls.js';
import { selectors } from './markup.js';

/**
 * Copies the `gridState-*` parameters of a row's link to the address bar, so that reloading or coming back shows
 * the same view. A link has none for a grid in its default state, and then the address loses the grid's own too.
 */
export function mirrorStateInAddress(grid: HTMLElement): void {
  const link = webUrl(grid.querySelector(selectors.rowLink)?.getAttribute('href'));
  if (!link) return;
  const address = new URL(location.href);
  const ownPrefix = `gridState-${grid.dataset.name}-`;
  for (const key of [...address.searchParams.keys()]) {
    if (key.startsWith(ownPrefix) && !link.searchParams.has(key)) address.searchParams.delete(key);
  }
  link.searchParams.forEach(
    (value, key) => key.startsWith('gridState-') && address.searchParams.set(key, value),
  );
  if (address.href !== location.href) history.replaceState(history.state, '', address);
}
