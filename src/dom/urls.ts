/** Resolves against `<base href>`. Gives null for anything but http(s), so that data cannot become script. */
export function webUrl(url: unknown, base: string = document.baseURI): URL | null {
  if (typeof url !== 'string' && !(url instanceof URL)) return null;
  try {
    const resolved = new URL(url, base);
    return /^https?:$/.test(resolved.protocol) ? resolved : null;
  } catch {
    return null;
  }
}

export function isSameOrigin(url: string | URL): boolean {
  return webUrl(url)?.origin === window.origin;
}

export function withoutHash(url: string): string {
  return url.replace(/#.*/, '');
}

/** Text with a stray `%` was never escaped, and stays as it is. */
export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
