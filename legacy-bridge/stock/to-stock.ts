// The events that the stock client fires, fired for what the kit's elements do.
import { all } from '../../src/dom/query.js';
import { safely } from '../../src/dom/safely.js';
import { notify, on } from '../../src/events/bus.js';
import { hooks } from '../../src/hooks.js';
import { isStockRunning } from '../../src/navigation/stock-client.js';
import { headerNames } from '../../src/protocol/headers.js';
import { borrowFromKit } from '../borrow.js';
import { exchanges, withAjaxEvents } from './ajax-events.js';
import { triggerAll } from './trigger.js';

const containerOf = ({ target }: Event): HTMLElement | null => (target as Element).closest?.('cms-container');
const contentOf = (container: Element): Element | null =>
  container.querySelector('[data-pjax-fragment~=Content]');

/** `beforestatechange` waits for the request, since until then the editor may choose to stay. */
function followNavigation(): void {
  let leaving: { container: Element; state: object; isAnnounced?: boolean } | undefined;
  const announce = (): void => {
    if (!leaving || leaving.isAnnounced) return;
    const { container, state } = Object.assign(leaving, { isAnnounced: true });
    triggerAll(container, 'beforestatechange', ($) => [{ state, element: $(contentOf(container)) }]);
  };
  hooks.requests.push(
    withAjaxEvents(({ method, source }) => method === 'GET' && source === leaving?.container && announce()),
  );
  on('cms.panel-loading', (event, { url, fragments }) => {
    const container = containerOf(event);
    if (!container) return;
    const { pathname, search } = new URL(url);
    leaving = {
      container,
      state: { path: pathname + search, pjax: fragments.join(), __forceReferer: location.href },
    };
    all(container, 'form.cms-edit-form').forEach((form) => triggerAll(form, 'beforesubmitform'));
  });
  on('cms.panel-loaded', (event) => {
    const container = containerOf(event);
    if (!container || !leaving) return;
    announce();
    const [{ state }, { xhr, close } = { xhr: undefined, close: undefined }] = [
      leaving,
      exchanges.get(container),
    ];
    triggerAll(container, 'afterstatechange', ($) => [
      { data: xhr?.data, status: 'success', xhr, element: $(contentOf(container)), state },
    ]);
    close?.();
    triggerAll(container, 'tabstaterestored');
  });
}

/** What handlers of `beforesubmitform` may add to. */
interface SaveTerms {
  promises: PromiseLike<{ success?: boolean; reason?: string } | undefined>[];
  onAjaxSuccessCallbacks: (() => void)[];
}

async function areKept(promises: SaveTerms['promises']): Promise<boolean> {
  const results = await Promise.all(promises).catch((error: Error) => [
    { success: false, reason: error?.message },
  ]);
  const refusal = results.find((result) => result?.success === false);
  if (refusal) notify((await borrowFromKit()).t('formNotSaved', { reason: refusal.reason ?? '' }), 'error');
  return !refusal;
}

function followSaving(): void {
  let sent: HTMLFormElement | undefined;
  let terms: SaveTerms = { promises: [], onAjaxSuccessCallbacks: [] };
  hooks.beforeSaves.push(() => (terms.promises.length ? areKept(terms.promises) : undefined));
  on('cms.form-submitting', (event, { action }) => {
    const [form, container, verdict] = [
      event.target as HTMLFormElement,
      containerOf(event),
      { isValid: true },
    ];
    if (!container) return;
    sent = form;
    terms = { promises: [], onAjaxSuccessCallbacks: [] };
    triggerAll(form, 'beforesubmitform', () => [terms]);
    triggerAll(container, 'submitform', ($) => [
      { form: $(form), button: safely(form).querySelector(`[name="${CSS.escape(action)}"]`) },
    ]);
    if (!triggerAll(form, 'validate', () => [verdict]) || !verdict.isValid) event.preventDefault();
  });
  const afterAnswer = (event: Event): void => {
    const [container, exchange] = [containerOf(event), sent && exchanges.get(sent)];
    if (!container || !exchange) return;
    const { request, xhr, close } = exchange;
    for (const callback of terms.onAjaxSuccessCallbacks) queueMicrotask(callback);
    if (!xhr.getResponseHeader(headerNames.redirect)) {
      const formData = [...(request.body as URLSearchParams)].map(([name, value]) => ({ name, value }));
      triggerAll(container, 'tabstaterestored');
      triggerAll(event.target, 'aftersubmitform', () => [{ status: 'success', xhr, formData }]);
    }
    sent = undefined;
    close();
  };
  on('cms.form-saved', afterAnswer);
  on('cms.form-failed', (event, detail) => detail?.invalid && afterAnswer(event));
}

function followGrids(): void {
  const changing = new WeakSet<EventTarget>();
  on(
    'cms.grid-action',
    ({ target }, detail) => /delete|archive|unlink|custom/.test(detail?.action) && changing.add(target!),
  );
  on('cms.grid-reloaded', ({ target }) => {
    const grid = (target as Element).querySelector?.('cms-grid-field > fieldset.grid-field');
    if (!grid || (target as Element).localName !== 'cms-grid-field' || isStockRunning()) return;
    triggerAll(grid, 'reload', () => [grid]);
    if (changing.delete(target!)) triggerAll(grid, 'change');
    exchanges.get(target as Element)?.close();
  });
}

export function fireStockEvents(): void {
  followNavigation();
  followSaving();
  followGrids();
  on('cms.preview-loaded', ({ target }) => {
    const frame = (target as Element)
      .closest?.('cms-preview-panel')
      ?.querySelector<HTMLIFrameElement>('iframe:not([inert])');
    if (frame?.contentDocument && !isStockRunning())
      triggerAll(target, 'afterIframeAdjustedForPreview', () => [frame.contentDocument]);
  });
}
