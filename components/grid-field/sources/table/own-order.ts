// A table's own order, which has to follow the page when that adds, removes or moves rows.

/** `order` with the items of `moved` in that sequence, in the places that they have between them. */
export function withMoved<Item>(order: Item[], moved: Item[]): Item[] {
  const isMoved = new Set(moved);
  let next = 0;
  return order.map((item) => (isMoved.has(item) ? moved[next++]! : item));
}

/** `order` with each item that only `present` has behind the one that it follows there. What is appended stays last. */
export function withAdded<Item>(order: Item[], present: Item[]): Item[] {
  const followers = new Map(order.map((item): [Item | undefined, Item[]] => [item, []]));
  const lastKnown = present.findLastIndex((item) => followers.has(item));
  const first: Item[] = [];
  let run = first;
  for (const item of present.slice(0, lastKnown + 1)) {
    if (followers.has(item)) run = followers.get(item)!;
    else run.push(item);
  }
  return [
    ...first,
    ...order.flatMap((item) => [item, ...followers.get(item)!]),
    ...present.slice(lastKnown + 1),
  ];
}
