import type { FieldValues } from '../../../src/forms/field-values.js';
import type { SchemaField } from '../../../src/forms/schema-types.js';
import { Drafts } from '../../../src/guarded-forms/drafts.js';
import { keyBySchema } from '../../../src/guarded-forms/record-keys.js';
import { Tracker } from '../../../src/guarded-forms/tracker.js';
import { tokenNames } from '../../../src/protocol/tokens.js';
import { flatten, holdsValue, isLocked } from '../schema/schema.js';
import type { FormBuilder } from '../types.js';
import { entriesOf } from './entries.js';
import type { FormState } from './form-state.js';

/** A dialog lies outside the element that knows the user. */
const pageUser = {
  get user(): string {
    return document.querySelector<HTMLElement & { user: string }>('cms-container, cms-form')?.user ?? '';
  },
};

export const schemaDrafts = new Drafts(pageUser);

const isSecret = (field: SchemaField): boolean =>
  /passw(or)?d/i.test(JSON.stringify([field.name, field.type, field.attributes]));

/** Tracks a form that a server describes. */
export class TrackedSchema extends Tracker {
  /** The offer of a draft, for the form to show. */
  offerView?: HTMLElement;

  constructor(
    private readonly host: FormBuilder,
    private readonly state: FormState,
  ) {
    super(schemaDrafts, keyBySchema(host.schemaUrl));
    this.saved = this.readRendered();
  }

  private get fields(): SchemaField[] {
    return flatten(this.state.schema?.fields ?? []).filter(
      (field) => holdsValue(field) && !isLocked(field) && !tokenNames().includes(field.name),
    );
  }

  read(values = this.state.values): FieldValues {
    const fields: FieldValues = new Map();
    for (const field of this.fields) {
      const value = values[field.name];
      fields.set(field.name, {
        values: entriesOf('', value).map(([, text]) => text),
        state: JSON.stringify(value),
        secret: isSecret(field),
      });
    }
    return fields;
  }

  protected readRendered(): FieldValues {
    return this.read(this.state.saved);
  }

  protected write(fields: FieldValues): void {
    for (const { name } of this.fields)
      if (fields.has(name)) this.state.change(name, JSON.parse(fields.get(name)!.state ?? 'null'));
  }

  protected labelOf(name: string): string | undefined {
    return this.fields.find((field) => field.name === name)?.title || undefined;
  }

  protected showNotice(notice: HTMLElement | undefined): void {
    this.offerView = notice;
    this.host.requestUpdate();
    this.host.renderNow();
  }

  protected focus(): void {
    this.host.focus();
  }
}
