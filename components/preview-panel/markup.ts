import { isStockRunning } from '../../src/navigation/stock-client.js';

export const stateLinks = 'a[data-name][href]';
export const previewableSelector = '.cms-previewable';

/**
 * The keys of the Silverstripe client, so that editors keep the choices they made there. Beside that client they
 * belong to its own preview, and hiding that one must not hide this one.
 */
export const storageKey = (setting: string): string =>
  `cms-preview-state-${isStockRunning() ? 'embedded-' : ''}${setting}`;
