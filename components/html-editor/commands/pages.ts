import { first } from '../../../src/dom/query.js';
import { nodesIn } from '../../../src/trees/markup.js';
import type { NodeFetcher } from '../../../src/trees/types.js';
import type { HtmlEditor } from '../types.js';

// Not an interface, which a field's `data` would not take.
type Pages = { tree: true; src?: string; fetchNodes?: NodeFetcher };

/** Where the link dialog's picker gets the site's pages: from `pages-url`, or else from a tree on the screen. */
export function pagesFor(host: HtmlEditor): Pages | undefined {
  const src = host.getAttribute('pages-url');
  if (src) return { tree: true, src };
  const tree = first<HTMLElement & Partial<Pages>>(document, 'cms-tree');
  if (tree?.src || tree?.fetchNodes) return { tree: true, src: tree.src, fetchNodes: tree.fetchNodes };
  const list = first(document, ':is(cms-tree, .cms-tree) li[data-id]')?.parentElement;
  return list ? { tree: true, fetchNodes: () => nodesIn(list) } : undefined;
}
