const isDigit = (character: string | undefined): boolean => /\d/.test(character ?? '');

/**
 * What `other` becomes when a page changes the name `from` to `to`, as it does in a row that it clones or moves:
 * with `items-__prefix__-photo` to `items-3-photo`, `items-__prefix__-photo_id` becomes `items-3-photo_id`.
 */
export function renumber(other: string, from: string, to: string): string {
  if (other === from) return to;
  let start = 0;
  while (start < to.length && from[start] === to[start]) start++;
  while (isDigit(to[start - 1])) start--;
  const number = /^\d+/.exec(to.slice(start))?.[0];
  if (!number) return other;
  const rest = to.slice(start + number.length);
  const oldStart = from.slice(0, from.length - rest.length);
  const isInSameRow = from.endsWith(rest) && other.startsWith(oldStart) && !isDigit(other[oldStart.length]);
  return isInSameRow ? to.slice(0, start) + number + other.slice(oldStart.length) : other;
}
