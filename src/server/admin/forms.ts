// Reading what the kit posts.
import type { Context } from 'hono';
import { Refusal } from '../refusal.js';

export async function postedForm(c: Context): Promise<FormData> {
  try {
    return await c.req.formData();
  } catch {
    throw new Refusal('The request is not a form.');
  }
}

/** Postgres cannot store or compare a NUL. */
export const storable = (text: string): string => text.replaceAll('\0', '\ufffd');

/** A text field of a form, trimmed, and empty if it is missing. */
export function textField(form: FormData, name: string): string {
  const value = form.get(name);
  return typeof value === 'string' ? storable(value).trim() : '';
}

export function jsonList(form: FormData, name: string): unknown[] {
  try {
    const list: unknown = JSON.parse(textField(form, name));
    if (Array.isArray(list)) return list;
  } catch {
    // Refused below, like JSON of another shape.
  }
  throw new Refusal(`${name} must be a JSON list.`);
}
