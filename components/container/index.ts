import { define } from '../../src/element/define.js';
import { hooks } from '../../src/hooks.js';
import { requestsFor } from '../../src/requests/pipeline.js';
import { t, writeTranslated } from '../../src/translations/translate.js';
import '../dialog/index.js';
import '../toasts/index.js';
import { CmsContainer } from './container.js';

hooks.lent ??= { t, writeTranslated, requestsFor };
define('cms-container', CmsContainer);

declare global {
  interface HTMLElementTagNameMap {
    'cms-container': CmsContainer;
  }
}

export { CmsContainer };
