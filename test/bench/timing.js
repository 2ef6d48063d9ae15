// Runs in the page.

/** Called in an animation frame. The priority puts it before whatever a library has put off until after the paint. */
const painted = () => scheduler.postTask(() => {}, { priority: 'user-blocking' });

/** The time from `start` until the first frame in which `isShown` holds has been painted. */
export async function timeUntil(start, isShown) {
  // What is left over from the step before is not this step's.
  await new Promise((resolve) => setTimeout(() => requestIdleCallback(resolve), 500));
  const began = performance.now();
  start();
  do {
    await new Promise(requestAnimationFrame);
    if (performance.now() - began > 60_000) throw new Error(`It never showed: ${isShown}`);
  } while (!isShown());
  await painted();
  return performance.now() - began;
}

/** The function that this returns gives the longest task since, or 0 if none took 50 ms. */
export function watchTasks() {
  const tasks = [];
  const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
  observer.observe({ type: 'longtask' });
  return () => Math.max(0, ...[...tasks, ...observer.takeRecords()].map(({ duration }) => duration));
}
