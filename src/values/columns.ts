export const valueTypes = ['text', 'number', 'integer', 'date', 'boolean'] as const;
export type ValueType = (typeof valueTypes)[number];

/** What a grid, and a CSV file for it, know about a column. */
export interface Column {
  /** The key in each row. */
  name: string;
  title?: string;
  type?: ValueType;
  required?: boolean;
  /** The only values allowed. */
  options?: readonly string[];
}

export type Row = Record<string, unknown>;

export const titleOfColumn = ({ title, name }: Column): string => title ?? name;

export const holdsNumbers = (column?: Pick<Column, 'type'>): boolean =>
  column?.type === 'number' || column?.type === 'integer';

/** A value as it is shown, searched and exported. */
export function textOfValue(value: unknown): string {
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? '' : value.toISOString().replace('T00:00:00.000Z', '');
  return String(value ?? '');
}
