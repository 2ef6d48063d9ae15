import { describeLoadFailure } from '../../../src/element/load-failure.js';
import { warn } from '../../../src/element/warn.js';
import type { StoredFile } from '../../../src/events/event-map.js';
import { parseJson } from '../../../src/protocol/json.js';
import { RequestError } from '../../../src/requests/errors.js';
import { requestsFor } from '../../../src/requests/pipeline.js';
import type { CmsResponse } from '../../../src/requests/types.js';
import { t } from '../../../src/translations/translate.js';
import type { UploadField } from '../types.js';
import { ConnectionLost, isUnanswered, type Transfer } from './attempt.js';
import { describedFile } from './described-file.js';

async function sendMultipart({
  send,
  item,
  settings,
  fields,
  signal,
  onProgress,
}: Transfer): Promise<CmsResponse> {
  const body = new FormData();
  for (const [name, value] of Object.entries(fields)) body.append(name, value);
  body.append(settings.uploadName, item.file!);
  const headers = { Accept: 'application/json' };
  try {
    return await send({
      url: settings.url,
      body,
      headers,
      quiet: true,
      signal,
      onUploadProgress: onProgress,
    });
  } catch (error) {
    const { response, message } = error as RequestError;
    // No record has been deleted, as the usual text has it: the field's address is wrong.
    if (message === t('requestNotFound'))
      throw new RequestError(t('requestRefused', { status: 404 }), response);
    // In any other case the server may have the file, and only the editor can say whether to send it again.
    throw isUnanswered(error) && !navigator.onLine && item.progress! < 1 ? new ConnectionLost() : error;
  }
}

async function sendResumably(transfer: Transfer): Promise<CmsResponse> {
  const { sendByTus } = await import('./tus.js').catch((error: Error) => {
    throw navigator.onLine ? new Error(describeLoadFailure(error)) : new ConnectionLost();
  });
  return sendByTus(transfer);
}

export function isStoredFile(file: unknown): file is StoredFile {
  const id = (file as StoredFile | undefined)?.id;
  return Boolean(id) && (typeof id === 'string' || typeof id === 'number');
}

/** A tus server that says nothing more knows the file by its upload's URL. */
function describedIn(response: CmsResponse): unknown {
  const isBareTus = response.headers.has('Tus-Resumable') && !response.text;
  return isBareTus ? { id: response.url } : [parseJson(response)].flat()[0];
}

export async function transferFile(host: UploadField, attempt: Omit<Transfer, 'send'>): Promise<StoredFile> {
  const file = attempt.item.file!;
  const send = attempt.settings.tusUrl ? sendResumably : sendMultipart;
  const response = await send({ ...attempt, send: requestsFor(host) }).catch(async (error: unknown) => {
    // A file that was moved or changed after picking fails just as a lost connection does.
    if (error instanceof ConnectionLost || isUnanswered(error))
      await file
        .slice(0, 1)
        .arrayBuffer()
        .catch(() => Promise.reject(new Error(t('uploadUnreadable'))));
    throw error;
  });
  const stored = await (host.mapResponse ?? describedIn)(response, file);
  if (!isStoredFile(stored)) {
    warn(
      host,
      'the server must answer an upload with JSON that has an id. For other answers, set mapResponse.',
    );
    throw new RequestError(t('requestUnexpected'), response);
  }
  return describedFile(stored, file);
}
