import { recall, remember } from '../../src/dom/storage.js';
import { readJson } from '../../src/element/warn.js';
import type { Grid } from './types.js';

/** How an editor has set a grid up. */
export interface Preferences {
  pageSize?: number;
  /** Column names. */
  hidden: string[];
  /** In pixels, by column name. */
  widths?: Record<string, number>;
}

const held = new WeakMap<Grid, Preferences>();

const keyOf = ({ name }: Grid): string => `cms-grid:1:${name}`;

/** Those of a grid without a name last only as long as the element. */
export function preferencesOf(host: Grid): Preferences {
  if (!held.has(host)) {
    const stored: Partial<Preferences> = {
      ...(host.name ? (readJson(host, 'the stored settings', recall(keyOf(host))) as Preferences) : {}),
    };
    held.set(host, { ...stored, hidden: Array.isArray(stored.hidden) ? stored.hidden : [] });
  }
  return held.get(host)!;
}

export function prefer(host: Grid, changes: Partial<Preferences>): void {
  const preferences = Object.assign(preferencesOf(host), changes);
  if (host.name) remember(keyOf(host), JSON.stringify(preferences));
}
