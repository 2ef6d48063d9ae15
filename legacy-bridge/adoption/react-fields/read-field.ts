// What the server says of a field that the stock client would draw with React.
import { all, textOf } from '../../../src/dom/query.js';
import { readJson } from '../../../src/element/warn.js';
import { controlSelector, type Control } from '../../../src/forms/entries.js';

export type Json = Record<string, unknown>;

export interface ReactField {
  /** Where the stock client would draw it. */
  element: HTMLElement;
  component: string;
  /** The name that it is posted under. */
  name: string;
  label: string;
  schema: Json;
  state: Json;
  /** The controls that the server has rendered in or beside it. */
  controls: Control[];
}

export const objectOf = (value: unknown): Json => (typeof value === 'object' && value ? (value as Json) : {});

export const listOf = (value: unknown): unknown[] => [value ?? []].flat();

/** Texts and numbers as text. Anything else is no value that can be posted or shown. */
export const scalarOf = (value: unknown): string | undefined =>
  typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;

/** The controls in `scope` that post the field called `name`, as a whole or in parts such as `name[Amount]`. */
export function controlsNamed(scope: ParentNode, name: string): Control[] {
  const base = name.replace(/\[\]$/, '');
  return all<Control>(scope, controlSelector).filter(
    (each) => each.name && (each.name === base || each.name.startsWith(`${base}[`)),
  );
}

export const namedControlsIn = (element: Element): Control[] => all(element, `:is(${controlSelector})[name]`);

/** Tabs and groups of fields have the class `field` too, but are no field's own holder. */
function holderOf(element: Element): Element | undefined {
  const nearest = element.closest('.field');
  return nearest?.matches(':not(.grid-field, .CompositeField)') ? nearest : undefined;
}

/** Other things have a `data-schema` too, such as a grid's tools. */
function isField(element: HTMLElement, schema: Json): boolean {
  if (schema.schemaType === 'Structural') return false;
  if ('component' in schema || element.matches('[name], [data-schema-component]')) return true;
  return holderOf(element) !== undefined;
}

function componentOf(element: HTMLElement, schema: Json): string {
  // Elemental names none.
  if (element.matches('.element-editor__container')) return 'ElementEditor';
  return scalarOf(schema.component) ?? element.dataset.schemaComponent ?? '';
}

function nameOf(element: HTMLElement, schema: Json): string {
  const { fieldId } = element.dataset;
  const namer = fieldId ? element.parentElement?.querySelector(`#${CSS.escape(fieldId)}`) : element;
  return scalarOf(schema.name) ?? namer?.getAttribute('name') ?? '';
}

export function readField(element: HTMLElement): ReactField | undefined {
  const schema = objectOf(readJson(element, 'data-schema', element.dataset.schema));
  if (!isField(element, schema)) return undefined;
  const state = objectOf(readJson(element, 'data-state', element.dataset.state));
  const [component, name] = [componentOf(element, schema), nameOf(element, schema)];
  const shownLabel = textOf(holderOf(element)?.querySelector('label'));
  const label = scalarOf(schema.title) || shownLabel || name || component;
  const controls = name ? controlsNamed(element.parentNode!, name) : namedControlsIn(element);
  return { element, component, name, label, schema, state, controls };
}
