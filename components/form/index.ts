import { define } from '../../src/element/define.js';
import { startOnce } from '../../src/singleton.js';
import '../dialog/index.js';
import { CmsForm } from './form.js';
import { landingOfPage } from './landing.js';

define('cms-form', CmsForm);

// The page that answers a save need have no form, as a list has none.
startOnce('await-landing', () => {
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', landingOfPage);
  else setTimeout(landingOfPage);
});

declare global {
  interface HTMLElementTagNameMap {
    'cms-form': CmsForm;
  }
}

export { CmsForm };
