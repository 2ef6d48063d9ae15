/** Browsers cap the height of a box, Firefox at about 17 million pixels. */
const tallest = 8_000_000;

/** At either end, scrolling stays one to one for this far, so that the first and last rows sit exactly. */
const edge = 4000;

const spareRows = 4;

export interface Metrics {
  count: number;
  rowHeight: number;
  headerHeight: number;
  viewHeight: number;
  scrollTop: number;
}

/** The rows to draw, and the empty space above and below them. */
export interface RowWindow {
  first: number;
  end: number;
  above: number;
  below: number;
}

/** Maps a distance along one length to the matching distance along another. */
function rescale(distance: number, from: number, to: number): number {
  if (from === to || distance <= edge) return distance;
  if (distance >= from - edge) return to - (from - distance);
  return edge + ((distance - edge) * (to - 2 * edge)) / (from - 2 * edge);
}

/** How far the box can scroll, and how far it could if it were as tall as its rows. */
function extents({ count, rowHeight, headerHeight, viewHeight }: Metrics): [real: number, full: number] {
  const height = count * rowHeight;
  return [Math.min(height, tallest) + headerHeight - viewHeight, height + headerHeight - viewHeight];
}

export function windowAt(metrics: Metrics): RowWindow {
  const { count, rowHeight, viewHeight } = metrics;
  const [real, full] = extents(metrics);
  const scrollTop = Math.max(0, Math.min(metrics.scrollTop, real));
  const offset = rescale(scrollTop, real, full);
  const first = Math.max(0, Math.floor(offset / rowHeight) - spareRows);
  const end = Math.min(count, Math.ceil((offset + viewHeight) / rowHeight) + spareRows);
  const above = scrollTop - (offset - first * rowHeight);
  return {
    first,
    end,
    above,
    below: Math.max(0, Math.min(count * rowHeight, tallest) - above - (end - first) * rowHeight),
  };
}

/** The scroll position at which a row is in the middle of the view. */
export function scrollTopFor(index: number, metrics: Metrics): number {
  const [real, full] = extents(metrics);
  return rescale(Math.max(0, index * metrics.rowHeight - metrics.viewHeight / 2), full, real);
}
