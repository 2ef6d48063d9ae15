// Unsaved input in the browser's storage. docs/guarded-forms.md has the format.
import { forget, recall, remember, storedKeys, type Area } from '../dom/storage.js';
import type { FieldValue } from '../forms/field-values.js';

export type DraftField = [name: string, field: FieldValue];

export interface Draft {
  savedAt: number;
  /** Oldest first. A name comes more than once if it was typed anew, or in another tab, while a draft had it. */
  fields: DraftField[];
}

interface StoredDraft extends Draft {
  /** The names and labels of changed fields that are never stored. */
  omitted?: [name: string, label?: string][];
}

const prefix = 'cms-draft:1:';
const lifetime = 30 * 24 * 60 * 60 * 1000;
const mostVersions = 5;

function parse(json: string | undefined): Draft | undefined {
  try {
    const { savedAt, fields, omitted = [] } = JSON.parse(json ?? '') as StoredDraft;
    const secrets = omitted.map(([name, label]): DraftField => [name, { values: [], label, secret: true }]);
    const isWhole =
      savedAt > Date.now() - lifetime && fields.every(([, { values }]) => Array.isArray(values));
    return isWhole ? { savedAt, fields: [...fields, ...secrets] } : undefined;
  } catch {
    return undefined;
  }
}

export function isSameField([name, one]: DraftField, [otherName, other]: DraftField): boolean {
  if ((one.storedAs ?? name) !== (other.storedAs ?? otherName)) return false;
  return one.secret ? Boolean(other.secret) : JSON.stringify(one.values) === JSON.stringify(other.values);
}

function serialize({ savedAt, fields }: Draft, hasRoom: boolean): string {
  const omitted = fields.filter(([, { secret }]) => secret).map(([name, { label }]) => [name, label]);
  const stored = fields
    .filter(([, { secret }]) => !secret)
    .map(([name, { values, state, row, rowId, label, choices, was }]) => [
      name,
      { values, state, row, rowId, label, choices, was: hasRoom ? was : undefined },
    ]);
  return JSON.stringify({ savedAt, fields: stored, omitted: omitted.length ? omitted : undefined });
}

function withoutOldest(fields: DraftField[]): DraftField[] {
  const left = new Map<string, number>();
  for (const [name] of fields) left.set(name, (left.get(name) ?? 0) + 1);
  return fields.filter(([name]) => {
    left.set(name, left.get(name)! - 1);
    return left.get(name)! < mostVersions;
  });
}

/** Anyone's, since a user who never comes back cannot clear their own. */
export function dropExpiredDrafts(): void {
  for (const key of storedKeys(prefix, 'localStorage')) if (!parse(recall(key))) forget(key);
}

/** The drafts of one user, by record. */
export class Drafts {
  constructor(readonly owner: { user: string }) {}

  get isEmpty(): boolean {
    return storedKeys(this.keyOf(''), this.area).length === 0;
  }

  /** With no user to tell drafts apart by, they last only as long as the tab. */
  private get area(): Area {
    return this.owner.user ? 'localStorage' : 'sessionStorage';
  }

  read(record: string): Draft | undefined {
    return parse(recall(this.keyOf(record), this.area));
  }

  /** A field goes only if it has the dropped value, so that nobody wipes work that they have not seen. */
  update(record: string, dropped: Iterable<DraftField>, added: DraftField[] = []): void {
    const replaced = [...dropped, ...added];
    if (!replaced.length) return;
    const stored = this.read(record);
    const kept = (stored?.fields ?? []).filter((field) => !replaced.some((each) => isSameField(each, field)));
    const draft = {
      savedAt: added.length ? Date.now() : (stored?.savedAt ?? 0),
      fields: withoutOldest([...kept, ...added]),
    };
    const key = this.keyOf(record);
    if (draft.fields.every(([, { secret }]) => secret)) forget(key, this.area);
    else if (!remember(key, serialize(draft, true), this.area))
      remember(key, serialize(draft, false), this.area);
  }

  dropAll(): void {
    for (const key of storedKeys(this.keyOf(''), this.area)) forget(key, this.area);
  }

  private keyOf(record: string): string {
    return `${prefix}${encodeURIComponent(this.owner.user ?? '')}:${record}`;
  }
}
