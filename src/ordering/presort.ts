// A quick guess at a collator's order, from single characters. It knows nothing of accents, case or letters such as
// the Czech "ch". The merge sort that follows asks the collator, so a wrong guess costs time, never correctness.
import { arrayOf } from '../arrays.js';
import { inRanges, stride, type Work } from './slices.js';

const sampleSize = 1000;
const deepest = 48;
const unknownRank = 255;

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

const shiftFor = (depth: number): number => 24 - 8 * (depth % 4);

/** A radix sort from the first character on. Four ranks at a time are packed into a key, to visit each text less often. */
class RadixSort {
  /** Triples of start, end and depth, for the parts that are yet to be sorted. */
  readonly parts: number[];
  private readonly keys: Uint32Array;
  private readonly spareKeys: Uint32Array;
  private readonly spareOrder: Uint32Array;
  private readonly places = new Uint32Array(256);
  private lowest = 255;
  private highest = 0;

  constructor(
    private readonly order: Uint32Array,
    private readonly texts: string[],
    private readonly ranks: Uint8Array,
  ) {
    this.parts = [0, order.length, 0];
    this.keys = new Uint32Array(order.length);
    this.spareKeys = new Uint32Array(order.length);
    this.spareOrder = new Uint32Array(order.length);
  }

  /** Orders a part by the character at `depth`, and notes the smaller parts that this leaves. */
  split(start: number, end: number, depth: number): void {
    if (depth % 4 === 0) this.fillKeys(start, end, depth);
    this.count(start, end, depth);
    if (this.allot(start, depth)) {
      this.scatter(start, end, depth);
      this.gather(start, end);
    }
    this.forgetCounts();
  }

  /** The same, for a part that is too long to do without a pause. */
  *splitLong(start: number, end: number, depth: number): Work<void> {
    const pass = (step: (from: number, to: number, depth: number) => void): Work<void> =>
      inRanges(end - start, (from, to) => step.call(this, start + from, start + to, depth));
    if (depth % 4 === 0) yield* pass(this.fillKeys);
    yield* pass(this.count);
    if (this.allot(start, depth)) {
      yield* pass(this.scatter);
      yield* pass(this.gather);
    }
    this.forgetCounts();
  }

  private fillKeys(start: number, end: number, depth: number): void {
    const { order, texts, ranks, keys } = this;
    for (let place = start; place < end; place++) {
      const text = texts[order[place]!]!;
      let key = 0;
      for (let at = depth; at < depth + 4; at++)
        key = (key << 8) | (at < text.length ? ranks[text.charCodeAt(at)]! : 0);
      keys[place] = key;
    }
  }

  private count(start: number, end: number, depth: number): void {
    const { keys, places } = this;
    const shift = shiftFor(depth);
    let { lowest, highest } = this;
    for (let place = start; place < end; place++) {
      const rank = (keys[place]! >>> shift) & 255;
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
      // Rank 0 is the end of a text.
      if (count > 2 && rank && depth < deepest) parts.push(next, next + count, depth + 1);
      places[rank] = next;
      next += count;
    }
    return lowest < highest;
  }

  private scatter(start: number, end: number, depth: number): void {
    const { order, keys, spareKeys, spareOrder, places } = this;
    const shift = shiftFor(depth);
    for (let place = start; place < end; place++) {
      const target = places[(keys[place]! >>> shift) & 255]!++;
      spareKeys[target] = keys[place]!;
      spareOrder[target] = order[place]!;
    }
  }

  private gather(start: number, end: number): void {
    const { order, keys, spareKeys, spareOrder } = this;
    for (let place = start; place < end; place++) {
      keys[place] = spareKeys[place]!;
      order[place] = spareOrder[place]!;
    }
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
  const sort = new RadixSort(order, texts, ranks);
  for (let handled = 0; sort.parts.length;) {
    const [depth, end, start] = [sort.parts.pop()!, sort.parts.pop()!, sort.parts.pop()!];
    if (end - start > stride) yield* sort.splitLong(start, end, depth);
    else sort.split(start, end, depth);
    handled += end - start;
    if (handled < stride) continue;
    handled = 0;
    yield;
  }
}
