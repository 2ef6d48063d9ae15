import { html, nothing, type PropertyValues, type TemplateResult } from 'lit';
import { property, query, state } from 'lit/decorators.js';
import { afterPageHandlers } from '../../src/dom/after-page-handlers.js';
import { closestTo, textOf } from '../../src/dom/query.js';
import { ChildrenController } from '../../src/element/children-controller.js';
import { CmsElement } from '../../src/element/cms-element.js';
import { readList } from '../../src/element/warn.js';
import type { Row } from '../../src/values/columns.js';
import { keepFocus } from './keep-focus.js';
import { openClickedRow } from './open-rows.js';
import { handleEnter, runButton } from './server/controls.js';
import { selectors } from './server/markup.js';
import { ServerGrid } from './server/server-grid.js';
import { queryOf, stateOf } from './server/state.js';
import { styles } from './styles.js';
import { markRows, shownRows } from './table-parts.js';
import { loadParts, ToolsLoader } from './tools-loader.js';
import type { BulkAction, Grid, GridColumn, GridQuery, GridSort, RowAction, RowSource } from './types.js';

/**
 * A table with sorting, searching, paging and actions. Its rows come from a server's `fieldset.grid-field`, from a
 * plain `table`, from `rows`, or from the JSON at `src`.
 *
 * @tag cms-grid-field
 * @attr {string} name - The grid's name in events, and for remembering its settings.
 * @attr {string} search - The text to search for at first.
 * @slot - The server's markup, or a table.
 * @csspart viewport - The box that scrolls.
 * @csspart toolbar - The controls above the rows.
 * @csspart footer - The controls below them.
 * @fires cms.grid-action
 * @fires cms.grid-reloaded
 * @fires cms.grid-selected
 * @fires cms.grid-edited
 * @fires cms.grid-moved
 * @fires cms.grid-imported
 * @fires cms.navigate
 */
export class CmsGridField extends CmsElement implements Grid {
  static override styles = styles;

  /** Fetches the code that grids otherwise load on first use. */
  static async preload(): Promise<void> {
    await loadParts();
  }

  /** The columns of `rows` or `src`. A list or its JSON. */
  @property() columns: GridColumn[] | string = [];
  /** The rows, each with an `id` if it has one. A list or its JSON. After changing it in place, call `reload()`. */
  @property() rows: Row[] | string = [];
  /** Where to fetch rows as JSON, a part at a time. */
  @property() src?: string;
  /** Where edits, moves, bulk actions and imports are posted. */
  @property({ attribute: 'action-url' }) actionUrl?: string;
  /** Rows per page. With 0, all rows scroll. */
  @property({ type: Number, attribute: 'page-size' }) pageSize?: number;
  /** The page sizes that the editor may choose, such as `10 25 100`. */
  @property({ attribute: 'page-sizes' }) pageSizes?: string;
  /** Whether rows have checkboxes. They do anyway if there are bulk actions. */
  @property({ type: Boolean }) selectable = false;
  /** Whether rows can be moved. */
  @property({ type: Boolean }) reorderable = false;
  /** Whether columns can be resized and hidden. */
  @property({ type: Boolean }) adjustable = false;
  /** Whether there is a button that exports CSV. */
  @property({ type: Boolean }) exportable = false;
  /** Whether there is a button that imports CSV. */
  @property({ type: Boolean }) importable = false;
  /** The menu of each row of `rows` or `src`. */
  @property({ attribute: false }) rowActions: RowAction[] = [];
  /** What can be done with selected rows. A list or its JSON. */
  @property({ attribute: 'bulk-actions' }) bulkActions: BulkAction[] | string = [];

  /** @internal */
  server?: ServerGrid;
  /** @internal */
  source?: RowSource;
  /** @internal */
  columnList: GridColumn[] = [];
  /** @internal */
  rowList: Row[] = [];
  /** @internal */
  @query('.viewport', true) viewport!: HTMLElement;
  @state() private announcement = '';
  private readonly loader = new ToolsLoader(this, () => this.readSource());
  private readonly markup = new ChildrenController(this, () => this.readSource());
  /** What was asked for before there was a source to ask. */
  private early?: Partial<GridQuery>;

  constructor() {
    super();
    const isOurs = (event: Event): boolean => closestTo(event, 'cms-grid-field') === this;
    this.addEventListener(
      'click',
      (event) => isOurs(event) && afterPageHandlers(event, () => this.onClick(event)),
    );
    this.addEventListener('keydown', (event) => {
      if (isOurs(event) && !event.defaultPrevented && this.server) handleEnter(this, this.server, event);
    });
    this.addEventListener(
      'focusin',
      (event) => closestTo(event, selectors.relationSearch) && this.loader.load(),
    );
  }

  /** The `name` attribute, or else the name of the server's grid. */
  get name(): string {
    return this.getAttribute('name') ?? this.querySelector<HTMLElement>(selectors.grid)?.dataset.name ?? '';
  }

  set name(name: string) {
    this.setAttribute('name', name);
  }

  /** The order of the rows, or null for their own. */
  get sort(): GridSort | null {
    return this.asked.sort ?? null;
  }

  set sort(sort: GridSort | null) {
    this.ask({ sort: sort ?? null });
  }

  /** The text that is searched for. */
  get search(): string {
    return this.asked.search ?? '';
  }

  set search(search: string) {
    this.ask({ search: String(search ?? '') });
  }

  /** The page that is showing, from 1. */
  get page(): number {
    return this.asked.page ?? 1;
  }

  set page(page: number) {
    this.ask({ page });
  }

  /** The ids of the selected rows, on any page. */
  get selection(): string[] {
    return this.loader.tools?.selectedIds ?? [];
  }

  /** Whether a cell has been edited, and its value is not stored yet. */
  get hasUnsavedWork(): boolean {
    return Boolean(this.loader.tools?.hasUnsavedWork);
  }

  /** Fetches or works out the rows again. Resolves with whether they are showing. A server's grid also posts `action`. */
  async reload(action?: [name: string, value: string][]): Promise<boolean> {
    if (!this.source && !this.server) this.readSource();
    const writeKey = String(action ?? '');
    return (await (this.server?.request({ action, writeKey }) ?? this.source?.load())) ?? false;
  }

  /** The row elements that are showing. */
  getItems(): HTMLTableRowElement[] {
    return shownRows(this.querySelector('table'));
  }

  /** A server's grid state, or for other sources `{sort, search, page, pageSize}`. */
  getState(): Record<string, unknown> {
    return this.querySelector(selectors.grid) ? stateOf(this) : this.asked;
  }

  /** Sets one part of the state. A server's grid sends it with its next request; other sources show it at once. */
  setState(key: string, value: unknown): void {
    const input = this.querySelector<HTMLInputElement>(selectors.state);
    if (input) input.value = JSON.stringify({ ...stateOf(this), [key]: value });
    else this.ask({ [key]: value });
  }

  /** @internal */
  announce(detail: Parameters<Grid['announce']>[0]): boolean {
    return this.emitCmsEvent('cms.grid-action', { name: this.name, ...detail, id: detail.id ?? null });
  }

  /** @internal */
  changeRows(change: () => void): void {
    this.markup.ignoring(() =>
      keepFocus(this, () => {
        change();
        markRows(this.source?.table ?? this.querySelector(`${selectors.grid} table`));
        this.loader.tools?.dressRows();
      }),
    );
    this.requestUpdate();
  }

  /** @internal */
  reportLoad(): void {
    this.loader.tools?.followLoad();
    this.announcement = textOf(this.querySelector(`${selectors.count}, .ss-gridfield-no-items`));
    this.emitCmsEvent('cms.grid-reloaded', { name: this.name });
  }

  override connectedCallback(): void {
    super.connectedCallback();
    (['name', 'sort', 'search', 'page'] as const).forEach((each) => this.unshadow(each));
    if (!this.hasUpdated && this.hasAttribute('search'))
      this.early = { search: this.getAttribute('search')!, ...this.early };
    this.obey('cms.grid-reload', (detail) => {
      const name = typeof detail === 'string' ? detail : detail?.name;
      if (!name || name === this.name) void this.reload();
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    (this.source ?? this.server)?.stop();
  }

  protected override updated(changed: PropertyValues): void {
    const inputs = [...changed.keys()].filter((key) => key !== 'announcement');
    if (changed.has('columns'))
      this.columnList = readList<GridColumn>(this, 'columns', this.columns).filter(
        (each) => each?.name && typeof each.name === 'string',
      );
    if (changed.has('rows')) this.rowList = readList(this, 'rows', this.rows);
    if (inputs.length && this.markup.complete) this.readSource();
  }

  private get asked(): Partial<GridQuery> {
    const { source, server } = this;
    return { ...(source?.wanted ?? source?.query ?? (server && queryOf(this))), ...this.early };
  }

  private ask(changes: Partial<GridQuery>): void {
    if (this.source) return void this.source.load(changes);
    this.early = { ...this.early, ...changes };
    if (this.server) this.readSource();
  }

  private readSource(): void {
    this.renderNow();
    if (!this.hasUpdated) return;
    const before = this.source ?? this.server;
    this.server = this.querySelector(selectors.grid) ? (this.server ?? new ServerGrid(this)) : undefined;
    this.source = this.loader.parts?.sourceFor(this);
    const rows = this.source ?? this.server;
    if (before !== rows && before !== this.server) before?.stop();
    if (this.loader.isWanted) void this.loader.load();
    const { early } = this;
    if (this.source) this.early = undefined;
    else if (early && this.server) void loadParts().then((parts) => parts && this.readSource());
    rows?.read(early);
  }

  private onClick(event: MouseEvent): void {
    const button = closestTo<HTMLButtonElement>(event, selectors.action);
    if (closestTo(event, selectors.searchButton)) {
      void this.loader.load().then(() => this.loader.tools?.focusSearch());
    } else if (button && this.server) {
      event.preventDefault();
      void runButton(this, this.server, button);
    } else {
      openClickedRow(this, event);
    }
  }

  protected override render(): TemplateResult {
    const { tools } = this.loader;
    const busy = Boolean((this.source ?? this.server)?.busy);
    // With only some of its rows there at a time, the keyboard needs a way to scroll.
    const scrolls = this.columnList.length > 0;
    return html`
      ${busy ? html`<div class="busy"></div>` : nothing} ${tools?.renderAbove()}
      <div class="viewport" part="viewport" aria-busy=${busy} tabindex=${scrolls ? 0 : nothing}>
        <slot></slot>
      </div>
      ${tools?.renderBelow()}
      <div class="spoken" role="status">${this.announcement}</div>
    `;
  }
}
