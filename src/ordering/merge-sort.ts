import { inRanges, stride, type Work } from './slices.js';

/** Never zero for two different indexes, which is what makes the result stable. */
export type Compare = (one: number, other: number) => number;

/** The first place from `low` at which `order` has an index that sorts after `pivot`. */
function placeAfter(order: Uint32Array, low: number, high: number, pivot: number, compare: Compare): number {
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (compare(order[middle]!, pivot) > 0) high = middle;
    else low = middle + 1;
  }
  return low;
}

class Merger {
  /** Comparisons since the last pause. */
  steps = 0;
  private readonly spare: Uint32Array;
  private left = 0;
  private leftEnd = 0;
  private right = 0;
  private rightEnd = 0;
  private target = 0;

  constructor(
    private readonly order: Uint32Array,
    private readonly compare: Compare,
  ) {
    this.spare = new Uint32Array(order.length);
  }

  /** Sets up the merging of two neighbouring runs. Only the part in which they overlap has to move. */
  begin(low: number, middle: number, high: number): void {
    const { order, compare, spare } = this;
    this.steps++;
    if (compare(order[middle - 1]!, order[middle]!) < 0) return;
    const start = placeAfter(order, low, middle - 1, order[middle]!, compare);
    for (let place = start; place < middle; place++) spare[place] = order[place]!;
    this.left = this.target = start;
    this.leftEnd = this.right = middle;
    this.rightEnd = high;
  }

  /** Merges until it is done or has used up its steps. Returns whether it is done. */
  proceed(): boolean {
    const { order, compare, spare, leftEnd, rightEnd } = this;
    let { left, right, target, steps } = this;
    for (; left < leftEnd && steps < stride; steps++) {
      order[target++] =
        right < rightEnd && compare(spare[left]!, order[right]!) > 0 ? order[right++]! : spare[left++]!;
    }
    this.left = left;
    this.right = right;
    this.target = target;
    this.steps = steps;
    return steps < stride;
  }
}

/** The place at which each stretch that is in order already begins, and last the end. */
function* findRuns(order: Uint32Array, compare: Compare): Work<number[]> {
  const bounds = [0];
  yield* inRanges(order.length - 1, (from, to) => {
    for (let place = from; place < to; place++)
      if (compare(order[place]!, order[place + 1]!) > 0) bounds.push(place + 1);
  });
  bounds.push(order.length);
  return bounds;
}

/** Sorts indexes in place. On a list that is nearly in order, it takes little more than one comparison for each. */
export function* mergeSort(order: Uint32Array, compare: Compare): Work<void> {
  const bounds = yield* findRuns(order, compare);
  const runs = bounds.length - 1;
  const merger = new Merger(order, compare);
  for (let width = 1; width < runs; width *= 2) {
    for (let low = 0; low + width < runs; low += 2 * width) {
      merger.begin(bounds[low]!, bounds[low + width]!, bounds[Math.min(low + 2 * width, runs)]!);
      while (!merger.proceed()) {
        merger.steps = 0;
        yield;
      }
    }
  }
}
