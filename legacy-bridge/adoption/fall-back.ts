// A screen that the kit cannot do whole goes to the stock client, if the server can give it that.
import { create } from '../../src/dom/create.js';
import { first } from '../../src/dom/query.js';
import { withParameters } from '../../src/dom/urls.js';
import { notify } from '../../src/events/bus.js';
import { borrowFromKit } from '../borrow.js';
import { copies } from '../copies.js';
import { afterEachScript } from '../find-jquery.js';
import type { Entwined } from '../jquery-types.js';

/** The module answers an address that has this parameter with the stock client. */
const parameter = 'stock-client';

/** The buttons that the stock client may be asked to press, by the parameter's value. */
const errands: Record<string, string> = { campaign: '[name=action_addtocampaign]' };

let canFallBack = false;

/** With the parameter and still here, the server has not done as it was asked. */
const isPossible = (): boolean => canFallBack && !new URLSearchParams(location.search).has(parameter);

const stockUrl = (errand = '1'): string => withParameters(location.href, { [parameter]: errand });

export function allowFallBack(): void {
  canFallBack = true;
}

/** For a control that only the stock client can work. The browser asks about unsaved changes, whose draft stays. */
export async function useStockClient(errand?: string): Promise<void> {
  if (isPossible()) location.assign(stockUrl(errand));
  else notify((await borrowFromKit()).t('stockNeeded'), 'warning');
}

/** `isBlank` says that nothing else there tells the editor. */
export async function markForStock(place: HTMLElement, isBlank = false): Promise<void> {
  place.dataset.needsStock = '';
  if (!isBlank && !isPossible()) return;
  const note = create('p', { class: isBlank ? 'alert warning cms-stock-note' : 'cms-stock-note' });
  place.append(note);
  const { t, writeTranslated } = await borrowFromKit();
  const link = (): Element => create('a', { href: stockUrl(), class: 'no-ajax' }, t('stockOpen'));
  writeTranslated(() => note.replaceChildren(isPossible() ? link() : t('stockNeeded')));
}

/** Not while there are unsaved changes, which may have been typed during the save that brought the field. */
export function fallBackIfNeeded(): void {
  if (
    !isPossible() ||
    !first(document, '[data-needs-stock]') ||
    first(document, 'cms-container')?.matches(':has(.changed)')
  )
    return;
  document.documentElement.classList.add('cms-adopting');
  canFallBack = false;
  location.replace(stockUrl());
}

/** The stock client fetches its settings after the page has loaded, and fires nothing when it is done. */
function pressWhenStarted(selector: string): void {
  const hasStarted = (window as { ss?: { store?: object } }).ss?.store;
  setTimeout(() => (hasStarted ? first(document, selector)?.click() : pressWhenStarted(selector)), 100);
}

function runErrand(): void {
  const url = new URL(location.href);
  const selector = errands[url.searchParams.get(parameter) ?? ''];
  if (typeof selector !== 'string') return;
  url.searchParams.set(parameter, '1');
  history.replaceState(history.state, '', url);
  pressWhenStarted(selector);
}

/** On a screen that the stock client has been given: has the next one load as a page, for the server to decide anew. */
export function returnAfterThisScreen(): void {
  const done = new WeakSet<object>();
  function loadPanel(this: Entwined, address: string, ...rest: unknown[]): unknown {
    const url = new URL(address, document.baseURI);
    if (url.pathname === location.pathname) return this._super!(address, ...rest);
    url.searchParams.delete(parameter);
    return location.assign(url);
  }
  afterEachScript(() => {
    for (const $ of [...copies.keys()].filter((each) => each.entwine && !done.has(each))) {
      done.add($);
      $('body .cms-container').entwine('ss', { loadPanel });
    }
  });
  window.addEventListener('load', runErrand);
}
