import { Upload, type DetailedError, type HttpRequest, type HttpResponse } from 'tus-js-client';
import { finishUrlOf } from '../../../src/protocol/headers.js';
import { describeFailure, RequestError } from '../../../src/requests/errors.js';
import type { CmsResponse } from '../../../src/requests/types.js';
import { t } from '../../../src/translations/translate.js';
import type { UploadItem } from '../types.js';
import { ConnectionLost, isUnanswered, type Transfer } from './attempt.js';

/** Under the body limits that proxies commonly have. */
const chunkSize = 5 * 1024 ** 2;

/** A dead connection may never report itself. */
const longestStall = 60_000;

/** How far each file has come: its upload's URL, and once all bytes are there, the server's last answer. */
const progress = new WeakMap<UploadItem, { url?: string | null; last?: CmsResponse }>();

/** Two files can look alike by name, size and time. They must not share an upload. */
const urlsInUse = new Set<string | null | undefined>();

/** Gives tus's requests the pipeline's token, sign-in and middleware. */
function requestThrough({ send, signal }: Transfer, method: string, url: string): HttpRequest {
  const [headers, stall] = [new Headers(), new AbortController()];
  let report: ((loaded: number) => void) | undefined;
  let timer: ReturnType<typeof setTimeout>;
  const onUploadProgress = (loaded: number): void => {
    clearTimeout(timer);
    timer = setTimeout(() => stall.abort(new RequestError(t('requestTimedOut'))), longestStall);
    report?.(loaded);
  };
  const adapt = (response: CmsResponse): HttpResponse => ({
    getStatus: () => response.status,
    getHeader: (name) => response.headers.get(name) ?? undefined,
    getBody: () => response.text,
    getUnderlyingObject: () => response,
  });
  return {
    getMethod: () => method,
    getURL: () => url,
    getHeader: (name) => headers.get(name) ?? undefined,
    setHeader: (name, value) => headers.set(name, value),
    setProgressHandler: (handler) => {
      report = handler;
    },
    getUnderlyingObject: () => undefined,
    abort: async () => stall.abort(),
    async send(body?: Blob) {
      const request = { url, method, headers, quiet: true, signal: AbortSignal.any([signal, stall.signal]) };
      if (body) onUploadProgress(0);
      return send(body ? { ...request, body, onUploadProgress } : request)
        .catch((error: RequestError) => error.response ?? Promise.reject(error))
        .then(adapt)
        .finally(() => clearTimeout(timer));
    },
  };
}

const responseIn = (error: Error): CmsResponse | undefined =>
  (error as DetailedError).originalResponse?.getUnderlyingObject();

/** A busy server, or one that has another offset, is worth asking again at once. The queue waits out the rest. */
function isPassing(error: DetailedError): boolean {
  const status = responseIn(error)?.status ?? 0;
  return status >= 500 || status === 423 || (status === 409 && error.originalRequest.getMethod() === 'PATCH');
}

function reasonFor(error: Error): Error {
  const response = responseIn(error);
  if (!response) return (error as DetailedError).causingError ?? error;
  return new RequestError(
    response.status < 300 ? t('requestUnexpected') : describeFailure(response),
    response,
  );
}

async function sendBytes(transfer: Transfer, state: { url?: string | null }): Promise<CmsResponse> {
  const { item, settings, fields, signal, onProgress } = transfer;
  const file = item.file!;
  const upload = new Upload(file, {
    endpoint: new URL(settings.tusUrl, document.baseURI).href,
    uploadUrl: state.url,
    chunkSize,
    metadata: { filename: file.name, filetype: file.type, ...fields },
    httpStack: {
      createRequest: (method, url) => requestThrough(transfer, method, url),
      getName: () => 'cms-elements',
    },
    retryDelays: [0, 1000, 3000],
    onShouldRetry: isPassing,
    // So that a large file goes on where it was, if it is picked again after a reload.
    storeFingerprintForResuming: file.size > chunkSize,
    removeFingerprintOnSuccess: true,
    onUploadUrlAvailable: () => void urlsInUse.add((state.url = upload.url)),
    onProgress,
  });
  const earlier = state.url ? [] : await upload.findPreviousUploads().catch(() => []);
  const free = earlier.find(({ uploadUrl }) => !urlsInUse.has(uploadUrl));
  if (free) upload.resumeFromPreviousUpload(free);
  urlsInUse.add(free?.uploadUrl);
  signal.throwIfAborted();
  return new Promise<CmsResponse>((resolve, reject) => {
    upload.options.onError = (error) => reject(reasonFor(error));
    // An empty file is complete with the answer that creates it.
    upload.options.onSuccess = ({ lastResponse }) =>
      resolve({ ...lastResponse.getUnderlyingObject(), url: upload.url });
    signal.addEventListener('abort', () => upload.abort().finally(() => reject(signal.reason)));
    upload.start();
  }).finally(() => urlsInUse.delete(state.url));
}

export async function sendByTus(transfer: Transfer): Promise<CmsResponse> {
  const { send, item, fields, signal } = transfer;
  const state = progress.get(item) ?? {};
  progress.set(item, state);
  try {
    state.last ??= await sendBytes(transfer, state);
    const url = finishUrlOf(state.last);
    if (!url) return state.last;
    for (const [name, value] of Object.entries(fields)) url.searchParams.set(name, value);
    return await send({
      url: url.href,
      method: 'POST',
      headers: { Accept: 'application/json' },
      quiet: true,
      signal,
    });
  } catch (error) {
    if ((error as RequestError).response?.status === 404) progress.delete(item);
    throw isUnanswered(error) ? new ConnectionLost() : error;
  }
}
