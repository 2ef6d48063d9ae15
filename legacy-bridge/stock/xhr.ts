import type { CmsResponse } from '../../src/requests/types.js';

/** What old handlers read of a jqXHR. */
export class FakeXhr {
  readyState = 1;
  status = 0;
  statusText = '';
  responseText = '';
  responseJSON: unknown;
  #received = new Headers();
  readonly #sent: Headers;

  constructor(sent: Headers) {
    this.#sent = sent;
  }

  /** The body as jQuery would hand it over. */
  get data(): unknown {
    return this.responseJSON ?? this.responseText;
  }

  /** Without a response, the server never answered. */
  end(response: CmsResponse | undefined, statusText: string): void {
    Object.assign(this, {
      statusText,
      readyState: response ? 4 : 0,
      status: response?.status ?? 0,
      responseText: response?.text ?? '',
    });
    this.#received = response?.headers ?? this.#received;
    try {
      if (this.#received.get('Content-Type')?.includes('json'))
        this.responseJSON = JSON.parse(this.responseText);
    } catch {
      // The text is still there to read.
    }
  }

  setRequestHeader(name: string, value: string): void {
    this.#sent.set(name, value);
  }

  getResponseHeader(name: string): string | null {
    return this.#received.get(name);
  }

  getAllResponseHeaders(): string {
    return [...this.#received].map(([name, value]) => `${name}: ${value}\r\n`).join('');
  }
}
