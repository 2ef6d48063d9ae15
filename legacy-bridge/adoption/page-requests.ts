import { percentDecoded } from '../../src/dom/urls.js';
import { emit, notify } from '../../src/events/bus.js';
import { headerNames } from '../../src/protocol/headers.js';
import { copies } from '../copies.js';
import { afterEachScript } from '../find-jquery.js';
import type { JQuery } from '../jquery-types.js';
import { FakeXhr } from '../stock/xhr.js';

const followed = new WeakSet<JQuery>();

/** The stock client shows the status of every jQuery request, and follows its soft redirect. Modules count on that. */
export function followPageRequests(): void {
  const follow = (): void => {
    for (const $ of copies.keys()) {
      if (followed.has($)) continue;
      followed.add($);
      $(document).on('ajaxComplete', (_event, xhr?: XMLHttpRequest) => {
        if (!xhr?.getResponseHeader || xhr instanceof FakeXhr) return;
        const [status, url] = [headerNames.status, headerNames.redirect].map((name) =>
          xhr.getResponseHeader(name),
        );
        if (status) notify(percentDecoded(status), xhr.status < 400 ? 'success' : 'error');
        if (url)
          emit('cms.navigate', { url, fragments: xhr.getResponseHeader(headerNames.fragments)?.split(',') });
      });
    }
  };
  afterEachScript(follow);
}
