import { arrayOf, withIndexes } from '../arrays.js';
import { textOfValue, type Row } from '../values/columns.js';
import { escapeUnit } from '../values/escape-unit.js';
import { searchTextOf } from '../values/search-text.js';
import { inRanges, type Work } from './slices.js';

/** Stands for a character that does not fold to exactly one other, whatever its neighbours. */
const irregular = 0xffff;

/** What each UTF-16 unit folds to, filled in as units come up. Folding whole cells would be many times slower. */
const foldedUnits = new Uint16Array(0x10000);

function foldUnit(unit: number): number {
  const folded = searchTextOf(String.fromCharCode(unit));
  // Told by its number, since folding need not leave half a pair as it is.
  const isSurrogate = unit >= 0xd800 && unit <= 0xdfff;
  const isRegular = folded.length === 1 && !isSurrogate && (unit < 0x300 || !/\p{M}/u.test(folded));
  foldedUnits[unit] = isRegular ? folded.charCodeAt(0) : irregular;
  return foldedUnits[unit];
}

/** The same as `searchTextOf(text).includes(term)`. */
function holds(text: string, term: string): boolean {
  const first = term.charCodeAt(0);
  for (let start = 0; start < text.length; start++) {
    const unit = text.charCodeAt(start);
    const folded = foldedUnits[unit] || foldUnit(unit);
    if (folded === irregular) return searchTextOf(text).includes(term);
    if (folded !== first) continue;
    let length = 1;
    for (; length < term.length && start + length < text.length; length++) {
      const next = text.charCodeAt(start + length);
      if ((foldedUnits[next] || foldUnit(next)) !== term.charCodeAt(length)) break;
    }
    if (length === term.length) return true;
  }
  return false;
}

const latinEnd = 0x180;

/**
 * A pattern that every text which holds the term matches, and that rules most others out at native speed: the term
 * in any case and with any Latin accents, or else any character that is irregular or of another script.
 */
function sieveFor(term: string): RegExp {
  const latin = arrayOf(latinEnd, (unit) => unit);
  const foldingTo = (folded: number): string =>
    latin
      .filter((unit) => (foldedUnits[unit] || foldUnit(unit)) === folded)
      .map(escapeUnit)
      .join('');
  const spelling = term
    .slice(0, 20)
    .replace(/[^]/g, (character) => `[${foldingTo(character.charCodeAt(0))}]`);
  return new RegExp(`${spelling}|[${foldingTo(irregular)}${escapeUnit(latinEnd)}-\\uffff]`);
}

/** Gives the function that adds one to the score of each row that has `due` so far, and holds the term in a column. */
function scorerFor(
  rows: readonly Row[],
  term: string,
  scores: Uint16Array,
  due: number,
): (name: string, from: number, to: number) => void {
  const sieve = sieveFor(term);
  const fitsNumber = /^[-+.\de]+$/.test(term) || 'nan -infinity'.includes(term);
  return (name, from, to) => {
    for (let index = from; index < to; index++) {
      if (scores[index] !== due) continue;
      const value = rows[index]![name];
      if (typeof value === 'number' && !fitsNumber) continue;
      const text = typeof value === 'string' ? value : textOfValue(value);
      if (sieve.test(text) && holds(text, term)) scores[index]!++;
    }
  };
}

/** Those of `order`, or of all rows, in which every term is found in some column. */
export function* searchRows(
  rows: readonly Row[],
  names: string[],
  terms: string[],
  order?: Uint32Array,
): Work<Uint32Array> {
  const scores = new Uint16Array(rows.length);
  for (const [due, term] of withIndexes(terms)) {
    const score = scorerFor(rows, term, scores, due);
    // In the rows' own order, which is the order in memory.
    yield* inRanges(rows.length, (from, to) => names.forEach((name) => score(name, from, to)));
  }
  const found = new Uint32Array(rows.length);
  let count = 0;
  yield* inRanges(rows.length, (from, to) => {
    for (let place = from; place < to; place++) {
      const index = order ? order[place]! : place;
      if (scores[index] === terms.length) found[count++] = index;
    }
  });
  return found.slice(0, count);
}
