import { create } from '../dom/create.js';
import type { OptionData } from '../protocol/options.js';
import type { PickerSchema } from '../protocol/picker-schemas.js';

const filledWith = new WeakMap<HTMLSelectElement, string>();

function optionFor({ value, label, disabled = false }: OptionData): HTMLOptionElement {
  return Object.assign(new Option(label, String(value)), { disabled });
}

function writeOptions(select: HTMLSelectElement, options: OptionData[]): void {
  const groups = new Map<string, HTMLElement>();
  select.replaceChildren();
  for (const option of options) {
    const { group } = option;
    if (group && !groups.has(group))
      groups.set(group, select.appendChild(create('optgroup', { label: group })));
    (groups.get(group ?? '') ?? select).append(optionFor(option));
  }
}

/** Gives a `select` the options and the choice of a schema. What a picker has added stays while it is chosen. */
export function fillSelect(
  select: HTMLSelectElement,
  { options, chosen, prompt, isTree }: PickerSchema,
): void {
  const signature = JSON.stringify(options);
  if (filledWith.get(select) !== signature) writeOptions(select, options);
  filledWith.set(select, signature);
  const present = new Map([...select.options].map((option) => [option.value, option]));
  if (prompt === undefined) present.get('')?.remove();
  else if (!present.has('')) select.prepend(new Option(prompt, ''));
  // A picker asks its tree for the title of a node that has none.
  for (const choice of chosen.filter(({ value }) => !present.has(String(value))))
    select.append(optionFor({ ...choice, label: choice.label || (isTree ? '' : String(choice.value)) }));
  const values = new Set(chosen.length ? chosen.map(({ value }) => String(value)) : ['']);
  for (const option of select.options)
    if (option.selected !== values.has(option.value)) option.selected = values.has(option.value);
}
