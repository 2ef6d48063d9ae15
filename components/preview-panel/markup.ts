export const stateLinks = 'a[data-name][href]';
export const previewableSelector = '.cms-previewable';

/** The keys of the Silverstripe client, so that editors keep the choices they made there. */
export const storageKey = (setting: string): string => `cms-preview-state-${setting}`;
