import { define } from '../../src/element/define.js';
import '../dialog/index.js';
import { CmsForm } from './form.js';

define('cms-form', CmsForm);

declare global {
  interface HTMLElementTagNameMap {
    'cms-form': CmsForm;
  }
}

export { CmsForm };
