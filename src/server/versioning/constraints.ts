import { Refusal } from '../refusal.js';
import { texts } from '../texts.js';

/** An old version may not fit among today's records. Throws a refusal that says so, or else the error itself. */
export function explainMisfit(error: unknown): never {
  const {
    code = '',
    message = '',
    detail = '',
  } = error as { code?: string; message?: string; detail?: string };
  if (code === '23505' || message.includes('UNIQUE constraint failed')) {
    const columns =
      /^Key \((.+?)\)=/.exec(detail)?.[1] ?? message.replace(/.*failed: /, '').replace(/\w+\./g, '');
    throw new Refusal(texts.valueTaken(columns.replaceAll('"', '')), 409);
  }
  if (code === '23503' || message.includes('FOREIGN KEY constraint failed'))
    throw new Refusal(texts.relatedGone, 409);
  throw error;
}
