// The hidden inputs are the field's value. Each also describes its file, so a clone of the markup is complete.
import { create } from '../../../src/dom/create.js';
import { all } from '../../../src/dom/query.js';
import { readJson } from '../../../src/element/warn.js';
import type { StoredFile } from '../../../src/events/event-map.js';
import { stockFiles, type FieldSettings } from '../settings.js';

export function valueInputs(field: Element, valueName: string): HTMLInputElement[] {
  return all<HTMLInputElement>(field, 'input[type=hidden]').filter(
    (input) => input.name === valueName || 'file' in input.dataset,
  );
}

export function readValue(field: Element, { valueName }: FieldSettings): StoredFile[] {
  const inputs = valueInputs(field, valueName);
  const described = inputs.map(
    (input) => readJson(field, 'data-file', input.dataset.file) as StoredFile | undefined,
  );
  return inputs.flatMap(({ value: id }, index) => {
    if (!id) return [];
    const own = described[index];
    // A script that sets an input's value leaves the former file's description behind.
    const fits = own && String(own.id ?? id) === id;
    return { id, ...(fits ? own : stockFiles(field).find((file) => String(file?.id) === id)) };
  });
}

/** Makes the inputs hold `files`. Those that are there already stay in their place. */
export function writeValue(
  field: Element,
  { valueName, disabled }: FieldSettings,
  files: StoredFile[],
): void {
  const inputs = valueInputs(field, valueName);
  inputs.splice(files.length).forEach((surplus) => surplus.remove());
  files.forEach((file, index) => {
    const input = (inputs[index] ??= create('input', { type: 'hidden' }));
    const wanted = { name: valueName, value: String(file.id), 'data-file': JSON.stringify(file) };
    // Pages watch their forms for changes, and a long list is written with every upload that ends.
    for (const [name, value] of Object.entries(wanted))
      if (input.getAttribute(name) !== value) input.setAttribute(name, value);
    input.toggleAttribute('disabled', disabled);
    if (input.parentNode) return;
    if (index) inputs[index - 1]!.after(input);
    else field.prepend(input);
  });
}
