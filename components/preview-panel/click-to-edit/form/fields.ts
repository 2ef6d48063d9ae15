// The form's side: which form, which fields, and what kind each is.
import { all } from '../../../../src/dom/query.js';
import { safely } from '../../../../src/dom/safely.js';
import type { StoredFile } from '../../../../src/events/event-map.js';
import { controlSelector, type Control } from '../../../../src/forms/entries.js';
import { isSecret } from '../../../../src/forms/field-values.js';
import { widgetEditableOf } from '../../../../src/forms/widgets.js';
import { labelOfField } from '../../../../src/guarded-forms/field-names.js';
import type { Claim, Field } from '../types.js';

export type TextControl = HTMLInputElement | HTMLTextAreaElement;

const notEdited = [
  ':is(:disabled, [readonly], .no-change-track)',
  ':is([type=hidden], [type=submit], [type=button], [type=reset], [type=image])',
  ':is(cms-upload-field, .grid-field, .cms-navigator, .preview-mode-selector) *',
].join();

export function fieldsOf(form: HTMLFormElement): Field[] {
  const counts = new Map<string, number>();
  return ([...safely(form).elements] as Control[])
    .filter((element) => element.matches(`${controlSelector}, cms-upload-field`) && element.name)
    .filter((element) => !element.matches(notEdited) && !isSecret(element))
    .map((element) => {
      const { name } = element;
      const nth = counts.get(name) ?? 0;
      counts.set(name, nth + 1);
      return { name, nth, element };
    });
}

/** The one that the panel is in, or else the one with the most fields, of those that are guarded if any are. */
export function formBeside(panel: Element, scope: ParentNode): HTMLFormElement | null {
  const guarded = all<HTMLFormElement>(scope, 'cms-form form');
  const forms = guarded.length ? guarded : all<HTMLFormElement>(scope, 'form:not(dialog *, cms-dialog *)');
  const sizes = forms.map((form) => fieldsOf(form).length);
  return panel.closest('form') ?? forms[sizes.indexOf(Math.max(1, ...sizes))] ?? null;
}

export const isText = (element: Element): element is TextControl =>
  element.matches(
    'textarea, input:not([type=checkbox], [type=radio], [type=file], [type=range], [type=color])',
  );

/** What the editor types into in place of this textarea, for as long as that is showing. */
export function editableOf(element: Element): HTMLElement | undefined {
  if (!(element instanceof HTMLTextAreaElement)) return undefined;
  const own = element
    .closest('cms-html-editor')
    ?.querySelector<HTMLElement>(':scope > [contenteditable]:not([hidden])');
  return own ?? widgetEditableOf(element);
}

/** The classes tell of an editor that has yet to start. */
export const isRich = (element: Element): boolean =>
  element.matches('cms-html-editor > *, .htmleditor, .wp-editor-area') || Boolean(editableOf(element));

/** What stands for the field in the admin's page. */
export function faceOf({ element }: Field): HTMLElement {
  const editable = editableOf(element);
  const frame =
    editable?.ownerDocument === document ? null : editable?.ownerDocument.defaultView?.frameElement;
  return (frame as HTMLElement | null) ?? editable ?? element.closest('cms-picker') ?? element;
}

/** For each of an upload field's files, the addresses and names that it goes by. */
export function picturesOf(element: HTMLElement): string[][] {
  if (!element.matches('cms-upload-field, [type=file]')) return [];
  const files = element.localName === 'input' ? [] : ((element as { files?: StoredFile[] }).files ?? []);
  if (files.length)
    return files.map(({ url, name, thumbnail }) =>
      [url, name, thumbnail].filter((each) => typeof each === 'string'),
    );
  // Beside a plain file input, a server links to the file that it has or shows it.
  const holder = element.parentElement!;
  if (all(holder, 'input:not([type=hidden], [type=checkbox]), textarea').length > 1) return [];
  return all(holder, 'a[href], img[src]').map((each) => [
    each.getAttribute('href') ?? each.getAttribute('src')!,
  ]);
}

export function labelFor(form: HTMLFormElement, { name }: Field): string {
  return labelOfField(form, name, { values: [] }) ?? name.charAt(0).toUpperCase() + name.slice(1);
}

/** The first other text in a field's row. */
function rowNameOf({ element }: Field): string | undefined {
  const inputs = element.closest('tr')?.querySelectorAll<HTMLInputElement>('input[type=text]') ?? [];
  return [...inputs].find((input) => input !== element && input.value)?.value.slice(0, 40);
}

/** Those that are alike, as in the rows of a table, are numbered and name their row. */
export function labelsFor(form: HTMLFormElement, claims: Claim[]): string[] {
  const labels = claims.map(({ field }) => labelFor(form, field));
  return labels.map((label, index) => {
    if (labels.indexOf(label) === labels.lastIndexOf(label)) return label;
    const { field } = claims[index]!;
    const number = (field.element.closest('tr')?.sectionRowIndex ?? index) + 1;
    const rowName = rowNameOf(field);
    return rowName ? `${label} ${number} (${rowName})` : `${label} ${number}`;
  });
}
