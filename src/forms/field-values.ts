// What an editor has entered in a form, in a shape that can be compared, stored and put back.
import { create } from '../dom/create.js';
import { all } from '../dom/query.js';
import { tokenInputs } from '../protocol/tokens.js';
import { isCheckable, valuesOf, writeControls } from './control-values.js';
import { controlSelector, type Control } from './entries.js';
import { isEdited, park, rowKeyOf, type RowKey } from './row-inputs.js';

/** A form-associated element that holds its own value, however many inputs it uses to post it. */
export interface CustomField extends HTMLElement {
  readonly name: string;
  readonly value: string | string[];
  restorableState: string;
  /** Whether it has work under way that its value does not show yet. */
  readonly uploading?: boolean;
  /** Whether it only dresses a native input, which is then a control like any other. */
  readonly leavesValueToInput?: boolean;
}

export interface FieldValue {
  values: string[];
  /** A custom field's `restorableState`. */
  state?: string;
  /** Where an input of a server's grid belongs. */
  row?: RowKey;
  /** The pick of a native file input. */
  files?: FileList;
  /** Whether it must never be stored. */
  secret?: boolean;
}

export type FieldValues = Map<string, FieldValue>;

/** Controls that steer the view rather than hold content. */
const untracked =
  '.no-change-track, .no-change-track *, .gridstate, .grid-field__search-holder *, .cms-navigator *, .preview-selector *,' +
  '[type=submit], [type=button], [type=reset], [type=image]';

/** A password stays one while a "show" button has made its type `text`. */
export function isSecret(control: Control): boolean {
  const hints = `${control.type} ${control.name} ${control.getAttribute('autocomplete')}`;
  return /passw(or)?d|one-time-code|\bcc-/i.test(hints) || Boolean(control.closest('[data-no-draft]'));
}

/** `form.elements` itself may be hidden by a field of that name. */
function elementsOf(form: HTMLFormElement): Element[] {
  return [...(Reflect.get(HTMLFormElement.prototype, 'elements', form) as HTMLFormControlsCollection)];
}

export function customFieldsOf(form: HTMLFormElement): CustomField[] {
  return elementsOf(form)
    .filter((element): element is CustomField => 'restorableState' in element)
    .filter(({ leavesValueToInput }) => !leavesValueToInput);
}

function controlsByName(form: HTMLFormElement): Map<string, Control[]> {
  const others = new Set([
    ...tokenInputs(form),
    ...customFieldsOf(form).flatMap((field) => all(field, 'input')),
  ]);
  const groups = new Map<string, Control[]>();
  for (const control of elementsOf(form) as Control[]) {
    if (
      !control.matches(controlSelector) ||
      !control.name ||
      others.has(control) ||
      control.matches(untracked)
    )
      continue;
    if (!groups.has(control.name)) groups.set(control.name, []);
    groups.get(control.name)!.push(control);
  }
  return groups;
}

export function readFields(form: HTMLFormElement, read = valuesOf): FieldValues {
  const fields: FieldValues = new Map();
  for (const [name, controls] of controlsByName(form)) {
    // A grid's inputs come and go with its pages, so they count only once they are edited.
    if (controls.every((control) => control.closest('.grid-field') && !isEdited(control))) continue;
    const files = (controls[0] as HTMLInputElement).files ?? undefined;
    fields.set(name, {
      values: controls.filter((control) => !control.matches('[data-parked]:disabled')).flatMap(read),
      row: rowKeyOf(controls[0]!),
      files,
      secret: Boolean(files) || controls.some(isSecret),
    });
  }
  for (const field of customFieldsOf(form).filter((each) => !each.matches(untracked))) {
    fields.set(field.name, { values: [field.value].flat(), state: field.restorableState });
  }
  return fields;
}

/** The fields that differ from `before`, with the value they have now. One that has gone has no values. */
export function changedFields(before: FieldValues, now: FieldValues): FieldValues {
  // A row's box that has been unticked has no values either, but is there only because it is edited.
  const text = (field: FieldValue | undefined): string => JSON.stringify([field?.values ?? [], !field?.row]);
  const names = [...new Set([...before.keys(), ...now.keys()])];
  const changed = names.filter((name) => text(before.get(name)) !== text(now.get(name)));
  return new Map(changed.map((name) => [name, now.get(name) ?? { values: [] }]));
}

/** Those of `fields` that the form does not hold already. */
export function fieldsNewTo(form: HTMLFormElement, fields: FieldValues): FieldValues {
  const present = readFields(form);
  return changedFields(present, new Map([...present, ...fields]));
}

/** The grid, of those that are not a server's, that posts one of its edits under this name. */
export function gridPosting(form: HTMLFormElement, name: string): HTMLElement | undefined {
  return all(form, 'cms-grid-field[name]:not(:has(.grid-field))').find((grid) =>
    name.startsWith(`${grid.getAttribute('name')}[`),
  );
}

export function serverGridOf(form: HTMLFormElement, [name]: RowKey): Element | undefined {
  return (
    all(form, '.grid-field')
      .find(({ dataset }) => dataset.name === name)
      ?.closest('cms-grid-field') ?? undefined
  );
}

/** A grid has an input for a cell only once that is edited, and a server's grid only for the rows that it shows. */
function addGridInput(form: HTMLFormElement, name: string, { values, row }: FieldValue): Control[] {
  const grid = row ? serverGridOf(form, row) : values.length && gridPosting(form, name);
  if (!grid) return [];
  return row
    ? park(grid, row[1], name, values)
    : [grid.appendChild(create('input', { type: 'hidden', name }))];
}

/** Puts values into the fields of those names, and tells the page of each that this changes. */
export function writeFields(form: HTMLFormElement, fields: FieldValues): void {
  const [controls, customFields] = [controlsByName(form), customFieldsOf(form)];
  for (const [name, field] of fieldsNewTo(form, fields)) {
    const custom = customFields.find((each) => each.name === name);
    // There may be more or fewer values than are parked.
    for (const control of controls.get(name) ?? []) if (control.matches('[data-parked]')) control.remove();
    const shown = controls.get(name)?.filter((control) => control.isConnected);
    const group = shown?.length ? shown : addGridInput(form, name, field);
    if (custom && field.state) custom.restorableState = field.state;
    writeControls(group, field);
    if (field.row && !group.some(isEdited)) group.forEach((control) => (control.dataset.unsaved = ''));
    const target = custom ?? group.find((control) => isCheckable(control) && control.checked) ?? group[0];
    for (const type of ['input', 'change']) target?.dispatchEvent(new Event(type, { bubbles: true }));
  }
}
