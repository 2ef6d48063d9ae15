import type { Grid } from './types.js';

/** The browser forgets how far a box was scrolled when that is moved in the page, before the element hears of it. */
export function keepScroll(grid: Grid): void {
  let scrolled: { box: Element; top: number; left: number } | undefined;
  const note = ({ target }: Event): void => {
    const box = target as Element;
    if (box === grid || box === grid.viewport) scrolled = { box, top: box.scrollTop, left: box.scrollLeft };
  };
  grid.addController({
    hostConnected() {
      scrolled?.box.scroll({ top: scrolled.top, left: scrolled.left, behavior: 'instant' });
      for (const target of [grid, grid.renderRoot])
        target.addEventListener('scroll', note, { capture: true, signal: grid.whileConnected });
    },
  });
}
