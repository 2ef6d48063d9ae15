export type DecimalMark = '.' | ',';

export function decimalMarkOf(language: string): DecimalMark {
  return (1.5).toLocaleString(language).includes(',') ? ',' : '.';
}

/** Full-width, Arabic-Indic, Persian and Devanagari digits, the Arabic separators, and the marks that set a number's direction. */
export function withPlainDigits(text: string): string {
  return text
    .replace(/[\uff0c-\uff19]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[\u0660-\u0669\u06f0-\u06f9]/g, (digit) => String(digit.charCodeAt(0) % 16))
    .replace(/[\u0966-\u096f]/g, (digit) => String(digit.charCodeAt(0) - 0x966))
    .replaceAll('\u066b', '.')
    .replaceAll('\u066c', ',')
    .replace(/[\u061c\u200e\u200f]/g, '');
}

const longestNumber = 64;

let unit: RegExp | undefined;

/** Only what is known to be a unit: in `P-0002`, the rest is no negative number. */
function withoutUnit(text: string): string {
  const codes = (): string => Intl.supportedValuesOf('currency').join('|');
  unit ??= new RegExp(
    `[A-Z]{0,3}\\p{Sc}[A-Z]{0,3}|%|\\b(?:${codes()})(?!\\p{L}|-\\d+$)|\\b(?:kr\\.?|zł|Kč|Ft|lei)(?!\\p{L})`,
    'u',
  );
  return text.replace(unit, '').trim();
}

/** The number that `text` spells with this decimal mark, be it with grouping, a currency or brackets for minus. */
export function parseNumber(text: string, mark: DecimalMark): number | undefined {
  if (text.length > longestNumber) return undefined;
  const bare = withoutUnit(withPlainDigits(text));
  const [, sign, digits, trailingSign] =
    /^([-−–+(]?)\s*([\d.,][\d.,'’\s]*?(?:e[-+]?\d+)?)\s*([-)]?)$/i.exec(bare) ?? [];
  if (!digits || (sign === '(') !== (trailingSign === ')')) return undefined;
  const [whole = '', fraction, ...rest] = digits.split(mark);
  const isGrouped = /^[1-9]\d{0,2}(?:[.,'’\s]\d{2,3})*[.,'’\s]\d{3}$/.test(whole);
  const plain = `${isGrouped ? whole.replace(/\D/g, '') : whole}${fraction === undefined ? '' : `.${fraction}`}`;
  const value = rest.length || (!isGrouped && whole.includes('.')) ? NaN : Number(plain);
  if (!Number.isFinite(value)) return undefined;
  return (sign && sign !== '+') || trailingSign ? -value : value;
}
