/** The longest that systems allow between the clicks of a double click, in milliseconds. */
const longestGap = 900;

let lastClick = -Infinity;

/** After a click that changes what lies under the pointer. */
export function ignoreSecondClick(): void {
  lastClick = performance.now();
}

export function watchSecondClicks(signal: AbortSignal): void {
  const swallow = (event: MouseEvent): void => {
    if (event.type === 'mousedown' && event.detail === 1) lastClick = -Infinity;
    if (event.detail < 2 || performance.now() - lastClick > longestGap) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  for (const type of ['mousedown', 'click'] as const)
    window.addEventListener(type, swallow, { signal, capture: true });
}
