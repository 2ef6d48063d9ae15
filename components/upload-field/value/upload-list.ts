import type { StoredFile } from '../../../src/events/event-map.js';
import { t } from '../../../src/translations/translate.js';
import { readFieldSettings } from '../settings.js';
import type { UploadField, UploadItem } from '../types.js';
import { readValue, writeValue } from './value-inputs.js';

export const isPending = ({ status }: UploadItem): boolean => status === 'waiting' || status === 'sending';

export const isSameFile = (one: StoredFile, other: StoredFile): boolean =>
  String(one.id) === String(other.id);

export function storedItem(stored: StoredFile): UploadItem {
  return {
    status: 'stored',
    stored,
    filename: String(stored.title || stored.name || t('uploadUntitled', { id: stored.id })),
  };
}

/** The files of one field in their order, stored or not, and the inputs that hold the ids of the stored ones. */
export class UploadList {
  items: UploadItem[] = [];
  /** Every file seen so far, so that an id which a script sets again gets its name back. */
  private readonly known = new Map<string, StoredFile>();

  constructor(
    private readonly host: UploadField,
    /** Runs a change to the inputs. */
    private readonly changeInputs: (change: () => void) => void,
  ) {}

  get files(): StoredFile[] {
    return this.items.flatMap(({ stored }) => stored ?? []);
  }

  /** Takes over what the hidden inputs say, which the page may have changed. */
  readInputs(): void {
    this.setFiles(readValue(this.host, readFieldSettings(this.host)));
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

  /** Returns what to tell a screen reader, unless the item stays where it is. */
  move(item: UploadItem, wanted: number): string | undefined {
    const { items } = this;
    const [from, position] = [items.indexOf(item), Math.max(0, Math.min(items.length - 1, wanted))];
    if (from < 0 || from === position) return undefined;
    items.splice(position, 0, ...items.splice(from, 1));
    return t('uploadMoved', { filename: item.filename, position: position + 1, total: items.length });
  }

  /** Writes the value, and tells the page of it as a native input would. */
  commit(): void {
    this.writeInputs();
    for (const type of ['input', 'change']) this.host.dispatchEvent(new Event(type, { bubbles: true }));
  }

  private writeInputs(): void {
    const { files } = this;
    files.forEach((file) => this.known.set(String(file.id), file));
    this.changeInputs(() => writeValue(this.host, readFieldSettings(this.host), files));
    this.host.requestUpdate();
  }
}
