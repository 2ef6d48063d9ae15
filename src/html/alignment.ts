// Finding again, in something changed, what it was before.
import { decodeText } from './tree.js';

/** For each new item, the place of the old one that it equals, or failing that, of one that it may have replaced. */
export function pairUp<Key>(
  old: Key[],
  now: Key[],
  isAkin: (oldPlace: number, newPlace: number) => boolean,
): (number | undefined)[] {
  // Equal ends first, so that a changed item cannot take the partner of a later one.
  const most = Math.min(old.length, now.length);
  let tail = 0;
  while (tail < most && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
  let head = 0;
  while (head < most && old[head] === now[head]) head++;
  tail = Math.min(tail, most - head);
  const free = new Map<Key, number[]>();
  for (let place = old.length - 1 - tail; place >= head; place--)
    if (!free.get(old[place]!)?.push(place)) free.set(old[place]!, [place]);
  const taken = new Set<number | undefined>();
  let shift = 0;
  const partners = now.map((key, place) => {
    if (place >= now.length - tail) shift = old.length - now.length;
    const [inLine, equals] = [place + shift, free.get(key) ?? []];
    while (equals.length && taken.has(equals.at(-1))) equals.pop();
    // Of twins, the one that is in line with the last pair.
    const isInLine =
      old[inLine] === key && !taken.has(inLine) && (place >= now.length - tail || inLine < old.length - tail);
    const partner = isInLine ? inLine : equals.pop();
    if (partner !== undefined) shift = partner - place;
    taken.add(partner);
    return partner;
  });
  let next = 0;
  return partners.map((partner, place) => {
    const last = Math.min(old.length, next + 8);
    for (let near = next; partner === undefined && near < last && !taken.has(near); near++)
      if (isAkin(near, place)) taken.add((partner = near));
    if (partner !== undefined) next = partner + 1;
    return partner;
  });
}

/** The new text, with the old one's units before and after the change. */
export function withEndsOf(
  old: string[],
  now: string[],
  isSame: (one: string, other: string) => boolean,
): string {
  const most = Math.min(old.length, now.length);
  let [head, tail] = [0, 0];
  // The very same first, so that a space which is typed before a line break is not taken for that.
  for (const matches of [Object.is, isSame]) {
    while (head + tail < most && matches(old[head]!, now[head]!)) head++;
    while (head + tail < most && matches(old.at(-1 - tail)!, now.at(-1 - tail)!)) tail++;
  }
  return [...old.slice(0, head), ...now.slice(head, now.length - tail), ...old.slice(old.length - tail)].join(
    '',
  );
}

/** Whether two characters, as HTML, are the same. The quotes of a shortcode are not the quotes in its values. */
export const isSameUnit = (one: string, other: string): boolean =>
  one === other || (other !== '&quot;' && decodeText(one) === decodeText(other));
