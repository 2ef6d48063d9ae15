import { notify } from '../../src/events/bus.js';
import { needsSignIn, RequestError, statusText } from '../../src/requests/errors.js';
import type { CmsRequestInit, CmsResponse, SendInit } from '../../src/requests/types.js';
import { includeFrom } from '../../src/requirements/includes.js';

/** Long enough for a press to become a click. */
const prefetchLifetime = 3000;

interface Prefetch {
  key: string;
  startedAt: number;
  response: Promise<CmsResponse>;
}

/** Fetches panels, ahead of the click if asked to. */
export class PanelRequests {
  private early?: Prefetch;

  constructor(private readonly send: SendInit) {}

  prefetch(url: string, fragments: string[]): void {
    const response = this.send({ ...this.requestFor(url, fragments), background: true, newestOf: this });
    // Whoever takes the answer deals with a failure.
    response.catch(() => {});
    this.early = { key: `${fragments} ${url}`, startedAt: performance.now(), response };
  }

  forgetPrefetch(): void {
    this.early = undefined;
  }

  /** Shows `X-Status`, but leaves failures to the caller. */
  async fetch(url: string, fragments: string[], signal: AbortSignal): Promise<CmsResponse> {
    const response =
      (await this.takePrefetched(url, fragments)) ??
      (await this.send({ ...this.requestFor(url, fragments), signal, quiet: true, ownRedirects: true }));
    signal.throwIfAborted();
    if (statusText(response)) notify(statusText(response), 'success');
    return response;
  }

  private async takePrefetched(url: string, fragments: string[]): Promise<CmsResponse | undefined> {
    const { early } = this;
    this.forgetPrefetch();
    if (early?.key !== `${fragments} ${url}` || performance.now() - early.startedAt > prefetchLifetime)
      return undefined;
    try {
      const response = await early.response;
      await includeFrom(response);
      return response;
    } catch (error) {
      // A request in the background could not ask the editor to sign in.
      if (error instanceof RequestError && !(error.response && needsSignIn(error.response))) throw error;
      return undefined;
    }
  }

  private requestFor(url: string, fragments: string[]): CmsRequestInit {
    return { url, headers: { 'X-Pjax': fragments.join(), 'X-Backurl': location.href } };
  }
}
