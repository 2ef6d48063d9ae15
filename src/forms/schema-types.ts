/** One field of a FormSchema, with its state laid over it. Keys of a component's own pass through. */
export interface SchemaField {
  name: string;
  id?: string;
  /** The `type` of its input. */
  type?: string;
  schemaType?: string | null;
  /** The injector's name for what shows it, in place of the one for its `schemaType`. */
  component?: string | null;
  title?: string | null;
  description?: string | { html?: string } | null;
  rightTitle?: string | null;
  extraClass?: string;
  readOnly?: boolean;
  disabled?: boolean;
  /** Shows it only while these fields have these values. */
  visibleIf?: Record<string, unknown>;
  source?: { value: unknown; title: unknown; disabled?: boolean }[] | null;
  validation?: {
    required?: boolean;
    numeric?: boolean;
    max?: { length?: number };
    min?: { length?: number };
  };
  customValidationMessage?: string;
  attributes?: Record<string, unknown>;
  data?: Record<string, unknown>;
  children?: SchemaField[];
  value?: unknown;
  [key: string]: unknown;
}

/** What `alterSchema` is given. Each method that changes something returns the editor. */
export interface SchemaEditor {
  getValues(): Record<string, unknown>;
  getValue(name: string): unknown;
  getFieldByName(name: string): SchemaField | undefined;
  updateField(name: string, changes: Partial<SchemaField>): SchemaEditor;
  updateFields(changes: Record<string, Partial<SchemaField>>): SchemaEditor;
  mutateField(name: string, mutate: (field: SchemaField) => SchemaField | void): SchemaEditor;
  setFieldComponent(name: string, component: string): SchemaEditor;
  setFieldClass(name: string, className: string, isActive?: boolean): SchemaEditor;
  /** The changes count whether or not this is returned. */
  getState(): { fields: SchemaField[]; actions: SchemaField[] };
}

/** What `addValidation` is given. */
export interface Validation {
  addError(name: string, message: string): Validation;
  getState(): Record<string, string>;
}
