// Runs what modules have added with `update.form.alterSchema` and `update.form.addValidation`.
import type { SchemaEditor, SchemaField, Validation } from '../../../src/forms/schema-types.js';
import { registry } from '../../../src/injector/registry.js';
import { reportFault } from '../../../src/injector/transforms.js';
import type { Values } from '../types.js';
import { flatten, type Schema } from './schema.js';

type Steps<Args extends unknown[]> = [label: string, step: (...args: Args) => unknown][];

const copyOf = (fields: SchemaField[]): SchemaField[] =>
  fields.map((field) => ({
    ...field,
    data: { ...field.data },
    children: field.children && copyOf(field.children),
  }));

function editorOf(schema: Schema, values: Values): SchemaEditor {
  const editor: SchemaEditor = {
    getValues: () => ({ ...values }),
    getValue: (name) => values[name],
    getState: () => schema,
    getFieldByName: (name) =>
      flatten([...schema.fields, ...schema.actions]).find((field) => field.name === name),
    mutateField(name, mutate) {
      const field = editor.getFieldByName(name);
      if (field) Object.assign(field, mutate(field));
      return editor;
    },
    updateField: (name, changes) => editor.mutateField(name, (field) => ({ ...field, ...changes })),
    updateFields: (all) =>
      Object.entries(all).reduce((_editor, [name, changes]) => editor.updateField(name, changes), editor),
    setFieldComponent: (name, component) => editor.updateField(name, { component }),
    setFieldClass: (name, className, isActive = true) =>
      editor.mutateField(name, (field) => {
        const others = (field.extraClass ?? '')
          .split(/\s+/)
          .filter((each) => !className.split(' ').includes(each));
        field.extraClass = [...others, ...(isActive ? [className] : [])].join(' ').trim();
      }),
  };
  return editor;
}

/** Each step works on a copy, so that one that fails halfway leaves nothing behind. */
export function altered(schema: Schema, values: Values, context: string): Schema {
  return registry.get<Steps<[SchemaEditor]>>('FormAlterations', context).reduce((before, [label, alter]) => {
    const copy = { ...before, fields: copyOf(before.fields), actions: copyOf(before.actions) };
    try {
      alter(editorOf(copy, values));
      return copy;
    } catch (error) {
      reportFault(label, error);
      return before;
    }
  }, schema);
}

/** Adds to `errors`. A field keeps its first. */
export function addOwnErrors(errors: Record<string, string>, values: Values, context: string): void {
  const validation: Validation = {
    addError: (name, message) => ((errors[name] ??= String(message)), validation),
    getState: () => errors,
  };
  for (const [label, validate] of registry.get<Steps<[Values, Validation]>>('FormValidations', context)) {
    try {
      const returned = validate({ ...values }, validation) ?? {};
      for (const [name, message] of Object.entries(returned))
        if (message && typeof message === 'string') validation.addError(name, message);
    } catch (error) {
      reportFault(label, error);
    }
  }
}
