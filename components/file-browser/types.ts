import type { CmsElement } from '../../src/element/cms-element.js';
import type { StoredFile } from '../../src/events/event-map.js';

export interface Folder {
  id: string | number;
  title: string;
}

/** One part of a folder's content, or of what a search finds. */
export interface Listing {
  /** From below the root down to the open folder. */
  path: Folder[];
  folders: Folder[];
  files: StoredFile[];
  /** How many files there are in all parts. */
  total: number;
}

export interface ListQuery {
  folder: string;
  search: string;
  offset: number;
  limit: number;
}

/** The element, as its parts see it. */
export interface FileBrowser extends CmsElement {
  src: string;
  folder: string;
  search: string;
  accept: string;
  maxFiles?: number;
  readonly: boolean;
  foldersOnly: boolean;
}
