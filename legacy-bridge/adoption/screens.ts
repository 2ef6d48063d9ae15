// What the stock client does on single screens, and on all of them.
import { afterPageHandlers } from '../../src/dom/after-page-handlers.js';
import { all, closestTo } from '../../src/dom/query.js';
import { emit, on } from '../../src/events/bus.js';
import { formEntries } from '../../src/forms/entries.js';
import { borrowFromKit } from '../borrow.js';
import { useStockClient } from './fall-back.js';

const pingInterval = 300_000;

/** A report's form cannot be posted. Its filters belong in the address. */
function filterReport(form: HTMLFormElement): void {
  const filters = formEntries(form).filter(([name, value]) => name.startsWith('filters[') && value);
  emit('cms.navigate', { url: `${location.pathname}?${new URLSearchParams(filters)}` });
}

function showOtherArchive(event: Event): void {
  const select = closestTo<HTMLSelectElement>(event, 'select[data-others-archive-url]');
  if (!select?.value) return;
  const url = `${select.dataset.othersArchiveUrl!.replace(/\/$/, '')}/${select.value.replaceAll('\\', '-')}`;
  emit('cms.navigate', { url, fragments: ['CurrentForm'] });
}

/** The page's `base` would turn it into a link to the site's home page. */
function stayOnScreen(event: MouseEvent): void {
  const id = closestTo(event, 'a[href^="#"]')?.getAttribute('href')!.slice(1);
  if (id === undefined) return;
  event.preventDefault();
  if (id && document.getElementById(id)) location.hash = id;
}

/** The result of an import is only in the dialog's markup. */
export function openDialogsMarkedOpen(): void {
  for (const button of all(document, 'button[data-modal][data-state=open]')) {
    delete button.dataset.state;
    void customElements.whenDefined('cms-grid-field').then(() => setTimeout(() => button.click()));
  }
}

export function followScreens(): void {
  on('cms.form-submitting', (event, { action }) => {
    if (action === 'action_updatereport') filterReport(event.target as HTMLFormElement);
    else if (action === 'action_addtocampaign') void useStockClient('campaign');
    else return;
    event.preventDefault();
  });
  document.addEventListener('change', showOtherArchive);
  document.addEventListener('click', (event) => afterPageHandlers(event, stayOnScreen));
}

export function keepSessionAlive(): void {
  setInterval(async () => {
    const send = (await borrowFromKit()).requestsFor(document.body);
    // If the session has ended all the same, the editor's next request will say so.
    await send({ url: 'Security/ping', method: 'POST', background: true }).catch(() => {});
  }, pingInterval);
}
