// Carries an edit of a value over to the pieces that show it, and leaves alone those that it does not touch.
import { textKey } from './matching/keys.js';
import type { LinePlace } from './types.js';

/** How many characters two texts share at their start, and then at their end. */
function sharedEnds(one: string, other: string): [start: number, end: number] {
  const most = Math.min(one.length, other.length);
  let [start, end] = [0, 0];
  while (start < most && one[start] === other[start]) start++;
  while (start + end < most && one[one.length - 1 - end] === other[other.length - 1 - end]) end++;
  return [start, end];
}

const isOnceIn = (list: string[], key: string): boolean => list.indexOf(key) === list.lastIndexOf(key);

/** Unchanged lines keep their place, and the others fill those between. One too many joins the line before it. */
function shareLines(keys: string[], lines: string[]): string[][] {
  const now = lines.map(textKey);
  const shares = keys.map((): string[] => []);
  let [nextIndex, nextPlace] = [0, 0];
  function fillUpTo(index: number, place: number): void {
    const last = Math.max(index - 1, 0);
    lines
      .slice(nextPlace, place)
      .forEach((line, step) => shares[Math.min(nextIndex + step, last)]!.push(line));
  }
  keys.forEach((key, index) => {
    const place = now.indexOf(key, nextPlace);
    if (place < 0 || !isOnceIn(keys, key) || !isOnceIn(now, key)) return;
    fillUpTo(index, place);
    shares[index]!.push(lines[place]!);
    [nextIndex, nextPlace] = [index + 1, place + 1];
  });
  fillUpTo(keys.length, lines.length);
  return shares;
}

/** Each line of a text asks in turn about the same value. */
const lastShared = new WeakMap<string[], { value: string; shares: string[][] }>();

/** What stands in a line's place now, or undefined if that is the same. */
export function lineNow({ keys, index }: LinePlace, value: string): string | undefined {
  if (lastShared.get(keys)?.value !== value)
    lastShared.set(keys, { value, shares: shareLines(keys, value.split('\n').filter(textKey)) });
  const text = lastShared.get(keys)!.shares[index]!.join('\n');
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
