// Carries an edit of a value over to the pieces that show it, and leaves alone those that it does not touch.
import { textKey } from './matching/keys.js';
import type { LinePlace } from './types.js';

/** How many items two lists share at their start, and then at their end. */
function sharedEnds(one: ArrayLike<string>, other: ArrayLike<string>): [start: number, end: number] {
  const most = Math.min(one.length, other.length);
  let [start, end] = [0, 0];
  while (start < most && one[start] === other[start]) start++;
  while (start + end < most && one[one.length - 1 - end] === other[other.length - 1 - end]) end++;
  return [start, end];
}

/** What stands in a line's place now, or undefined if that is the same. New lines join the one before them. */
export function lineNow({ keys, index }: LinePlace, value: string): string | undefined {
  const lines = value.split('\n').filter(textKey);
  // The first line stays out of the shared end, so that there is always one to join.
  const [, shared] = sharedEnds(keys, lines.map(textKey));
  const end = Math.min(shared, keys.length - 1);
  const [last, head] = [keys.length - 1 - end, lines.slice(0, lines.length - end)];
  if (index > last) return undefined;
  const text = head.slice(index, index === last ? undefined : index + 1).join('\n');
  return textKey(text) === keys[index] ? undefined : text;
}

/** Shares a new text out among the nodes that held the old, so that links and emphasis keep their words. */
export function spread(pieces: string[], text: string): string[] {
  const old = pieces.join('');
  const [start, end] = sharedEnds(old, text);
  const placeNow = (place: number): number =>
    place < start ? place : text.length - Math.min(end, old.length - place);
  let place = 0;
  return pieces.map(({ length }, index) =>
    text.slice(index ? placeNow(place) : 0, placeNow((place += length))),
  );
}
