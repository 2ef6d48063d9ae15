// A page also shows other records, and words of the site's own, which may be the same as this record's by chance.
import { all } from '../../../../src/dom/query.js';
import { webUrl } from '../../../../src/dom/urls.js';

const margins =
  'aside, footer:not(main *, article *), [role=complementary], [role=contentinfo], #footer, .footer, #sidebar, .sidebar';

const headings = 'h1, h2, h3, h4, h5, h6';

const pathOf = (url: URL | null): string | undefined => url?.pathname.replace(/\/$/, '');

/** The links of the list item or article that it is in, or else of the nearest heading. None beside the page's title. */
function teaserLinks(element: Element): Element[] {
  const item = element.closest('li, article');
  if (item && !item.querySelector('h1')) return all(item, 'a[href]');
  const block = element.closest(`:has(${headings})`);
  if (!block || block.querySelector('h1')) return [];
  const heading = block.querySelector(headings)!;
  const link = heading.querySelector('a[href]') ?? heading.closest('a[href]');
  return link ? [link] : [];
}

/** Whether it is in a margin, in a link to another page than `address`, or in a teaser for one. */
export function isAside(element: Element, address: string): boolean {
  const leadsAway = (link: Element): boolean =>
    pathOf(webUrl(link.getAttribute('href'), address)) !== pathOf(webUrl(address));
  const link = element.closest('a[href]');
  if (link) return leadsAway(link);
  return teaserLinks(element).some(leadsAway) || Boolean(element.closest(margins));
}
