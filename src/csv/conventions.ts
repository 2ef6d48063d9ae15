// How a file spells its numbers and dates. Its own values settle that, or else the person who imports it does.
import { parseDate, type DateOrder } from '../values/dates.js';
import { parseNumber, type DecimalMark } from '../values/numbers.js';

export interface Conventions {
  decimalMark: DecimalMark;
  dateOrder: DateOrder;
}

export interface Sample {
  line: number;
  value: string;
}

/** A value that can be read in two ways, with what each would make of it. */
export interface CsvQuestion extends Sample {
  key: keyof Conventions;
  readings: { answer: DecimalMark | DateOrder; meaning: string }[];
}

interface Settled<T> {
  choice: T;
  question?: CsvQuestion;
}

/** Values that only one reading accepts decide. Where the file has such values for both, the rarer are its errors. */
function settle<T extends DecimalMark | DateOrder>(
  key: keyof Conventions,
  choices: [T, T],
  samples: Sample[],
  read: (value: string, choice: T) => number | undefined,
  describe: (reading: number) => string,
): Settled<T> {
  const votes = [0, 0];
  let question: CsvQuestion | undefined;
  for (const sample of samples) {
    const [one, other] = choices.map((choice) => read(sample.value, choice));
    if (one === other) continue;
    if (one === undefined || other === undefined) votes[one === undefined ? 1 : 0]!++;
    else
      question ??= {
        ...sample,
        key,
        readings: [one, other].map((reading, index) => ({
          answer: choices[index]!,
          meaning: describe(reading),
        })),
      };
  }
  return {
    choice: choices[votes[1]! > votes[0]! ? 1 : 0],
    question: votes.some(Boolean) ? undefined : question,
  };
}

export function settleDecimalMark(samples: Sample[], language: string): Settled<DecimalMark> {
  // Three decimals would look just like the value in question.
  const describe = (value: number): string =>
    value.toLocaleString(language, {
      useGrouping: false,
      minimumFractionDigits: value % 1 ? 4 : 0,
      maximumFractionDigits: 10,
    });
  return settle('decimalMark', ['.', ','], samples, parseNumber, describe);
}

export function settleDateOrder(samples: Sample[], language: string): Settled<DateOrder> {
  const describe = (day: number): string =>
    new Date(day).toLocaleDateString(language, { dateStyle: 'long', timeZone: 'UTC' });
  return settle(
    'dateOrder',
    ['dmy', 'mdy'],
    samples,
    (value, order) => parseDate(value, order, language)?.day,
    describe,
  );
}
