import { isSameOrigin } from '../../../src/dom/urls.js';

/** A page that the server does not allow in a frame. */
export interface Refusal {
  url: string;
  /** The header that says so, with its value. */
  header: string;
}

function refusingHeader(headers: Headers): string | undefined {
  const ancestors = /frame-ancestors[^;,]*/i.exec(headers.get('Content-Security-Policy') ?? '')?.[0];
  const options = headers.get('X-Frame-Options');
  // Where there are both, browsers go by the policy.
  if (ancestors && !/'self'/i.test(ancestors)) return `Content-Security-Policy: ${ancestors}`;
  return options && !/^sameorigin$/i.test(options) ? `X-Frame-Options: ${options}` : undefined;
}

/** A browser tells nothing of why a frame stays empty. The headers can be read, though only on the admin's origin. */
export async function refusalOf(url: string): Promise<Refusal | undefined> {
  if (!isSameOrigin(url)) return undefined;
  const response = await fetch(url, { mode: 'same-origin' }).catch(() => undefined);
  void response?.body?.cancel();
  const header = response && refusingHeader(response.headers);
  return header ? { url, header } : undefined;
}
