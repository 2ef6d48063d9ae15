import type { CmsElement } from '../../src/element/cms-element.js';
import { emitOn } from '../../src/events/bus.js';
import type { StoredFile } from '../../src/events/event-map.js';
import { t } from '../../src/translations/translate.js';
import { refusalOf } from './refusals.js';
import type { SendFile } from './send-file.js';
import { readSettings } from './settings.js';
import { readValue, writeValue } from './value-inputs.js';

export interface UploadItem {
  status: 'waiting' | 'sending' | 'stored' | 'failed';
  filename: string;
  /** Kept for as long as sending it, or sending it again, makes sense. */
  file?: File;
  stored?: StoredFile;
  /** From 0 to 1. */
  progress?: number;
  message?: string;
  sending?: AbortController;
}

const parallelUploads = 3;

const isPending = ({ status }: UploadItem): boolean => status === 'waiting' || status === 'sending';

const isSameFile = (one: StoredFile, other: StoredFile): boolean => String(one.id) === String(other.id);

function storedItem(stored: StoredFile): UploadItem {
  return {
    status: 'stored',
    stored,
    filename: String(stored.title || stored.name || t('uploadUntitled', { id: stored.id })),
  };
}

/** The files of one field, in the order in which they were picked, and the queue that sends them. */
export class UploadList {
  items: UploadItem[] = [];
  announcement = '';
  /** Every file seen so far, so that an id which a script sets again gets its name back. */
  private readonly known = new Map<string, StoredFile>();

  constructor(
    private readonly host: CmsElement,
    private readonly sendFile: SendFile,
  ) {}

  get busy(): boolean {
    return this.items.some(isPending);
  }

  get files(): StoredFile[] {
    return this.items.flatMap(({ stored }) => stored ?? []);
  }

  /** Takes over what the hidden inputs say, which the page may have changed. */
  readInputs(): void {
    this.setFiles(readValue(this.host, readSettings(this.host)));
  }

  /** Replaces the stored files, as a script does: uploads go on, and no `change` is fired. */
  setFiles(files: StoredFile[]): void {
    const described = files.map((file) => ({ ...this.known.get(String(file.id)), ...file }));
    const stored = this.items.filter((item) => item.stored);
    const isSameList =
      stored.length === files.length && stored.every((item, i) => isSameFile(item.stored!, files[i]!));
    if (isSameList) stored.forEach((item, index) => Object.assign(item, storedItem(described[index]!)));
    else this.items = [...described.map(storedItem), ...this.items.filter((item) => !item.stored)];
    this.writeInputs();
  }

  add(files: File[]): void {
    this.readInputs();
    const settings = readSettings(this.host);
    // In a single field a new pick takes the place of whatever has not been stored.
    if (!settings.multiple && files.length) this.discardUnstored();
    for (const file of files) {
      if (!this.host.emitCmsEvent('cms.upload-adding', { name: settings.name, file })) continue;
      const refusal = refusalOf(file, settings, this.placesTaken());
      if (refusal) this.refuse(file.name, refusal);
      else this.items.push({ status: 'waiting', filename: file.name, file });
    }
    this.sendWaiting();
  }

  refuse(filename: string, message: string): void {
    const item: UploadItem = { status: 'failed', filename };
    this.items.push(item);
    this.fail(item, message);
  }

  retry(item: UploadItem): void {
    const refusal = refusalOf(item.file!, readSettings(this.host), this.placesTaken());
    if (refusal) return this.fail(item, refusal);
    item.status = 'waiting';
    this.sendWaiting();
  }

  /** Removes a stored file, cancels an upload or dismisses a failure. */
  remove(item: UploadItem): void {
    this.items = this.items.filter((other) => other !== item);
    this.withdraw(item);
    this.announcement = t('uploadRemoved', { filename: item.filename });
    if (item.stored) {
      this.commit();
      this.host.emitCmsEvent('cms.upload-removed', { name: readSettings(this.host).name, file: item.stored });
    }
    this.sendWaiting();
  }

  discardUnstored(): void {
    const { items } = this;
    this.items = items.filter(({ stored }) => stored);
    items.forEach((item) => this.withdraw(item));
  }

  /** Stops all uploads, but keeps their files, so that they can be tried again. */
  interrupt(): void {
    for (const item of this.items.filter(isPending)) {
      item.sending?.abort();
      this.fail(item, t('uploadInterrupted'));
    }
  }

  private withdraw(item: UploadItem): void {
    if (!isPending(item)) return;
    item.sending?.abort();
    this.host.emitCmsEvent('cms.upload-cancelled', {
      name: readSettings(this.host).name,
      filename: item.filename,
    });
  }

  /** The file in a single field keeps its place only until its successor is stored. */
  private placesTaken(): number {
    const { multiple } = readSettings(this.host);
    return this.items.filter((item) => isPending(item) || (multiple && item.stored)).length;
  }

  private sendWaiting(): void {
    const free = parallelUploads - this.items.filter(({ status }) => status === 'sending').length;
    const waiting = this.items.filter(({ status }) => status === 'waiting');
    waiting.slice(0, free).forEach((item) => void this.send(item));
    this.host.requestUpdate();
  }

  private async send(item: UploadItem): Promise<void> {
    const settings = readSettings(this.host);
    const { signal } = (item.sending = new AbortController());
    Object.assign(item, { status: 'sending', progress: 0 });
    const onUploadProgress = (loaded: number, total: number): void => {
      if (signal.aborted) return;
      item.progress = total ? loaded / total : 0;
      this.host.requestUpdate();
      this.host.emitCmsEvent('cms.upload-progress', {
        name: settings.name,
        filename: item.filename,
        loaded,
        total,
      });
    };
    try {
      const stored = await this.sendFile(item.file!, settings, { signal, onUploadProgress });
      if (!signal.aborted) this.store(item, stored);
    } catch (error) {
      if (!signal.aborted) this.fail(item, (error as Error).message);
    }
    this.sendWaiting();
  }

  private store(item: UploadItem, file: StoredFile): void {
    const { name, multiple } = readSettings(this.host);
    // A server may answer with a file that the field holds already; its id is posted once.
    const isReplaced = ({ stored }: UploadItem): boolean =>
      !!stored && (!multiple || isSameFile(stored, file));
    this.items = this.items.filter((other) => !isReplaced(other));
    Object.assign(item, storedItem(file), { file: undefined, sending: undefined });
    this.announcement = t('uploadFinished', { filename: item.filename });
    this.commit();
    this.host.emitCmsEvent('cms.upload-finished', { name, file });
  }

  private fail(item: UploadItem, message: string): void {
    Object.assign(item, { status: 'failed', message, sending: undefined });
    this.host.requestUpdate();
    const { name } = readSettings(this.host);
    // Nobody would hear a field that has been taken off the page.
    emitOn(this.host.isConnected ? this.host : document, 'cms.upload-failed', {
      name,
      filename: item.filename,
      message,
    });
  }

  private writeInputs(): void {
    this.files.forEach((file) => this.known.set(String(file.id), file));
    writeValue(this.host, readSettings(this.host), this.files);
    this.host.requestUpdate();
  }

  /** Writes the value, and tells the page of it as a native input would. */
  commit(): void {
    this.writeInputs();
    for (const type of ['input', 'change']) this.host.dispatchEvent(new Event(type, { bubbles: true }));
  }
}
