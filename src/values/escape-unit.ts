/** A UTF-16 unit as `\uXXXX`, which scripts, JSON and patterns all read. */
export const escapeUnit = (unit: number): string => `\\u${unit.toString(16).padStart(4, '0')}`;
