import type { TemplateResult } from 'lit';
import type { CmsElement } from '../../src/element/cms-element.js';
import type { HandOver } from '../../src/element/hand-over.js';
import type { CmsEventMap } from '../../src/events/event-map.js';
import type { Entry } from '../../src/forms/entries.js';
import type { FieldValues } from '../../src/forms/field-values.js';
import type { Column, Row } from '../../src/values/columns.js';

export interface GridColumn extends Column {
  sortable?: boolean;
  /** Whether a click on a cell edits it. */
  editable?: boolean;
  /** In pixels. */
  width?: number;
  /** What a cell shows. A string is shown as text. */
  render?(value: unknown, row: Row): Node | string;
}

export interface GridSort {
  column: string;
  direction: 'asc' | 'desc';
}

/** Which rows are showing. */
export interface GridQuery {
  sort: GridSort | null;
  search: string;
  /** By field, from a server's advanced filter. */
  filters: Record<string, string>;
  /** From 1. */
  page: number;
  /** 0 for all rows at once. */
  pageSize: number;
}

interface Action {
  title: string;
  /** A question to ask first. */
  confirm?: string;
  danger?: boolean;
}

export interface RowAction extends Action {
  /** Makes it a link. A click on the row follows the first such. */
  href?(row: Row): string;
  run?(row: Row): unknown;
  /** Whether a row has it. */
  when?(row: Row): boolean;
}

export interface BulkAction extends Action {
  /** Without `run`, this is posted to `action-url` with the ids. */
  name: string;
  run?(ids: string[]): unknown;
}

/** The rows that a grid wants from a server. */
export interface RowRange {
  /** How many rows to leave out. */
  offset: number;
  /** How many are wanted. Given fewer, the grid asks again for the rest. */
  limit: number;
  search: string;
  sort: GridSort | null;
  /** Aborts when they are not wanted any more. */
  signal: AbortSignal;
}

export interface FetchedRows {
  rows: Row[];
  /** How many rows match in all. */
  total: number | string;
  /** The place of the first row, from a server that gives only whole pages and so may start before the range. */
  offset?: number;
}

/** Asks for JSON through the kit's pipeline. Parameters that are empty are left out. */
export type GetJson = (
  url: string,
  parameters?: Record<string, unknown>,
) => Promise<{ json: unknown; headers: Headers }>;

export type RowFetcher = (range: RowRange, get: GetJson) => PromiseLike<FetchedRows>;

/** What can be done at once when every row is in the browser. */
export interface LocalRows {
  /** Those that match the query, in order. */
  matchingIds(): string[];
  setValue(id: string, column: string, value: unknown): void;
  /** The first and the last position that a row may be moved to, if not any. */
  rangeOf?(id: string): [first: number, last: number];
  move(id: string, position: number): void;
  /** Puts the rows in this order, with any others after them. */
  arrange(ids: string[]): void;
  add?(rows: Row[]): void;
}

/**
 * Where a grid's rows come from. Each source keeps a `table` in the light DOM, with `data-id` on its rows; the
 * grid's controls work on that table and through this interface, and so on every source alike.
 */
export interface RowSource {
  readonly table: HTMLTableElement | null;
  /** One for each of a row's own cells. */
  readonly columns: GridColumn[];
  /** That of the rows that are showing, which is what selecting and moving have to go by. */
  readonly query: GridQuery;
  /** What has been asked for, if that may be on its way yet. */
  readonly wanted?: GridQuery;
  /** How many rows match the query. */
  readonly total: number;
  /** Whether only the first of them are known so far, so that `total` is too low. */
  readonly isPartial?: boolean;
  readonly busy: boolean;
  /** Why the last load failed. */
  readonly error?: string;
  readonly local?: LocalRows;
  /** The ids that are selected by the page's own checkboxes. */
  readonly tickedIds?: string[];
  /** A row's place among all that match, from 0. */
  positionOf(row: HTMLTableRowElement): number;
  /** The ids on the present page, from a source that draws only those in view. */
  pageIds?(): string[];
  /** Takes note of changed markup or properties, and of what was asked for before there was a source. */
  read(early?: Partial<GridQuery>): void;
  /** Resolves with whether the rows are showing. */
  load(changes?: Partial<GridQuery>): Promise<boolean>;
  /** What tells a server which rows match. */
  context(): Entry[];
  /** Every row that matches, for export. */
  matchingRows?(): Promise<Row[]>;
  /** Scrolls a row into being. */
  reveal?(position: number): void;
  /** Gives up reads, and whatever else it has under way. */
  stop(): void;
}

/** The JSON that a server's grid keeps in its hidden input. */
export interface GridState {
  GridFieldSortableHeader?: { SortColumn?: string | null; SortDirection?: string };
  GridFieldPaginator?: { currentPage?: number; itemsPerPage?: number };
  [part: string]: unknown;
}

export interface GridRequest {
  action?: Entry[];
  /** Asked in place of the grid's own address. */
  url?: string;
  /** Sent in place of the state in the markup. */
  state?: GridState;
  /** Set for an action that changes records. While one with this key is pending, another is ignored. */
  writeKey?: string;
  /** The toast for success, if the server sends none. */
  report?: string;
  /** The row that the action takes away. */
  goneRowId?: string;
}

/** Rows that a server renders, sorts and pages. */
export interface ServerRows {
  readonly fieldset: HTMLFieldSetElement | null;
  /** As `request`, but through a site's own version of `reload`, if it has one. */
  requestAsEditor(request: GridRequest): Promise<boolean>;
  readonly busy: boolean;
  read(): void;
  stop(): void;
  /** Resolves with whether the request succeeded. Failures have been shown to the editor by then. */
  request(request?: GridRequest): Promise<boolean>;
}

/** What only some grids of a server need. */
export interface ServerExtras {
  keepRowInputs(host: HTMLElement, grid: HTMLElement, swap: () => void, goneRowId?: string): void;
  showServerDialog(button: HTMLElement): void;
}

/** The grid element, as its parts see it. */
export interface Grid extends CmsElement {
  readonly name: string;
  /** There if the rows are a server's markup. */
  server?: ServerRows;
  /** There once the part that holds the sources has loaded. */
  source?: RowSource;
  /** The box that scrolls. */
  readonly viewport: HTMLElement;
  readonly columnList: GridColumn[];
  readonly rowList: Row[];
  readonly bulkActionList: BulkAction[];
  src?: string;
  fetchRows?: RowFetcher;
  serverPaged: boolean;
  actionUrl?: string;
  pageSize?: number;
  pageSizes?: string;
  selectable: boolean;
  reorderable: boolean;
  adjustable: boolean;
  exportable: boolean;
  importable: boolean;
  rowActions: RowAction[];
  /** Whether no listener objects to the action. */
  announce(
    detail: Pick<CmsEventMap['cms.grid-action'], 'action' | 'title'> &
      Partial<CmsEventMap['cms.grid-action']>,
  ): boolean;
  /** A source puts rows in its table inside `change`. The grid dresses them, and keeps the focus. */
  changeRows(change: () => void): void;
  /** A source says that a load has ended well. */
  reportLoad(): void;
  /** Resolves with undefined if they cannot be fetched, which the editor has been told by then. */
  loadServerExtras(): Promise<ServerExtras | undefined>;
}

/** The controls around and inside the table, which load on first use. */
export interface Features {
  dressRows(): void;
  followLoad(): void;
  focusSearch(): void;
  noteWork(form: HTMLFormElement): HandOver;
  renderAbove(): TemplateResult;
  renderBelow(): TemplateResult;
  readonly selectedIds: string[];
  readonly hasUnsavedWork: boolean;
  readonly openCells: FieldValues;
}
