import { define } from '../../src/element/define.js';
import { reserve } from '../../src/injector/components.js';
import { CmsPicker } from './picker.js';

define('cms-picker', CmsPicker);
reserve('PickerOption', () => import('./picker-controller.js'));

declare global {
  interface HTMLElementTagNameMap {
    'cms-picker': CmsPicker;
  }
}

export { CmsPicker };
export type { OptionData, OptionFetcher, OptionList } from '../../src/protocol/options.js';
