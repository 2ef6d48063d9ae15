import { ContextEvent, createContext } from '@lit/context';
import { hooks } from '../hooks.js';
import { followNavigateCommands } from '../navigation/navigate.js';
import { markAsAjax } from '../protocol/headers.js';
import { loadIncludes } from '../requirements/includes.js';
import { singleton } from '../singleton.js';
import { csrf } from './csrf.js';
import { followSoftRedirect, newestWins, reportOutcome, resolveUrl } from './middleware.js';
import { renewRefusedToken } from './renew-token.js';
import { signInAndRetry } from './sign-in.js';
import { transport } from './transport.js';
import type { CmsRequestInit, CmsResponse, Middleware, Send, SendInit } from './types.js';

/** The one way from the kit to the server. */
export class RequestPipeline {
  private readonly builtIn = [
    followSoftRedirect,
    reportOutcome,
    resolveUrl,
    newestWins(),
    loadIncludes,
    signInAndRetry,
    renewRefusedToken,
  ];
  private added: Middleware[] = [];

  /** Adds middleware inside what is there already. Returns the way to remove it. */
  use(middleware: Middleware): () => void {
    this.added.push(middleware);
    return () => (this.added = this.added.filter((other) => other !== middleware));
  }

  /** Resolves with a 2xx answer. Rejects with a `RequestError`, or with an `AbortError` if withdrawn. */
  send(init: CmsRequestInit): Promise<CmsResponse> {
    const headers = markAsAjax(new Headers(init.headers));
    const method = (init.method ?? (init.body ? 'POST' : 'GET')).toUpperCase();
    // The token is added last, so that it follows the URL that is really used.
    const chain = [...hooks.requests, ...this.builtIn, ...this.added, csrf];
    return chain.reduceRight<Send>(
      (next, middleware) => middleware(next),
      transport,
    )({ ...init, method, headers });
  }
}

/** The page's pipeline. */
export const requests = singleton('requests', () => new RequestPipeline());

/** Provide another pipeline under this context to give it to the elements below. */
export const requestsContext = createContext<RequestPipeline>('cms-requests');

/** How `host` sends: through the pipeline provided above it, or else the page's. */
export function requestsFor(host: Element): SendInit {
  return (init) => {
    // Asked each time: a subscription that nobody answers would be kept for good, waiting for a provider.
    let pipeline = requests;
    host.dispatchEvent(new ContextEvent(requestsContext, host, (provided) => (pipeline = provided)));
    return pipeline.send({ source: host, ...init });
  };
}

followNavigateCommands();
