import { escapeAttribute } from '../../html/tree.js';

/** Escaped HTML. `hono/html` takes it as its own, and the other way round. */
export type Markup = string & { isEscaped: true };

export const raw = (text: string): Markup => Object.assign(new String(text), { isEscaped: true }) as Markup;

function written(value: unknown): string {
  if (Array.isArray(value)) return value.map(written).join('');
  if (value == null || typeof value === 'boolean') return '';
  if (value instanceof Promise) throw new TypeError('Await a promise before it goes in this template.');
  return (value as Markup).isEscaped ? String(value) : escapeAttribute(String(value));
}

/** As in `hono/html`, which is not imported so that the parts without HTTP work without Hono. */
export const html = (strings: TemplateStringsArray, ...values: unknown[]): Markup =>
  raw(strings.map((text, index) => text + written(values[index])).join(''));
