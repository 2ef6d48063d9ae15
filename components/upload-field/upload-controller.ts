import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { guard } from 'lit/directives/guard.js';
import { repeat } from 'lit/directives/repeat.js';
import { followDrag, gapAt } from '../../src/dom/drag.js';
import { keyOf } from '../../src/dom/keys.js';
import { all } from '../../src/dom/query.js';
import type { Part } from '../../src/element/lazy-part.js';
import { notify } from '../../src/events/bus.js';
import { parseAccept, withoutCategories } from '../../src/files/accept.js';
import { fileStyles } from '../../src/files/file-view.js';
import { renderComponent, supply } from '../../src/injector/components.js';
import { contextAt } from '../../src/injector/context.js';
import { registry } from '../../src/injector/registry.js';
import { icon } from '../../src/theme/icons.js';
import { t } from '../../src/translations/translate.js';
import { chooseExisting } from './picking/choose-existing.js';
import type { FilePicker } from './picking/file-picker.js';
import { Queue } from './sending/queue.js';
import { acceptsFiles, fileInputOf, readFieldSettings } from './settings.js';
import type { FileKeeper, UploadField, UploadItem } from './types.js';
import { readSettings } from './upload-settings.js';
import { HeldFiles } from './value/held-files.js';
import type { UploadList } from './value/upload-list.js';
import { LocalPictures } from './view/local-pictures.js';
import { styles } from './view/styles.js';
import { itemView, promptView, summaryView, type ItemActions } from './view/view.js';

supply({ UploadItem: itemView });

/** What the field shows, and what its buttons do. */
export class UploadController implements Part, ReactiveController {
  readonly styles = [fileStyles, styles];
  readonly queue: Queue;
  private readonly held: HeldFiles;
  /** What the input accepted before the field wrote its own rules there. */
  private ownAccept?: string;
  private readonly pictures = new LocalPictures();
  private readonly actions: ItemActions = {
    remove: (items) => this.change(items, () => this.keeper.remove(items)),
    retry: (items) => this.change(items, () => this.queue.retry(items)),
    drag: (item, event) => void this.drag(item, event),
    moveByKey: (item, event) => this.moveByKey(item, event),
  };

  constructor(
    private readonly host: UploadField,
    private readonly list: UploadList,
    private readonly picker: FilePicker,
  ) {
    this.queue = new Queue(host, list);
    this.held = new HeldFiles(host, list);
    host.addController(this);
    // While there is a connection to fetch it over.
    if (readSettings(host).tusUrl) import('./sending/tus.js').catch(() => {});
  }

  get keeper(): FileKeeper {
    return this.postsWithForm ? this.held : this.queue;
  }

  private get postsWithForm(): boolean {
    return readFieldSettings(this.host).postsWithForm;
  }

  hostConnected(): void {
    const options = { capture: true, signal: this.host.whileConnected };
    const hear = (event: Event): void => {
      if (event.target === fileInputOf(this.host) && this.postsWithForm) this.held.hear(event);
    };
    for (const type of ['input', 'change']) this.host.addEventListener(type, hear, options);
    // A script empties an input without any event, most often for a click on a button of its own.
    for (const type of ['click', 'reset', 'pageshow', 'cms.form-check'])
      window.addEventListener(type, () => setTimeout(() => this.followInput()), options);
  }

  render(): TemplateResult {
    this.followInput();
    this.describeInput();
    const settings = readSettings(this.host);
    const { items } = this.list;
    const isLocked = settings.disabled || settings.readonly;
    const [canPick, canBrowse] = [acceptsFiles(settings), !isLocked && settings.browseUrl];
    // A list that scrolls needs something in it for the keyboard to reach.
    return html`
      <ul ?hidden=${!items.length} tabindex=${isLocked && items.length > 6 ? 0 : nothing}>
        ${this.renderItems(isLocked, settings.reorderable && items.length > 1)}
      </ul>
      ${summaryView(items, this.queue.pause.isInDoubt, this.actions)}
      ${canPick || canBrowse || items.length ? nothing : html`<p class="none">${t('uploadNone')}</p>`}
      <div class="ways" ?hidden=${!canPick && !canBrowse}>
        <div part="dropzone" class="dropzone ${this.picker.isDraggingOver ? 'over' : ''}" ?hidden=${!canPick}>
          ${promptView(
            settings,
            items.some(({ status }) => status === 'stored' || status === 'held'),
          )}
          <slot></slot>
        </div>
        ${canBrowse ? html`<button class="browse" @click=${() => this.browse()}>${icon('folder')} ${t('uploadChooseExisting')}</button>` : nothing}
      </div>
      <div class="spoken" role="status">${this.keeper.announcement}</div>
    `;
  }

  /** A click on the field opens the chooser, so pointing at it has to do for a paste. */
  onPaste(event: ClipboardEvent): void {
    const target = event.composedPath()[0] as HTMLElement;
    const isElsewhere = target.isContentEditable || target.matches?.('input, textarea');
    const isMeant = this.host.matches(':focus-within') || (this.host.matches(':hover') && !isElsewhere);
    if (isMeant && !event.defaultPrevented) this.picker.takeFrom(event, event.clipboardData);
  }

  /** Progress redraws the field many times a second, so items that have not changed are passed over. */
  private renderItems(isLocked: boolean, isMovable: boolean): unknown {
    const [actions, wording] = [isLocked ? undefined : this.actions, t('uploadRemove')];
    const { host } = this;
    const context = contextAt(host, readSettings(host).name);
    const component = registry.getComponent('UploadItem', context);
    const render = (item: UploadItem): unknown => {
      const { status, file, stored, progress, message } = item;
      const picture = file && !stored?.smallThumbnail ? this.pictures.of(file) : undefined;
      return guard(
        [status, stored, progress, message, actions, isMovable, wording, component],
        () =>
          html`<li part="file" class=${status}>
            ${renderComponent(host, 'UploadItem', context, { item, actions, isMovable, picture })}
          </li>`,
      );
    };
    return repeat(this.list.items, (item) => item, render);
  }

  private followInput(): void {
    if (this.postsWithForm) this.held.readInput();
  }

  private describeInput(): void {
    const { required, postsWithForm } = readFieldSettings(this.host);
    const input = fileInputOf(this.host);
    if (!input) return;
    if (!postsWithForm) input.ariaRequired = required && !this.list.files.length ? 'true' : null;
    const accept = this.host.getAttribute('accept');
    if (accept !== null) this.ownAccept ??= input.accept;
    const rules = accept === null ? this.ownAccept : withoutCategories(parseAccept(accept)).join();
    if (rules !== undefined && input.accept !== rules) input.accept = rules;
  }

  private rows(): HTMLElement[] {
    return all(this.host.shadowRoot!, 'ul > li');
  }

  /** The pressed button goes away with its item or its failure, so the focus moves to a neighbour. */
  private change([first]: UploadItem[], change: () => void): void {
    const place = this.list.items.indexOf(first!);
    change();
    this.host.renderNow();
    const row = this.rows()[place] ?? this.rows().at(-1);
    (row?.querySelector<HTMLElement>('button:last-of-type') ?? this.host).focus();
  }

  private move(item: UploadItem, position: number): void {
    this.keeper.move(item, position);
    this.host.renderNow();
    const row = this.rows()[this.list.items.indexOf(item)];
    row?.querySelector<HTMLElement>('.handle')?.focus();
    row?.scrollIntoView({ block: 'nearest' });
  }

  private moveByKey(item: UploadItem, event: KeyboardEvent): void {
    const step = { ArrowUp: -1, ArrowDown: 1, PageUp: -6, PageDown: 6, Home: -Infinity, End: Infinity }[
      keyOf(event)
    ];
    if (!step) return;
    event.preventDefault();
    this.move(item, this.list.items.indexOf(item) + step);
  }

  private async drag(item: UploadItem, start: PointerEvent): Promise<void> {
    if (start.button) return;
    start.preventDefault();
    const row = (start.target as Element).closest('li')!;
    const target = await followDrag(start, row, row.parentElement!, (_x, y) => {
      const rows = this.rows();
      return gapAt(rows, (each) => rows.indexOf(each), rows.indexOf(row), y);
    });
    this.move(item, target?.position ?? this.list.items.indexOf(item));
  }

  private async browse(): Promise<void> {
    const settings = readSettings(this.host);
    const room = settings.multiple ? settings.maxFiles - this.queue.placesTaken(settings) : 1;
    if (room < 1) notify(t('uploadTooMany', { count: settings.maxFiles }), 'info');
    else this.queue.attach(await chooseExisting(settings, room));
  }
}
