import type { Entry } from '../../../src/forms/entries.js';
import type { Values } from '../types.js';
import { flatten, holdsValue, isLocked, type Schema } from '../schema/schema.js';

export const isTicked = (value: unknown): boolean => Boolean(value) && value !== '0';

/** A value as PHP reads it from a form: lists with `[]`, maps with their keys, and an empty list as an empty text. */
export function entriesOf(name: string, value: unknown): Entry[] {
  if (typeof value === 'boolean') return [[name, value ? '1' : '0']];
  if (typeof value !== 'object' || !value) return [[name, String(value ?? '')]];
  const entries = Array.isArray(value)
    ? value.flatMap((each, index) => entriesOf(`${name}[${typeof each === 'object' ? index : ''}]`, each))
    : Object.entries(value).flatMap(([key, each]) => entriesOf(`${name}[${key}]`, each));
  return entries.length ? entries : [[name, '']];
}

export function formEntriesOf({ fields }: Schema, values: Values): Entry[] {
  const posted = flatten(fields).filter((field) => holdsValue(field) && !isLocked(field));
  return posted.flatMap(({ name }) => entriesOf(name, values[name]));
}
