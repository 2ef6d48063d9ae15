// What an editor has entered in a form, in a shape that can be compared, stored and put back.
import { create } from '../dom/create.js';
import { all } from '../dom/query.js';
import { safely } from '../dom/safely.js';
import { tokenInputs } from '../protocol/tokens.js';
import { isSameList } from '../values/lists.js';
import { isCheckable, writeControls } from './control-values.js';
import { controlSelector, type Control } from './entries.js';
import { addRowFor, rowIdsIn } from './numbered-rows.js';
import { isEdited, park, rowKeyOf, type RowKey } from './row-inputs.js';
import { enteredValuesOf, writeWidget } from './widgets.js';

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
  /** For a field of a numbered row: the id of the record in that row, which is empty if it is new. */
  rowId?: string;
  /** Whether it has only come along with a new row, and says nothing. */
  isFiller?: boolean;
  /** The pick of a native file input. */
  files?: FileList;
  /** Whether it must never be stored. */
  secret?: boolean;
  /** Whether it is being typed into a grid's cell, which posts it only once it is left. */
  isOpen?: boolean;
  /** Of a change: the values from before it. */
  was?: string[];
  /** Of a change in a draft: what the editor knows the field as, in case the next form has no such field. */
  label?: string;
  /** Likewise, what the editor knows each value as. */
  choices?: string[];
  /** Its name in the draft, if its row has another number by now. */
  storedAs?: string;
}

export type FieldValues = Map<string, FieldValue>;

/** Controls that steer the view rather than hold content. */
const untracked = [
  ':is(.no-change-track, .gridstate, [type=submit], [type=button], [type=reset], [type=image])',
  ':is(.no-change-track, .grid-field__search-holder, .cms-navigator, .preview-selector, .category-add) *',
  // The scripts of WordPress and Django keep these up to date.
  '[type=hidden]:is([name*=nonce], #active_post_lock, #auto_draft, [name$=-TOTAL_FORMS])',
].join();

/** A password stays one while a "show" button has made its type `text`. */
export function isSecret(control: Control): boolean {
  const hints = `${control.type} ${control.name} ${control.getAttribute('autocomplete')}`;
  return /passw(or)?d|one-time-code|\bcc-/i.test(hints) || Boolean(control.closest('[data-no-draft]'));
}

const elementsOf = (form: HTMLFormElement): Element[] => [...safely(form).elements];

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

interface Reading {
  read?: (control: Control) => string[];
  /** A grid's inputs come and go with its pages, so they usually count only once they are edited. */
  withUneditedRows?: boolean;
}

export function readFields(
  form: HTMLFormElement,
  { read = enteredValuesOf, withUneditedRows }: Reading = {},
): FieldValues {
  const fields: FieldValues = new Map();
  const isUneditedRow = (control: Control): boolean =>
    Boolean(control.closest('.grid-field')) && !isEdited(control);
  const groups = controlsByName(form);
  const rowIdOf = rowIdsIn(groups);
  for (const [name, controls] of groups) {
    if (!withUneditedRows && controls.every(isUneditedRow)) continue;
    const files = (controls[0] as HTMLInputElement).files ?? undefined;
    const values = controls.filter((control) => !control.matches('[data-parked]:disabled')).flatMap(read);
    const rowId = rowIdOf(name);
    fields.set(name, {
      values,
      rowId,
      isFiller: rowId === '' && (!values.join('') || controls[0]!.type === 'hidden'),
      row: rowKeyOf(controls[0]!),
      files,
      secret: Boolean(files) || controls.some(isSecret),
    });
  }
  for (const field of customFieldsOf(form).filter((each) => !each.matches(untracked))) {
    fields.set(field.name, {
      values: [field.value].flat(),
      state: field.restorableState,
      rowId: rowIdOf(field.name),
    });
  }
  for (const grid of all<HTMLElement & { openCells?: FieldValues }>(form, 'cms-grid-field'))
    grid.openCells?.forEach((field, name) => fields.set(name, field));
  return fields;
}

/** The fields that differ from `before`, with the value they have now. One that has gone has no values. */
export function changedFields(before: FieldValues, now: FieldValues): FieldValues {
  // A row's box that has been unticked has no values either, but is there only because it is edited.
  const isSame = (one?: FieldValue, other?: FieldValue): boolean =>
    isSameList(one?.values ?? [], other?.values ?? []) && !one?.row === !other?.row;
  const names = [...new Set([...before.keys(), ...now.keys()])];
  const changed = names.filter(
    (name) => !isSame(before.get(name), now.get(name)) && (before.has(name) || !now.get(name)!.isFiller),
  );
  return new Map(
    changed.map((name) => [name, { values: [], ...now.get(name), was: before.get(name)?.values ?? [] }]),
  );
}

export function filterFields(
  fields: FieldValues,
  isWanted: (name: string, field: FieldValue) => boolean,
): FieldValues {
  return new Map([...fields].filter(([name, field]) => isWanted(name, field)));
}

/** The same, but for the line ends and outer spaces that servers tidy. */
export function isAlike(one: string[], other: string[] = []): boolean {
  const text = (values: string[]): string =>
    JSON.stringify(values.map((value) => String(value).replaceAll('\r', '').trim()));
  return text(one) === text(other);
}

/** A row that is out of sight says nothing of its fields, while any other that is missing is empty. */
export function holds(fields: FieldValues, name: string, { values, row, choices }: FieldValue): boolean {
  // Choices may be listed in another order by now.
  const ordered = (list: string[] = []): string[] => (choices ? [...list].sort() : list);
  return (fields.has(name) || !row) && isAlike(ordered(values), ordered(fields.get(name)?.values));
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
  if (!grid || (!row && grid.hasAttribute('action-url'))) return [];
  return row
    ? park(grid, row[1], name, values)
    : [grid.appendChild(create('input', { type: 'hidden', name }))];
}

function writeField(form: HTMLFormElement, name: string, field: FieldValue): void {
  if (field.rowId === '') addRowFor(form, name);
  const controls = controlsByName(form).get(name) ?? [];
  const custom = customFieldsOf(form).find((each) => each.name === name);
  // There may be more or fewer values than are parked.
  for (const control of controls) if (control.matches('[data-parked]')) control.remove();
  const shown = controls.filter((control) => control.isConnected);
  const group = shown.length ? shown : addGridInput(form, name, field);
  if (custom && field.state) custom.restorableState = field.state;
  if (group[0] && !writeWidget(group[0], field.values)) writeControls(group, field);
  if (field.row && !group.some(isEdited)) group.forEach((control) => (control.dataset.unsaved = ''));
  const target = custom ?? group.find((control) => isCheckable(control) && control.checked) ?? group[0];
  for (const type of ['input', 'change']) target?.dispatchEvent(new Event(type, { bubbles: true }));
}

/** Puts values into the fields of those names, and tells the page of each that this changes. */
export function writeFields(form: HTMLFormElement, fields: FieldValues): void {
  const present = readFields(form);
  for (const [name, field] of changedFields(present, new Map([...present, ...fields])))
    writeField(form, name, field);
}
