import { registry } from '../../../src/injector/registry.js';
import { reportFault } from '../../../src/injector/transforms.js';
import type { FormBuilder, FormReducer, Values } from '../types.js';
import { addOwnErrors, altered } from '../schema/alterations.js';
import { entriesOf } from './entries.js';
import {
  shownFields,
  holdsValue,
  listOf,
  noticesOf,
  schemaIn,
  textOfNotice,
  valuesIn,
  type Notice,
  type Schema,
  type SchemaReply,
} from '../schema/schema.js';
import { errorsIn } from './validation.js';

const isSame = (one: unknown, other: unknown): boolean =>
  String(entriesOf('', one)) === String(entriesOf('', other));

/** A form's schema, values and messages. What the editor has typed outlives every answer of the server's. */
export class FormState {
  values: Values = {};
  /** As the server has them. */
  saved: Values = {};
  /** By field name. */
  errors: Record<string, string> = Object.create(null);
  /** For the form as a whole. */
  notices: Notice[] = [];
  private given?: Schema;
  /** Once the editor has been shown errors, each change is checked again. */
  private isChecking = false;

  constructor(private readonly host: FormBuilder) {}

  /** As the modules' alterations leave it for the present values. */
  get schema(): Schema | undefined {
    return this.given && altered(this.given, this.values, this.host.identifier);
  }

  get isDirty(): boolean {
    return Object.keys(this.changesSince(this.saved)).length > 0;
  }

  assign(values: Values): void {
    this.values = { ...this.values, ...values };
    this.host.requestUpdate();
  }

  change(name: string, value: unknown): void {
    let { values } = this;
    try {
      values = registry.get<FormReducer>('FormReducer', this.host.identifier)(values, {
        type: 'change',
        name,
        value,
      });
      if (!values) throw new TypeError('A reducer has to return the values.');
    } catch (error) {
      reportFault('of FormReducer', error);
      values = { [name]: value };
    }
    this.assign(values);
    delete this.errors[name];
    if (this.isChecking) this.validate();
  }

  /** Returns whether the values may be sent. */
  validate(): boolean {
    const errors = errorsIn(this.schema!, this.values);
    addOwnErrors(errors, this.values, this.host.identifier);
    this.showErrors(noticesOf(errors));
    this.isChecking = Object.keys(errors).length > 0;
    return !this.isChecking;
  }

  /** Forgets the form, for another one. */
  clear(): void {
    Object.assign(this, {
      given: undefined,
      values: this.given ? {} : this.values,
      saved: {},
      isChecking: false,
    });
    this.showErrors([]);
  }

  /** Takes a reply to the values that were `sent`, or the first one. Returns whether it has no errors. */
  take(reply: SchemaReply, sent: Values = this.saved): boolean {
    const ofFields = listOf(reply.state?.fields).flatMap(({ name, message }) =>
      message ? { ...message, field: name } : [],
    );
    const notices = [...listOf(reply.state?.messages), ...ofFields];
    const isSound =
      !listOf(reply.errors).length &&
      !notices.some(({ type }) => /error|required|bad|validation/.test(type ?? ''));
    if (reply.state || !this.given) {
      const kept = this.changesSince(sent);
      this.given = schemaIn({ schema: reply.schema ?? this.given, state: reply.state });
      // A refused form comes back with the values that were sent, which are still not saved.
      if (isSound || sent === this.saved) this.saved = valuesIn(this.given);
      this.values = { ...valuesIn(this.given), ...(isSound ? kept : this.values) };
    } else if (isSound) {
      this.saved = sent;
    }
    this.showErrors([...listOf(reply.errors).map((each) => ({ ...each, type: 'error' })), ...notices]);
    return isSound;
  }

  /** One about a field that is not showing goes above the form. */
  showErrors(notices: Notice[]): void {
    const shown = shownFields(this.schema?.fields ?? [], this.values).filter(holdsValue);
    const isOfField = ({ field }: Notice): boolean => shown.some(({ name }) => name === field);
    this.errors = Object.create(null);
    for (const { field, value } of notices.filter(isOfField)) this.errors[field!] ??= textOfNotice(value);
    this.notices = notices.filter((notice) => !isOfField(notice));
    this.host.requestUpdate();
  }

  private changesSince(before: Values): Values {
    return Object.fromEntries(
      Object.entries(this.values).filter(
        ([name, value]) => !(name in before) || !isSame(before[name], value),
      ),
    );
  }
}
