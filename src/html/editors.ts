import { singleton } from '../singleton.js';

/** What edits a textarea's HTML. */
export interface EditorWrapper {
  /** Starts on the textarea with this id. If it throws or rejects, the textarea is used as it is. */
  init(id: string): unknown;
  destroy(): void;
  /** Writes the content to the textarea, and unless `silent`, fires its `change`. */
  save(options?: { silent?: boolean }): void;
  /** Whether the editor has changed the content. */
  isDirty(): boolean;
  getContent(): string;
  setContent(html: string): void;
  /** At the selection. */
  insertContent(html: string): void;
  /** The selected text. */
  getSelection(): string;
  selectByCssSelector(selector: string): void;
  /** The value as the editor would write it if nothing were changed. */
  prepValueForChangeTracker(value: string): string;
}

/** By name. The bridge makes this `ss.editorWrappers`. */
export const editors = singleton('editors', (): Record<string, () => EditorWrapper> => ({}));
