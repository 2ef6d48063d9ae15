/** Text that is mostly Latin has a zero in every other byte as UTF-16, and nowhere otherwise. */
function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  const start = bytes.subarray(0, 400);
  start.forEach((byte, index) => byte || zeros[index % 2]!++);
  return zeros[1]! > start.length / 8 ? 'utf-16le' : zeros[0]! > start.length / 8 ? 'utf-16be' : undefined;
}

function decodeAny(bytes: Uint8Array): string {
  const utf16 = utf16Of(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Without `stream`, Node 20 reads this encoding as Latin-1, which has no € and no curly quotes.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** The text of a file, with `\n` for every kind of line end. Undefined if it is not text. */
export function decodeText(bytes: Uint8Array): string | undefined {
  // DOS programs end a file with Ctrl+Z.
  const text = decodeAny(bytes)
    .replace(/^\ufeff+/, '')
    .replace(/\cZ\s*$/, '');
  return /[\0\cA-\cH]/.test(text) ? undefined : text.replace(/\r\r\n|\r\n?/g, '\n');
}
