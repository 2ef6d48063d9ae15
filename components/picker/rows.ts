// The lines of a picker's list, and which of them is meant.
import { searchTextOf } from '../../src/values/search-text.js';
import type { Choice, Picker, Row } from './types.js';

export function withHeadings(choices: Choice[]): Row[] {
  const rows: Row[] = [];
  choices.forEach((choice, index) => {
    const { group } = choice;
    if (group && group !== choices[index - 1]?.group)
      rows.push({ kind: 'heading', value: '', label: group, searchText: '', group });
    rows.push(choice);
  });
  return rows;
}

/** A node that cannot be taken may still have to be opened. */
export const isStop = ({ kind, disabled, place }: Row): boolean =>
  kind !== 'heading' && (!disabled || Boolean(place));

export function exactMatch(choices: Choice[], text: string): Choice | undefined {
  const wanted = searchTextOf(text);
  const alike = choices.filter(({ searchText }) => searchText === wanted);
  return alike.find(({ label }) => label === text) ?? alike[0];
}

export function newRow({ newPrefix }: Picker, text: string): Row {
  return { kind: 'new', value: (newPrefix ?? '') + text, label: text, searchText: '' };
}

/** The row with the value `aim`, or else the one that fits the text best. -1 if there is none. */
export function likeliestIndex(rows: Row[], text: string, aim?: string): number {
  const wanted = searchTextOf(text);
  const tests: ((row: Row) => boolean)[] = [
    ({ value }) => value === aim,
    (row) => Boolean(wanted) && (row.kind === 'new' || row.searchText === wanted),
    (row) => Boolean(wanted) && row.searchText.startsWith(wanted),
    () => true,
  ];
  for (const test of tests) {
    const index = rows.findIndex((row) => test(row) && isStop(row));
    if (index >= 0) return index;
  }
  return -1;
}
