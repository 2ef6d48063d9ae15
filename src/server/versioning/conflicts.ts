import type { Row } from '../data/database.js';
import { Refusal } from '../refusal.js';
import { texts } from '../texts.js';
import type { Version } from './history.js';
import { asRow, isSame } from './records.js';

/** A save that started from an older version than the stored one. */
export class VersionConflict<Item = Row> extends Refusal {
  override name = 'VersionConflict';

  constructor(
    readonly theirs: Version<Item>,
    /** The properties that they have changed, and that the save has otherwise. */
    readonly differences: string[],
    /** Those of them that the editor has not changed, so that theirs can be filled in. */
    readonly untouched: string[],
  ) {
    super(texts.conflict, 409);
  }
}

/** Throws if saving `values` would undo what others have changed since `base`, the record that the editor opened. */
export function checkForConflict<Item extends object>(
  values: Partial<Item>,
  theirs: Version<Item>,
  base?: Item,
): void {
  const stored = asRow(theirs.record);
  const differences = Object.entries(values)
    .filter(([key, value]) => value !== undefined && !isSame(value, stored[key]))
    .filter(([key]) => !base || !isSame(asRow(base)[key], stored[key]))
    .map(([key]) => key);
  const untouched = differences.filter((key) => base && isSame(asRow(base)[key], asRow(values)[key]));
  if (differences.length) throw new VersionConflict(theirs, differences, untouched);
}
