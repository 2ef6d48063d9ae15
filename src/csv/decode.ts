/** Text that is mostly Latin has a zero in every other byte as UTF-16, and nowhere otherwise. */
function utf16Of(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  const start = bytes.subarray(0, 400);
  start.forEach((byte, index) => byte || zeros[index % 2]!++);
  return zeros[1]! > start.length / 8 ? 'utf-16le' : zeros[0]! > start.length / 8 ? 'utf-16be' : undefined;
}

const withPlainLineEnds = (text: string): string => text.replace(/\r\r\n|\r\n?/g, '\n');

/** Why a file cannot be read, and on which line that shows. */
export interface DecodingFault {
  key: 'csvNotText' | 'csvBadEncoding';
  line?: number;
}

function faultAt(text: string, pattern: RegExp): DecodingFault {
  return {
    key: 'csvBadEncoding',
    line: withPlainLineEnds(text.slice(0, text.search(pattern))).split('\n').length,
  };
}

// Without `stream`, Node 20 reads this encoding as Latin-1, which has no € and no curly quotes.
const asWestern = (bytes: Uint8Array): string =>
  new TextDecoder('windows-1252').decode(bytes, { stream: true });

/** Windows text that was taken for Latin-1 on its way to UTF-8 has control codes for its quotes and dashes. */
const withWesternMarks = (text: string): string =>
  text.replace(/[\x80-\x9f]/g, (code) => asWestern(Uint8Array.of(code.charCodeAt(0))));

/** Any bytes pass as Windows-1252, so it takes signs of another encoding to keep a file from being misread. */
function decodeUnmarked(bytes: Uint8Array): string | DecodingFault {
  const utf8 = new TextDecoder().decode(bytes);
  if (!utf8.includes('\ufffd')) return withWesternMarks(utf8);
  const [damaged, sound] = [/\ufffd/g, /[^\0-\x7f\ufffd]/g].map(
    (pattern) => utf8.match(pattern)?.length ?? 0,
  );
  if (sound! >= damaged!) return faultAt(utf8, /\ufffd/);
  const western = asWestern(bytes);
  // No Western language has four accented letters in a row, but Russian or Chinese read this way has little else.
  const foreignRun = /[\xa1-\xff]{4}/;
  return foreignRun.test(western) ? faultAt(western, foreignRun) : western;
}

/** The text of a file, with `\n` for every kind of line end. */
export function decodeText(bytes: Uint8Array): string | DecodingFault {
  const utf16 = utf16Of(bytes);
  if (!utf16 && bytes.includes(0)) return { key: 'csvNotText' };
  const text = utf16 ? new TextDecoder(utf16).decode(bytes) : decodeUnmarked(bytes);
  if (typeof text !== 'string') return text;
  // DOS programs end a file with Ctrl+Z.
  return /[\0\cA-\cH]/.test(text)
    ? { key: 'csvNotText' }
    : withPlainLineEnds(text.replace(/^\ufeff+|\cZ\s*$/g, ''));
}
