/** A list up to this long is drawn whole, so that the browser can find text in it and print it. */
const mostDrawnWhole = 100;
/** The rows beyond each edge, which are there before a scroll shows them. */
const spareRows = 6;

/** Which rows to draw of a list that has the height of all `count`, each as high as the others. `to` is not one. */
export function rowsInSight(list: Element, viewport: Element, count: number): { from: number; to: number } {
  if (count <= mostDrawnWhole) return { from: 0, to: count };
  const { top, height } = list.getBoundingClientRect();
  if (!height) return { from: 0, to: spareRows };
  const clip = viewport.getBoundingClientRect();
  const rowAt = (y: number, spare: number): number =>
    Math.max(0, Math.min(count, Math.floor(((y - top) / height) * count) + spare));
  return {
    from: rowAt(Math.max(0, clip.top), -spareRows),
    to: rowAt(Math.min(innerHeight, clip.bottom), spareRows + 1),
  };
}

/** Scrolls the viewport alone, and no more than it takes to show that row. */
export function scrollToRow(list: Element, viewport: Element, count: number, index: number): void {
  const { top, height } = list.getBoundingClientRect();
  const clip = viewport.getBoundingClientRect();
  const rowTop = top + (index * height) / count;
  viewport.scrollTop += Math.min(rowTop - clip.top, Math.max(0, rowTop + height / count - clip.bottom));
}
