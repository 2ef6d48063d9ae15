import type { StoredFile } from '../../src/events/event-map.js';
import { isAccepted, parseAccept } from '../../src/files/accept.js';
import type { FileBrowser } from './types.js';

export const nameOf = ({ name, title, extension }: StoredFile): string =>
  String(name ?? [title, extension].filter(Boolean).join('.'));

/** The files that are ticked, in the order of ticking. */
export class Selection {
  files: StoredFile[] = [];
  private last?: StoredFile;

  constructor(private readonly host: FileBrowser) {}

  private get limit(): number {
    return this.host.maxFiles! >= 1 ? this.host.maxFiles! : Infinity;
  }

  has({ id }: StoredFile): boolean {
    return this.files.some((file) => file.id === id);
  }

  /** With a limit of one, a new tick takes the place of the old. */
  canToggle(file: StoredFile): boolean {
    return this.has(file) || (this.fits(file) && (this.limit === 1 || this.files.length < this.limit));
  }

  /** With `isRange`, also the files in `shown` between this one and the last. */
  toggle(file: StoredFile, shown: StoredFile[], isRange: boolean): void {
    const ends = [file, isRange && shown.includes(this.last!) ? this.last! : file].map((each) =>
      shown.indexOf(each),
    );
    const range = shown.slice(Math.min(...ends), Math.max(...ends) + 1);
    this.last = file;
    if (this.has(file)) this.set(this.files.filter(({ id }) => !range.some((each) => each.id === id)));
    else if (this.limit === 1) this.set([file]);
    else this.add(range);
  }

  add(files: StoredFile[]): void {
    this.set(
      [...this.files, ...files.filter((file) => !this.has(file) && this.fits(file))].slice(0, this.limit),
    );
  }

  /** Takes the files' new descriptions. An action must not reach a file that is out of sight, so those are dropped. */
  narrowTo(shown: StoredFile[]): void {
    const files = this.files.flatMap(({ id }) => shown.find((file) => file.id === id) ?? []);
    if (files.length < this.files.length) this.set(files);
    else this.files = files;
  }

  set(files: StoredFile[]): void {
    this.files = files;
    this.host.requestUpdate();
    this.host.emitCmsEvent('cms.files-selected', { files });
  }

  private fits(file: StoredFile): boolean {
    return isAccepted({ name: nameOf(file) }, parseAccept(this.host.accept ?? ''));
  }
}
