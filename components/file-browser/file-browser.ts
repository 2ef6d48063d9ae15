import type { PropertyDeclarations, TemplateResult } from 'lit';
import { CmsElement } from '../../src/element/cms-element.js';
import { LazyPart } from '../../src/element/lazy-part.js';
import type { StoredFile } from '../../src/events/event-map.js';
import { baseStyles } from '../../src/theme/shadow-styles.js';
import type { FileBrowser } from './types.js';

/**
 * Shows a server's files by folder and by search, to choose from or to rename, move, publish and delete.
 *
 * @tag cms-file-browser
 * @slot - An upload field. It is given the open folder, and what it uploads shows up here.
 * @csspart file - One file's tile.
 * @fires cms.files-selected
 * @fires cms.files-changed
 */
export class CmsFileBrowser extends CmsElement implements FileBrowser {
  static override properties: PropertyDeclarations = {
    src: {},
    folder: { reflect: true },
    search: {},
    accept: {},
    maxFiles: { type: Number, attribute: 'max-files' },
    readonly: { type: Boolean },
    foldersOnly: { type: Boolean, attribute: 'folders-only' },
  };

  static override styles = baseStyles;

  /** Where files are listed and changed. An address that ends in `graphql` is read as Silverstripe's. */
  src = '';
  /** The id of the open folder, or empty for the root. */
  folder = '';
  /** The text to search all folders for. */
  search = '';
  /** The files that can be selected, as on an upload field. */
  accept = '';
  /** How many can be selected. */
  maxFiles?: number;
  /** Files can be selected, in any number of folders, but not changed. */
  readonly = false;
  /** Shows no files, for choosing a folder. */
  foldersOnly = false;

  private readonly controller = new LazyPart(
    this,
    async () => new (await import('./browser-controller.js')).BrowserController(this),
  );

  /** The selected files, in the order in which they were selected. */
  get selection(): StoredFile[] {
    return this.controller.value?.selection.files ?? [];
  }

  /** Fetches the files again. Resolves with whether they are showing. */
  async reload(): Promise<boolean> {
    return (await (await this.controller.load())?.contents.reload()) ?? false;
  }

  protected override render(): TemplateResult | undefined {
    return this.controller.render();
  }
}
