import { define } from '../../src/element/define.js';
import { editors } from '../../src/html/editors.js';
import '../form-builder/index.js';
import { CmsHtmlEditor } from './html-editor.js';
import { settings } from './settings.js';
import { DefaultEditor, TextareaEditor } from './wrappers.js';

editors.default ??= () => new DefaultEditor();
editors.textarea ??= () => new TextareaEditor();

define('cms-html-editor', CmsHtmlEditor);

declare global {
  interface HTMLElementTagNameMap {
    'cms-html-editor': CmsHtmlEditor;
  }
}

/** The configs, shortcodes and editors that every `cms-html-editor` chooses from. */
export const htmlEditor = { ...settings, editors };

export { CmsHtmlEditor };
export type { HtmlConfig } from '../../src/html/config.js';
export type { EditorWrapper } from '../../src/html/editors.js';
