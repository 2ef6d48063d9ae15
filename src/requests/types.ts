/** A request as middleware sees it. */
export interface CmsRequest {
  /** Absolute. */
  url: string;
  method: string;
  headers: Headers;
  body?: URLSearchParams | FormData | Blob | string;
  /** Whether the body's text is sent in the page's own encoding, as a form's is, and not in UTF-8. */
  inPageEncoding?: boolean;
  signal?: AbortSignal;
  /** The element that asks. The CSRF token is looked for in its form first. */
  source?: Element;
  /** A later request with the same key aborts this one. For reads only. */
  newestOf?: unknown;
  /** Milliseconds to wait for the answer. Two minutes by default; uploads have no limit. */
  timeout?: number;
  /** The caller reports the outcome itself: no toast. */
  quiet?: boolean;
  /** The caller follows `X-ControllerURL` itself. */
  ownRedirects?: boolean;
  /** The editor did not ask for this: no toast, no sign-in dialog, no includes, no soft redirect. */
  background?: boolean;
  onUploadProgress?: (loaded: number, total: number) => void;
}

/** A request as a caller writes it. */
export type CmsRequestInit = Partial<Omit<CmsRequest, 'headers'>> & { url: string; headers?: HeadersInit };

/** The body is read already, so that every middleware can look at it. */
export interface CmsResponse {
  status: number;
  /** Where the answer came from, after redirects. */
  url: string;
  redirected: boolean;
  headers: Headers;
  text: string;
  /** The body, if the server has sent it as an attachment. */
  file?: File;
}

export type Send = (request: CmsRequest) => Promise<CmsResponse>;
export type Middleware = (next: Send) => Send;
export type SendInit = (init: CmsRequestInit) => Promise<CmsResponse>;
