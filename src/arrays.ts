// In place of the built-ins that Prototype replaces or deletes. See docs/old-pages.md.

/** What `make` gives for each index below `length`. Prototype's `Array.from` ignores a map function. */
export function arrayOf<Item>(length: number, make: (index: number) => Item): Item[] {
  const items: Item[] = [];
  for (let index = 0; index < length; index++) items.push(make(index));
  return items;
}

/** For what cannot be spread, such as a set of jQuery 1.7. */
export function itemsOf<Item>(list: ArrayLike<Item>): Item[] {
  return arrayOf(list.length, (index) => list[index]!);
}

/** Prototype deletes the `entries` of arrays. */
export function withIndexes<Item>(items: readonly Item[]): [number, Item][] {
  return items.map((item, index) => [index, item]);
}

/** Prototype's `Object.values` lists inherited members too, which for an array are its own methods. */
export function valuesOf(object: object): unknown[] {
  return Object.entries(object).map(([, value]) => value);
}
