import type { ReactiveController } from 'lit';
import { parseHtml } from '../../src/dom/create.js';
import type { CmsElement } from '../../src/element/cms-element.js';
import { warn } from '../../src/element/warn.js';
import { notify } from '../../src/events/bus.js';
import { urlEncoded, type Entry } from '../../src/forms/entries.js';
import { isAbort, RequestError, statusText } from '../../src/requests/errors.js';
import { softRedirectOf } from '../../src/requests/middleware.js';
import { requestsFor } from '../../src/requests/pipeline.js';
import { withScripts } from '../../src/requirements/fragment-scripts.js';
import { t } from '../../src/translations/translate.js';
import { contextEntries } from './request-body.js';
import { findGrid, selectors } from './server-markup.js';

export interface GridRequest {
  action?: Entry[];
  page?: number;
  /** Set for an action that changes records. While one with this key is pending, another is ignored. */
  writeKey?: string;
  /** The toast for success, if the server sends none. */
  report?: string;
}

/**
 * Fetches a server-rendered grid anew. Of two reads the newer wins. Writes go one at a time and are never
 * withdrawn, and a read waits for them, so that it shows what they did.
 */
export class ServerSource implements ReactiveController {
  private readonly send;
  private readonly pendingWrites = new Set<string>();
  private lastWrite: Promise<unknown> = Promise.resolve();
  private read?: AbortController;
  private pending = 0;

  constructor(
    private readonly host: CmsElement,
    private readonly show: (fresh: HTMLFieldSetElement) => void,
  ) {
    this.send = requestsFor(host);
    host.addController(this);
  }

  get grid(): HTMLFieldSetElement | null {
    return this.host.querySelector(selectors.grid);
  }

  get busy(): boolean {
    return this.pending > 0;
  }

  hostDisconnected(): void {
    this.read?.abort();
  }

  /** Resolves with whether the request succeeded. Failures have been shown to the editor by then. */
  async load(request: GridRequest): Promise<boolean> {
    const { writeKey } = request;
    if (writeKey && this.pendingWrites.has(writeKey)) return false;
    this.read?.abort();
    this.read = writeKey ? undefined : new AbortController();
    const signal = this.read?.signal;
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
    { action = [], page, report }: GridRequest,
    signal?: AbortSignal,
  ): Promise<boolean> {
    const { grid } = this;
    if (!grid?.dataset.url) {
      warn(this.host, 'needs a fieldset.grid-field with data-url inside it.');
      return false;
    }
    try {
      const body = urlEncoded([...action, ...contextEntries(grid, page)]);
      const response = await this.send({
        url: grid.dataset.url,
        headers: { 'X-Pjax': 'CurrentField' },
        body,
        signal,
      });
      signal?.throwIfAborted();
      const fresh = findGrid(parseHtml(response.text), grid.dataset.name ?? '');
      if (!fresh && !softRedirectOf(response)) {
        notify(t('requestUnexpected'), 'error');
        return false;
      }
      if (fresh) await withScripts(fresh, () => this.show(fresh));
      if (report && !statusText(response)) notify(report, 'success');
      return true;
    } catch (error) {
      if (isAbort(error) || error instanceof RequestError) return false;
      throw error;
    }
  }
}
