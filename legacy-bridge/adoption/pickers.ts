import { create } from '../../src/dom/create.js';
import { readJson } from '../../src/element/warn.js';

type Picked = { value?: unknown; id?: unknown; label?: string; title?: string };

interface Described {
  name?: string;
  value?: Picked | Picked[] | null;
  data?: { valueObject?: Picked; valueObjects?: Picked[]; emptyString?: string };
}

/**
 * The stock client draws these pickers, and posts their value. Saving without it would empty the relation, so it
 * is shown read-only and posted as it is.
 */
export function keepPickerValue(picker: HTMLElement): void {
  const [schema, state] = (['schema', 'state'] as const).map(
    (key) => readJson(picker, key, picker.dataset[key]) as Described | undefined,
  );
  const { valueObjects, valueObject } = { ...schema?.data, ...state?.data };
  const value = state?.value ?? schema?.value;
  const picked = [valueObjects ?? valueObject ?? (typeof value === 'object' ? value : null) ?? []].flat();
  if (schema?.name && !picker.querySelector('input'))
    picker.append(
      ...picked.map((each) =>
        create('input', { type: 'hidden', name: schema.name!, value: String(each.value ?? each.id ?? each) }),
      ),
    );
  const text = picked.map((each) => each.label ?? each.title ?? each).join(', ') || '–';
  const label = picker.closest('.form-group')?.querySelector('label')?.textContent ?? '';
  picker.classList.add('cms-kept');
  picker.append(create('input', { class: 'text', readonly: '', value: text, 'aria-label': label }));
}
