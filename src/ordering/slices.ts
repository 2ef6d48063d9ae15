/** A long computation that yields wherever it may be paused. */
export type Work<T> = Generator<void, T, void>;

/** How many cheap steps a loop takes between two chances to pause. */
export const stride = 4096;

const sliceMilliseconds = 12;

/** A message, because a timer would be slowed to one a second in a background tab. */
function nextTask(): Promise<unknown> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(null);
  });
}

/** Runs `work` in slices, between which the browser can paint and take input. */
export async function inSlices<T>(work: Work<T>, signal?: AbortSignal): Promise<T> {
  for (let deadline = performance.now() + sliceMilliseconds; ;) {
    const step = work.next();
    if (step.done) return step.value;
    if (performance.now() < deadline) continue;
    await nextTask();
    signal?.throwIfAborted();
    deadline = performance.now() + sliceMilliseconds;
  }
}

/** Calls `run` for one range of 0 to `count` after another. The hot loop stays outside the generator, where it is faster. */
export function* inRanges(count: number, run: (from: number, to: number) => void): Work<void> {
  for (let from = 0; from < count; from += stride) {
    run(from, Math.min(count, from + stride));
    yield;
  }
}
