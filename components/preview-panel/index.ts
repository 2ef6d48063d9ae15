import { ContextRoot } from '@lit/context';
import { define } from '../../src/element/define.js';

import { startOnce } from '../../src/singleton.js';
import { CmsPreviewPanel } from './preview-panel.js';

// Repeats a panel's request for the shell if the container is defined only later.
startOnce('context-root', () => new ContextRoot().attach(document.documentElement));

define('cms-preview-panel', CmsPreviewPanel);

declare global {
  interface HTMLElementTagNameMap {
    'cms-preview-panel': CmsPreviewPanel;
  }
}

export { CmsPreviewPanel };
