import { isModifiedClick } from '../../../src/dom/query.js';
import { isSameOrigin, webUrl, withoutHash } from '../../../src/dom/urls.js';

/** Keeps the links of a previewed page out of the admin's history, and other sites out of the frame. */
export function watchLinks(page: Document, follow: (url: string) => void): void {
  // On the window, so that the page's own handlers have had their say.
  page.defaultView?.addEventListener('click', (event) => {
    // The frame has classes of its own, so `instanceof` is of no use here.
    const link = (event.composedPath() as Element[]).find((node) => node.matches?.('a[href], area[href]'));
    const url = link && webUrl(link.getAttribute('href'), page.baseURI);
    if (!url || event.defaultPrevented || isModifiedClick(event)) return;
    if (link.hasAttribute('download') || link.getAttribute('target') === '_blank') return;
    event.preventDefault();
    if (!isSameOrigin(url)) window.open(url, '_blank', 'noopener');
    else if (url.href.includes('#') && withoutHash(url.href) === withoutHash(page.URL))
      page.location.replace(url);
    else follow(url.href);
  });
}
