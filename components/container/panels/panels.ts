import { download } from '../../../src/dom/download.js';
import { all } from '../../../src/dom/query.js';
import { isSameOrigin, webUrl } from '../../../src/dom/urls.js';
import type { CmsElement } from '../../../src/element/cms-element.js';
import { notify } from '../../../src/events/bus.js';
import type { GuardedForms } from '../../../src/guarded-forms/guarded-forms.js';
import { fragmentsOf, isWholePage, regionNamed } from '../../../src/protocol/fragments.js';
import { softRedirectOf, statusText } from '../../../src/protocol/headers.js';
import { isAbort, RequestError } from '../../../src/requests/errors.js';
import type { CmsResponse, SendInit } from '../../../src/requests/types.js';
import { t } from '../../../src/translations/translate.js';
import type { LeaveGuard } from '../forms/leave-guard.js';
import { PanelHistory } from './panel-history.js';
import type { Prefetcher } from './prefetcher.js';
import { noteReadingPlace } from './reading-place.js';
import { applySwaps, fragmentsToAsk, panelRequest, planSwaps, showTitleOf, type Swap } from './regions.js';

export interface LoadOptions {
  /** The regions to fetch. `Content` by default. */
  fragments?: string[];
  /** Whether the panel takes the place of the present history entry. */
  replace?: boolean;
}

/** If the swaps have the successor of a form that has just been saved, gives the way to hand over to it. */
export type Continuation = (swaps: Swap[]) => (() => Promise<void>) | undefined;

interface InternalOptions extends LoadOptions {
  continuing?: Continuation;
  /** The answer for this address, if it is at hand already. */
  page?: CmsResponse;
}

const mostRedirects = 10;
const mostPlaces = 30;

/** Loads panels. The newest load wins, and one that fails or is refused leaves address and content as they were. */
export class Panels {
  prefetcher?: Prefetcher;
  private readonly history = new PanelHistory();
  private loading?: AbortController;
  /** For the last panels that were left, the way back to the place in each. */
  private readonly places = new Map<number, () => void>();

  constructor(
    private readonly host: CmsElement,
    private readonly send: SendInit,
    private readonly forms: GuardedForms,
    private readonly guard: LeaveGuard,
    private readonly onShown: (regions: HTMLElement[]) => void,
  ) {}

  get busy(): boolean {
    return Boolean(this.loading);
  }

  start(signal: AbortSignal): void {
    this.history.start((isAway) => (isAway ? void this.open(location.href, {}, true) : this.stop()), signal);
    signal.addEventListener('abort', () => this.stop());
  }

  stop(): void {
    this.loading?.abort();
    this.loading = undefined;
    this.host.requestUpdate();
  }

  load(url: string, options: InternalOptions = {}): Promise<boolean> {
    return this.open(url, options, false);
  }

  /** With `isTravel`, Back or Forward has changed the address already. */
  private async open(target: string, options: InternalOptions, isTravel: boolean): Promise<boolean> {
    this.stop();
    this.loading = new AbortController();
    const loading = this.loading;
    try {
      return await this.fetchAndShow(target, options, isTravel, loading.signal);
    } catch (error) {
      if (isAbort(error) || loading.signal.aborted) return false;
      const { message } = error as Error;
      await this.history.goBackToShown();
      notify(message, 'error');
      this.host.emitCmsEvent('cms.panel-failed', { url: target, message });
      return false;
    } finally {
      if (this.loading === loading) {
        await this.history.goBackToShown();
        if (this.loading === loading) this.stop();
      }
    }
  }

  private notePlace(): void {
    const { places, history, host } = this;
    places.set(history.panel, noteReadingPlace(host));
    for (const oldest of [...places.keys()].slice(0, -mostPlaces)) places.delete(oldest);
  }

  private async returnToPlace(): Promise<void> {
    const { panel } = this.history;
    // Elements have their size once they have rendered.
    await Promise.all(all<Partial<CmsElement> & Element>(this.host, '*').map((each) => each.updateComplete));
    if (panel === this.history.panel) this.places.get(panel)?.();
  }

  /** Shows `X-Status`, but leaves failures to the caller. */
  private async fetch(url: string, fragments: string[], signal: AbortSignal): Promise<CmsResponse> {
    const response =
      (await this.prefetcher?.take(url, fragments)) ??
      (await this.send({ ...panelRequest(url, fragments), signal, quiet: true, ownRedirects: true }));
    signal.throwIfAborted();
    if (statusText(response)) notify(statusText(response), 'success');
    return response;
  }

  private async fetchAndShow(
    target: string,
    options: InternalOptions,
    isTravel: boolean,
    signal: AbortSignal,
  ): Promise<boolean> {
    let url = webUrl(target)?.href;
    if (!url) throw new RequestError(t('requestBadUrl', { url: target }));
    let fragments = fragmentsToAsk(this.host, options.fragments);
    if (!this.host.emitCmsEvent('cms.panel-loading', { url, fragments })) return false;
    const regions = fragments.map((name) => regionNamed(this.host, name) ?? this.host);
    const leave = this.guard.beginLeaving(signal);
    const { continuing } = options;
    if (!continuing && !(await leave.isAllowed(regions))) return false;

    for (let redirects = 0; redirects <= mostRedirects; redirects++) {
      if (!isSameOrigin(url) || !regionNamed(this.host, fragments[0]!)) return leave.forPage(url);
      const response: CmsResponse = options.page ?? (await this.fetch(url, fragments, signal));
      if (response.file) {
        download(response.file);
        return false;
      }
      const redirect = softRedirectOf(response);
      if (redirect?.reload) return leave.forPage(redirect.url);
      if (redirect) {
        [url, fragments] = [redirect.url, fragmentsToAsk(this.host, redirect.fragments)];
        continue;
      }

      if (response.redirected) url = response.url + new URL(url).hash;
      const swaps = planSwaps(this.host, fragmentsOf(response, fragments));
      const isPanel = /html|json/.test(response.headers.get('Content-Type') ?? '');
      // A file, or a page that has no place in the shell.
      if (!swaps.length && (isWholePage(response) || !isPanel)) return leave.forPage(url);
      if (!swaps.length) throw new RequestError(t('requestUnexpected'), response);
      const handOver = continuing?.(swaps);
      // The editor may have typed while the panel was on its way.
      if (!handOver && !(await leave.isAllowed(swaps.map(({ region }) => region)))) return false;
      leave.discard();
      this.notePlace();
      if (isTravel) this.history.arrive(url);
      else this.history.record(url, Boolean(options.replace));
      showTitleOf(response);
      await (handOver?.() ?? applySwaps(swaps, this.onShown));
      if (isTravel) void this.returnToPlace();
      this.host.emitCmsEvent('cms.panel-loaded', { url });
      this.forms.scan(true);
      return true;
    }
    throw new RequestError(t('panelRedirectLoop'));
  }
}
