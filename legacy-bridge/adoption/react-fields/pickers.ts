// The stock pickers, on `cms-picker`. Each posts what the stock client does.
import { create } from '../../../src/dom/create.js';
import { all } from '../../../src/dom/query.js';
import type { Control } from '../../../src/forms/entries.js';
import { fillSelect } from '../../../src/forms/fill-select.js';
import type { SchemaField } from '../../../src/forms/schema-types.js';
import { pickerSchemaOf, type PickerSchema } from '../../../src/protocol/picker-schemas.js';
import { wrap } from '../../../src/enhance/wrap.js';
import { objectOf, scalarOf, type ReactField } from './read-field.js';

function schemaOf({ schema, state }: ReactField): PickerSchema {
  const data = { ...objectOf(schema.data), ...objectOf(state.data) };
  return pickerSchemaOf({ ...state, ...schema, data } as unknown as SchemaField);
}

function addPicker(
  { element, label, schema: { placeholder } }: ReactField,
  schema: PickerSchema,
): HTMLSelectElement {
  const select = element.appendChild(element.ownerDocument.createElement('select'));
  Object.assign(select, { id: `${element.id}_Choice`, multiple: schema.multiple });
  const caption = element
    .closest('.field')
    ?.querySelector<HTMLLabelElement>(`label[for="${CSS.escape(element.id)}"]`);
  if (caption) caption.htmlFor = select.id;
  else select.ariaLabel = element.closest('li')?.querySelector('label')?.textContent!.trim() || label;
  fillSelect(select, schema);
  // So that they count as what the server has rendered.
  for (const option of select.selectedOptions) option.defaultSelected = true;
  wrap('cms-picker', [select], {
    src: schema.src,
    tree: schema.isTree,
    creatable: schema.isCreatable,
    placeholder: scalarOf(placeholder),
  });
  return select;
}

/** The server's hidden input stays the value, for the scripts that read and set it. */
function showTree(field: ReactField, input: Control): void {
  const read = (): string[] => input.value.split(',').filter((id) => Number(id));
  const given = schemaOf(field);
  const known = new Map(given.chosen.map((each) => [String(each.value), each]));
  const schema = (): PickerSchema => ({
    ...given,
    prompt: given.multiple ? undefined : '',
    chosen: read().map((value) => known.get(value) ?? { value, label: '' }),
  });
  const select = addPicker(field, schema());
  select.after(input);
  input.ariaLabel = field.label;
  select.addEventListener('change', () => {
    const ids = [...select.selectedOptions].map(({ value }) => Number(value)).filter(Boolean);
    input.value = ids.sort((one, other) => one - other).join() || (select.multiple ? '' : '0');
    input.dispatchEvent(new Event('change', { bubbles: true }));
  });
  new MutationObserver(() => fillSelect(select, schema())).observe(input, { attributeFilter: ['value'] });
}

function showChoices(field: ReactField): void {
  const schema = schemaOf(field);
  // The order of the choices may be stored, so the chosen come first, and each new one after them.
  if (schema.multiple)
    schema.options = [
      ...schema.chosen,
      ...schema.options.filter((each) => !schema.chosen.includes(each)),
    ].map((each) => ({
      ...each,
      label: each.label || String(each.value),
    }));
  const select = addPicker(field, schema);
  select.name = field.name;
  // A new record has nothing to empty, and the server stores it and then fails over a searchable list's empty value.
  const isOfNewRecord = field.element.closest('form[action*="/item/new/"]') && field.component !== 'TagField';
  if (!select.multiple || isOfNewRecord) return;
  // A list with no choice is posted as one empty value.
  const none = create('input', { type: 'hidden', class: 'no-change-track', name: field.name });
  let before = [...select.selectedOptions];
  const follow = (): void => {
    for (const option of all<HTMLOptionElement>(select, ':checked').filter(
      (each) => !before.includes(each),
    )) {
      const last = before.filter(({ selected }) => selected).at(-1);
      if (last) last.after(option);
      before.push(option);
    }
    before = [...select.selectedOptions];
    none.disabled = before.length > 0;
  };
  field.element.append(none);
  select.addEventListener('change', follow);
  follow();
}

export const isPicker = ({ component }: ReactField): boolean =>
  /^(Tag|SearchableDropdown|TreeDropdown)Field$/.test(component);

export function showPicker(field: ReactField): void {
  if (field.component === 'TreeDropdownField') showTree(field, field.controls[0]!);
  else showChoices(field);
}
