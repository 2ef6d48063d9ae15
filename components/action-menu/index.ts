import { define } from '../../src/element/define.js';
import { registry } from '../../src/injector/registry.js';
import { CmsActionMenu } from './action-menu.js';
import { ActionMenuItem } from './schema.js';

if (!registry.has('ActionMenuItem')) registry.register('ActionMenuItem', ActionMenuItem);
define('cms-action-menu', CmsActionMenu);

declare global {
  interface HTMLElementTagNameMap {
    'cms-action-menu': CmsActionMenu;
  }
}

export { CmsActionMenu };
