// A panel's tree is replaced with each page that is opened. The next one of its name carries on where it was.
import type { TreeNodes } from '../../../src/trees/nodes.js';

export interface TreeView {
  /** Those that were fetched, to show until they have been fetched again. */
  nodes?: TreeNodes;
  /** What the editor has typed. */
  search: string;
  scrollTop: number;
}

const views = new Map<string, TreeView>();
const mostKept = 5;

export function keepView(key: string, view: TreeView): void {
  views.set(key, view);
  for (const oldest of [...views.keys()].slice(0, -mostKept)) views.delete(oldest);
}

export function takeView(key: string): TreeView {
  const view = views.get(key);
  views.delete(key);
  return view ?? { search: '', scrollTop: 0 };
}
