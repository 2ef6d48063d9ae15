import { fold } from './fold.js';
import { withPlainDigits } from './numbers.js';

/** Which comes first in a date such as 03/04/2026. */
export type DateOrder = 'dmy' | 'mdy';

export function dateOrderOf(language: string): DateOrder {
  const parts = new Intl.DateTimeFormat(language).formatToParts(0).map(({ type }) => type);
  return parts.indexOf('month') < parts.indexOf('day') ? 'mdy' : 'dmy';
}

const monthsByLanguage = new Map<string, Map<string, number>>();

/** The language's own names, and the English ones that back ends use whatever the language. */
function monthsOf(language: string): Map<string, number> {
  if (!monthsByLanguage.has(language)) {
    const months = new Map([['sept', 9]]);
    for (const locale of ['en', language]) {
      for (const month of ['long', 'short'] as const) {
        // Some languages inflect a month that stands with a day.
        for (const day of [undefined, 'numeric'] as const) {
          const format = new Intl.DateTimeFormat(locale, {
            month,
            day,
            timeZone: 'UTC',
            calendar: 'gregory',
          });
          for (let index = 0; index < 12; index++) {
            const name = format
              .formatToParts(Date.UTC(2000, index))
              .find(({ type }) => type === 'month')!.value;
            months.set(fold(name).replace(/^d['’]|^de |\.$/g, ''), index + 1);
          }
        }
      }
    }
    monthsByLanguage.set(language, months);
  }
  return monthsByLanguage.get(language)!;
}

const longestDate = 80;
const timePattern =
  /(?:t|\b)(\d{1,2}):(\d\d)(?::(\d\d)(?:\.\d+)?)?\s*(?:([ap])\.?\s?m\.?)?\s*(?:z|utc|([-+])(\d\d):?(\d\d))?/;

/** Words that stand between the parts of a date. */
const fillers = /^(st|nd|rd|th|of|at|de|del|er|um|a|uhr|r|г|年|月|日)$/;

function millisecondsOf([, hours, minutes, seconds, half, sign, zoneHours, zoneMinutes]: string[]): number {
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
  const zone = sign ? Number(`${sign}1`) * (Number(zoneHours) * 60 + Number(zoneMinutes)) : 0;
  return ((hour * 60 + Number(minutes) - zone) * 60 + Number(seconds ?? 0)) * 1000;
}

/** A time of day alone, in milliseconds since midnight. */
export function parseTime(text: string): number | undefined {
  const plain = fold(withPlainDigits(text)).trim();
  const time = text.length > longestDate ? null : timePattern.exec(plain);
  return time?.[0] === plain ? millisecondsOf(time) : undefined;
}

/** Two digits are read as spreadsheets read them. */
const fullYear = (digits: string): number =>
  Number(digits) + (digits.length > 2 ? 0 : Number(digits) < 30 ? 2000 : 1900);

export interface ParsedDate {
  /** Midnight UTC of the day as it is written. */
  day: number;
  /** With the time of day and its zone, for ordering. */
  moment: number;
}

export function parseDate(text: string, order: DateOrder, language: string): ParsedDate | undefined {
  if (text.length > longestDate) return undefined;
  const plain = fold(withPlainDigits(text))
    .trim()
    .replace(/^(mon|tue|wed|thu|fri|sat|sun)(s|r|rs|day|sday|nesday|rsday|urday)?\b/, '')
    // Django leaves the minutes out at the full hour.
    .replace(/(?<![:\d])(\d\d?) ([ap]\.?m)\b/, '$1:00 $2')
    .replace(/\bnoon$/, '12:00')
    .replace(/\bmidnight$/, '0:00');
  const time = timePattern.exec(plain);
  const tokens =
    (time ? plain.replace(timePattern, ' ') : plain)
      .replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3')
      .match(/\d+|[\p{L}\p{M}]+/gu) ?? [];
  const numbers = tokens.filter((token) => /\d/.test(token));
  const words = tokens.filter((token) => !/\d/.test(token) && !fillers.test(token));
  if (words.length > 1 || numbers.length + words.length !== 3) return undefined;

  const isYearFirst = numbers[0]!.length === 4;
  const yearDigits = isYearFirst ? numbers.shift()! : numbers.pop()!;
  const [first, second] = numbers.map(Number) as [number, number];
  const [month, date] = words.length
    ? [monthsOf(language).get(words[0]!), first]
    : isYearFirst || order === 'mdy'
      ? [first, second]
      : [second, first];
  if (!month || month > 12 || ![2, 4].includes(yearDigits.length)) return undefined;
  const day = Date.UTC(fullYear(yearDigits), month - 1, date);
  return new Date(day).getUTCDate() === date
    ? { day, moment: day + (time ? millisecondsOf(time) : 0) }
    : undefined;
}
