// Form bodies for a page that is not in UTF-8. Browsers offer no encoder for that, but for the query of a link.
import { create } from '../dom/create.js';
import { withCrLf } from '../forms/entries.js';

/** With one character for each byte. What the encoding lacks becomes `&#…;`, as in a form. */
function encoded(text: string): string {
  return text.replace(/[^\0-\x7f]+/g, (run) => {
    const escaped = create('a', { href: `http://localhost/?${run}` }).search.slice(1);
    return escaped.replace(/%(..)/g, (_escape, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  });
}

const bytesOf = (text: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(encoded(text), (character) => character.charCodeAt(0));

const percentOf = (character: string): string =>
  `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;

const escapeField = (text: string): string =>
  encoded(text)
    .replace(/[^\w *.-]/g, percentOf)
    .replaceAll(' ', '+');

function multipart(body: FormData): Blob {
  const boundary = `----cms${crypto.getRandomValues(new Uint32Array(4)).join('')}`;
  const quoted = (text: string): string => `"${text.replace(/["\r\n]/g, percentOf)}"`;
  const parts = [...body].flatMap(([name, value]) => {
    const head = `--${boundary}\r\nContent-Disposition: form-data; name=${quoted(withCrLf(name))}`;
    if (typeof value === 'string') return bytesOf(`${head}\r\n\r\n${withCrLf(value)}\r\n`);
    const type = value.type || 'application/octet-stream';
    return [
      bytesOf(`${head}; filename=${quoted(value.name)}\r\nContent-Type: ${type}\r\n\r\n`),
      value,
      '\r\n',
    ];
  });
  return new Blob([...parts, `--${boundary}--\r\n`], { type: `multipart/form-data; boundary=${boundary}` });
}

export function inPageEncoding(body: URLSearchParams | FormData | string): Blob {
  if (body instanceof FormData) return multipart(body);
  if (typeof body === 'string') return new Blob([bytesOf(body)], { type: 'text/plain' });
  const pairs = [...body].map((entry) => entry.map(escapeField).join('='));
  return new Blob([pairs.join('&')], { type: 'application/x-www-form-urlencoded' });
}
