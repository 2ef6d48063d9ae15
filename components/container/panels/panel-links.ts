import { all, closestTo, isModifiedClick } from '../../../src/dom/query.js';
import { isSameOrigin } from '../../../src/dom/urls.js';
import { selectors } from '../markup.js';

const browsersOwn = `${selectors.noAjax}, [download], [target]:not([target=""], [target=_self]), [href^="#"], ${selectors.signOut}`;

/** The link that a press or click is on, if it is one that loads a panel. */
export function panelLinkOf(event: MouseEvent): HTMLAnchorElement | undefined {
  const link = closestTo<HTMLAnchorElement>(event, `a[href]:is(${selectors.panelLink})`);
  if (!link || event.defaultPrevented || isModifiedClick(event)) return undefined;
  return !link.matches(browsersOwn) && isSameOrigin(link.href) ? link : undefined;
}

export function fragmentsOfLink(link: HTMLElement): string[] | undefined {
  return link.dataset.pjaxTarget?.match(/[^\s,]+/g) ?? undefined;
}

/** A tree is fetched apart from the panel, so the server cannot mark the record that is open. */
export function markCurrentInTrees(root: ParentNode): void {
  for (const link of all<HTMLAnchorElement>(root, selectors.treeLink)) {
    link.ariaCurrent = link.pathname === location.pathname ? 'page' : null;
  }
}
