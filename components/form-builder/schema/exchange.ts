import { notify } from '../../../src/events/bus.js';
import { urlEncoded, type Entry } from '../../../src/forms/entries.js';
import { askForSchema, softRedirectOf, statusText } from '../../../src/protocol/headers.js';
import { parseJson } from '../../../src/protocol/json.js';
import { RequestError } from '../../../src/requests/errors.js';
import { requestsFor } from '../../../src/requests/pipeline.js';
import { t } from '../../../src/translations/translate.js';
import type { FormBuilder } from '../types.js';
import type { Schema, SchemaReply } from './schema.js';

export async function fetchSchema(host: FormBuilder, signal: AbortSignal): Promise<SchemaReply> {
  const response = await requestsFor(host)({
    url: host.schemaUrl,
    headers: askForSchema('auto,schema,state,errors'),
    quiet: true,
    signal,
  });
  const reply = parseJson(response) as SchemaReply | undefined;
  if (!Array.isArray(reply?.schema?.fields)) throw new RequestError(t('requestUnexpected'), response);
  return reply;
}

/** Resolves with the server's verdict, and rejects if there is none. */
export async function sendForm(
  host: FormBuilder,
  { action, method }: Schema,
  entries: Entry[],
): Promise<SchemaReply> {
  const [url, body] = [new URL(action || host.schemaUrl, document.baseURI), urlEncoded(entries)];
  const isGet = method?.toUpperCase() === 'GET';
  if (isGet) body.forEach((value, name) => url.searchParams.append(name, value));
  const response = await requestsFor(host)({
    url: url.href,
    body: isGet ? undefined : body,
    headers: askForSchema('auto'),
    quiet: true,
  }).catch((error: RequestError) => {
    // Other back ends send their errors with a 4xx.
    if (error.response && Array.isArray((parseJson(error.response) as SchemaReply | undefined)?.errors))
      return error.response;
    throw error;
  });
  const reply = parseJson(response);
  if (statusText(response) && response.status < 300) notify(statusText(response), 'success');
  if (reply && typeof reply === 'object') return reply;
  if (response.status === 204 || softRedirectOf(response)) return {};
  // A maintenance page has status 200 too.
  throw new RequestError(t('formUnconfirmed'), response);
}
