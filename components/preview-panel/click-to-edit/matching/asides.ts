// A page also shows other records, and words of the site's own, which may be the same as this record's by chance.
import { all } from '../../../../src/dom/query.js';
import { webUrl } from '../../../../src/dom/urls.js';

const margins =
  'aside, footer:not(main *, article *), [role=complementary], [role=contentinfo], #footer, .footer, #sidebar, .sidebar';

const pathOf = (url: URL | null): string | undefined => url?.pathname.replace(/\/$/, '');

/** Whether it is in a margin, in a link to another page than `address`, or in a teaser for one. */
export function isAside(element: Element, address: string): boolean {
  const leadsAway = (link: Element): boolean =>
    pathOf(webUrl(link.getAttribute('href'), address)) !== pathOf(webUrl(address));
  const link = element.closest('a[href]');
  if (link) return leadsAway(link);
  const teaser = element.closest('li, article');
  if (teaser && !teaser.querySelector('h1') && all(teaser, 'a[href]').some(leadsAway)) return true;
  return Boolean(element.closest(margins));
}
