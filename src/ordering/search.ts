import { textOfValue, type Row } from '../values/columns.js';
import { fold } from '../values/fold.js';
import { inRanges, type Work } from './slices.js';

const mostRemembered = 20_000;

/** Whether a value holds one folded search term. */
function matcherFor(term: string): (value: unknown) => boolean {
  // Folding is slow, and does no more to ASCII than the `i` flag. So only a match, or other text, has to be folded.
  const isCandidate = new RegExp(
    `${term.replace(/[^\w]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)}|[^\\0-\\x7f]`,
    'i',
  );
  const fitsNumber = /^[-+.\de]+$/.test(term) || 'infinity nan'.includes(term);
  const verdicts = new Map<string, boolean>();
  return (value) => {
    if (typeof value === 'number' && !fitsNumber) return false;
    const text = typeof value === 'string' ? value : textOfValue(value);
    if (!isCandidate.test(text)) return false;
    let verdict = verdicts.get(text);
    if (verdict === undefined) {
      verdict = fold(text).includes(term);
      if (verdicts.size < mostRemembered) verdicts.set(text, verdict);
    }
    return verdict;
  };
}

/** Those of `order`, or of all rows, in which every term is found in some column. */
export function* searchRows(
  rows: readonly Row[],
  names: string[],
  terms: string[],
  order?: Uint32Array,
): Work<Uint32Array> {
  const misses = new Uint8Array(rows.length);
  // In the rows' own order, which is the order in memory.
  for (const matches of terms.map(matcherFor)) {
    yield* inRanges(rows.length, (from, to) => {
      for (let index = from; index < to; index++) {
        if (misses[index]) continue;
        const row = rows[index]!;
        let column = 0;
        while (column < names.length && !matches(row[names[column]!])) column++;
        if (column === names.length) misses[index] = 1;
      }
    });
  }
  const found = new Uint32Array(rows.length);
  let count = 0;
  for (let place = 0; place < rows.length; place++) {
    const index = order ? order[place]! : place;
    if (!misses[index]) found[count++] = index;
  }
  return found.slice(0, count);
}
