import { parseHtml } from '../../../../src/dom/create.js';
import { warn } from '../../../../src/element/warn.js';
import { notify } from '../../../../src/events/bus.js';
import { urlEncoded } from '../../../../src/forms/entries.js';
import { hooks } from '../../../../src/hooks.js';
import { gridFragments } from '../../../../src/protocol/fragments.js';
import { askForFragments, messageOf, softRedirectOf, statusText } from '../../../../src/protocol/headers.js';
import { isAbort, RequestError } from '../../../../src/requests/errors.js';
import { requestsFor } from '../../../../src/requests/pipeline.js';
import type { CmsResponse } from '../../../../src/requests/types.js';
import { withScripts } from '../../../../src/requirements/fragment-scripts.js';
import { t } from '../../../../src/translations/translate.js';
import { rowInputSelector } from '../../table-parts.js';
import type { Grid, GridRequest, ServerRows } from '../../types.js';
import { mirrorStateInAddress } from './address-state.js';
import { decorate } from './decorate.js';
import { findGrid, lazyClasses, selectors } from './markup.js';
import { contextEntries } from './request-body.js';
import { queryOf } from './state.js';

function showMessage(response: CmsResponse, fallback?: string): void {
  const message = messageOf(response);
  if (message) notify(message.text, message.type);
  else if (fallback && !statusText(response)) notify(fallback, 'success');
}

/**
 * Rows that a server renders, sorts and pages. Of two reads the newer wins. Writes go one at a time and are never
 * withdrawn, and a read waits for them, so that it shows what they did.
 */
export class ServerGrid implements ServerRows {
  private readonly pendingWrites = new Set<string>();
  private readonly sightings = new IntersectionObserver(
    (entries) => entries.some((each) => each.isIntersecting) && !this.busy && this.request(),
  );
  private lastWrite: Promise<unknown> = Promise.resolve();
  private reading?: AbortController;
  private pending = 0;

  constructor(private readonly host: Grid) {}

  get fieldset(): HTMLFieldSetElement | null {
    return this.host.querySelector(selectors.grid);
  }

  get busy(): boolean {
    return this.pending > 0;
  }

  read(): void {
    const grid = this.fieldset;
    if (!grid) return;
    this.host.changeRows(() => decorate(this.host, grid));
    if (grid.classList.contains(lazyClasses.waiting)) this.sightings.observe(grid);
  }

  stop(): void {
    this.reading?.abort();
    this.sightings.disconnect();
  }

  requestAsEditor(request: GridRequest): Promise<boolean> {
    const send = (action = request.action): Promise<boolean> => this.request({ ...request, action });
    return hooks.overrides.reload?.(this.host, request.action ?? [], send) ?? send();
  }

  /** Resolves with whether the request succeeded. Failures have been shown to the editor by then. */
  async request(request: GridRequest = {}): Promise<boolean> {
    const { writeKey } = request;
    if (writeKey && this.pendingWrites.has(writeKey)) return false;
    this.stop();
    this.reading = writeKey ? undefined : new AbortController();
    const signal = this.reading?.signal;
    const outcome = this.lastWrite.then(() => this.fetchAndShow(request, signal));
    if (writeKey) {
      this.pendingWrites.add(writeKey);
      this.lastWrite = outcome.catch(() => {});
    }
    this.countPending(1);
    try {
      return await outcome;
    } finally {
      if (writeKey) this.pendingWrites.delete(writeKey);
      this.countPending(-1);
    }
  }

  private countPending(change: number): void {
    this.pending += change;
    this.host.requestUpdate();
  }

  private async fetchAndShow(
    { action = [], url, state, report, goneRowId }: GridRequest,
    signal?: AbortSignal,
  ): Promise<boolean> {
    const { fieldset: grid, host } = this;
    if (!grid?.dataset.url) {
      warn(host, 'needs a fieldset.grid-field with data-url inside it.');
      return false;
    }
    try {
      const body = urlEncoded([...action, ...contextEntries(grid, state)]);
      const response = await requestsFor(host)({
        url: url ?? grid.dataset.url,
        headers: askForFragments([gridFragments.grid]),
        body,
        signal,
      });
      const fresh = findGrid(parseHtml(response.text), grid.dataset.name ?? '');
      // The fieldset itself stays, with whatever old code has bound to it.
      const replaceRows = (): void => grid.replaceChildren(...fresh!.childNodes);
      let swap = replaceRows;
      if (host.querySelector(`${rowInputSelector}, [data-parked]`)) {
        const extras = await host.loadServerExtras();
        if (!extras) return false;
        swap = () => extras.keepRowInputs(host, grid, replaceRows, goneRowId);
      }
      signal?.throwIfAborted();
      if (!fresh && !softRedirectOf(response)) {
        notify(t('requestUnexpected'), 'error');
        return false;
      }
      if (fresh) {
        await withScripts(fresh, () => this.show(grid, swap));
        host.reportLoad();
      }
      showMessage(response, report);
      return true;
    } catch (error) {
      if (isAbort(error) || error instanceof RequestError) return false;
      throw error;
    }
  }

  private show(grid: HTMLFieldSetElement, swap: () => void): void {
    const { host } = this;
    // Not before the rows are there: a grid that is moved or cloned meanwhile has to ask again.
    grid.classList.replace(lazyClasses.waiting, lazyClasses.loaded);
    const list = (): string => JSON.stringify({ ...queryOf(host), sort: null, pageSize: 0 });
    // Touching the scroll position after the swap costs a layout of rows whose menus are yet to come.
    const scrolledList = host.viewport.scrollTop > 0 && list();
    host.changeRows(() => {
      swap();
      decorate(host, grid);
    });
    if (scrolledList && scrolledList !== list()) host.viewport.scrollTop = 0;
    if (host.isConnected) mirrorStateInAddress(grid);
  }
}
