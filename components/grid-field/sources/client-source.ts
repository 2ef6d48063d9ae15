import { create } from '../../../src/dom/create.js';
import { closestTo, labelOf } from '../../../src/dom/query.js';
import { recall, remember } from '../../../src/dom/storage.js';
import { isAllowed, readJson, warn } from '../../../src/element/warn.js';
import type { Entry } from '../../../src/forms/entries.js';
import { isAbort } from '../../../src/requests/errors.js';
import { headerCellsOf, headerRowOf } from '../table-parts.js';
import { preferencesOf } from '../preferences.js';
import type { Grid, GridColumn, GridQuery, RowSource } from '../types.js';
import { selectors } from './server/markup.js';

/** What a source has worked out or fetched. Nothing changes on screen until `show` is called. */
export interface Result {
  total: number;
  show(): void;
}

/** The part that all sources have in common for which the browser keeps the query and draws the header's buttons. */
export abstract class ClientSource implements RowSource {
  abstract readonly table: HTMLTableElement | null;
  abstract readonly columns: GridColumn[];
  /** What has been asked for, which may be on its way yet. */
  wanted: GridQuery = { sort: null, search: '', filters: {}, page: 1, pageSize: 0 };
  total = 0;
  isPartial = false;
  error?: string;
  private shown?: GridQuery;
  private loading?: AbortController;
  private listening?: AbortController;
  private isStale = true;
  private givenPageSize?: number;

  constructor(
    protected readonly host: Grid,
    private readonly defaultPageSize: number,
  ) {
    Object.assign(
      this.wanted,
      this.storageKey && readJson(host, 'the stored view', recall(this.storageKey, 'sessionStorage')),
    );
  }

  get query(): GridQuery {
    return this.shown ?? this.wanted;
  }

  get busy(): boolean {
    return Boolean(this.loading);
  }

  /** The position of the page's first row, and how many it has. */
  protected get range(): [start: number, count: number] {
    const { page, pageSize } = this.query;
    const start = (page - 1) * pageSize;
    return [start, Math.max(0, Math.min(pageSize || Infinity, this.total - start))];
  }

  /** So that coming back from a record shows the same rows. */
  private get storageKey(): string {
    return this.host.name && `cms-grid-view:${location.pathname}:${this.host.name}`;
  }

  positionOf(row: HTMLTableRowElement): number {
    return Number(row.ariaRowIndex) - 2;
  }

  context(): Entry[] {
    const { search, sort } = this.query;
    return Object.entries({ search, sort: sort?.column, direction: sort?.direction }).filter(
      (entry): entry is Entry => Boolean(entry[1]),
    );
  }

  read(early?: Partial<GridQuery>): void {
    const isStarting = !this.listening;
    if (isStarting) this.listen((this.listening = new AbortController()).signal);
    if (Number.isNaN(this.host.pageSize)) warn(this.host, 'page-size must be a number.');
    const pageSize =
      Math.max(0, preferencesOf(this.host).pageSize ?? this.host.pageSize ?? this.defaultPageSize) || 0;
    const isResized = pageSize !== this.givenPageSize;
    if (isResized) this.wanted.pageSize = this.givenPageSize = pageSize;
    const isBehind = !this.busy && (this.isPartial || !this.isShown(this.wanted));
    const isNew = this.takeInput();
    this.isStale ||= isNew;
    if (isNew || isResized || isBehind || early) void this.load(early);
    else if (this.shown) this.host.changeRows(() => this.redraw());
  }

  stop(): void {
    this.loading?.abort();
    this.loading = undefined;
    this.listening?.abort();
    this.listening = undefined;
  }

  async load(changes: Partial<GridQuery> = {}): Promise<boolean> {
    const query = this.checked(changes);
    // It lasts until a load ends well, since a later one may overtake the one that asked.
    this.isStale ||= !Object.keys(changes).length;
    this.loading?.abort();
    this.loading = new AbortController();
    const loading = this.loading;
    this.wanted = query;
    this.host.requestUpdate();
    try {
      const result = await this.fetch(query, loading.signal, this.isStale);
      loading.signal.throwIfAborted();
      const lastPage = query.pageSize ? Math.max(1, Math.ceil(result.total / query.pageSize)) : 1;
      if (query.page > lastPage) return await this.load({ page: lastPage });
      this.present(query, result);
      return true;
    } catch (error) {
      if (isAbort(error) || loading.signal.aborted) return false;
      this.error = (error as Error).message;
      return false;
    } finally {
      if (this.loading === loading) this.loading = undefined;
      this.host.requestUpdate();
    }
  }

  /** Takes over what the element has been given. Returns whether that is new. */
  protected abstract takeInput(): boolean;

  /** With `isFresh`, nothing that was worked out before may be used again. */
  protected abstract fetch(query: GridQuery, signal: AbortSignal, isFresh: boolean): Promise<Result>;

  /** Draws the same rows again. */
  protected redraw(): void {}

  protected listen(signal: AbortSignal): void {
    this.host.addEventListener('click', (event) => this.sortByClick(event), { signal });
  }

  protected isShown(query: GridQuery): boolean {
    return JSON.stringify(query) === JSON.stringify(this.shown);
  }

  /** Shows the first rows of a result whose end is not known yet. */
  protected presentPart(query: GridQuery, result: Result): void {
    // The same list, being worked out again, would only shrink and lose its place.
    if (!this.isShown(query)) this.show(query, result, true);
  }

  private checked(changes: Partial<GridQuery>): GridQuery {
    const query = { ...this.wanted, ...changes };
    const isOtherList =
      changes.sort !== undefined || changes.search !== undefined || changes.pageSize !== undefined;
    const names = this.columns.map(({ name }) => name);
    if (query.sort && !isAllowed(this.host, 'sort column', query.sort.column, names))
      query.sort = this.shown?.sort ?? null;
    return { ...query, page: Math.max(1, Math.floor(changes.page ?? (isOtherList ? 1 : query.page)) || 1) };
  }

  private show(query: GridQuery, result: Result, isPartial: boolean): void {
    if (this.shown && !this.isShown(query)) this.host.viewport.scrollTop = 0;
    this.shown = query;
    this.total = result.total;
    this.isPartial = isPartial;
    this.host.changeRows(() => {
      result.show();
      this.dressHeader();
    });
  }

  private present(query: GridQuery, result: Result): void {
    this.isStale = false;
    this.error = this.loading = undefined;
    this.show(query, result, false);
    const { sort, search, page } = query;
    if (this.storageKey) remember(this.storageKey, JSON.stringify({ sort, search, page }), 'sessionStorage');
    this.host.reportLoad();
  }

  private dressHeader(): void {
    const header = headerRowOf(this.table);
    if (!header) return;
    this.table!.ariaRowCount = String(this.isPartial ? -1 : this.total + 1);
    header.ariaRowIndex = '1';
    headerCellsOf(this.table).forEach((cell, index) => {
      const column = this.columns[index];
      if (!column?.title || column.sortable === false) return;
      const content = [...cell.childNodes].filter((node) => (node as Element).role !== 'separator');
      const button =
        cell.querySelector(selectors.sort) ??
        create('button', { type: 'button', class: 'grid-field__sort' }, ...content);
      if (!button.parentNode) cell.prepend(button);
      const direction = this.query.sort?.column === column.name ? this.query.sort.direction : undefined;
      cell.ariaSort = direction ? `${direction}ending` : null;
      for (const each of ['asc', 'desc'])
        button.classList.toggle(`ss-gridfield-sorted-${each}`, each === direction);
    });
  }

  private sortByClick(event: MouseEvent): void {
    const button = closestTo(event, selectors.sort);
    const column = button && this.columns[headerCellsOf(this.table).indexOf(button.closest('th, td')!)];
    if (!column || !this.host.announce({ action: 'sort', title: labelOf(button) })) return;
    const { sort } = this.wanted;
    void this.load({
      sort: {
        column: column.name,
        direction: sort?.column === column.name && sort.direction === 'asc' ? 'desc' : 'asc',
      },
    });
  }
}
