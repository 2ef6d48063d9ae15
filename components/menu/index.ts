import { define } from '../../src/element/define.js';
import { CmsMenu } from './menu.js';

define('cms-menu', CmsMenu);

declare global {
  interface HTMLElementTagNameMap {
    'cms-menu': CmsMenu;
  }
}

export { CmsMenu };
