import { html, nothing, type PropertyDeclarations, type PropertyValues, type TemplateResult } from 'lit';
import { textOf } from '../../src/dom/query.js';
import { ChildrenController } from '../../src/element/children-controller.js';
import { CmsElement } from '../../src/element/cms-element.js';
import { outliveSwaps } from '../../src/element/hand-over.js';
import { readList } from '../../src/element/warn.js';
import type { FieldValues } from '../../src/forms/field-values.js';
import type { Row } from '../../src/values/columns.js';
import { t } from '../../src/translations/translate.js';
import { handleClicksAndKeys } from './clicks-and-keys.js';
import { FeaturesLoader, loadParts } from './features-loader.js';
import { keepFocus } from './keep-focus.js';
import { keepScroll } from './keep-scroll.js';
import { SourceChooser } from './source-chooser.js';
import { selectors } from './sources/server/markup.js';
import { stateOf } from './sources/server/state.js';
import { styles } from './styles.js';
import { markRows, shownRows } from './table-parts.js';
import type {
  BulkAction,
  Grid,
  GridColumn,
  GridSort,
  RowAction,
  RowFetcher,
  RowSource,
  ServerExtras,
  ServerRows,
} from './types.js';

/** `/admin/shop/product/` gives `admin-shop-product`. */
const nameOfAddress = (): string =>
  location.pathname
    .replace(/\.\w+$/, '')
    .split('/')
    .filter(Boolean)
    .join('-');

/**
 * A table with sorting, searching, paging and actions. Its rows come from a server's `fieldset.grid-field`, from a
 * plain `table`, from `rows`, or as JSON from `src` or `fetchRows`.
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
  static override properties: PropertyDeclarations = {
    columns: {},
    rows: {},
    src: {},
    fetchRows: { attribute: false },
    serverPaged: { type: Boolean, attribute: 'server-paged', reflect: true },
    actionUrl: { attribute: 'action-url' },
    pageSize: { type: Number, attribute: 'page-size' },
    pageSizes: { attribute: 'page-sizes' },
    selectable: { type: Boolean },
    reorderable: { type: Boolean },
    adjustable: { type: Boolean },
    exportable: { type: Boolean },
    importable: { type: Boolean },
    rowActions: { attribute: false },
    bulkActions: { attribute: 'bulk-actions' },
    announcement: { state: true },
  };

  static override styles = styles;

  /** Fetches the code that grids otherwise load on first use. */
  static async preload(): Promise<void> {
    await loadParts();
  }

  /** The columns of `rows` or `src`. A list or its JSON. */
  columns: GridColumn[] | string = [];
  /** The rows, each with an `id` if it has one. A list or its JSON. After changing it in place, call `reload()`. */
  rows: Row[] | string = [];
  /** Where to fetch rows as JSON, a part at a time. */
  src?: string;
  /** Fetches rows from an API that has its own parameters or answers, instead of `src`. */
  fetchRows?: RowFetcher;
  /** Whether the server sorts, searches and pages the table, by ordinary links. */
  serverPaged = false;
  /** Where edits, moves, bulk actions and imports are posted. */
  actionUrl?: string;
  /** Rows per page. With 0, all rows scroll. */
  pageSize?: number;
  /** The page sizes that the editor may choose, such as `10 25 100`. */
  pageSizes?: string;
  /** Whether rows have checkboxes. They do anyway if there are bulk actions. */
  selectable = false;
  /** Whether rows can be moved. */
  reorderable = false;
  /** Whether columns can be resized and hidden. */
  adjustable = false;
  /** Whether there is a button that exports CSV. */
  exportable = false;
  /** Whether there is a button that imports CSV. */
  importable = false;
  /** The menu of each row of `rows`, of JSON or of a `server-paged` table. */
  rowActions: RowAction[] = [];
  /** What can be done with selected rows. A list or its JSON. */
  bulkActions: BulkAction[] | string = [];

  /** @internal */
  server?: ServerRows;
  /** @internal */
  source?: RowSource;
  /** @internal */
  columnList: GridColumn[] = [];
  /** @internal */
  rowList: Row[] = [];
  /** @internal */
  bulkActionList: BulkAction[] = [];
  private announcement = '';
  private readonly loader: FeaturesLoader = new FeaturesLoader(this, () => this.sources.read());
  private readonly sources = new SourceChooser(this, this.loader);
  private readonly markup = new ChildrenController(this, () => this.sources.read());

  constructor() {
    super();
    handleClicksAndKeys(this, this.loader);
    keepScroll(this);
    outliveSwaps(this, (form) => this.loader.features?.noteWork(form) ?? {});
  }

  /** @internal */
  get viewport(): HTMLElement {
    return this.renderRoot?.querySelector('.viewport') as HTMLElement;
  }

  /** The `name` attribute, or else the name of the server's grid. A `server-paged` one is named after its address. */
  get name(): string {
    const own = this.getAttribute('name') ?? this.querySelector<HTMLElement>(selectors.grid)?.dataset.name;
    return own ?? (this.serverPaged ? nameOfAddress() : '');
  }

  set name(name: string) {
    this.setAttribute('name', name);
  }

  /** The order of the rows, or null for their own. */
  get sort(): GridSort | null {
    return this.sources.asked.sort ?? null;
  }

  set sort(sort: GridSort | null) {
    this.sources.ask({ sort: sort ?? null });
  }

  /** The text that is searched for. */
  get search(): string {
    return this.sources.asked.search ?? '';
  }

  set search(search: string) {
    this.sources.ask({ search: String(search ?? '') });
  }

  /** The page that is showing, from 1. */
  get page(): number {
    return this.sources.asked.page ?? 1;
  }

  set page(page: number) {
    this.sources.ask({ page });
  }

  /** The ids of the selected rows, on any page. */
  get selection(): string[] {
    return this.loader.features?.selectedIds ?? [];
  }

  /** Whether a cell has been edited, and its value is not stored yet. */
  get hasUnsavedWork(): boolean {
    return Boolean(this.loader.features?.hasUnsavedWork);
  }

  /** @internal */
  get openCells(): FieldValues | undefined {
    return this.loader.features?.openCells;
  }

  /** Fetches or works out the rows again. Resolves with whether they are showing. A server's grid also posts `action`, to `url` if that is given. */
  async reload(action?: [name: string, value: string][], url?: string): Promise<boolean> {
    if (!this.sources.current) this.sources.read();
    const writeKey = String(action ?? '');
    return (await (this.server?.request({ action, url, writeKey }) ?? this.source?.load())) ?? false;
  }

  /** The row elements that are showing. */
  getItems(): HTMLTableRowElement[] {
    return shownRows(this.querySelector('table'));
  }

  /** A server's grid state, or for other sources `{sort, search, page, pageSize}`. */
  getState(): Record<string, unknown> {
    return this.querySelector(selectors.grid) ? stateOf(this) : this.sources.asked;
  }

  /** Sets one part of the state. A server's grid sends it with its next request; other sources show it at once. */
  setState(key: string, value: unknown): void {
    const input = this.querySelector<HTMLInputElement>(selectors.state);
    if (input) input.value = JSON.stringify({ ...stateOf(this), [key]: value });
    else this.sources.ask({ [key]: value });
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
        if (!this.serverPaged) markRows(this.source?.table ?? this.querySelector(`${selectors.grid} table`));
        this.loader.features?.dressRows();
      }),
    );
    this.requestUpdate();
  }

  /** @internal */
  reportLoad(): void {
    this.loader.features?.followLoad();
    this.announcement = textOf(this.querySelector(`${selectors.count}, ${selectors.noRows}`));
    this.emitCmsEvent('cms.grid-reloaded', { name: this.name });
  }

  /** @internal */
  loadServerExtras(): Promise<ServerExtras | undefined> {
    return loadParts();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    (['name', 'sort', 'search', 'page'] as const).forEach((each) => this.unshadow(each));
    const search = this.getAttribute('search');
    if (!this.hasUpdated && search) this.search = this.sources.asked.search ?? search;
    this.obey('cms.grid-reload', (detail) => {
      const name = typeof detail === 'string' ? detail : detail?.name;
      if (!name || name === this.name) void this.reload();
    });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.sources.current?.stop();
  }

  protected override updated(changed: PropertyValues): void {
    const inputs = [...changed.keys()].filter((key) => key !== 'announcement');
    if (changed.has('columns'))
      this.columnList = readList<GridColumn>(this, 'columns', this.columns).filter(
        (each) => each?.name && typeof each.name === 'string',
      );
    if (changed.has('rows')) this.rowList = readList(this, 'rows', this.rows);
    if (changed.has('bulkActions'))
      this.bulkActionList = readList<BulkAction>(this, 'bulk-actions', this.bulkActions).filter(
        (each) => each?.title,
      );
    if (inputs.length && this.markup.complete) this.sources.read();
  }

  protected override render(): TemplateResult {
    const { features } = this.loader;
    const busy = Boolean(this.sources.current?.busy);
    // With only some of its rows there at a time, the keyboard needs a way to scroll.
    const scrolls = this.columnList.length > 0;
    return html`
      ${busy ? html`<div class="busy"></div>` : nothing} ${features?.renderAbove()}
      <div
        class="viewport"
        part="viewport"
        role="group"
        aria-label=${t('gridRows')}
        aria-busy=${busy}
        tabindex=${scrolls ? 0 : nothing}
      >
        <slot></slot>
      </div>
      ${features?.renderBelow()}
      <div class="spoken" role="status">${this.announcement}</div>
    `;
  }
}
