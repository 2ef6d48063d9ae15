import { urlEncoded, type Entry } from '../../../src/forms/entries.js';
import { statusText } from '../../../src/protocol/headers.js';
import { parseJson } from '../../../src/protocol/json.js';
import { requestsFor } from '../../../src/requests/pipeline.js';
import type { Tree, TreeChange } from '../types.js';

export const storesChanges = (host: Tree): boolean => Boolean(host.sendChange || host.actionUrl);

/** Resolves with the server's answer and what it has to tell the editor. Rejects with the reason for a refusal. */
export async function sendChange(
  host: Tree,
  change: TreeChange,
): Promise<{ answer: unknown; status?: string }> {
  if (host.sendChange) return { answer: await host.sendChange(change) };
  const entries = Object.entries({ tree: host.name, ...change }).map(([name, value]): Entry => [
    name,
    Array.isArray(value) ? JSON.stringify(value) : value,
  ]);
  const response = await requestsFor(host)({ url: host.actionUrl, body: urlEncoded(entries), quiet: true });
  return { answer: parseJson(response), status: statusText(response) };
}
