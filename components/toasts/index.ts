import { define } from '../../src/element/define.js';
import { showNotices } from './show-notices.js';
import { CmsToasts } from './toasts.js';

define('cms-toasts', CmsToasts);
showNotices();

declare global {
  interface HTMLElementTagNameMap {
    'cms-toasts': CmsToasts;
  }
}

export { CmsToasts };
