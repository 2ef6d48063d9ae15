import type { SchemaField } from '../../../src/forms/schema-types.js';
import { pageLanguage, t } from '../../../src/translations/translate.js';
import { decimalMarkOf, parseNumber } from '../../../src/values/numbers.js';
import type { Values } from '../types.js';
import { entriesOf, isTicked } from './entries.js';
import { holdsValue, isLocked, shownFields, type Schema } from '../schema/schema.js';

function faultOf(field: SchemaField, value: unknown): string | undefined {
  const { validation, schemaType, type } = field;
  const text = entriesOf(field.name, value)
    .map(([, each]) => each)
    .join('')
    .trim();
  if (schemaType === 'Boolean' ? !isTicked(value) : !text)
    return validation?.required ? t('schemaRequired') : undefined;
  // Servers count characters, not UTF-16 units.
  const [{ length }, most, least] = [[...text], validation?.max?.length, validation?.min?.length];
  if (most && length > most) return t('schemaTooLong', { count: most });
  if (least && length < least) return t('schemaTooShort', { count: least });
  const isNumber = (parseNumber(text, decimalMarkOf(pageLanguage())) ?? parseNumber(text, '.')) !== undefined;
  if ((validation?.numeric || /Integer|Decimal/.test(schemaType ?? '')) && !isNumber)
    return t('schemaNotNumber');
  return type === 'email' && !/^[^\s@]+@[^\s@]+$/.test(text) ? t('schemaNotEmail') : undefined;
}

/** What the schema's own rules find, by field name. The editor could not mend a field that is hidden or locked. */
export function errorsIn(schema: Schema, values: Values): Record<string, string> {
  const errors: Record<string, string> = Object.create(null);
  for (const field of shownFields(schema.fields, values).filter(holdsValue)) {
    const fault = !isLocked(field) && faultOf(field, values[field.name]);
    if (fault) errors[field.name] = field.customValidationMessage || fault;
  }
  return errors;
}
