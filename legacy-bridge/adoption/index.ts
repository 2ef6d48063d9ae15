import { startOnce } from '../../src/singleton.js';
import { hooks } from '../../src/hooks.js';
import { adoptContent } from './content.js';
import { followPageRequests } from './page-requests.js';
import { guardSaves } from './react-fields/save-guard.js';
import { adoptShell } from './shell.js';

const stockIncludes =
  /\/silverstripe\/(admin|cms|versioned-admin|asset-admin|campaign-admin)\/(client|thirdparty)\/|\/_tinymce\//;

/** These throw without the stock client's React. */
const reactModuleIncludes =
  /\/(silverstripe\/(tagfield|linkfield)|dnadesign\/silverstripe-elemental)\/client\//;

export interface AdoptOptions {
  /** The signed-in user's id, with which unsaved input outlives the tab. */
  user?: string;
}

function takeOver({ user }: AdoptOptions): void {
  document.documentElement.classList.remove('cms-adopting');
  if (document.querySelector('script[src*="silverstripe/admin/client/dist/js/bundle.js"]'))
    return console.warn(
      'cms-elements: data-adopt does nothing while the stock client is on the page. Block its bundles.',
    );
  hooks.skippedIncludes.push(stockIncludes, reactModuleIncludes);
  hooks.markup.push(adoptContent);
  adoptContent(document);
  adoptShell(user);
  followPageRequests();
  guardSaves();
  // For markup that a module puts on the page by itself.
  new MutationObserver((records) => {
    const parents = records
      .filter(({ addedNodes }) => addedNodes.length)
      .map(({ target }) => target as Element);
    new Set(parents).forEach((parent) => parent.closest?.('cms-grid-field') || adoptContent(parent));
  }).observe(document.body, { childList: true, subtree: true });
}

/** Turns Silverstripe's stock markup into the kit's elements, now and whenever more of it arrives. */
export function adopt(options: AdoptOptions = {}): void {
  startOnce('adoption', () => {
    // At the end of the body, the page's other scripts should find the markup as it will stay.
    if (document.readyState !== 'loading' || document.querySelector('.cms-container ~ script'))
      return takeOver(options);
    document.documentElement.classList.add('cms-adopting');
    document.addEventListener('readystatechange', () => takeOver(options), { once: true });
  });
}
