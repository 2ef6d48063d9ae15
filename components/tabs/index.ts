import { define } from '../../src/element/define.js';
import { CmsTabs } from './tabs.js';

define('cms-tabs', CmsTabs);

declare global {
  interface HTMLElementTagNameMap {
    'cms-tabs': CmsTabs;
  }
}

export { CmsTabs };
