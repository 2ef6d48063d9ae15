export const isSameList = <Item>(one: Item[], other: Item[]): boolean =>
  one.length === other.length && one.every((item, index) => item === other[index]);
