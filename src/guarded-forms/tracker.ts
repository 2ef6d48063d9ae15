import {
  changedFields,
  filterFields,
  holds,
  isAlike,
  type FieldValue,
  type FieldValues,
} from '../forms/field-values.js';
import { nameNow } from '../forms/numbered-rows.js';
import { writeTranslated } from '../translations/translate.js';
import { isSameList } from '../values/lists.js';
import { offerNotice, restoredNotice, type OfferedField } from './draft-notice.js';
import { isSameField, type DraftField, type Drafts } from './drafts.js';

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
/** The values are compared apart, since a long text would take a while to write out at every key. */
function areSameChanges(one: FieldValues, other: FieldValues): boolean {
  const textsOf = (fields: FieldValues): string[] =>
    [...fields].flatMap(([name, { values, was = [], ...rest }]) => [
      JSON.stringify([name, rest, values.length]),
      ...values,
      ...was,
    ]);
  return isSameList(textsOf(one), textsOf(other));
}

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
  private offered: DraftField[] = [];
  /** Fields of the draft that were sent, and that the server may or may not have stored. */
  private unproven: FieldValues = new Map();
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
  protected choicesOf?(name: string, field: FieldValue): string[] | undefined;
  protected isUnseen?(name: string): boolean;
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
    const { origin, saved } = this;
    const rendered = this.readRendered();
    const others = this.readOthers(rendered);
    const stored = others.filter(([name, field]) => holds(rendered, name, field));
    const held = others.filter((each) => {
      const [name, field] = each;
      // An answer that only repeats the form says nothing against a field that it has no control for.
      const isUnsaid = origin === 'unproven' && !rendered.has(name) && this.wasSent.has(name);
      return isUnsaid || stored.includes(each) || holds(saved, name, field);
    });
    const dropped = origin === 'stored' ? stored : [];
    this.drafts.update(this.record, dropped);
    if (origin === 'refused') {
      this.drafted = new Map([...this.drafted, ...held]);
      this.takeAsUnsaved(new Map(held));
    } else {
      this.unproven = new Map(held.filter((each) => !dropped.includes(each)));
    }
    const offered = others.filter((each) => !held.includes(each));
    if (offered.length !== this.offered.length) this.offer(offered);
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
    if (!areSameChanges(changes, this.drafted)) this.storeDraft(changes);
    this.showDirty?.(changes.size > 0);
  }

  storeDraft(changes: FieldValues = this.changes): void {
    this.drafts.update(this.record, this.drafted, this.described(changes));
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

  /** The server has stored these values. An offer stands, but for what it has in common with them. */
  markSaved(sent: FieldValues = this.read()): void {
    this.saved = withoutOpenCells(sent);
    const done = this.offered.filter(([name, field]) => holds(this.saved, name, field));
    this.drafts.update(this.record, [...this.unproven, ...done]);
    this.unproven = new Map();
    if (done.length) this.offer(this.offered.filter((each) => !done.includes(each)));
    this.touch();
  }

  /** The server has taken these values, but has not said that it stored them. */
  markSent(sent: FieldValues): void {
    const changes = changedFields(this.saved, withoutOpenCells(sent));
    const outdated = filterFields(this.unproven, (name) => changes.has(name));
    this.discard();
    this.drafts.update(this.record, outdated, this.described(changes));
    this.unproven = new Map([...this.unproven, ...changes]);
    this.saved = withoutOpenCells(sent);
    this.touch();
  }

  /**
   * The function it returns moves what is unsaved now to the form that replaces this one: what was typed during a
   * save, or after a refusal, every change.
   */
  noteUnsaved(): (heir: Tracker) => void {
    const changes = new Map(this.described(withoutOpenCells(this.changes)));
    return (heir) => {
      this.discard();
      if (!changes.size) return;
      const leftOver = heir.put([...changes]);
      heir.takeAsUnsaved(new Map([...changes].filter(([name]) => !new Map(leftOver).has(name))));
      heir.drafts.update(heir.record, [], leftOver);
    };
  }

  /** The fields of the draft that are not this form's own changes, by the names that they have now. */
  private readOthers(rendered: FieldValues): DraftField[] {
    const fields = (this.drafts.read(this.record)?.fields ?? []).filter(
      (field) => !field[1].secret && ![...this.drafted].some((own) => isSameField(own, field)),
    );
    // If the new rows are all there, the server has stored them.
    const areRowsStored = fields.every(([name, field]) => field.rowId !== '' || holds(rendered, name, field));
    return fields.map(([name, field]) => {
      if (field.rowId === '' && areRowsStored) return [name, field];
      return [nameNow([name, field], fields, [...rendered]), { ...field, storedAs: name }];
    });
  }

  /** With the words that the editor knows them by, since the next form may have no such field. */
  private described(fields: FieldValues): DraftField[] {
    return [...fields].map(([name, field]) => [
      name,
      { ...field, label: this.labelOf(name, field), choices: this.choicesOf?.(name, field) },
    ]);
  }

  /** The form shows these fields already, so its own values cannot say what is saved. */
  private takeAsUnsaved(fields: FieldValues): void {
    for (const [name, { was = unknownValues }] of fields) this.saved.set(name, { values: was });
    if (fields.size) this.touch();
  }

  private offer(fields: DraftField[]): void {
    this.offered = fields;
    writeTranslated(() => {
      if (this.offered !== fields) return;
      const draft = fields.length ? this.drafts.read(this.record) : undefined;
      if (!draft) return this.showNotice(undefined);
      const omitted = draft.fields.filter(([name, { secret }]) => secret && !this.drafted.has(name));
      const restore = (): void => this.answer(omitted, this.put(fields), fields);
      const shown = [...fields, ...omitted].map((field) => this.describeOffered(field));
      this.showNotice(offerNotice(shown, draft.savedAt, restore, () => this.answer(omitted)));
    });
  }

  private describeOffered([name, field]: DraftField): OfferedField {
    const textOf = (each: FieldValue): string => (this.choicesOf?.(name, each) ?? each.values).join(', ');
    const [now, { was }] = [this.saved.get(name), field];
    const isOvertaken = now && was && !isAlike(was, now.values) && !isAlike(was, unknownValues);
    return {
      label: this.labelOf(name, field) ?? field.label ?? name,
      text: textOf(field),
      stored: isOvertaken ? textOf(now) : undefined,
      isOmitted: field.secret,
    };
  }

  /** Writes the newest of each field, and returns those that the form does not hold then. */
  private put(fields: DraftField[]): DraftField[] {
    this.write(new Map(fields));
    const present = this.read();
    return fields.filter(([name, field]) => !holds(present, name, field));
  }

  /** Ends an offer. What is `leftOver` of the `restored` fields stays in the draft, and is shown for copying. */
  private answer(omitted: DraftField[], leftOver: DraftField[] = [], restored: DraftField[] = []): void {
    this.drafts.update(this.record, [...omitted, ...this.offered.filter((each) => !leftOver.includes(each))]);
    this.offered = leftOver;
    this.touch();
    this.storeDraft();
    const unseen = restored.filter((each) => !leftOver.includes(each) && this.isUnseen?.(each[0]));
    const describe = (fields: DraftField[]): OfferedField[] =>
      fields.map((each) => this.describeOffered(each));
    const notice =
      leftOver.length || unseen.length
        ? restoredNotice(describe(leftOver), describe(unseen), () => this.answer([]))
        : undefined;
    this.showNotice(notice);
    if (notice) notice.focus();
    else this.focus();
  }
}
