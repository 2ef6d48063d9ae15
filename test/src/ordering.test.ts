import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { searchRows } from '../../src/ordering/search.js';
import { inSlices } from '../../src/ordering/slices.js';
import { sortRows } from '../../src/ordering/sort.js';
import { searchTextOf, wordsToFind } from '../../src/values/search-text.js';

const pieces = [
  ...'aAbcChHzZ019 -_.áÁäåÅñçßæøİıяЯёαΩאبあア漢字한😀\u0301\u00ad\t',
  'ch',
  'aa',
  'ss',
  'e\u0301',
  'é',
  'Lamp 1',
];
const texts = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 7 });
const languages = fc.constantFrom(
  'en',
  'de',
  'sv',
  'da',
  'cs',
  'tr',
  'es',
  'fr-CA',
  'ru',
  'ja',
  'zh',
  'th',
  'ar',
);

/** The specification, with nothing clever in it. */
function plainOrder(values, compare, descending) {
  const indexes = [...values.keys()];
  const isBlank = (index) => String(values[index] ?? '').trim() === '';
  const filled = indexes.filter((index) => !isBlank(index));
  return [
    ...filled.sort((one, other) => compare(values[one], values[other]) * (descending ? -1 : 1)),
    ...indexes.filter(isBlank),
  ];
}

const sorted = async (values, descending = false, language = 'en', type) => [
  ...(await inSlices(
    sortRows(
      values.map((value) => ({ value })),
      { name: 'value', type },
      descending,
      language,
    ),
  )),
];

describe('sorting', () => {
  it('orders text exactly as Intl.Collator does: stably, with blanks last', async () => {
    const lists = fc.array(
      fc.oneof({ weight: 9, arbitrary: texts }, fc.constantFrom(null, undefined, 'Lamp')),
      { maxLength: 150, size: 'max' },
    );
    await fc.assert(
      fc.asyncProperty(lists, fc.boolean(), languages, async (values, descending, language) => {
        expect(await sorted(values, descending, language)).to.eql(
          plainOrder(values, new Intl.Collator(language).compare, descending),
        );
      }),
      { seed: 1, numRuns: 400 },
    );
  });

  for (const [alphabet, arbitrary] of Object.entries({
    small: texts,
    large: fc.string({ unit: 'grapheme', maxLength: 3 }),
  })) {
    it(`does so across its pauses, on a long list in a ${alphabet} alphabet`, async () => {
      const values = fc.sample(arbitrary, { seed: 2, numRuns: 12_000 });
      expect(String(await sorted(values, true, 'cs'))).to.equal(
        String(plainOrder(values, new Intl.Collator('cs').compare, true)),
      );
    });
  }

  it('orders numbers as numbers', async () => {
    const lists = fc.array(
      fc.option(fc.oneof(fc.integer({ min: -3, max: 12 }), fc.double({ noNaN: true }))),
      { maxLength: 80 },
    );
    await fc.assert(
      fc.asyncProperty(lists, fc.boolean(), async (values, descending) => {
        expect(await sorted(values, descending)).to.eql(
          plainOrder(values, (one, other) => (one > other) - (one < other), descending),
        );
      }),
      { seed: 1 },
    );
  });

  it("reads text by the column's type", async () => {
    expect(await sorted(['10', '9.5', 'n/a', '1.000,5'], false, 'de', 'number')).to.eql([1, 0, 3, 2]);
    expect(await sorted([new Date('2026-02-01'), '2026-01-15', '03/01/2026'], false, 'en-GB', 'date')).to.eql(
      [2, 1, 0],
    );
  });
});

describe('searching', () => {
  const found = async (rows, search) => [
    ...(await inSlices(searchRows(rows, ['a', 'b'], wordsToFind(search)))),
  ];

  it('ignores case and accents, and finds each word in any column', async () => {
    const rows = [
      { a: 'Kōwhai lamp', b: 120 },
      { a: 'STRASSE', b: 'Łódź' },
      { a: 'a.b', c: 'lamp' },
    ];
    const results = await Promise.all(
      ['kowhai', 'LÄMP 12', 'straße lodz', '.', 'lamp'].map((search) => found(rows, search)),
    );
    expect(results).to.eql([[0], [0], [1], [2], [0]]);
  });

  it('finds exactly what folding every cell would find', async () => {
    const cells = fc.oneof(
      texts,
      fc.string({ maxLength: 4 }),
      fc.integer({ min: -20, max: 200 }),
      fc.double(),
      fc.constant(null),
    );
    const searches = fc.string({ unit: fc.constantFrom(...pieces, ...'\\[(*+?^$|ein'), maxLength: 2 });
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.record({ a: cells, b: cells }), { maxLength: 40, size: 'max' }),
        searches,
        async (rows, search) => {
          const matches = ({ a, b }) =>
            wordsToFind(search).every((term) =>
              [a, b].some((cell) => searchTextOf(String(cell ?? '')).includes(term)),
            );
          expect(await found(rows, search)).to.eql([...rows.keys()].filter((index) => matches(rows[index])));
        },
      ),
      { seed: 1, numRuns: 500 },
    );
  });
});
