export interface Placement {
  /** Names of other transforms, or `*` for first. */
  before?: string | string[];
  /** Names of other transforms, or `*` for last. */
  after?: string | string[];
}

export type Constraints = Record<'before' | 'after', string[]>;

export function constraintsOf(name: string, placements: Placement[]): Constraints {
  const [before, after] = (['before', 'after'] as const).map((side) => [
    ...new Set(placements.flatMap((each) => each[side] ?? [])),
  ]);
  const all = [...before!, ...after!];
  if (all.includes('*') && all.length > 1)
    throw new Error(`The transform "${name}" has "*" beside another before or after. It has to stand alone.`);
  return { before: before!, after: after! };
}

/** The names in an order that meets all constraints, and otherwise as they were given. Unknown names constrain nothing. */
export function inOrder(transforms: Map<string, Constraints>): string[] {
  const asks = (name: string, side: 'before' | 'after', other: string): boolean => {
    const wanted = transforms.get(name)![side];
    return wanted.includes(other) || (wanted.includes('*') && !transforms.get(other)![side].includes('*'));
  };
  const order = new Set<string>();
  const place = (name: string, waiting: string[]): void => {
    if (waiting.includes(name)) {
      const cycle = [...waiting.slice(waiting.indexOf(name)), name].reverse();
      throw new Error(`These transforms each have to come before the next: ${cycle.join(', ')}.`);
    }
    if (order.has(name)) return;
    for (const other of transforms.keys())
      if (other !== name && (asks(other, 'before', name) || asks(name, 'after', other)))
        place(other, [...waiting, name]);
    order.add(name);
  };
  for (const name of transforms.keys()) place(name, []);
  return [...order];
}
