import { parseHtml } from '../../../src/dom/create.js';
import { textOf } from '../../../src/dom/query.js';
import { warn } from '../../../src/element/warn.js';
import { notify } from '../../../src/events/bus.js';
import type { NoticeType } from '../../../src/events/event-map.js';
import { urlEncoded, type Entry } from '../../../src/forms/entries.js';
import { decodeHeader } from '../../../src/requests/decode-header.js';
import { isAbort, RequestError, statusText } from '../../../src/requests/errors.js';
import { softRedirectOf } from '../../../src/requests/middleware.js';
import { requestsFor } from '../../../src/requests/pipeline.js';
import type { CmsResponse } from '../../../src/requests/types.js';
import { withScripts } from '../../../src/requirements/fragment-scripts.js';
import { t } from '../../../src/translations/translate.js';
import { scopeOf } from '../query.js';
import { columnOf, headerRowOf, ownCells, shownRows } from '../table-parts.js';
import type { Grid, GridColumn, GridQuery, RowSource } from '../types.js';
import { mirrorStateInAddress } from './address-state.js';
import { decorate } from './decorate.js';
import { findGrid, selectors } from './markup.js';
import { contextEntries } from './request-body.js';
import { keepRowInputs } from './row-inputs.js';
import { changedState, queryOf, searchEntries, searchSchemaOf, stateOf, type GridState } from './state.js';

export interface GridRequest {
  action?: Entry[];
  /** Sent in place of the state in the markup. */
  state?: GridState;
  /** Set for an action that changes records. While one with this key is pending, another is ignored. */
  writeKey?: string;
  /** The toast for success, if the server sends none. */
  report?: string;
  /** The row that the action takes away. */
  goneRowId?: string;
}

/** Restoring a record answers with a pair of headers of its own. */
function showMessage(response: CmsResponse, fallback?: string): void {
  const text = response.headers.get('X-Message-Text');
  const type = /error|warning|info/.exec(response.headers.get('X-Message-Type') ?? '')?.[0] ?? 'success';
  if (text) notify(decodeHeader(text), type as NoticeType);
  else if (fallback && !statusText(response)) notify(fallback, 'success');
}

/**
 * Rows that a server renders, sorts and pages. Of two reads the newer wins. Writes go one at a time and are never
 * withdrawn, and a read waits for them, so that it shows what they did.
 */
export class ServerSource implements RowSource {
  private readonly pendingWrites = new Set<string>();
  private readonly sightings = new IntersectionObserver(
    (entries) => entries.some((each) => each.isIntersecting) && this.loadLazily(),
  );
  private lastWrite: Promise<unknown> = Promise.resolve();
  private reading?: AbortController;
  private pending = 0;
  private fullestPage = 0;

  constructor(private readonly host: Grid) {}

  get grid(): HTMLFieldSetElement | null {
    return this.host.querySelector(selectors.grid);
  }

  get table(): HTMLTableElement | null {
    return this.host.querySelector(`${selectors.grid} table`);
  }

  get columns(): GridColumn[] {
    const cells = ownCells(shownRows(this.table)[0]);
    return ownCells(headerRowOf(this.table)).map((header, index) =>
      columnOf(header, /(?:^|\s)col-(\S+)/.exec(cells[index]?.className ?? '')?.[1]),
    );
  }

  get query(): GridQuery {
    const query = queryOf(stateOf(this.host), searchSchemaOf(this.host));
    const { offset } = this.counts;
    // A server need not say its page size, and a last or only page may be shorter.
    const seen = query.page > 1 && offset ? offset / (query.page - 1) : shownRows(this.table).length;
    this.fullestPage = Math.max(this.fullestPage, seen);
    return { ...query, pageSize: query.pageSize || this.fullestPage };
  }

  get total(): number {
    return this.counts.total;
  }

  get busy(): boolean {
    return this.pending > 0;
  }

  /** From a text such as "View 31–60 of 1,205", in any language. */
  private get counts(): { offset: number; total: number } {
    const text = textOf(this.host.querySelector(selectors.count)).replace(/(?<=\d)[,.'’ ](?=\d{3}\b)/g, '');
    const numbers = (text.match(/\d+/g) ?? []).map(Number);
    return numbers.length === 3
      ? { offset: Math.min(...numbers) - 1, total: Math.max(...numbers) }
      : { offset: 0, total: shownRows(this.table).length };
  }

  positionOf(row: HTMLTableRowElement): number {
    return this.counts.offset + shownRows(this.table).indexOf(row);
  }

  read(early?: Partial<GridQuery>): void {
    const { grid } = this;
    if (!grid) return;
    this.host.changeRows(() => decorate(this.host, grid));
    if (grid.matches('.grid-field--lazy-loadable')) this.sightings.observe(grid);
    if (early) void this.load(early);
  }

  context(): Entry[] {
    return this.grid ? contextEntries(this.grid) : [];
  }

  stop(): void {
    this.reading?.abort();
    this.sightings.disconnect();
  }

  load(changes: Partial<GridQuery> = {}): Promise<boolean> {
    const schema = changes.search !== undefined || changes.filters ? searchSchemaOf(this.host) : undefined;
    const action = schema && searchEntries(schema, { ...this.query, ...changes });
    return this.request({ action, state: changedState(stateOf(this.host), changes) });
  }

  /** Resolves with whether the request succeeded. Failures have been shown to the editor by then. */
  async request(request: GridRequest): Promise<boolean> {
    const { writeKey } = request;
    if (writeKey && this.pendingWrites.has(writeKey)) return false;
    this.reading?.abort();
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

  private loadLazily(): void {
    this.sightings.disconnect();
    this.grid?.classList.replace('grid-field--lazy-loadable', 'grid-field--lazy-loaded');
    void this.load();
  }

  private countPending(change: number): void {
    this.pending += change;
    this.host.requestUpdate();
  }

  private async fetchAndShow(
    { action = [], state, report, goneRowId }: GridRequest,
    signal?: AbortSignal,
  ): Promise<boolean> {
    const { grid, host } = this;
    if (!grid?.dataset.url) {
      warn(host, 'needs a fieldset.grid-field with data-url inside it.');
      return false;
    }
    try {
      const body = urlEncoded([...action, ...contextEntries(grid, state)]);
      const response = await requestsFor(host)({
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
      if (fresh) await withScripts(fresh, () => this.show(grid, fresh, goneRowId));
      if (fresh) host.reportLoad();
      showMessage(response, report);
      return true;
    } catch (error) {
      if (isAbort(error) || error instanceof RequestError) return false;
      throw error;
    }
  }

  /** The fieldset itself stays, with whatever old code has bound to it. */
  private show(grid: HTMLFieldSetElement, fresh: HTMLFieldSetElement, goneRowId?: string): void {
    const listOf = (query: GridQuery): string => `${query.page} ${scopeOf(query)}`;
    const before = listOf(this.query);
    // Touching the scroll position after the swap costs a layout of rows whose menus are yet to come.
    const isScrolled = this.host.viewport.scrollTop > 0;
    this.host.changeRows(() => {
      keepRowInputs(this.host, grid, () => grid.replaceChildren(...fresh.childNodes), goneRowId);
      decorate(this.host, grid);
    });
    if (isScrolled && listOf(this.query) !== before) this.host.viewport.scrollTop = 0;
    if (this.host.isConnected) mirrorStateInAddress(grid);
  }
}
