/** A header that is meant to be percent-encoded. Servers forget. */
export function decodeHeader(value: string): string {
  try {
    return decodeURIComponent(value);
  } catch {
    return value;
  }
}
