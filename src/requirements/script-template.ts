import { escapeUnit } from '../values/escape-unit.js';

export type TemplateValues = Record<string, string | number | boolean | null>;

/** With all but letters and digits escaped, text cannot leave a string of any kind of quotes. */
function escapeForScript(value: unknown): string {
  if (typeof value === 'number') return String(value);
  return String(value).replace(/[^a-z\d]/gi, (character) => escapeUnit(character.charCodeAt(0)));
}

/** Replaces each `$Name` that has a value. Others stay, since `$form` is a common name in jQuery code. */
export function fillTemplate(source: string, values: TemplateValues): string {
  return source.replace(/\$(\w+)/g, (placeholder, name: string) =>
    Object.hasOwn(values, name) ? escapeForScript(values[name]) : placeholder,
  );
}
