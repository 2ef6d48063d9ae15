import type { GridQuery } from '../types.js';

/** Equal for two queries that match the same rows, whatever their order and page. */
export const scopeOf = ({ search, filters }: GridQuery): string => JSON.stringify([search, filters]);

export const isFiltered = ({ search, filters }: GridQuery): boolean =>
  Boolean(search || Object.keys(filters).length);
