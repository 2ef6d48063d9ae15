import { withoutHash } from '../dom/urls.js';
import type { CmsRequest, CmsResponse } from './types.js';

/** Only XMLHttpRequest reports upload progress in every browser. */
export function sendByXhr(request: CmsRequest, signal: AbortSignal): Promise<CmsResponse> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const xhr = new XMLHttpRequest();
    xhr.open(request.method, request.url);
    request.headers.forEach((value, name) => xhr.setRequestHeader(name, value));
    xhr.upload.onprogress = ({ loaded, total }) => request.onUploadProgress?.(loaded, total);
    xhr.onerror = xhr.onabort = reject;
    xhr.onload = () => {
      const lines = xhr.getAllResponseHeaders().matchAll(/^([^:]+): (.*)$/gm);
      resolve({
        status: xhr.status,
        url: xhr.responseURL,
        redirected: xhr.responseURL !== withoutHash(request.url),
        headers: new Headers([...lines].map(([, name, value]): [string, string] => [name!.trim(), value!])),
        text: xhr.responseText,
      });
    };
    signal.addEventListener('abort', () => xhr.abort());
    xhr.send(request.body);
  });
}
