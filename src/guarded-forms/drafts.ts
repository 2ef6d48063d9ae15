// Unsaved input in the browser's storage. docs/guarded-forms.md has the format.
import { forget, recall, remember, storedKeys, type Area } from '../dom/storage.js';
import type { FieldValue, FieldValues } from '../forms/field-values.js';

export interface Draft {
  savedAt: number;
  fields: FieldValues;
}

const prefix = 'cms-draft:1:';
const lifetime = 30 * 24 * 60 * 60 * 1000;

function parse(json: string | undefined): Draft | undefined {
  try {
    const { savedAt, fields } = JSON.parse(json ?? '') as { savedAt: number; fields: [string, FieldValue][] };
    const isWhole =
      savedAt > Date.now() - lifetime && fields.every(([, { values }]) => Array.isArray(values));
    return isWhole ? { savedAt, fields: new Map(fields) } : undefined;
  } catch {
    return undefined;
  }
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

  /** Field by field, so that two tabs on one record do not wipe each other's work. */
  update(record: string, dropped: string[], changes: FieldValues = new Map()): void {
    if (!dropped.length && !changes.size) return;
    const stored = this.read(record);
    const kept = [...(stored?.fields ?? [])].filter(([name]) => !dropped.includes(name));
    const fields = [...new Map([...kept, ...changes])].filter(([, { secret }]) => !secret);
    if (!fields.length) return forget(this.keyOf(record), this.area);
    const savedAt = changes.size ? Date.now() : stored?.savedAt;
    const store = (hasRoom: boolean): boolean => {
      const entries = fields.map(([name, { values, state, row, label, was }]) => [
        name,
        { values, state, row, label, was: hasRoom ? was : undefined },
      ]);
      return remember(this.keyOf(record), JSON.stringify({ savedAt, fields: entries }), this.area);
    };
    if (!store(true)) store(false);
  }

  dropAll(): void {
    for (const key of storedKeys(this.keyOf(''), this.area)) forget(key, this.area);
  }

  private keyOf(record: string): string {
    return `${prefix}${encodeURIComponent(this.owner.user ?? '')}:${record}`;
  }
}
