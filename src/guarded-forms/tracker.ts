import {
  changedFields,
  filterFields,
  holds,
  isAlike,
  type FieldValue,
  type FieldValues,
} from '../forms/field-values.js';
import { writeTranslated } from '../translations/translate.js';
import { draftNotice, type OfferedField } from './draft-notice.js';
import type { Drafts } from './drafts.js';

/**
 * Where a form's values have come from: the server's own copy of the record, an answer to a save that may only
 * repeat what was sent, or such an answer that says no.
 */
export type Origin = 'stored' | 'unproven' | 'refused';

/** Stands for a saved value that has left no trace. No field holds it. */
export const unknownValues = ['\0'];

const withoutOpenCells = (fields: FieldValues): FieldValues =>
  filterFields(fields, (_name, { isOpen }) => !isOpen);

/**
 * Compares a form with what was last saved, and keeps the difference in a draft. Undoing an edit makes it clean
 * again. A field leaves the draft only once the server is known to have it, or the editor gives it up.
 */
export abstract class Tracker {
  /** The fields as the server has them. */
  protected saved: FieldValues = new Map();
  protected isTouched = false;
  private origin: Origin = 'stored';
  /** The names of the fields that the form is an answer to. */
  private wasSent = new Set<string>();
  /** The changes that this form last put in the draft. Other fields there may be another tab's. */
  private drafted: FieldValues = new Map();
  /** Fields of the draft that the editor has neither got back nor discarded. */
  private offered: FieldValues = new Map();
  /** Fields of the draft that were sent, and that the server may or may not have stored. */
  private unproven: FieldValues = new Map();
  private notice?: HTMLElement;
  private submittedUntil = 0;

  constructor(
    readonly drafts: Drafts,
    readonly record: string,
  ) {}

  /** Each with the value that it had. */
  get changes(): FieldValues {
    return changedFields(this.saved, this.read());
  }

  /** The changes, and what earlier saves have left unproven. */
  get atStake(): FieldValues {
    return new Map([...this.unproven, ...this.changes]);
  }

  get isDirty(): boolean {
    return this.changes.size > 0;
  }

  /** Whether the browser has just been told to submit it, so that the page is leaving to save it. */
  get isSubmitted(): boolean {
    return performance.now() < this.submittedUntil;
  }

  abstract read(): FieldValues;
  /** As the server has written it. A copy of a form, as a page's history keeps one, may hold typed text besides. */
  protected abstract readRendered(): FieldValues;
  protected abstract write(fields: FieldValues): void;
  protected abstract labelOf(name: string, field: FieldValue): string | undefined;
  protected abstract textOf(name: string, field: FieldValue): string;
  /** In place of the one before. */
  protected abstract showNotice(notice: HTMLElement | undefined): void;
  protected showDirty?(isDirty: boolean): void;
  /** Puts the focus in the form, when the notice has gone. */
  protected abstract focus(): void;

  /** Says, before the draft is taken, that the form is the answer to a save of these fields. */
  answers(sent: Iterable<string>, origin: Origin): void {
    this.wasSent = new Set(sent);
    this.origin = origin;
  }

  /** Goes through the draft. What the server has is dropped, and what the form does not hold is offered. */
  takeDraft(): void {
    const { origin } = this;
    const fields: FieldValues = this.drafts.read(this.record)?.fields ?? new Map();
    const others = filterFields(fields, (name) => !this.drafted.has(name));
    const rendered = this.readRendered();
    const stored = filterFields(others, (name, field) => holds(rendered, name, field));
    const held = filterFields(others, (name, field) => {
      // An answer that only repeats the form says nothing against a field that it has no control for.
      const isUnsaid = origin === 'unproven' && !rendered.has(name) && this.wasSent.has(name);
      return isUnsaid || stored.has(name) || holds(this.saved, name, field);
    });
    const offered = filterFields(others, (name) => !held.has(name));
    if (origin === 'stored') this.drafts.update(this.record, [...stored.keys()]);
    if (origin === 'refused') this.takeAsUnsaved(held);
    else this.unproven = filterFields(held, (name) => origin === 'unproven' || !stored.has(name));
    if (offered.size !== this.offered.size) this.offer(offered);
  }

  /** Takes what the page's start-up scripts have filled in as saved, unless the editor was quicker. */
  settle(): void {
    if (!this.isTouched) {
      this.saved = this.read();
      this.takeDraft();
    }
    this.touch();
  }

  touch(): void {
    this.isTouched = true;
    this.check();
  }

  /** Brings the draft, and the signs of being dirty, up to date. */
  check(): void {
    if (!this.isTouched) return;
    const { changes } = this;
    if (JSON.stringify([...changes]) !== JSON.stringify([...this.drafted])) this.storeDraft(changes);
    this.showDirty?.(changes.size > 0);
  }

  /** A field whose edit is undone goes back to what the draft held for it before, if anything. */
  storeDraft(changes: FieldValues = this.changes): void {
    const earlier = filterFields(new Map([...this.offered, ...this.unproven]), (name) =>
      this.drafted.has(name),
    );
    const labelled = [...changes].map(
      ([name, field]) => [name, { ...field, label: this.labelOf(name, field) }] as const,
    );
    this.drafts.update(this.record, [...this.drafted.keys()], new Map([...earlier, ...labelled]));
    this.drafted = changes;
  }

  markSubmitted(): void {
    this.touch();
    this.storeDraft();
    this.submittedUntil = performance.now() + 1000;
  }

  /** The editor has chosen to lose the changes. */
  discard(): void {
    this.storeDraft(new Map());
  }

  /** The server has stored these values. An offer stands for the fields that they leave as they were. */
  markSaved(sent: FieldValues = this.read()): void {
    const values = withoutOpenCells(sent);
    const done = new Map([...this.unproven, ...changedFields(this.saved, values)]);
    this.unproven = new Map();
    this.saved = values;
    this.drafts.update(this.record, [...filterFields(done, (name) => !this.drafted.has(name)).keys()]);
    const standing = filterFields(this.offered, (name) => !done.has(name));
    if (standing.size < this.offered.size) this.offer(standing);
    this.touch();
  }

  /** The server has taken these values, but has not said that it stored them. */
  markSent(sent: FieldValues): void {
    const values = withoutOpenCells(sent);
    this.unproven = new Map([...this.unproven, ...changedFields(this.saved, values)]);
    this.saved = values;
    this.touch();
  }

  /**
   * The function it returns moves what is unsaved now to the form that replaces this one: what was typed during a
   * save, or after a refusal, every change.
   */
  noteUnsaved(): (heir: Tracker) => void {
    const changes = withoutOpenCells(this.changes);
    return (heir) => {
      this.discard();
      if (!changes.size) return;
      const leftOver = heir.put(changes);
      heir.takeAsUnsaved(filterFields(changes, (name) => !leftOver.has(name)));
      heir.drafts.update(heir.record, [], leftOver);
    };
  }

  /** The form shows these fields already, so its own values cannot say what is saved. */
  private takeAsUnsaved(fields: FieldValues): void {
    for (const [name, { was = unknownValues }] of fields) this.saved.set(name, { values: was });
    if (fields.size) this.touch();
  }

  private offer(fields: FieldValues, isLeftOver = false): void {
    this.offered = fields;
    writeTranslated(() => {
      if (this.offered !== fields) return;
      if (!fields.size) return this.showNotice(undefined);
      const shown = [...fields].map(([name, field]) => this.describeOffered(name, field));
      this.notice = draftNotice(shown, {
        savedAt: this.drafts.read(this.record)?.savedAt ?? Date.now(),
        restore: isLeftOver ? undefined : () => this.answer(this.put(fields)),
        discard: () => this.answer(new Map()),
      });
      this.showNotice(this.notice);
    });
  }

  private describeOffered(name: string, field: FieldValue): OfferedField {
    const now = this.saved.get(name) ?? { values: [] };
    const isOvertaken =
      field.was &&
      this.saved.has(name) &&
      !isAlike(field.was, now.values) &&
      !isAlike(field.was, unknownValues);
    return {
      label: this.labelOf(name, field) ?? field.label ?? name,
      text: this.textOf(name, field),
      stored: isOvertaken ? this.textOf(name, now) : undefined,
    };
  }

  /** Writes fields, and returns those that the form has no place for. */
  private put(fields: FieldValues): FieldValues {
    this.write(fields);
    const present = this.read();
    return filterFields(fields, (name, field) => !holds(present, name, field));
  }

  private answer(leftOver: FieldValues): void {
    const answered = [...this.offered.keys()];
    this.offer(leftOver, true);
    this.drafts.update(this.record, answered, leftOver);
    this.touch();
    this.storeDraft();
    if (leftOver.size) this.notice?.focus();
    else this.focus();
  }
}
