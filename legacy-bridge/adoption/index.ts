import { all } from '../../src/dom/query.js';
import { on } from '../../src/events/bus.js';
import { startOnce } from '../../src/singleton.js';
import { hooks } from '../../src/hooks.js';
import { adoptContent } from './content.js';
import { allowFallBack, fallBackIfNeeded } from './fall-back.js';
import { followPageRequests } from './page-requests.js';
import { finishNames } from './pages/names.js';
import { followPagesPanel } from './pages/panel.js';
import { checkParent } from './pages/placing.js';
import { guardSaves } from './react-fields/save-guard.js';
import { followScreens, keepSessionAlive, openDialogsMarkedOpen } from './screens.js';
import { adoptShell } from './shell.js';

const stockIncludes =
  /\/silverstripe\/(admin|cms|versioned-admin|asset-admin|campaign-admin|htmleditor-tinymce)\/(client|thirdparty)\/|\/_tinymce\//;

/** These throw without the stock client's React. */
const reactModuleIncludes =
  /\/(silverstripe\/(tagfield|linkfield)|dnadesign\/silverstripe-elemental)\/client\//;

export interface AdoptOptions {
  /** The signed-in user's id, with which unsaved input outlives the tab. */
  user?: string;
  /** Whether the server answers an address that has `stock-client` in its query with the stock client. */
  fallBack?: boolean;
  /** Further scripts and styles that need the stock client, and are not to be loaded when a reply asks for them. */
  skip?: RegExp;
  /** Whether to keep the session from ending while the admin is open. True by default. */
  keepAlive?: boolean;
}

/** The server starts Bootstrap's tooltips from an inline script, which throws without the stock client. */
function dropTooltipScript(): void {
  const observer = new MutationObserver(() => {
    for (const script of all(document, 'script:not([src])'))
      if (/^\W*(CDATA\[)?\s*window\.jQuery\('body'\)\.tooltip\(/.test(script.textContent!)) script.remove();
  });
  observer.observe(document, { childList: true, subtree: true });
  document.addEventListener('readystatechange', () => observer.disconnect(), { once: true });
}

function takeOver({ user, fallBack, skip, keepAlive = true }: AdoptOptions): void {
  document.documentElement.classList.remove('cms-adopting');
  if (document.querySelector('script[src*="silverstripe/admin/client/dist/js/bundle.js"]'))
    return console.warn(
      'cms-elements: data-adopt does nothing while the stock client is on the page. Block its bundles.',
    );
  hooks.skippedIncludes.push(stockIncludes, reactModuleIncludes, ...(skip ? [skip] : []));
  hooks.beforeSaves.push(finishNames, checkParent);
  if (fallBack) allowFallBack();
  if (keepAlive) keepSessionAlive();
  hooks.markup.push(adoptContent);
  adoptContent(document);
  adoptShell(user);
  followPageRequests();
  followScreens();
  followPagesPanel();
  guardSaves();
  fallBackIfNeeded();
  openDialogsMarkedOpen();
  on('cms.content-replaced', fallBackIfNeeded);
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
    if (document.readyState === 'loading') dropTooltipScript();
    // At the end of the body, the page's other scripts should find the markup as it will stay.
    if (document.readyState !== 'loading' || document.querySelector('.cms-container ~ script'))
      return takeOver(options);
    document.documentElement.classList.add('cms-adopting');
    document.addEventListener('readystatechange', () => takeOver(options), { once: true });
  });
}
