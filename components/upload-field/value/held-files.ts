import { emitOn } from '../../../src/events/bus.js';
import { withComposedName } from '../../../src/files/names.js';
import { t } from '../../../src/translations/translate.js';
import { isSameList } from '../../../src/values/lists.js';
import { fileInputOf } from '../settings.js';
import type { FileKeeper, Picked, UploadField, UploadItem } from '../types.js';
import type { UploadList } from './upload-list.js';
import { readFolder } from '../picking/read-folder.js';
import { refusalOf, validate } from '../picking/refusals.js';
import { readSettings } from '../upload-settings.js';

/** Keeps the editor's files in the page's own file input, which posts them with its form. Nothing is sent from here. */
export class HeldFiles implements FileKeeper {
  announcement = '';

  constructor(
    private readonly host: UploadField,
    private readonly list: UploadList,
  ) {}

  private get input(): HTMLInputElement {
    return fileInputOf(this.host)!;
  }

  private get inInput(): File[] {
    return [...(this.input.files ?? [])];
  }

  private get held(): File[] {
    return this.list.items.filter(({ status }) => status === 'held').map(({ file }) => file!);
  }

  /** Takes over what the input holds, which a script or the browser may have changed without a word. */
  readInput(): void {
    const { list, inInput } = this;
    if (isSameList(inInput, this.held)) return;
    const items = inInput.map((file): UploadItem => ({ status: 'held', filename: file.name, file }));
    list.items = [...items, ...list.items.filter(({ status }) => status !== 'held')];
    this.host.requestUpdate();
  }

  /** The page hears of a pick only once it has been checked, and has joined the files from before. */
  hear(event: Event): void {
    const { held } = this;
    const picked = this.inInput.filter((file) => !held.includes(file));
    // Some browsers empty the input when their chooser is cancelled.
    if (!picked.length && !event.isTrusted) return this.readInput();
    event.stopPropagation();
    if (event.type !== 'change') return;
    this.writeInput();
    this.add(picked);
  }

  add(picked: Picked[]): void {
    this.readInput();
    if (picked.length) this.list.items = this.list.items.filter(({ status }) => status !== 'failed');
    const isPlain = picked.every((each) => !('createReader' in each)) && !this.host.validators?.length;
    if (isPlain) this.hold(this.admit(picked as File[]));
    else void this.addSlowly(picked);
  }

  remove(items: UploadItem[]): void {
    const { host, list } = this;
    this.readInput();
    list.items = list.items.filter((other) => !items.includes(other));
    this.commit();
    for (const { status, file } of items) {
      if (status !== 'held') continue;
      const described = { id: '', name: file!.name, size: file!.size };
      emitOn(host, 'cms.upload-removed', { name: readSettings(host).name, file: described });
    }
    if (items.length === 1) this.announcement = t('uploadRemoved', { filename: items[0]!.filename });
  }

  move(item: UploadItem, position: number): void {
    this.announcement = this.list.move(item, position) ?? this.announcement;
    this.commit();
  }

  /** Reading a folder and asking the page's validators take time, for which the form is held back. */
  private async addSlowly(picked: Picked[]): Promise<void> {
    const { list } = this;
    const holder: UploadItem = { status: 'waiting', filename: picked.map(({ name }) => name).join(', ') };
    list.items.push(holder);
    this.host.requestUpdate();
    const findings = await Promise.all(
      picked.map((each) => ('createReader' in each ? readFolder(each) : [each])),
    );
    if (!list.items.includes(holder)) return;
    const files: File[] = [];
    for (const finding of findings.flat()) {
      if (Array.isArray(finding)) this.refuse(...finding);
      else files.push(finding);
    }
    const valid: File[] = [];
    for (const file of this.admit(files)) {
      await validate(this.host, file).then(
        () => valid.push(file),
        (error: Error) => this.refuse(file.name, error.message),
      );
    }
    if (!list.items.includes(holder)) return;
    list.items = list.items.filter((item) => item !== holder);
    this.hold(valid);
  }

  /** Those that the page and the field's settings allow. */
  private admit(files: File[]): File[] {
    const settings = readSettings(this.host);
    return files.map(withComposedName).filter((file) => {
      if (!emitOn(this.host, 'cms.upload-adding', { name: settings.name, file })) return false;
      const refusal = refusalOf(file, settings, 0);
      if (refusal) this.refuse(file.name, refusal);
      return !refusal;
    });
  }

  /** In a single field, the file from before stays unless there is one to take its place. */
  private hold(files: File[]): void {
    const { host, list } = this;
    const { name, multiple, maxFiles } = readSettings(host);
    if (!multiple && files.length) list.items = list.items.filter(({ status }) => status !== 'held');
    const added = files.slice(0, Math.max(0, maxFiles - this.held.length));
    for (const file of added) list.items.push({ status: 'held', filename: file.name, file });
    for (const file of files.slice(added.length))
      this.refuse(file.name, t('uploadTooMany', { count: maxFiles }));
    if (added.length)
      this.announcement = t('uploadAdded', { filename: added.map((file) => file.name).join(', ') });
    this.commit();
    for (const file of added) emitOn(host, 'cms.upload-added', { name, file });
  }

  private refuse(filename: string, message: string): void {
    this.list.items.push({ status: 'failed', filename, message });
    emitOn(this.host, 'cms.upload-failed', { name: readSettings(this.host).name, filename, message });
  }

  private writeInput(): void {
    const transfer = new DataTransfer();
    for (const file of this.held) transfer.items.add(file);
    this.input.files = transfer.files;
  }

  /** Tells the page of other files as the input itself would. */
  private commit(): void {
    this.host.requestUpdate();
    if (isSameList(this.inInput, this.held)) return;
    this.writeInput();
    for (const type of ['input', 'change']) this.input.dispatchEvent(new Event(type, { bubbles: true }));
  }
}
