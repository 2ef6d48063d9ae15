import { define } from '../../src/element/define.js';
import '../dialog/index.js';
import '../toasts/index.js';
import { CmsContainer } from './container.js';

define('cms-container', CmsContainer);

declare global {
  interface HTMLElementTagNameMap {
    'cms-container': CmsContainer;
  }
}

export { CmsContainer };
