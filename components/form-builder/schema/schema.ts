// Reads a FormSchema reply. PHP writes an empty map as an empty list, which spreads to nothing all the same.
import { valuesOf } from '../../../src/arrays.js';
import { parseHtml } from '../../../src/dom/create.js';
import type { SchemaField } from '../../../src/forms/schema-types.js';
import type { Values } from '../types.js';

export interface Schema {
  action?: string;
  method?: string;
  fields: SchemaField[];
  actions: SchemaField[];
}

export interface Notice {
  value: unknown;
  type?: string;
  field?: string | null;
}

export interface SchemaReply {
  schema?: Partial<Schema>;
  state?: { fields?: (Partial<SchemaField> & { message?: Notice | null })[]; messages?: Notice[] };
  errors?: Notice[];
}

const deepest = 20;

export const listOf = <Item>(list: Item[] | null | undefined): Item[] =>
  Array.isArray(list) ? list.filter(Boolean) : [];

export const flatten = (fields: SchemaField[]): SchemaField[] =>
  fields.flatMap((field) => [field, ...flatten(field.children ?? [])]);

/** Whether a field has a value of its own. */
export const holdsValue = ({ schemaType, component, children }: SchemaField): boolean =>
  schemaType !== 'Structural' && component !== 'FormAction' && !children;

export const isLocked = ({ readOnly, disabled }: SchemaField): boolean => Boolean(readOnly || disabled);

/** Those that the editor can see, leaving out what is inside a hidden one. */
export function shownFields(fields: SchemaField[], values: Values): SchemaField[] {
  return fields.flatMap((field) =>
    isShown(field, values) ? [field, ...shownFields(field.children ?? [], values)] : [],
  );
}

export function isShown({ schemaType, extraClass, visibleIf }: SchemaField, values: Values): boolean {
  const isWanted = Object.entries(visibleIf ?? {}).every(
    ([name, value]) => String(values[name]) === String(value),
  );
  return isWanted && schemaType !== 'Hidden' && !extraClass?.split(/\s+/).includes('hide');
}

/** The schema with each field's state laid over it. */
export function schemaIn({ schema, state }: SchemaReply): Schema {
  const states = listOf(state?.fields);
  const merge = (fields: SchemaField[] | undefined, depth: number): SchemaField[] => {
    if (depth > deepest) throw new Error(`The form's fields are nested over ${deepest} deep.`);
    return listOf(fields).map((field) => {
      const name = String(field.name ?? '').replace(/\[\]$/, '');
      const own = states.find(({ id }) => id && id === field.id) ?? states.find((each) => each.name === name);
      const children = field.children && merge(field.children, depth + 1);
      return { ...field, ...own, name, children, data: { ...field.data, ...own?.data } };
    });
  };
  return { ...schema, fields: merge(schema!.fields, 0), actions: merge(schema!.actions, 0) };
}

export function valuesIn({ fields }: Schema): Values {
  return Object.fromEntries(
    flatten(fields)
      .filter(holdsValue)
      .map(({ name, value, schemaType, source }) => {
        // PHP writes a list with gaps in its keys as a map.
        const isKeyedList = schemaType === 'MultiSelect' && source && value && typeof value === 'object';
        return [name, isKeyedList ? valuesOf(value) : (value ?? '')];
      }),
  );
}

const bySchemaType: Record<string, string> = {
  Integer: 'NumberField',
  Decimal: 'NumberField',
  Date: 'DateField',
  Time: 'TimeField',
  Datetime: 'DatetimeField',
  Boolean: 'CheckboxField',
  SingleSelect: 'SingleSelectField',
  MultiSelect: 'CheckboxSetField',
  Hidden: 'HiddenField',
  Structural: 'CompositeField',
};

export const componentOf = ({ component, schemaType }: SchemaField): string =>
  component || (bySchemaType[schemaType ?? ''] ?? 'TextField');

export const noticesOf = (errors: Record<string, string>): Notice[] =>
  Object.entries(errors).map(([field, value]) => ({ field, value, type: 'error' }));

/** Messages and descriptions come as text, or as `{html}`. */
export function textOfNotice(value: unknown): string {
  const markup = (value as { html?: string } | null)?.html;
  return markup === undefined ? String(value ?? '') : (parseHtml(markup).textContent ?? '');
}
