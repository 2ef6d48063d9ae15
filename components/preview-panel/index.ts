import { define } from '../../src/element/define.js';
import { CmsPreviewPanel } from './preview-panel.js';

define('cms-preview-panel', CmsPreviewPanel);

declare global {
  interface HTMLElementTagNameMap {
    'cms-preview-panel': CmsPreviewPanel;
  }
}

export { CmsPreviewPanel };
