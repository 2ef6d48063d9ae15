import { define } from '../../src/element/define.js';
import { reserve } from '../../src/injector/components.js';
import '../action-menu/index.js';
import '../dialog/index.js';
import '../toasts/index.js';
import { CmsGridField } from './grid-field.js';

reserve('GridCell', () => import('./features/grid-features.js'));
define('cms-grid-field', CmsGridField);

declare global {
  interface HTMLElementTagNameMap {
    'cms-grid-field': CmsGridField;
  }
}

export type { BulkAction, GridColumn, GridSort, RowAction, RowFetcher, RowRange } from './types.js';
export { CmsGridField };
