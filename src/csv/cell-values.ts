import type { MessageKey } from '../translations/english.js';
import { holdsNumbers, type Column } from '../values/columns.js';
import { parseDate } from '../values/dates.js';
import { fold } from '../values/fold.js';
import { parseNumber } from '../values/numbers.js';
import type { Conventions } from './conventions.js';

export type CellValue = string | number | boolean | null;

const yes = /^(1|y|yes|true|x|ja|wahr|oui|vrai|si|verdadero)$/;
const no = /^(0|n|no|false|nein|falsch|non|faux|falso)$/;

/** Takes off the apostrophe with which an export keeps text from being run as a formula. */
export const unguarded = (text: string): string => text.replace(/^'(?='*\s*[=+\-@])/, '');

/** A cell's value, or the message that says why it has none. A date becomes `YYYY-MM-DD`, and a blank null. */
export function readCell(
  text: string,
  column: Column,
  conventions: Conventions,
  language: string,
): { value: CellValue } | MessageKey {
  const { type, options, required } = column;
  if (!text) return required ? 'csvRequired' : { value: null };
  if (options) {
    const value = options.find((option) => fold(option) === fold(text));
    return value === undefined ? 'csvNotOption' : { value };
  }
  if (holdsNumbers(column)) {
    const value = parseNumber(text, conventions.decimalMark);
    if (value === undefined) return 'csvNotNumber';
    return type === 'integer' && !Number.isSafeInteger(value) ? 'csvNotInteger' : { value };
  }
  if (type === 'date') {
    const date = parseDate(text, conventions.dateOrder, language);
    return date ? { value: new Date(date.day).toISOString().slice(0, 10) } : 'csvNotDate';
  }
  if (type === 'boolean')
    return yes.test(fold(text)) || no.test(fold(text)) ? { value: yes.test(fold(text)) } : 'csvNotBoolean';
  return { value: text.normalize() };
}
