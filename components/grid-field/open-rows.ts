import { closestTo, isModifiedClick, labelOf } from '../../src/dom/query.js';
import { webUrl } from '../../src/dom/urls.js';
import { selectors } from './sources/server/markup.js';
import { interactive, rowSelector } from './table-parts.js';
import type { Grid } from './types.js';

/** Opens a record on a click on its link or its row. Modified clicks on a link stay the browser's. */
export function openClickedRow(host: Grid, event: MouseEvent): void {
  const link = closestTo<HTMLAnchorElement>(event, selectors.detailLink);
  const row = closestTo(event, rowSelector);
  const open = (target: HTMLAnchorElement): void => {
    if (!host.announce({ action: 'open', title: labelOf(target), id: row?.dataset.id })) return;
    host.emitCmsEvent('cms.navigate', { url: target.href });
  };
  if (link) {
    if (isModifiedClick(event) || link.target) return;
    event.preventDefault();
    return open(link);
  }
  const rowLink = row?.querySelector<HTMLAnchorElement>(selectors.rowLink);
  // A handler may have taken the clicked control out of the row by now.
  const isOnControl = (event.composedPath() as Element[]).some(
    (node) => node.matches?.(interactive) && !node.contains(row),
  );
  const selection = getSelection();
  const isSelectingText = selection?.type === 'Range' && row?.contains(selection.anchorNode);
  if (!rowLink || isOnControl || isSelectingText || !webUrl(rowLink.href)) return;
  if (event.ctrlKey || event.metaKey) window.open(rowLink.href, '_blank', 'noopener');
  else if (!isModifiedClick(event)) open(rowLink);
}
