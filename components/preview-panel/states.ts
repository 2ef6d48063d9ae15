import { all, textOf } from '../../src/dom/query.js';
import { webUrl } from '../../src/dom/urls.js';
import { warn } from '../../src/element/warn.js';

/** One version of the previewed page, such as its draft. */
export interface PreviewState {
  name: string;
  label: string;
  url: string;
}

export function checkedUrl(panel: Element, href: string | null | undefined): URL | null {
  const url = href ? webUrl(href) : null;
  if (href && !url) warn(panel, `cannot preview "${href}": it is not an http(s) URL.`);
  return url;
}

/** The states that the links in `root` name. The one that the server marks as active comes out as `initial`. */
export function statesIn(panel: Element, root: ParentNode): { states: PreviewState[]; initial?: string } {
  const links = all(root, 'a[data-name][href]');
  const states = links.flatMap((link) => {
    const url = checkedUrl(panel, link.getAttribute('href'));
    if (!url) return [];
    if (!url.searchParams.has('CMSPreview')) url.search += `${url.search ? '&' : ''}CMSPreview=1`;
    const name = link.dataset.name!;
    return { name, label: textOf(link) || name, url: url.href };
  });
  return { states, initial: links.find((link) => link.matches('.active'))?.dataset.name };
}
