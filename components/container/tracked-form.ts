import { emitOn } from '../../src/events/bus.js';
import {
  changedFields,
  customFieldsOf,
  readFields,
  writeFields,
  type FieldValues,
} from '../../src/forms/field-values.js';
import { alternateButtons } from './action-buttons.js';
import { showDraftNotice } from './draft-notice.js';
import { recordKeyOf, type Drafts } from './drafts.js';

/** One edit form, compared with what was last saved. Undoing an edit makes it clean again. */
export class TrackedForm {
  /** The fields as the server has them. */
  private saved: FieldValues;
  private readonly record: string;
  /** A draft that the editor has neither restored nor discarded. Typing must not overwrite it. */
  private offered: FieldValues = new Map();
  private written = '[]';
  private isTouched = false;

  constructor(
    readonly form: HTMLFormElement,
    private readonly drafts: Drafts,
  ) {
    this.saved = readFields(form);
    this.record = recordKeyOf(form);
    alternateButtons(form, false);
  }

  get changes(): FieldValues {
    return changedFields(this.saved, readFields(this.form));
  }

  get isDirty(): boolean {
    return this.changes.size > 0 || customFieldsOf(this.form).some(({ uploading }) => uploading);
  }

  /** Offers a draft back, unless the form shows all of it already. */
  offerDraft(): void {
    const draft = this.drafts.read(this.record);
    const present = readFields(this.form);
    if (!draft || !changedFields(present, new Map([...present, ...draft.fields])).size) return;
    this.offered = draft.fields;
    showDraftNotice(this.form, draft.savedAt, (restore) => {
      this.offered = new Map();
      this.written = '';
      if (restore) writeFields(this.form, draft.fields);
      this.touch();
    });
  }

  /** Takes what the page's start-up scripts have filled in as saved, unless the editor was quicker. */
  settle(): void {
    if (!this.isTouched) this.saved = readFields(this.form);
    this.touch();
  }

  touch(): void {
    this.isTouched = true;
    this.check();
  }

  /** Brings the `changed` class, the buttons and the draft up to date. */
  check(): void {
    if (!this.isTouched) return;
    const { changes, form } = this;
    const dirty = changes.size > 0;
    // Writing only what is new keeps a clean form from wiping the draft of another tab.
    const text = JSON.stringify([...changes]);
    if (text !== this.written) this.drafts.write(this.record, new Map([...this.offered, ...changes]));
    this.written = text;
    if (dirty === form.classList.contains('changed')) return;
    form.classList.toggle('changed', dirty);
    alternateButtons(form, dirty);
    emitOn(form, 'cms.form-changed', { dirty });
  }

  /**
   * The function it returns moves what is unsaved now to the form that replaces this one: what was typed during a
   * save, or after a refusal, every change.
   */
  prepareHandOver(): (successor: TrackedForm) => void {
    const { changes, saved, offered } = this;
    return (successor) => {
      if (!changes.size) return;
      // The new form may show the unsaved input already, so its own values cannot say what is saved.
      for (const name of changes.keys()) successor.saved.set(name, saved.get(name) ?? { values: [] });
      successor.offered = offered;
      writeFields(successor.form, changes);
      successor.touch();
    };
  }

  /** The server has these values now. */
  markSaved(values: FieldValues = readFields(this.form)): void {
    this.saved = values;
    this.offered = new Map();
    this.written = '';
    this.form.querySelector('.cms-draft-notice')?.remove();
    this.touch();
  }

  /** The editor has given up the changes. A draft that is still on offer was no part of that. */
  discard(): void {
    this.saved = readFields(this.form);
    this.touch();
  }
}
