import { all, first } from '../dom/query.js';
import { safely } from '../dom/safely.js';
import { emitOn } from '../events/bus.js';
import { renderedValuesOf } from '../forms/control-values.js';
import {
  customFieldsOf,
  readFields,
  writeFields,
  type FieldValue,
  type FieldValues,
} from '../forms/field-values.js';
import { alternateButtons } from './action-buttons.js';
import type { Drafts } from './drafts.js';
import { choicesOfField, isUnseen, labelOfField } from './field-names.js';
import { selectors } from './markup.js';
import { Tracker, unknownValues } from './tracker.js';

/** Tracks a `form` of the page's. */
export class TrackedForm extends Tracker {
  constructor(
    readonly form: HTMLFormElement,
    drafts: Drafts,
    record: string,
  ) {
    super(drafts, record);
    this.saved = this.read();
    alternateButtons(form, false);
    // A form that was cloned or written back has a notice whose buttons are dead.
    this.showNotice(undefined);
    // After Back, a browser would refill the fields unseen, and unsaved text would pass for saved.
    if (!safely(form).hasAttribute('autocomplete')) safely(form).setAttribute('autocomplete', 'off');
  }

  override get isDirty(): boolean {
    return super.isDirty || customFieldsOf(this.form).some(({ uploading }) => uploading);
  }

  read(): FieldValues {
    return readFields(this.form);
  }

  /** If this control was edited before the form was tracked, what is saved is what the server rendered. */
  takeEarlierEdit(control: Element): void {
    this.saved = readFields(this.form, { read: renderedValuesOf });
    for (const field of customFieldsOf(this.form))
      if (field.contains(control)) this.saved.set(field.name, { values: unknownValues });
    this.isTouched = true;
    queueMicrotask(() => this.check());
  }

  protected readRendered(): FieldValues {
    return readFields(this.form, { read: renderedValuesOf, withUneditedRows: true });
  }

  protected write(fields: FieldValues): void {
    writeFields(this.form, fields);
  }

  protected labelOf(name: string, field: FieldValue): string | undefined {
    return labelOfField(this.form, name, field);
  }

  protected override choicesOf(name: string, field: FieldValue): string[] | undefined {
    return choicesOfField(this.form, name, field);
  }

  protected override isUnseen(name: string): boolean {
    return isUnseen(this.form, name);
  }

  protected showNotice(notice: HTMLElement | undefined): void {
    first(this.form, '.cms-draft-notice')?.remove();
    if (notice) safely(first(this.form, selectors.scrollable) ?? this.form).prepend(notice);
  }

  protected override showDirty(dirty: boolean): void {
    const { classList } = safely(this.form);
    if (dirty === classList.contains('changed')) return;
    classList.toggle('changed', dirty);
    alternateButtons(this.form, dirty);
    emitOn(this.form, 'cms.form-changed', { dirty });
  }

  protected focus(): void {
    all(this.form, 'input:not([type=hidden]), select, textarea')
      .find((control) => control.getClientRects().length)
      ?.focus();
  }
}
