import { parseHtml } from '../../../src/dom/create.js';
import type { StoredFile } from '../../../src/events/event-map.js';

/** WordPress gives a text both as it is stored and as HTML. */
function textIn(value: unknown): string | undefined {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  const { raw, rendered } = (value ?? {}) as { raw?: unknown; rendered?: unknown };
  if (typeof raw === 'string') return raw;
  return typeof rendered === 'string' ? parseHtml(rendered).textContent! : undefined;
}

const isYes = (value: unknown): boolean => /^(true|1)$/.test(String(value));

/** Another back end may use the keys that are shown for something else, such as a date in `modified`. */
export function describedFile(answer: StoredFile, sent: File): StoredFile {
  const file: StoredFile = { name: sent.name, size: sent.size, ...answer };
  if ('title' in answer) file.title = textIn(answer.title);
  if ('draft' in answer) file.draft = isYes(answer.draft);
  if ('modified' in answer) file.modified = isYes(answer.modified);
  file.name = textIn(file.name) ?? sent.name;
  if (typeof answer.source_url === 'string') file.url ??= answer.source_url;
  return file;
}
