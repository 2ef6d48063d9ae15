// What the schema of a field with choices says, be it ours or one of Silverstripe's pickers.
import type { SchemaField } from '../forms/schema-types.js';
import type { OptionData } from './options.js';

export interface PickerSchema {
  /** Those that are listed. */
  options: OptionData[];
  /** A label is empty if the schema does not give it. */
  chosen: OptionData[];
  multiple: boolean;
  src?: string;
  isTree: boolean;
  isCreatable: boolean;
  /** The text of the empty option. Undefined if there is to be none. */
  prompt?: string;
}

type Entry = Record<string, unknown>;

const entriesIn = (given: unknown): unknown[] => [given ?? []].flat().filter((each) => each !== null);
const textIn = (given: unknown): string | undefined => (typeof given === 'string' && given) || undefined;

function optionOf(given: unknown): OptionData {
  if (typeof given !== 'object') return { value: String(given), label: '' };
  const entry = given as Entry;
  return {
    value: String(entry.value ?? entry.Value ?? entry.id ?? ''),
    label: String(entry.label ?? entry.title ?? entry.Title ?? ''),
    group: textIn(entry.group),
    disabled: Boolean(entry.disabled),
  };
}

export function pickerSchemaOf(field: SchemaField): PickerSchema {
  const { component, data = {} } = field;
  const isTree = component === 'TreeDropdownField' || Boolean(data.tree);
  const multiple = Boolean(field.multi ?? data.multiple ?? field.schemaType === 'MultiSelect');
  // These call "no record" 0.
  const isNone = ({ value }: OptionData): boolean =>
    value === '' || (value === '0' && /^(Tree|Searchable)Dropdown/.test(component ?? ''));
  const listed = entriesIn(field.source ?? field.options).map(optionOf);
  const described = entriesIn(data.valueObjects ?? data.valueObject).map(optionOf);
  const isIdList = isTree && multiple && typeof field.value === 'string';
  const values = isIdList ? (field.value as string).split(',') : field.value;
  const chosen = (field.value === 'unchanged' && isIdList ? described : entriesIn(values).map(optionOf))
    .filter((option) => !isNone(option))
    .map((option) => [...listed, ...described].find(({ value }) => value === option.value) ?? option);
  const src = textIn(data.urlTree ?? data.src ?? (field.lazyLoad === false ? undefined : field.optionUrl));
  const canBeEmpty = data.hasEmptyDefault || field.clearable || !chosen.length;
  const prompt = textIn(data.emptyString ?? field.placeholder) ?? '';
  return {
    options: listed.filter((option) => !isNone(option)),
    chosen,
    multiple,
    src,
    isTree,
    isCreatable: Boolean(field.creatable ?? data.creatable),
    prompt: listed.find(isNone)?.label ?? (canBeEmpty && !multiple ? prompt : undefined),
  };
}
