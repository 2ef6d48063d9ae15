// A quick guess at a collator's order, from single characters. It knows nothing of accents, case or letters such as
// the Czech "ch". The merge sort that follows asks the collator, so a wrong guess costs time, never correctness.
import { arrayOf } from '../arrays.js';
import { inRanges, stride, type Work } from './slices.js';

const sampleSize = 1000;
const deepest = 48;
const unknownRank = 255;
const shortPart = 24;

/** A rank from 1 for each character in a sample, shared by those of one base letter. None for a large alphabet. */
function rankCharacters(order: Uint32Array, texts: string[], language: string): Uint8Array | undefined {
  const seen = new Set(arrayOf(95, (index) => String.fromCharCode(32 + index)));
  const step = Math.ceil(order.length / sampleSize);
  for (let place = 0; place < order.length; place += step) {
    const text = texts[order[place]!]!;
    for (let at = 0; at < text.length && at < deepest; at++)
      if (text.charCodeAt(at) > 126) seen.add(text[at]!);
  }
  const { compare } = new Intl.Collator(language, { sensitivity: 'base' });
  const ranks = new Uint8Array(0x10000).fill(unknownRank);
  const characters = [...seen].sort(compare);
  let rank = 0;
  characters.forEach((character, index) => {
    if (!index || compare(characters[index - 1]!, character)) rank++;
    ranks[character.charCodeAt(0)] = rank;
  });
  return rank < unknownRank ? ranks : undefined;
}

/** The ranks of all texts in one array, which is far quicker to jump about in than the texts. Rank 0 ends each. */
interface Spellings {
  ranks: Uint8Array;
  starts: Uint32Array;
}

function* spell(order: Uint32Array, texts: string[], rankOf: Uint8Array): Work<Spellings> {
  const starts = new Uint32Array(texts.length);
  let total = 0;
  yield* inRanges(order.length, (from, to) => {
    for (let place = from; place < to; place++) {
      const index = order[place]!;
      starts[index] = total;
      total += Math.min(texts[index]!.length, deepest) + 1;
    }
  });
  const ranks = new Uint8Array(total);
  yield* inRanges(order.length, (from, to) => {
    for (let place = from; place < to; place++) {
      const text = texts[order[place]!]!;
      const start = starts[order[place]!]!;
      const length = Math.min(text.length, deepest);
      for (let at = 0; at < length; at++) ranks[start + at] = rankOf[text.charCodeAt(at)]!;
    }
  });
  return { ranks, starts };
}

/** A radix sort from the first character on. */
class RadixSort {
  /** Triples of start, end and depth, for the parts that are yet to be sorted. */
  readonly parts: number[];
  /** For each place, the rank that it is being sorted by. */
  private readonly digits: Uint8Array;
  private readonly spare: Uint32Array;
  private readonly places = new Uint32Array(256);
  private lowest = 255;
  private highest = 0;

  constructor(
    private readonly order: Uint32Array,
    private readonly spellings: Spellings,
  ) {
    this.parts = [0, order.length, 0];
    this.digits = new Uint8Array(order.length);
    this.spare = new Uint32Array(order.length);
  }

  /** Orders a part by the first character in which its texts differ, and notes the smaller parts that this leaves. */
  split(start: number, end: number, known: number): void {
    if (end - start <= shortPart) return this.sortShort(start, end, known);
    const depth = this.sharedWith(start, start, end, known, deepest);
    this.count(start, end, depth);
    if (this.allot(start, depth)) {
      this.scatter(start, end);
      this.gather(start, end);
    }
    this.forgetCounts();
  }

  /** The same, for a part that is too long to do without a pause. */
  *splitLong(start: number, end: number, known: number): Work<void> {
    let depth = deepest;
    yield* inRanges(end - start, (from, to) => {
      depth = this.sharedWith(start, start + from, start + to, known, depth);
    });
    yield* inRanges(end - start, (from, to) => this.count(start + from, start + to, depth));
    if (this.allot(start, depth)) {
      yield* inRanges(end - start, (from, to) => this.scatter(start + from, start + to));
      this.gather(start, end);
    }
    this.forgetCounts();
  }

  /** How many characters, from `known` up to `most`, these texts all have in common with the one at `model`. */
  private sharedWith(model: number, start: number, end: number, known: number, most: number): number {
    const { order } = this;
    const { ranks, starts } = this.spellings;
    const left = starts[order[model]!]!;
    let shared = most;
    for (let place = start; place < end && shared > known; place++) {
      const right = starts[order[place]!]!;
      let at = known;
      while (at < shared && ranks[left + at] && ranks[left + at] === ranks[right + at]) at++;
      shared = at;
    }
    return shared;
  }

  /** An insertion sort, by all that is left of the texts. */
  private sortShort(start: number, end: number, depth: number): void {
    const { order } = this;
    for (let next = start + 1; next < end; next++) {
      const index = order[next]!;
      let place = next;
      for (; place > start && this.isAfter(order[place - 1]!, index, depth); place--)
        order[place] = order[place - 1]!;
      order[place] = index;
    }
  }

  private isAfter(one: number, other: number, depth: number): boolean {
    const { ranks, starts } = this.spellings;
    let left = starts[one]! + depth;
    let right = starts[other]! + depth;
    while (ranks[left] && ranks[left] === ranks[right]) {
      left++;
      right++;
    }
    return ranks[left]! > ranks[right]!;
  }

  private count(start: number, end: number, depth: number): void {
    const { order, digits, places } = this;
    const { ranks, starts } = this.spellings;
    let { lowest, highest } = this;
    for (let place = start; place < end; place++) {
      const rank = ranks[starts[order[place]!]! + depth]!;
      digits[place] = rank;
      places[rank]!++;
      if (rank < lowest) lowest = rank;
      if (rank > highest) highest = rank;
    }
    this.lowest = lowest;
    this.highest = highest;
  }

  /** Turns each rank's count into its first place. Returns whether anything has to move. */
  private allot(start: number, depth: number): boolean {
    const { places, parts, lowest, highest } = this;
    for (let rank = lowest, next = start; rank <= highest; rank++) {
      const count = places[rank]!;
      if (count > 1 && rank) parts.push(next, next + count, depth + 1);
      places[rank] = next;
      next += count;
    }
    return lowest < highest;
  }

  private scatter(start: number, end: number): void {
    const { order, digits, spare, places } = this;
    for (let place = start; place < end; place++) spare[places[digits[place]!]!++] = order[place]!;
  }

  private gather(start: number, end: number): void {
    this.order.set(this.spare.subarray(start, end), start);
  }

  private forgetCounts(): void {
    this.places.fill(0, this.lowest, this.highest + 1);
    this.lowest = 255;
    this.highest = 0;
  }
}

export function* presort(order: Uint32Array, texts: string[], language: string): Work<void> {
  const ranks = order.length > 2 ? rankCharacters(order, texts, language) : undefined;
  if (!ranks) return;
  const sort = new RadixSort(order, yield* spell(order, texts, ranks));
  for (let handled = 0; sort.parts.length;) {
    const depth = sort.parts.pop()!;
    const end = sort.parts.pop()!;
    const start = sort.parts.pop()!;
    if (end - start > stride) yield* sort.splitLong(start, end, depth);
    else sort.split(start, end, depth);
    handled += end - start;
    if (handled < stride) continue;
    handled = 0;
    yield;
  }
}
