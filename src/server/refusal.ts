import { texts } from './texts.js';

/** An error whose message is fit for an editor. Hono answers it as text with its status. */
export class Refusal extends Error {
  override name = 'Refusal';

  constructor(
    message: string,
    readonly status = 400,
  ) {
    super(message);
  }

  getResponse(): Response {
    return new Response(this.message, {
      status: this.status,
      headers: { 'Content-Type': 'text/plain; charset=UTF-8' },
    });
  }
}

export function found<T>(record: T | undefined, what = texts.record): T {
  if (record === undefined) throw new Refusal(texts.gone(what), 404);
  return record;
}
