import { isStockRunning } from '../../src/navigation/stock-client.js';

export const stateLinks = 'a[data-name][href]';
export const previewableSelector = '.cms-previewable';
export const actionBar = '.cms-content-actions';
export const modeSelect = '.preview-mode-selector select';
export const unchangedEditForm = 'cms-container .cms-edit-form:not(.changed)';

/**
 * The keys of the Silverstripe client, so that editors keep the choices they made there. Beside that client they
 * belong to its own preview, and hiding that one must not hide this one.
 */
export const storageKey = (setting: string): string =>
  `cms-preview-state-${isStockRunning() ? 'embedded-' : ''}${setting}`;
