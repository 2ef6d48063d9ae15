export type PreviewMode = 'split' | 'preview' | 'content';
export type NoticeType = 'success' | 'error' | 'warning' | 'info';
export type GridActionKind =
  | 'sort'
  | 'page'
  | 'open'
  | 'download'
  | 'delete'
  | 'archive'
  | 'unlink'
  | 'custom'
  | 'search'
  | 'import'
  | 'edit'
  | 'move'
  | 'bulk';

export type FileChange =
  | 'edit'
  | 'rename'
  | 'move'
  | 'publish'
  | 'unpublish'
  | 'delete'
  | 'create-folder'
  | 'rename-folder'
  | 'delete-folder';

/** A file as the server describes it. Only `id` is required; other keys pass through. */
export interface StoredFile {
  id: string | number;
  title?: string;
  name?: string;
  extension?: string;
  size?: number;
  url?: string;
  smallThumbnail?: string;
  thumbnail?: string;
  /** The FormSchema of its edit form. */
  schemaUrl?: string;
  draft?: boolean;
  modified?: boolean;
  [key: string]: unknown;
}

/** Every event of the kit, with the type of its `detail`. */
export interface CmsEventMap {
  /** Changes the preview. Keys that are left out keep their value. */
  'cms.preview-set': {
    mode?: PreviewMode;
    size?: string;
    state?: string;
    rotated?: boolean;
    compare?: boolean;
    clickToEdit?: boolean;
  };
  /** Loads the previewed page again. */
  'cms.preview-refresh': null;
  /** Reloads the grid called `name`, or every grid. */
  'cms.grid-reload': { name?: string } | null;
  /** Fetches one node again, or without `id` all, in the tree called `name` or in every tree. */
  'cms.tree-refresh': { name?: string; id?: string | number } | null;
  /** Makes the upload field called `name` hold these stored files or ids, and fires its `change`. */
  'cms.upload-set': { name: string; files: (StoredFile | string | number)[] };
  /** Opens `url`: as a panel if the page has a container, or else as a page. Cancel it to navigate yourself. */
  'cms.navigate': { url: string; fragments?: string[] };
  /** Shows a toast. Cancel it to show the text yourself. */
  'cms.notify': { text: string; type?: NoticeType };

  /** Empties the kit's caches. */
  'cms.flush': null;
  /** Has the container compare its forms with their saved state, after a script has set values silently. */
  'cms.form-check': null;
  /** Drops the user's unsaved input from this browser. Sign-out links do so by themselves. */
  'cms.sign-out': null;

  /** The container is about to load a panel. */
  'cms.panel-loading': { url: string; fragments: string[] };
  /** An edit form, which is the event's target, is about to be sent. `action` is its button's name. */
  'cms.form-submitting': { action: string };
  /** An entry of an action menu was chosen. `name` is its button's. */
  'cms.action-choosing': { title: string; name: string };
  /** A grid is about to act. `id` is the row's, `ids` those of a bulk action, and `title` the control's label. */
  'cms.grid-action': {
    name: string;
    action: GridActionKind;
    title: string;
    id: string | null;
    ids?: string[];
  };
  /** A form builder's values are valid, and about to be sent. */
  'cms.schema-submitting': { identifier: string; action: string; values: Record<string, unknown> };
  /** A dialog is about to close. */
  'cms.dialog-closing': { value: string };
  /** A file is about to join the queue of the field called `name`. */
  'cms.upload-adding': { name: string; file: File };
  /** A node is about to move. An empty `parent` is the top level, and an empty `before` the last place. */
  'cms.tree-moving': { name: string; id: string; parent: string; before: string };
  /** An action of a tree is about to be sent, for one node or for the ticked ones. */
  'cms.tree-acting': { name: string; action: string; ids: string[] };
  /** The typed text is about to become an option of the `select` called `name`. */
  'cms.picker-creating': { name: string; text: string };
  /** `element` was clicked in the preview, and the field called `name` is about to get the focus. */
  'cms.field-revealing': { name: string; element: Element };
  /** The preview is about to show what is typed in the field called `name`. */
  'cms.preview-typing': { name: string; value: string };

  /** A click in the preview has led to the field called `name`. */
  'cms.field-revealed': { name: string; element: Element };
  /** The preview's mode, size or state has changed. */
  'cms.preview-changed': { mode: PreviewMode; size: string; state: string };
  /** The preview shows a newly loaded page. */
  'cms.preview-loaded': { url: string };
  /** A grid shows new rows. */
  'cms.grid-reloaded': { name: string };
  /** Other rows are selected. */
  'cms.grid-selected': { name: string; ids: string[] };
  /** A cell has a new value. */
  'cms.grid-edited': { name: string; id: string; column: string; value: unknown };
  /** A row has a new place in the whole list, counting from 0. */
  'cms.grid-moved': { name: string; id: string; position: number };
  /** The rows of a CSV file have been added. */
  'cms.grid-imported': { name: string; rows: Record<string, unknown>[] };
  /** A tree has fetched its top level. */
  'cms.tree-loaded': { name: string };
  /** The editor has opened or closed a branch. */
  'cms.tree-toggled': { name: string; id: string; open: boolean };
  /** Other nodes are ticked. */
  'cms.tree-selected': { name: string; ids: string[] };
  /** A node has moved, and the server has accepted that. */
  'cms.tree-moved': { name: string; id: string; parent: string; before: string };
  /** The server has carried out an action for these nodes. */
  'cms.tree-acted': { name: string; action: string; ids: string[] };
  /** The editor has changed the choice in a picker. The `select` has fired its own `change`. */
  'cms.picker-changed': { name: string; values: string[] };
  /** A file is in the page's own input, to be posted with the form. */
  'cms.upload-added': { name: string; file: File };
  /** More of a file has been sent. The counts are bytes. */
  'cms.upload-progress': { name: string; filename: string; loaded: number; total: number };
  /** A file is stored, and its id is in the form. */
  'cms.upload-finished': { name: string; file: StoredFile };
  /** The field or the server refused a file, or the connection failed. */
  'cms.upload-failed': { name: string; filename: string; message: string };
  /** An upload was withdrawn before it had finished. */
  'cms.upload-cancelled': { name: string; filename: string };
  /** The editor took a file out of the field. One that was never stored has an empty `id`. */
  'cms.upload-removed': { name: string; file: StoredFile };
  /** A form builder shows its form. */
  'cms.schema-loaded': { identifier: string };
  /** The server has accepted a form builder's values. `reply` is its JSON. */
  'cms.schema-submitted': { identifier: string; action: string; reply: Record<string, unknown> };
  /** Other files are selected in a file browser. */
  'cms.files-selected': { files: StoredFile[] };
  /** The server has accepted a change that was made in a file browser. */
  'cms.files-changed': { action: FileChange; ids: string[] };
  /** A panel is in place, and its scripts have run. */
  'cms.panel-loaded': { url: string };
  /** A panel could not be loaded, and the screen is as it was. */
  'cms.panel-failed': { url: string; message: string };
  /** New markup, which is the event's target, is on the page, and its scripts have run. The time to start widgets. */
  'cms.content-replaced': null;
  /** A `.cms-panel-deferred` element, which is the event's target, has new content. */
  'cms.deferred-loaded': { url: string };
  /** A form has gained unsaved changes, or has none any more. */
  'cms.form-changed': { dirty: boolean };
  /** The server accepted a form. The target is the form that replaced it, or else the container. */
  'cms.form-saved': { action: string };
  /** A form was not saved, and still holds its input. `invalid` says whether the server found fault with that. */
  'cms.form-failed': { action: string; message: string; invalid: boolean };
  /** Another tab was chosen. The detail is its title. */
  'cms.tabchanged': string;
  /** A script or stylesheet could not be fetched, or a script threw. */
  'cms.requirement-failed': { url: string; message: string };
  /** The editor has signed in again, and the page has its new token. */
  'cms.signed-in': null;
  /** A dialog has closed. `value` is that of the button that closed it, or empty. */
  'cms.dialog-closed': { value: string };
}

export type CmsEventName = keyof CmsEventMap;

/** The detail of a kit event, or `unknown` for a name of the page's own. */
export type DetailOf<Name extends string> = Name extends CmsEventName ? CmsEventMap[Name] : unknown;

export const eventKinds: Record<CmsEventName, 'command' | 'before' | 'after'> = {
  'cms.preview-set': 'command',
  'cms.preview-refresh': 'command',
  'cms.grid-reload': 'command',
  'cms.tree-refresh': 'command',
  'cms.upload-set': 'command',
  'cms.navigate': 'command',
  'cms.notify': 'command',
  'cms.flush': 'command',
  'cms.form-check': 'command',
  'cms.sign-out': 'command',
  'cms.panel-loading': 'before',
  'cms.form-submitting': 'before',
  'cms.action-choosing': 'before',
  'cms.grid-action': 'before',
  'cms.upload-adding': 'before',
  'cms.schema-submitting': 'before',
  'cms.dialog-closing': 'before',
  'cms.tree-moving': 'before',
  'cms.tree-acting': 'before',
  'cms.picker-creating': 'before',
  'cms.field-revealing': 'before',
  'cms.preview-typing': 'before',
  'cms.field-revealed': 'after',
  'cms.schema-loaded': 'after',
  'cms.schema-submitted': 'after',
  'cms.preview-changed': 'after',
  'cms.preview-loaded': 'after',
  'cms.grid-reloaded': 'after',
  'cms.grid-selected': 'after',
  'cms.grid-edited': 'after',
  'cms.grid-moved': 'after',
  'cms.grid-imported': 'after',
  'cms.tree-loaded': 'after',
  'cms.tree-toggled': 'after',
  'cms.tree-selected': 'after',
  'cms.tree-moved': 'after',
  'cms.tree-acted': 'after',
  'cms.picker-changed': 'after',
  'cms.upload-added': 'after',
  'cms.upload-progress': 'after',
  'cms.upload-finished': 'after',
  'cms.upload-failed': 'after',
  'cms.upload-cancelled': 'after',
  'cms.upload-removed': 'after',
  'cms.files-selected': 'after',
  'cms.files-changed': 'after',
  'cms.panel-loaded': 'after',
  'cms.panel-failed': 'after',
  'cms.content-replaced': 'after',
  'cms.deferred-loaded': 'after',
  'cms.form-changed': 'after',
  'cms.form-saved': 'after',
  'cms.form-failed': 'after',
  'cms.tabchanged': 'after',
  'cms.requirement-failed': 'after',
  'cms.signed-in': 'after',
  'cms.dialog-closed': 'after',
};

type CmsDomEvents = { [Name in CmsEventName]: CustomEvent<CmsEventMap[Name]> };

declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- merges into the DOM's own map
  interface GlobalEventHandlersEventMap extends CmsDomEvents {}
}
