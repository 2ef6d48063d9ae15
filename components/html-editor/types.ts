import type { CmsElement } from '../../src/element/cms-element.js';
import type { EditorWrapper } from '../../src/html/editors.js';
import type { FileValidator, ResponseMapper } from '../upload-field/index.js';

/** The rich text engine, once it has loaded. */
export type RichText = Pick<
  EditorWrapper,
  'destroy' | 'getContent' | 'setContent' | 'insertContent' | 'getSelection' | 'selectByCssSelector'
>;

/** The element, as its parts see it. */
export interface HtmlEditor extends CmsElement {
  readonly textarea: HTMLTextAreaElement | null;
  readonly wrapper?: EditorWrapper;
  validators?: FileValidator[];
  mapResponse?: ResponseMapper;
  /** Resolves with undefined if the engine cannot be loaded. */
  startRichText(): Promise<RichText | undefined>;
}
