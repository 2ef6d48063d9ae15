import { storedKeys, type Area } from '../../../src/dom/storage.js';

export const draftPrefix = 'cms-draft:1:';

/** With no user to tell drafts apart by, they last only as long as the tab. */
export const areaFor = (user: string): Area => (user ? 'localStorage' : 'sessionStorage');

export const draftKey = (user: string, record = ''): string =>
  `${draftPrefix}${encodeURIComponent(user ?? '')}:${record}`;

export const draftKeysOf = (user: string): string[] => storedKeys(draftKey(user), areaFor(user));
