// jQuery's global ajax events, for the requests that the stock client would have sent through jQuery.
import { isStockRunning } from '../../src/navigation/stock-client.js';
import { asksForFragments } from '../../src/protocol/headers.js';
import type { RequestError } from '../../src/requests/errors.js';
import type { CmsRequest, CmsResponse, Middleware } from '../../src/requests/types.js';
import { copies } from '../copies.js';
import { triggerAll } from './trigger.js';
import { FakeXhr } from './xhr.js';

export interface Exchange {
  request: CmsRequest;
  xhr: FakeXhr;
  /** Fires the closing events, once. */
  close(): void;
}

/** The last answer that each element has had. */
export const exchanges = new WeakMap<Element, Exchange>();

/** Markup is swapped in before the closing events. If no event of the kit's says that it has been, they go anyway. */
const longestSwap = 200;

function count(change: number, edge: number, type: string): void {
  for (const $ of copies.keys()) {
    try {
      if (($.active += change) === edge) $.event.trigger(type);
    } catch (error) {
      reportError(error);
    }
  }
}

export function withAjaxEvents(beforeSending: (request: CmsRequest) => void): Middleware {
  return (next) => async (request) => {
    const { source, headers, url, method, body } = request;
    if (!source || !asksForFragments(headers) || isStockRunning()) return next(request);
    if (!request.background) beforeSending(request);
    const xhr = new FakeXhr(headers);
    const settings = { url, type: method, data: body && String(body), headers: Object.fromEntries(headers) };
    let isClosed = false;
    const close = (): void => {
      if (isClosed) return;
      isClosed = true;
      const isSuccess = xhr.statusText === 'success';
      triggerAll(document, isSuccess ? 'ajaxSuccess' : 'ajaxError', () => [
        xhr,
        settings,
        isSuccess ? xhr.data : xhr.statusText,
      ]);
      triggerAll(document, 'ajaxComplete', () => [xhr, settings]);
      count(-1, 0, 'ajaxStop');
    };
    count(1, 1, 'ajaxStart');
    exchanges.get(source)?.close();
    triggerAll(document, 'ajaxSend', () => [xhr, settings]);
    let response: CmsResponse;
    try {
      response = await next(request);
    } catch (error) {
      xhr.end((error as RequestError).response, (error as Error).name === 'AbortError' ? 'abort' : 'error');
      close();
      throw error;
    } finally {
      if (xhr.statusText !== 'abort') exchanges.set(source, { request, xhr, close });
    }
    xhr.end(response, 'success');
    setTimeout(close, longestSwap);
    return response;
  };
}
