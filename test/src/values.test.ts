import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { dateOrderOf, parseDate } from '../../src/values/dates.js';
import { decimalMarkOf, parseNumber } from '../../src/values/numbers.js';

const languages = fc.constantFrom(
  'en',
  'en-GB',
  'en-IN',
  'de',
  'de-CH',
  'fr',
  'es',
  'sv',
  'pl',
  'nl',
  'ru',
  'ja',
  'ar-EG',
);

describe('numbers', () => {
  it('are read back from the way that each language writes them', () => {
    const styles = fc.constantFrom(
      {},
      ...['EUR', 'USD'].map((currency) => ({ style: 'currency', currency })),
      { style: 'currency', currency: 'USD', currencySign: 'accounting' },
      { style: 'currency', currency: 'CHF', currencyDisplay: 'code' },
    );
    fc.assert(
      fc.property(fc.integer().filter(Boolean), languages, styles, (cents, language, style) => {
        expect(parseNumber((cents / 100).toLocaleString(language, style), decimalMarkOf(language))).to.equal(
          cents / 100,
        );
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  it('are not found in codes, dates or the other convention', () => {
    for (const text of [
      'P-0002',
      'ALL-7',
      '2026-01-02',
      '1.2.3',
      '1,5',
      '12,34',
      '0,123',
      '',
      '-',
      '.',
      '(5',
      '1e999',
      '5 apples',
    ]) {
      expect(parseNumber(text, '.'), text).to.be.undefined;
    }
    expect([parseNumber('14.25', ','), parseNumber('1.5E+3', '.'), parseNumber('12 %', ',')]).to.eql([
      undefined,
      1500,
      12,
    ]);
  });
});

describe('dates', () => {
  it('are read back from the way that each language writes them', () => {
    const days = fc.integer({ min: 0, max: 21_000 }).map((count) => count * 86_400_000);
    fc.assert(
      fc.property(days, languages, fc.constantFrom('short', 'medium', 'long'), (day, language, dateStyle) => {
        const text = new Date(day).toLocaleDateString(language, { dateStyle, timeZone: 'UTC' });
        expect(parseDate(text, dateOrderOf(language), language)?.day, text).to.equal(day);
      }),
      { seed: 1, numRuns: 1000 },
    );
  });

  it('have their time and zone, and must exist', () => {
    const moment = (text) => parseDate(text, 'dmy', 'en')?.moment;
    expect(['2026-03-04T23:30:00+02:00', '4 March 2026, 9:30 PM'].map(moment)).to.eql(
      Array(2).fill(Date.UTC(2026, 2, 4, 21, 30)),
    );
    expect(['30/02/2026', '1/13/2026', '2026', '1.2.345', 'Lamp 3 2026', ''].map(moment)).to.eql(
      Array(6).fill(undefined),
    );
  });
});
