// The components of fields whose value is chosen from a list.
import { html, nothing, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { fillSelect } from '../../../src/forms/fill-select.js';
import { pickerSchemaOf, type PickerSchema } from '../../../src/protocol/picker-schemas.js';
import { isLocked } from '../schema/schema.js';
import type { FieldProps } from '../types.js';
import { describedBy, holder, invalid } from './holder.js';

/** A longer list is worth searching. */
const longestPlainList = 10;

/** Turns what is chosen into the field's value. */
type ValueOf = (chosen: HTMLOptionElement[], schema: PickerSchema) => unknown;

const plainValue: ValueOf = (chosen, { multiple }) =>
  multiple ? chosen.map(({ value }) => value) : (chosen[0]?.value ?? '');

const idList: ValueOf = (chosen) => chosen.map(({ value }) => value).join();

const labelledValue: ValueOf = (chosen, { multiple }) => {
  const entries = chosen.map(({ value, text }) => ({ value, label: text }));
  return multiple ? entries : (entries[0] ?? '');
};

function select(props: FieldProps, schema: PickerSchema, valueOf: ValueOf): TemplateResult {
  const change = ({ target }: Event): void => {
    const chosen = [...(target as HTMLSelectElement).selectedOptions].filter(({ value }) => value);
    props.onChange(valueOf(chosen, schema));
  };
  // The options are not Lit's, since a picker adds and removes some.
  const fill = (element?: Element): void => {
    if (!(element instanceof HTMLSelectElement)) return;
    fillSelect(element, schema);
    element.closest('cms-picker')?.requestUpdate?.();
  };
  return html`<select
    id=${props.id}
    name=${props.name}
    aria-required=${props.validation?.required ? 'true' : nothing}
    aria-invalid=${invalid(props)}
    aria-describedby=${describedBy(props)}
    ?multiple=${schema.multiple}
    ?disabled=${isLocked(props)}
    @change=${change}
    ${ref(fill)}
  ></select>`;
}

function picker(props: FieldProps, valueOf: ValueOf): TemplateResult {
  const schema = pickerSchemaOf(props);
  const { fetchOptions, fetchNodes } = props.data ?? {};
  return holder(
    props,
    html`<cms-picker
      src=${schema.src ?? nothing}
      ?tree=${schema.isTree}
      ?creatable=${schema.isCreatable}
      .fetchOptions=${typeof fetchOptions === 'function' ? fetchOptions : undefined}
      .fetchNodes=${typeof fetchNodes === 'function' ? fetchNodes : undefined}
      >${select(props, schema, valueOf)}</cms-picker
    >`,
  );
}

function SingleSelectField(props: FieldProps): TemplateResult {
  const schema = pickerSchemaOf(props);
  if (schema.options.length > longestPlainList) return picker(props, plainValue);
  return holder(props, select(props, schema, plainValue));
}

export const selects = {
  SingleSelectField,
  PickerField: (props: FieldProps) => picker(props, plainValue),
  ListboxField: (props: FieldProps) => picker({ ...props, multi: true }, plainValue),
  TagField: (props: FieldProps) => picker(props, plainValue),
  TreeDropdownField: (props: FieldProps) => picker(props, idList),
  SearchableDropdownField: (props: FieldProps) => picker(props, props.source ? plainValue : labelledValue),
};
