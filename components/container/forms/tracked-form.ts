import { emitOn } from '../../../src/events/bus.js';
import { renderedValuesOf } from '../../../src/forms/control-values.js';
import {
  changedFields,
  customFieldsOf,
  fieldsNewTo,
  readFields,
  writeFields,
  type FieldValues,
} from '../../../src/forms/field-values.js';
import { writeTranslated } from '../../../src/translations/translate.js';
import { alternateButtons } from './action-buttons.js';
import { removeDraftNotice, showDraftNotice } from './draft-notice.js';
import { recordKeyOf, type Drafts } from './drafts.js';

/** One edit form, compared with what was last saved. Undoing an edit makes it clean again. */
export class TrackedForm {
  /** The fields as the server has them. */
  private saved: FieldValues;
  private readonly record: string;
  /** A draft that the editor has neither restored nor discarded. */
  private offered: FieldValues = new Map();
  /** The changes that this form last put in the draft. Other fields there may be another tab's. */
  private drafted: FieldValues = new Map();
  private isTouched = false;

  constructor(
    readonly form: HTMLFormElement,
    private readonly drafts: Drafts,
  ) {
    this.saved = readFields(form);
    this.record = recordKeyOf(form);
    alternateButtons(form, false);
    // After Back, a browser would refill the fields unseen, and unsaved text would pass for saved.
    if (!form.hasAttribute('autocomplete')) form.setAttribute('autocomplete', 'off');
  }

  get changes(): FieldValues {
    return changedFields(this.saved, readFields(this.form));
  }

  get isDirty(): boolean {
    return this.changes.size > 0 || customFieldsOf(this.form).some(({ uploading }) => uploading);
  }

  /** If this control was edited before the form was tracked, what is saved is what the server rendered. */
  takeEarlierEdit(control: Element): void {
    this.saved = readFields(this.form, renderedValuesOf);
    // What such a field held has left no trace.
    for (const field of customFieldsOf(this.form))
      if (field.contains(control)) this.saved.set(field.name, { values: ['\0'] });
    this.isTouched = true;
    queueMicrotask(() => this.check());
  }

  /** Offers a draft back, unless the form shows all of it already. */
  offerDraft(): void {
    const draft = this.drafts.read(this.record);
    if (!draft) return;
    this.offered = fieldsNewTo(this.form, draft.fields);
    writeTranslated(() => {
      if (this.offered.size)
        showDraftNotice(this.form, draft.savedAt, this.offered, (restore) => this.answerOffer(restore));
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
    if (JSON.stringify([...changes]) !== JSON.stringify([...this.drafted])) this.storeDraft(changes);
    const dirty = changes.size > 0;
    if (dirty === form.classList.contains('changed')) return;
    form.classList.toggle('changed', dirty);
    alternateButtons(form, dirty);
    emitOn(form, 'cms.form-changed', { dirty });
  }

  /** A field whose edit is undone goes back to what is on offer for it, if anything is. */
  storeDraft(changes: FieldValues = this.changes): void {
    const undone = [...this.drafted.keys()];
    const stillOffered = [...this.offered].filter(([name]) => undone.includes(name));
    this.drafts.update(this.record, undone, new Map([...stillOffered, ...changes]));
    this.drafted = changes;
  }

  /**
   * The function it returns moves what is unsaved now to the form that replaces this one: what was typed during a
   * save, or after a refusal, every change.
   */
  noteUnsaved(): (successor: TrackedForm) => void {
    const { changes, saved, offered } = this;
    return (successor) => {
      this.storeDraft(new Map());
      // The new form may show the unsaved input already, so its own values cannot say what is saved.
      for (const name of changes.keys()) successor.saved.set(name, saved.get(name) ?? { values: [] });
      if (!changes.size) return;
      successor.offered = offered;
      writeFields(successor.form, changes);
      successor.touch();
    };
  }

  /** The server has these values now. */
  markSaved(values: FieldValues = readFields(this.form)): void {
    this.saved = values;
    this.dropOffer();
    this.touch();
  }

  private answerOffer(restore: boolean): void {
    const { offered } = this;
    this.dropOffer();
    if (restore) writeFields(this.form, offered);
    this.touch();
    this.storeDraft();
  }

  private dropOffer(): void {
    this.drafts.update(this.record, [...this.offered.keys()], new Map());
    this.offered = new Map();
    removeDraftNotice(this.form);
  }
}
