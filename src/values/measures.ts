// Amounts with units, such as "1.2 GB", "2h 30m" or 5' 11".
import { parseNumber, type DecimalMark } from './numbers.js';

/** The units of one kind of measure, each with how many of the smallest it is. */
export type Units = [spelling: RegExp, factor: number][];

const sizes: Units = [
  [/^(b|bytes?)$/i, 1],
  ...['kilo', 'mega', 'giga', 'tera', 'peta'].map((prefix, index): Units[number] => [
    new RegExp(`^(${prefix[0]}i?[bo]?|${prefix}bytes?)$`, 'i'),
    1024 ** (index + 1),
  ]),
];

const durations: Units = [
  [/^ms$/, 0.001],
  [/^(s|secs?|seconds?)$/i, 1],
  [/^(m|mins?|minutes?)$/i, 60],
  [/^(h|hrs?|hours?)$/i, 3600],
  [/^(d|days?)$/i, 86_400],
  [/^(w|weeks?)$/i, 604_800],
  [/^(mo|months?)$/i, 2_629_800],
  [/^(y|yrs?|years?)$/i, 31_557_600],
];

const lengths: Units = [
  [/^mm$/, 1],
  [/^cm$/, 10],
  [/^(in|"|″)$/, 25.4],
  [/^(ft|'|′)$/, 304.8],
  [/^m$/, 1000],
  [/^km$/, 1e6],
  [/^(mi|miles?)$/, 1_609_344],
];

const weights: Units = [
  [/^mg$/, 1],
  [/^g$/, 1000],
  [/^oz$/, 28_349.5],
  [/^lbs?$/, 453_592],
  [/^kg$/, 1e6],
  [/^t$/, 1e9],
];

const volumes: Units = [
  [/^ml$/i, 1],
  [/^cl$/i, 10],
  [/^l$/i, 1000],
];

/** Sizes are last, since they take a bare "m", "g" or "t" too. */
export const kindsOfMeasure = [durations, lengths, weights, volumes, sizes];

const longestMeasure = 64;
const term = /(\d[\d.,]*)\s*([\p{L}'"′″]+)[\s,]*/guy;

export function parseMeasure(text: string, units: Units, mark: DecimalMark): number | undefined {
  if (text.length > longestMeasure) return undefined;
  let [total, length] = [0, 0];
  for (const [whole, amount, unit] of text.replace(/ ago$/, '').matchAll(term)) {
    const [, factor = NaN] = units.find(([spelling]) => spelling.test(unit!)) ?? [];
    total += (parseNumber(amount!, mark) ?? NaN) * factor;
    length += whole.length;
  }
  return length && /^( ago)?$/.test(text.slice(length)) && !Number.isNaN(total) ? total : undefined;
}

/** In seconds, of `m:ss` or `h:mm:ss`. */
export function parseClock(text: string): number | undefined {
  if (!/^\d+(:\d\d){1,2}$/.test(text)) return undefined;
  return text.split(':').reduce((seconds, part) => seconds * 60 + Number(part), 0);
}

const multiples: Record<string, number> = { k: 1e3, K: 1e3, M: 1e6, B: 1e9, bn: 1e9 };

/** What follows the last digit, without a plural's "s". */
const unitIn = (text: string): string =>
  text
    .slice(text.search(/\d\D*$/) + 1)
    .trim()
    .replace(/(?<=\p{L})s$/u, '');

/** The word that all amounts of a column end in, such as "pcs" or "°C", if there is one. */
export function sharedUnitOf(texts: string[]): string | undefined {
  const unit = unitIn(texts[0] ?? '');
  return texts.every((text) => text.length <= longestMeasure && unitIn(text) === unit) ? unit : undefined;
}

/** An amount of `unit`, or one that is short for thousands or millions, as "1.2k" is. */
export function parseCount(text: string, mark: DecimalMark, unit: string | undefined): number | undefined {
  if (text.length > longestMeasure) return undefined;
  const own = unitIn(text);
  const factor = !own || own === unit ? 1 : Object.hasOwn(multiples, own) ? multiples[own] : undefined;
  const amount = factor && parseNumber(text.replace(/\D*$/, ''), mark);
  return amount === undefined ? undefined : amount * factor!;
}
