import type { Middleware, SendInit } from './requests/types.js';
import { singleton } from './singleton.js';
import type { MessageKey } from './translations/english.js';

/** What the bridge would otherwise have to bundle a second time. */
export interface Lent {
  t: (key: MessageKey, values?: Record<string, string | number>) => string;
  writeTranslated: (write: () => unknown) => void;
  requestsFor: (host: Element) => SendInit;
}

/** Where the bridge, which is a bundle of its own and may load first, steps into the kit's work. */
export const hooks = singleton('hooks', () => ({
  /** Around every pipeline's own middleware. */
  requests: [] as Middleware[],
  /** Told of each element of the kit as it connects. */
  elements: [] as ((element: HTMLElement) => void)[],
  /** Given a reply's markup before it is put on the page. */
  markup: [] as ((root: ParentNode) => void)[],
  /** Includes that a reply may ask for in vain. */
  skippedIncludes: [] as RegExp[],
  /** There once `cms-container` is defined. */
  lent: undefined as Lent | undefined,
}));
