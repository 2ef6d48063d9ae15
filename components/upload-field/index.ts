import { define } from '../../src/element/define.js';
import { reserve } from '../../src/injector/components.js';
import '../dialog/index.js';
import '../toasts/index.js';
import { CmsUploadField } from './upload-field.js';

reserve('UploadItem', () => import('./upload-controller.js'));
define('cms-upload-field', CmsUploadField);

declare global {
  interface HTMLElementTagNameMap {
    'cms-upload-field': CmsUploadField;
  }
}

export { CmsUploadField };
export type { FileValidator, ResponseMapper } from './types.js';
export type { StoredFile } from '../../src/events/event-map.js';
