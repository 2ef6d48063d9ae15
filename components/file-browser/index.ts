import { define } from '../../src/element/define.js';
import '../dialog/index.js';
import '../toasts/index.js';
import { CmsFileBrowser } from './file-browser.js';

define('cms-file-browser', CmsFileBrowser);

declare global {
  interface HTMLElementTagNameMap {
    'cms-file-browser': CmsFileBrowser;
  }
}

export { CmsFileBrowser };
