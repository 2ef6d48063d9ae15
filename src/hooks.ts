import type { Entry } from './forms/entries.js';
import type { Middleware, SendInit } from './requests/types.js';
import { singleton } from './singleton.js';
import type { MessageKey } from './translations/english.js';

/** What the bridge would otherwise have to bundle a second time. */
export interface Lent {
  t: (key: MessageKey, values?: Record<string, string | number>) => string;
  writeTranslated: (write: () => unknown) => void;
  requestsFor: (host: Element) => SendInit;
}

/** Each lets a site's own version of a method run for what the editor does. Undefined means that there is none. */
interface Overrides {
  loadPanel?(container: Element, url: string, fragments?: string[]): true | undefined;
  submitForm?(container: Element, form: HTMLFormElement, button: Element | null): true | undefined;
  /** `send` is the grid's own request, with the fields that it is to add to the form's. */
  reload?(
    grid: Element,
    action: Entry[],
    send: (action: Entry[]) => Promise<boolean>,
  ): Promise<boolean> | undefined;
}

/** Where the bridge, which is a bundle of its own and may load first, steps into the kit's work. */
export const hooks = singleton('hooks', () => ({
  /** Around every pipeline's own middleware. */
  requests: [] as Middleware[],
  /** Told of each element of the kit as it connects. */
  elements: [] as ((element: HTMLElement) => void)[],
  /** Given a reply's markup before it is put on the page. */
  markup: [] as ((root: ParentNode) => void)[],
  /** Awaited before a container sends a form. Each may hold the save up, and stops it with false. */
  beforeSaves: [] as ((form: HTMLFormElement) => Promise<boolean> | undefined)[],
  overrides: {} as Overrides,
  /** Includes that a reply may ask for in vain. */
  skippedIncludes: [] as RegExp[],
  /** There once `cms-container` is defined. */
  lent: undefined as Lent | undefined,
}));
