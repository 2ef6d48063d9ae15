import { webUrl } from '../../../src/dom/urls.js';
import type { TreeNode, TreeNodes } from '../../../src/trees/nodes.js';

/** How many parameters an address shares with the present one, or -1 if it leads elsewhere. */
function likeness(href: string, here: URL): number {
  const url = href.startsWith('#') ? null : webUrl(href);
  if (url?.origin !== here.origin || url.pathname !== here.pathname) return -1;
  const parameters = [...url.searchParams];
  return parameters.every(([name, value]) => here.searchParams.get(name) === value) ? parameters.length : -1;
}

/** The node that links to the present address, which may have further parameters. */
export function nodeOfAddress(nodes: TreeNodes): TreeNode | undefined {
  const here = new URL(location.href);
  let [best, most] = [undefined as TreeNode | undefined, -1];
  for (const node of nodes.all) {
    const { href } = node.data;
    // Parsing thousands of addresses is slow, and most end in an id that the present one lacks.
    if (typeof href !== 'string' || !here.href.includes(/\w{0,20}$/.exec(href)![0])) continue;
    const shared = likeness(href, here);
    if (shared > most) [best, most] = [node, shared];
  }
  return best;
}
