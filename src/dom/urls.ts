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

/** With those of `parameters` that are not empty. What is no web address stays as it is, for the pipeline to refuse. */
export function withParameters(address: string, parameters: Record<string, string | undefined>): string {
  const url = webUrl(address);
  for (const [name, value] of Object.entries(parameters)) if (value) url?.searchParams.set(name, value);
  return url?.href ?? address;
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
