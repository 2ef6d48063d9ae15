import { define } from '../../src/element/define.js';
import { reserve } from '../../src/injector/components.js';
import '../action-menu/index.js';
import '../dialog/index.js';
import '../toasts/index.js';
import { CmsTree } from './tree.js';

define('cms-tree', CmsTree);
reserve('TreeItem', () => import('./tree-controller.js'));

declare global {
  interface HTMLElementTagNameMap {
    'cms-tree': CmsTree;
  }
}

export { CmsTree };
export type { NodeData, NodeFetcher, NodeQuery } from '../../src/trees/types.js';
export type { TreeAction, TreeChange } from './types.js';
