import { define } from '../../src/element/define.js';

import { CmsActionMenu } from './action-menu.js';

define('cms-action-menu', CmsActionMenu);

declare global {
  interface HTMLElementTagNameMap {
    'cms-action-menu': CmsActionMenu;
  }
}

export { CmsActionMenu };
