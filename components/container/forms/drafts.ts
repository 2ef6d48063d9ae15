// Unsaved input in the browser's storage. docs/forms.md has the format.
import { forget, recall, remember, storedKeys } from '../../../src/dom/storage.js';
import { webUrl } from '../../../src/dom/urls.js';
import type { FieldValue, FieldValues } from '../../../src/forms/field-values.js';
import { isPassingParameter } from '../../../src/protocol/tokens.js';
import { areaFor, draftKey, draftPrefix } from './draft-keys.js';
import { selectors } from '../markup.js';

export interface Draft {
  savedAt: number;
  fields: FieldValues;
}

const lifetime = 30 * 24 * 60 * 60 * 1000;

/** A form's action and `ID` say which record it edits. The view of a grid, which actions carry along, does not. */
export function recordKeyOf(form: HTMLFormElement): string {
  const url = webUrl(form.getAttribute('action') || location.href) ?? new URL(location.href);
  const query = [...url.searchParams].filter(([name]) => !isPassingParameter(name));
  const id = form.querySelector<HTMLInputElement>(selectors.recordId)?.value;
  return JSON.stringify([url.pathname, String(new URLSearchParams(query)), form.getAttribute('id'), id]);
}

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

export class Drafts {
  constructor(private readonly host: { user: string }) {}

  read(record: string): Draft | undefined {
    return parse(recall(draftKey(this.host.user, record), areaFor(this.host.user)));
  }

  /** Field by field, so that two tabs on one record do not wipe each other's work. */
  update(record: string, dropped: string[], changes: FieldValues): void {
    if (!dropped.length && !changes.size) return;
    const stored = this.read(record);
    const kept = [...(stored?.fields ?? [])].filter(([name]) => !dropped.includes(name));
    const fields = [...new Map([...kept, ...changes])]
      .filter(([, { secret }]) => !secret)
      .map(([name, { values, state, row }]) => [name, { values, state, row }]);
    const savedAt = changes.size ? Date.now() : stored?.savedAt;
    if (fields.length)
      remember(
        draftKey(this.host.user, record),
        JSON.stringify({ savedAt, fields }),
        areaFor(this.host.user),
      );
    else forget(draftKey(this.host.user, record), areaFor(this.host.user));
  }

  /** Anyone's, since a user who never comes back cannot clear their own. */
  dropExpired(): void {
    for (const key of storedKeys(draftPrefix, 'localStorage')) if (!parse(recall(key))) forget(key);
  }
}
