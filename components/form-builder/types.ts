import type { CmsElement } from '../../src/element/cms-element.js';
import type { SchemaField } from '../../src/forms/schema-types.js';

export type Values = Record<string, unknown>;

/** Gives a form's values after the editor has changed one. */
export type FormReducer = (
  values: Values,
  change: { type: 'change'; name: string; value: unknown },
) => Values;

/** What a field's component is given: the field's schema and state, and these. */
export interface FieldProps extends SchemaField {
  id: string;
  value: unknown;
  /** What is wrong with the value. */
  message?: string;
  onChange(value: unknown): void;
  /** The rendered `children`. */
  content: unknown[];
  /** For an action: validates and submits. */
  onClick(event?: Event): void;
  /** For an action: whether the form is being sent. */
  isBusy: boolean;
}

/** The element, as its parts see it. */
export interface FormBuilder extends CmsElement {
  schemaUrl: string;
  schema?: object;
  identifier: string;
}
