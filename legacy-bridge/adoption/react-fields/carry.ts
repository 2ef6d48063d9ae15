// The server takes a field that is not posted for one that was emptied. So each is posted as it is, or stops the save.
import { create } from '../../../src/dom/create.js';
import { markForStock } from '../fall-back.js';
import { carriers } from './components.js';
import { isPicker, showPicker } from './pickers.js';
import { listOf, readField, scalarOf, type ReactField } from './read-field.js';
import { markUnposted } from './save-guard.js';
import { showValue } from './value-view.js';

/** A native control posts itself, whatever schema it has. */
export const reactFieldSelector =
  ':is([data-schema], [data-schema-component])' +
  ':not(input, select, textarea, button, .search-holder, .gridfield-actionmenu__container, .cms-kept)';

function post({ element, name, controls }: ReactField, values: string[]): void {
  // The server's own inputs stay, for the scripts that read and set them.
  controls.forEach((control, index) => {
    if (index < values.length) control.value = values[index]!;
    else control.disabled = true;
  });
  for (const value of values.slice(controls.length))
    element.append(create('input', { type: 'hidden', class: 'no-change-track', name, value }));
}

/** Nothing for a value that is not plain enough to show. */
function textsOf(value: unknown): string[] | undefined {
  if (value === undefined) return undefined;
  const texts = listOf(value).map(scalarOf);
  return texts.every((text) => text !== undefined) ? texts.filter(Boolean) : undefined;
}

function carryUnknown(field: ReactField): void {
  const { schema, state, controls } = field;
  const rendered = controls.map(({ value }) => value).filter(Boolean);
  if (rendered.length) return showValue(field, rendered, 'fieldKept');

  const value = 'value' in state ? state.value : schema.value;
  // An empty input beside a value is one that React was to fill.
  const isPostedAsEmpty = controls.length > 0 && !listOf(value).some(Boolean);
  // The server stores nothing for a field that is disabled or read-only.
  const isSafe = isPostedAsEmpty || Boolean(schema.disabled || schema.readOnly);
  if (!isSafe) markUnposted(field);
  showValue(field, isPostedAsEmpty ? [] : textsOf(value), isSafe ? 'fieldKept' : 'fieldStopsSaving');
}

export function carryReactField(element: HTMLElement): void {
  const field = readField(element);
  if (!field) return;
  element.classList.add('cms-kept');
  const carried = carriers.get(field.component)?.(field);
  // It has a control of its own, which React would only have dressed.
  if (!carried && field.controls.some(({ type }) => type !== 'hidden')) return;
  if (!carried) {
    carryUnknown(field);
    return void markForStock(element);
  }
  const isLocked = field.schema.disabled || field.schema.readOnly;
  if (isPicker(field) && !isLocked) return showPicker(field);
  // A spinner that React would have replaced.
  element.querySelector('.link-field__container')?.remove();
  post(field, carried.posted);
  showValue(field, carried.shown, 'fieldKept');
  if (!isPicker(field)) void markForStock(element);
}
