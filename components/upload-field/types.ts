import type { CmsElement } from '../../src/element/cms-element.js';
import type { StoredFile } from '../../src/events/event-map.js';
import type { CmsResponse } from '../../src/requests/types.js';

/** Gives the reason to refuse a file, or nothing. */
export type FileValidator = (file: File) => string | undefined | void | Promise<string | undefined | void>;

/** Gives the stored file that a server's 2xx answer describes. Throw to fail the upload with a reason. */
export type ResponseMapper = (response: CmsResponse, file: File) => StoredFile | Promise<StoredFile>;

/** The element, as its parts see it. */
export interface UploadField extends CmsElement {
  validators: FileValidator[];
  mapResponse?: ResponseMapper;
}

/** What the editor hands over. A folder can be read only later, and in steps. */
export type Picked = File | FileSystemDirectoryEntry;

export interface UploadItem {
  /** A file that is `held` lies in the page's own input, to be posted with the form. */
  status: 'waiting' | 'sending' | 'stored' | 'held' | 'failed';
  filename: string;
  /** Kept for as long as sending it, or sending it again, makes sense. */
  file?: File;
  /** The field's folder at the time of picking. */
  folder?: string;
  stored?: StoredFile;
  /** From 0 to 1. */
  progress?: number;
  message?: string;
  sending?: AbortController;
}

/** Changes a field's list for the editor: by uploading, or by filling the page's own input. */
export interface FileKeeper {
  /** What was last done, for screen readers. */
  readonly announcement: string;
  add(picked: Picked[]): void;
  remove(items: UploadItem[]): void;
  move(item: UploadItem, position: number): void;
}
