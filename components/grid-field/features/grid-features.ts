import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { nextPaint } from '../../../src/dom/next-paint.js';
import { safely } from '../../../src/dom/safely.js';
import { adoptStyles } from '../../../src/element/adopt-styles.js';
import { notify } from '../../../src/events/bus.js';
import type { FieldValues } from '../../../src/forms/field-values.js';
import { buttonIn } from '../../../src/injector/button.js';
import type { IconName } from '../../../src/theme/icons.js';
import { toolbarStyles } from '../../../src/theme/toolbar-styles.js';
import type { MessageKey } from '../../../src/translations/english.js';
import { t } from '../../../src/translations/translate.js';
import { preferencesOf } from '../preferences.js';
import { pagedStyles } from '../sources/server-paged/styles.js';
import { searchSchemaOf } from '../sources/server/state.js';
import type { Features, Grid } from '../types.js';
import { AddExisting } from './add-existing.js';
import { ColumnLayout } from './column-layout.js';
import { Editing } from './editing.js';
import { FilterForm } from './filter-form.js';
import { footerView, pageSizeSelect } from './footer.js';
import { handOverWork } from './hand-over.js';
import { Reordering } from './reordering.js';
import { RowKeys } from './row-keys.js';
import { SearchBox } from './search-box.js';
import { Selection } from './selection.js';
import { styles } from './styles.js';
import { tableStyles } from './table-styles.js';
import { Writes } from './writes.js';

export { keepRowInputs } from '../sources/server/row-inputs.js';
export { showServerDialog } from '../sources/server/server-dialog.js';
export { sourceFor } from '../sources/source-for.js';

/** One set of controls, for every source. */
export class GridFeatures implements Features, ReactiveController {
  readonly noteWork;
  private readonly writes;
  private readonly selection;
  private readonly reordering;
  private readonly editing;
  private readonly layout;
  private readonly keys;
  private readonly search;
  private readonly filters;
  private readonly addExisting;
  private announcement = '';
  private hasPainted = false;
  private hasSizedPages = false;

  constructor(private readonly host: Grid) {
    this.writes = new Writes(host);
    this.selection = new Selection(host, this.writes);
    this.reordering = new Reordering(host, this.writes, (text) => this.say(text));
    this.editing = new Editing(host, this.writes);
    this.layout = new ColumnLayout(host);
    this.keys = new RowKeys(host);
    this.search = new SearchBox(host);
    this.filters = new FilterForm(host, this.search);
    this.addExisting = new AddExisting(host);
    this.noteWork = handOverWork(host, {
      editing: this.editing,
      search: this.search,
      selection: this.selection,
    });
    adoptStyles(host.shadowRoot!, [toolbarStyles, styles]);
    adoptStyles(host.isConnected ? (host.getRootNode() as Document | ShadowRoot) : document, [
      pagedStyles,
      tableStyles,
    ]);
    host.classList.add('cms-grid-has-tools');
    host.addController(this);
    // A page's first formatted number makes the browser load its locale data, which the rows need not wait for.
    void nextPaint().then(() => {
      this.hasPainted = true;
      host.requestUpdate();
    });
  }

  get selectedIds(): string[] {
    return [...new Set([...this.selection.ids, ...(this.host.source?.tickedIds ?? [])])];
  }

  get hasUnsavedWork(): boolean {
    return this.editing.isPending;
  }

  get openCells(): FieldValues {
    return this.editing.openCells;
  }

  private get isServers(): boolean {
    return Boolean(this.host.server);
  }

  /** Whether searching and paging are left to the grid. */
  private get isSelfPaged(): boolean {
    return !this.host.server && !this.host.serverPaged;
  }

  hostConnected(): void {
    const signal = this.host.whileConnected;
    window.addEventListener('submit', (event) => this.beforeSubmit(event), { capture: true, signal });
    window.addEventListener('beforeunload', (event) => this.hasUnsavedWork && event.preventDefault(), {
      signal,
    });
  }

  hostDisconnected(): void {
    this.addExisting.close();
  }

  dressRows(): void {
    const { table, columns } = this.host.source!;
    this.addExisting.dress();
    if (!table) return;
    this.selection.dress(table);
    if (!this.host.serverPaged) this.reordering.dress(table);
    this.editing.dress(table, columns);
    this.layout.dress(table, columns);
    this.restorePageSize();
    queueMicrotask(() => this.writes.inForm.follow());
  }

  followLoad(): void {
    this.selection.followLoad();
  }

  focusSearch(): void {
    this.host.renderNow();
    this.search.box?.focus();
  }

  renderAbove(): TemplateResult {
    const { host, isServers } = this;
    const { source } = host;
    if (!source) return html``;
    const button = (icon: IconName, label: MessageKey, onClick: () => unknown): unknown =>
      buttonIn(host, { icon, label: t(label), onClick }, host.name);
    const leading = [
      (this.isSelfPaged || searchSchemaOf(host)) && this.search.render(),
      this.filters.renderButton(),
    ];
    const trailing = [
      host.reorderable &&
        source.query.sort &&
        button('close', 'gridUnsort', () => source.load({ sort: null })),
      isServers && pageSizeSelect(host, source, true),
      host.importable && button('upload', 'gridImport', () => this.withCsv('import')),
      host.exportable && button('download', 'gridExport', () => this.withCsv('download')),
      this.layout.render(),
    ];
    const isEmpty = [...leading, ...trailing].every((part) => !part || part === nothing);
    return html`
      <div class="top" ?hidden=${isEmpty}>
        <div class="bar toolbar" part="toolbar" ?hidden=${isEmpty}>
          ${leading.map((part) => part || nothing)}<span class="gap"></span
          >${trailing.map((part) => part || nothing)}
        </div>
        ${this.filters.renderForm()}
      </div>
      ${this.keys.renderSkip()}
    `;
  }

  renderBelow(): TemplateResult {
    const { source } = this.host;
    return html`${this.keys.renderLanding()} ${source ? this.selection.render() : nothing}
      ${source && this.isSelfPaged ? footerView(this.host, source, this.hasPainted) : nothing}
      <div class="spoken" role="status">${this.announcement}</div>`;
  }

  /** A form is not sent while one of its grid's open cells holds an invalid value. */
  private beforeSubmit(event: Event): void {
    if (!safely(event.target as Node).contains(this.host) || this.editing.commitAll()) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  }

  private say(text: string): void {
    this.announcement = text;
    this.host.requestUpdate();
  }

  /** A server renders its own page size at first; other sources know the editor's from the start. */
  private restorePageSize(): void {
    const { pageSize } = preferencesOf(this.host);
    const source = this.host.source!;
    const isDue = !this.hasSizedPages && this.isServers && this.host.pageSizes && pageSize;
    this.hasSizedPages = true;
    if (
      isDue &&
      pageSize !== source.query.pageSize &&
      source.total > Math.min(pageSize, source.query.pageSize)
    )
      void source.load({ pageSize });
  }

  private async withCsv(action: 'import' | 'download'): Promise<void> {
    const { host } = this;
    if (!host.announce({ action, title: t(action === 'import' ? 'gridImport' : 'gridExport') })) return;
    try {
      if (action === 'download' && !(await this.search.catchUp())) return;
      const csv = await import('./csv/grid-csv.js');
      await (action === 'import'
        ? csv.importRows(host, this.writes)
        : csv.exportRows(host, this.writes, this.layout.visibleColumns));
    } catch (error) {
      notify((error as Error).message, 'error');
    }
  }
}
