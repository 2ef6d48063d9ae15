import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { all } from '../../src/dom/query.js';
import type { Part } from '../../src/element/lazy-part.js';
import { emitOn } from '../../src/events/bus.js';
import { fileStyles } from '../../src/files/file-view.js';
import { buttonIn } from '../../src/injector/button.js';
import { icon } from '../../src/theme/icons.js';
import { busyBarStyles } from '../../src/theme/shadow-styles.js';
import { toolbarStyles } from '../../src/theme/toolbar-styles.js';
import { t } from '../../src/translations/translate.js';
import type { FileBrowser, Folder } from './types.js';
import { Changes } from './changes.js';
import { Contents } from './contents.js';
import { Selection } from './selection.js';
import { isStockServer } from './server/server.js';
import { styles } from './view/styles.js';
import { moveAmongTiles } from './view/tile-keys.js';
import { actionsView, filesView, foldersView, pathView, type TextButton } from './view/view.js';

/** How long typing, or a run of uploads, has to pause before the list follows. */
const pause = 250;

export class BrowserController implements Part, ReactiveController {
  readonly styles = [busyBarStyles, toolbarStyles, fileStyles, styles];
  readonly contents: Contents;
  readonly selection: Selection;
  private readonly changes: Changes;
  private readonly button: TextButton = (label, onClick, kind) =>
    buttonIn(this.host, { label, onClick, kind }, 'FileBrowser');
  private typed?: string;
  private searchTimer?: ReturnType<typeof setTimeout>;
  private uploadTimer?: ReturnType<typeof setTimeout>;
  private hadFocus = false;

  constructor(private readonly host: FileBrowser) {
    this.selection = new Selection(host);
    this.contents = new Contents(host, (isOtherList) => this.followListing(isOtherList));
    this.changes = new Changes(host, this.contents);
    host.addController(this);
    host.addEventListener('cms.upload-finished', (event) => this.followUpload(event));
  }

  private get isLocked(): boolean {
    return this.host.readonly || isStockServer(this.host);
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostDisconnected(): void {
    this.contents.stop();
  }

  hostUpdate(): void {
    this.hadFocus = Boolean(this.host.shadowRoot?.activeElement);
    if (this.host.isConnected) this.contents.follow();
  }

  /** The control that was used may have gone with what it did. */
  hostUpdated(): void {
    const root = this.host.shadowRoot!;
    if (this.hadFocus && !root.activeElement)
      root.querySelector<HTMLElement>('.step[aria-current]')?.focus({ preventScroll: true });
  }

  render(): TemplateResult {
    const { listing, shown, busy, error } = this.contents;
    const { foldersOnly } = this.host;
    const changes = this.isLocked ? undefined : this.changes;
    const open = (folder: Folder): void => this.open(folder);
    return html`
      ${busy ? html`<div class="busy"></div>` : nothing}
      <div class="bar">
        ${pathView(listing?.path ?? [], open, shown.search ? undefined : changes)}
        ${foldersOnly ? nothing : this.renderSearch()}
        ${changes ? html`<button class="plain" ?disabled=${!listing} @click=${() => changes.createFolder()}>${icon('plus')}${t('filesNewFolder')}</button>` : nothing}
      </div>
      <slot></slot>
      ${error ? html`<div class="bar error" role="alert"><span class="gap">${error}</span>${this.button(t('retry'), () => this.contents.reload())}</div>` : nothing}
      <div class="content" aria-busy=${busy} @keydown=${moveAmongTiles}>
        ${foldersView(listing?.folders ?? [], open)}
        ${foldersOnly ? nothing : filesView(listing?.files ?? [], this.selection)} ${this.renderEnd()}
      </div>
      ${foldersOnly ? nothing : this.renderFooter(changes)}
    `;
  }

  private renderSearch(): TemplateResult {
    return html`<label class="search">
      ${icon('search')}
      <input
        type="search"
        aria-label=${t('filesSearch')}
        placeholder=${t('filesSearch')}
        .value=${live(this.typed ?? this.host.search ?? '')}
        @input=${(event: Event) => this.searchSoon(event)}
      />
    </label>`;
  }

  private renderEnd(): unknown {
    const { listing, shown, error, hasMore } = this.contents;
    if (!listing) return error ? nothing : html`<p class="empty">${t('filesLoading')}</p>`;
    if (this.host.foldersOnly)
      return listing.folders.length ? nothing : html`<p class="empty">${t('filesNoFolders')}</p>`;
    if (hasMore) return this.button(t('filesMore'), () => this.showMore(), 'plain more');
    return listing.files.length
      ? nothing
      : html`<p class="empty">${t(shown.search ? 'filesNoMatch' : 'filesEmpty')}</p>`;
  }

  private renderFooter(changes: Changes | undefined): TemplateResult {
    const { selection } = this;
    const { files: shown = [], total = 0 } = this.contents.listing ?? {};
    const { length: count } = selection.files;
    const canAddAll =
      this.host.maxFiles !== 1 &&
      shown.length > 1 &&
      shown.some((file) => !selection.has(file) && selection.canToggle(file));
    return html`<div class="bar footer ${count ? 'selection' : ''}">
      <span role="status"
        >${count ? t('filesSelected', { count }) : total ? t('filesCount', { count: total }) : ''}</span
      >
      ${canAddAll ? this.button(t('filesSelectShown', { count: shown.length }), () => selection.add(shown), 'link') : nothing}
      ${count ? this.button(t('filesDeselect'), () => selection.set([]), 'link') : nothing}
      <span class="gap"></span
      >${count && changes ? html`<div class="actions">${actionsView(selection.files, changes, this.button)}</div>` : nothing}
    </div>`;
  }

  private open({ id }: Folder): void {
    clearTimeout(this.searchTimer);
    this.typed = undefined;
    Object.assign(this.host, { folder: String(id), search: '' }).requestUpdate();
  }

  private searchSoon(event: Event): void {
    event.stopPropagation();
    this.typed = (event.target as HTMLInputElement).value;
    clearTimeout(this.searchTimer);
    this.searchTimer = setTimeout(() => ([this.host.search, this.typed] = [this.typed!, undefined]), pause);
  }

  private async showMore(): Promise<void> {
    const { length } = this.contents.listing!.files;
    if (!(await this.contents.more())) return;
    this.host.renderNow();
    all(this.host.shadowRoot!, '.files input')[length]?.focus({ preventScroll: true });
  }

  private followListing(isOtherList: boolean): void {
    const { listing, shown } = this.contents;
    if (!this.isLocked) this.selection.narrowTo(listing!.files);
    if (isOtherList) this.host.shadowRoot!.querySelector('.content')?.scroll(0, 0);
    for (const field of all(this.host, 'cms-upload-field')) field.setAttribute('folder', shown.folder);
  }

  /** The field is only a way in here: once a file is stored, it belongs in the list. */
  private followUpload({ target, detail }: CustomEvent<{ name: string }>): void {
    emitOn(target as Element, 'cms.upload-set', { name: detail.name, files: [] });
    clearTimeout(this.uploadTimer);
    this.uploadTimer = setTimeout(() => this.host.isConnected && this.contents.reload(), pause);
  }
}
