import { emitOn } from '../../../src/events/bus.js';
import type { StoredFile } from '../../../src/events/event-map.js';
import { withComposedName } from '../../../src/files/names.js';
import { t } from '../../../src/translations/translate.js';
import { readFolder } from '../picking/read-folder.js';
import { refusalOf } from '../picking/refusals.js';
import type { FileKeeper, Picked, UploadField, UploadItem } from '../types.js';
import { readSettings, type UploadSettings } from '../upload-settings.js';
import { isPending, isSameFile, storedItem, type UploadList } from '../value/upload-list.js';
import { ConnectionLost } from './attempt.js';
import { Pause } from './pause.js';
import { Sender } from './sender.js';

const parallelUploads = 3;

/** Changes a field's list for the editor, and sends what is waiting in it. An item keeps its place throughout. */
export class Queue implements FileKeeper {
  announcement = '';
  readonly pause = new Pause(() => this.sendWaiting());
  private readonly sender: Sender;

  constructor(
    private readonly host: UploadField,
    private readonly list: UploadList,
  ) {
    this.sender = new Sender(host, () => list.items.filter(isPending).length > 1);
  }

  add(picked: Picked[]): void {
    this.list.readInputs();
    const settings = readSettings(this.host);
    // In a single field a new pick takes the place of whatever has not been stored.
    if (!settings.multiple && picked.length) this.discardUnstored();
    for (const each of picked) {
      if ('createReader' in each) void this.addFolder(each, settings);
      else this.addFile(each, settings);
    }
    this.sendWaiting();
  }

  /** Adds files that the server has already. */
  attach(files: StoredFile[]): void {
    const { list } = this;
    list.readInputs();
    const fresh = files.filter((file) => !list.files.some((held) => isSameFile(held, file)));
    if (!fresh.length) return;
    if (!readSettings(this.host).multiple) {
      this.discardUnstored();
      list.items = [];
    }
    list.items.push(...fresh.map(storedItem));
    list.commit();
  }

  retry(items: UploadItem[]): void {
    const settings = readSettings(this.host);
    for (const item of items) {
      const refusal = refusalOf(item.file!, settings, this.placesTaken(settings));
      if (refusal) this.fail(item, refusal);
      else item.status = 'waiting';
    }
    this.pause.reset();
    this.sendWaiting();
  }

  /** Removes stored files, cancels uploads or dismisses failures. */
  remove(items: UploadItem[]): void {
    const { host, list } = this;
    const { name } = readSettings(host);
    list.items = list.items.filter((other) => !items.includes(other));
    if (items.some(({ stored }) => stored)) list.commit();
    for (const item of items) {
      const { filename, stored } = item;
      item.sending?.abort();
      if (isPending(item)) emitOn(host, 'cms.upload-cancelled', { name, filename });
      if (stored) emitOn(host, 'cms.upload-removed', { name, file: stored });
    }
    if (items.length === 1) this.announcement = t('uploadRemoved', { filename: items[0]!.filename });
    this.sendWaiting();
  }

  move(item: UploadItem, position: number): void {
    const before = this.list.files;
    this.announcement = this.list.move(item, position) ?? this.announcement;
    if (this.list.files.some((file, index) => file !== before[index])) this.list.commit();
    this.host.requestUpdate();
  }

  discardUnstored(): void {
    this.remove(this.list.items.filter(({ stored }) => !stored));
  }

  /** Stops all uploads, but keeps their files, so that they can be tried again. */
  interrupt(): void {
    for (const item of this.list.items.filter(isPending)) {
      item.sending?.abort();
      this.fail(item, t('uploadInterrupted'));
    }
    this.sendWaiting();
  }

  /** The file in a single field keeps its place only until its successor is stored. */
  placesTaken({ multiple }: UploadSettings): number {
    return this.list.items.filter((item) => (isPending(item) && item.file) || (multiple && item.stored))
      .length;
  }

  /** The folder stands in the list while it is read, which holds its place and holds back saving. */
  private async addFolder(folder: FileSystemDirectoryEntry, settings: UploadSettings): Promise<void> {
    const holder: UploadItem = { status: 'waiting', filename: folder.name };
    this.list.items.push(holder);
    for (const finding of await readFolder(folder)) {
      if (holder.status !== 'waiting' || !this.list.items.includes(holder)) return;
      if (Array.isArray(finding)) this.fail(this.insert({ filename: finding[0] }, holder), finding[1]);
      else this.addFile(finding, settings, holder);
    }
    this.list.items = this.list.items.filter((item) => item !== holder);
    this.sendWaiting();
  }

  private addFile(picked: File, settings: UploadSettings, before?: UploadItem): void {
    const file = withComposedName(picked);
    if (!emitOn(this.host, 'cms.upload-adding', { name: settings.name, file })) return;
    const refusal = refusalOf(file, settings, this.placesTaken(settings));
    if (refusal) this.fail(this.insert({ filename: file.name }, before), refusal);
    else this.insert({ filename: file.name, file, folder: settings.folder }, before);
  }

  private insert(facts: Omit<UploadItem, 'status'>, before?: UploadItem): UploadItem {
    const [{ items }, item] = [this.list, { status: 'waiting', ...facts } as const];
    items.splice(before ? items.indexOf(before) : items.length, 0, item);
    return item;
  }

  private sendWaiting(): void {
    const { items } = this.list;
    if (!items.some(isPending)) {
      this.pause.reset();
      this.sender.conflicts.standing = undefined;
    }
    const free = this.pause.isOn
      ? 0
      : parallelUploads - items.filter(({ status }) => status === 'sending').length;
    const waiting = items.filter(({ status, file }) => status === 'waiting' && file);
    waiting.slice(0, free).forEach((item) => void this.send(item));
    this.host.requestUpdate();
  }

  private async send(item: UploadItem): Promise<void> {
    const { signal } = (item.sending = new AbortController());
    item.status = 'sending';
    try {
      const stored = await this.sender.send(item, signal);
      if (!signal.aborted) this.store(item, stored);
    } catch (error) {
      if (signal.aborted) return;
      if (error instanceof ConnectionLost) {
        item.status = 'waiting';
        this.pause.begin();
      } else {
        this.fail(item, (error as Error)?.message ?? String(error));
      }
    }
    this.sendWaiting();
  }

  private store(item: UploadItem, file: StoredFile): void {
    const { list, host } = this;
    const { name, multiple } = readSettings(host);
    // A server may answer with a file that the field holds already. That keeps its place, and is posted once.
    const kept = list.items.find(({ stored }) => stored && isSameFile(stored, file)) ?? item;
    list.items = list.items.filter(
      (other) => other === kept || (other !== item && (multiple || !other.stored)),
    );
    // A picture that is made here needs the file for a while yet.
    Object.assign(kept, storedItem(file), { file: item.file, sending: undefined });
    this.announcement = t('uploadFinished', { filename: kept.filename });
    this.pause.reset();
    list.commit();
    emitOn(host, 'cms.upload-finished', { name, file });
  }

  private fail(item: UploadItem, message: string): void {
    Object.assign(item, { status: 'failed', message, sending: undefined });
    const { name } = readSettings(this.host);
    // Nobody would hear a field that has been taken off the page.
    emitOn(this.host.isConnected ? this.host : document, 'cms.upload-failed', {
      name,
      filename: item.filename,
      message,
    });
  }
}
