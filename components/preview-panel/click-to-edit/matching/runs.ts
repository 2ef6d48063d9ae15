// Finds the lines of a value among those of a page. Their order tells them from look-alikes elsewhere.

/** Pairs of a line's index in the value and its place in the page, in order. */
export type Run = [index: number, place: number][];

type PlacesOf = (key: string) => number[];

/** How many lines of the template's own may stand before a short line that still belongs to the run. */
const reach = 8;
/** A key of this length is taken not to occur by chance. */
const distinctive = 20;
const maxStarts = 20;

function extend(keys: string[], placesOf: PlacesOf, start: Run[number], step: 1 | -1): Run {
  const run: Run = [];
  let [lastIndex, lastPlace] = start;
  for (let index = lastIndex + step; index in keys; index += step) {
    const places = placesOf(keys[index]!);
    const place =
      step > 0 ? places.find((each) => each > lastPlace) : places.filter((each) => each < lastPlace).pop();
    if (place === undefined) continue;
    const [skipped, distance] = [Math.abs(index - lastIndex), Math.abs(place - lastPlace)];
    if (distance > skipped + reach && keys[index]!.length < distinctive) continue;
    // As many lines between two matches on both sides are the same lines, changed by a shortcode or a filter.
    if (distance === skipped)
      for (let gap = 1; gap < skipped; gap++) run.push([lastIndex + gap * step, lastPlace + gap * step]);
    run.push([index, place]);
    [lastIndex, lastPlace] = [index, place];
  }
  return run;
}

const spanOf = (run: Run): number => run.at(-1)![1] - run[0]![1];

/** The fullest run, and any as full that lie elsewhere. */
export function runsOf(keys: string[], placesOf: PlacesOf): Run[] {
  const [longest] = keys
    .filter((key) => placesOf(key).length)
    .sort((one, other) => other.length - one.length);
  if (!longest) return [];
  const index = keys.indexOf(longest);
  const runs = placesOf(longest)
    .slice(0, maxStarts)
    .map((place): Run => {
      const start: Run[number] = [index, place];
      return [...extend(keys, placesOf, start, -1).reverse(), start, ...extend(keys, placesOf, start, 1)];
    })
    .filter(
      (run) => run.length === keys.length || run.map(([each]) => keys[each]).join('').length >= distinctive,
    )
    .sort((one, other) => other.length - one.length || spanOf(one) - spanOf(other));
  const taken = new Set<number>();
  return runs.filter((run) => {
    if (run.length < runs[0]!.length || run.some(([, place]) => taken.has(place))) return false;
    run.forEach(([, place]) => taken.add(place));
    return true;
  });
}

/** Where a line is after the text has been edited. One that has changed is found from the last that has not. */
export function placeNow(was: string[], index: number, now: string[]): number {
  for (let known = index; known >= 0; known--) {
    const nth = was.slice(0, known).filter((key) => key === was[known]).length;
    const place = now.flatMap((key, each) => (key === was[known] ? [each] : []))[nth];
    if (place !== undefined) return Math.min(place + index - known, now.length - 1);
  }
  return Math.min(index, now.length - 1);
}
