import { define } from '../../src/element/define.js';
import { CmsDialog } from './dialog.js';

define('cms-dialog', CmsDialog);

declare global {
  interface HTMLElementTagNameMap {
    'cms-dialog': CmsDialog;
  }
}

export { CmsDialog };
