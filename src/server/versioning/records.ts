import type { Row } from '../data/database.js';

export const asRow = (record: object): Row => record as Row;

/** Through JSON, as the history has them. */
export const isSame = (one: unknown, other: unknown): boolean =>
  JSON.stringify(one) === JSON.stringify(other);
