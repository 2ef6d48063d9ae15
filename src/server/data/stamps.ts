import { createHash } from 'node:crypto';
import { Refusal } from '../refusal.js';
import { texts } from '../texts.js';

/** A short text that differs whenever the record does. A form sends it back, to show what it started from. */
export function stampOf(record: object): string {
  const entries = Object.entries(record).sort(([one], [other]) => (one < other ? -1 : 1));
  return createHash('sha256').update(JSON.stringify(entries)).digest('base64url').slice(0, 16);
}

/** Refuses with a 409 if there is a stamp, and the record has changed since. */
export function checkStamp(record: object, stamp: string | undefined): void {
  if (stamp && stamp !== stampOf(record)) throw new Refusal(texts.conflict, 409);
}
