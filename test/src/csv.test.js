import assert from 'node:assert/strict';
import { test } from 'node:test';
import { maxCsvBytes, readCsv, writeCsv } from 'cms-elements/csv';
import fc from 'fast-check';

const columns = [
  { name: 'title', title: 'Product name', required: true },
  { name: 'price', type: 'number' },
  { name: 'added', type: 'date' },
];
const clean = 'Product name,price,added\n"Café, “large” €",1234.5,2026-03-24\nStool,9,2026-04-03\n';
const rows = [
  { title: 'Café, “large” €', price: 1234.5, added: '2026-03-24' },
  { title: 'Stool', price: 9, added: '2026-04-03' },
];
const read = (content, choices, given = columns) => readCsv(Buffer.from(content), given, choices);
const messages = (...args) => read(...args).problems.map(({ message }) => message);
const codePage = { '“': '\x93', '”': '\x94', '€': '\x80' };

for (const [kind, content] of Object.entries({
  'a byte-order mark': `\ufeff${clean}`,
  'UTF-16': Buffer.from(`\ufeff${clean}`, 'utf16le'),
  'big-endian UTF-16 without a mark': Buffer.from(clean, 'utf16le').swap16(),
  'Windows-1252': Buffer.from(
    clean.replace(/[“”€]/g, (mark) => codePage[mark]),
    'latin1',
  ),
  'decomposed accents': clean.normalize('NFD'),
  'semicolons and decimal commas':
    'Product name;price;added\nCafé, “large” €;1.234,50;24.03.2026\nStool;9;03.04.2026',
  'tabs and American dates':
    'Product name\tprice\tadded\nCafé, “large” €\t$1,234.50\t3/24/26\nStool\t9\t4/3/26',
  'a declared separator':
    'sep=|\ntitle|price|added\nCafé, “large” €|1234.5|24 Mar 2026\nStool|9|April 3, 2026',
  CRLF: clean.replaceAll('\n', '\r\n'),
  CR: clean.replaceAll('\n', '\r'),
  'odd case and spaces in the header': clean.replace(/.*/, ' PRODUCT_NAME ,Price , Added'),
  'empty rows and columns': clean.replaceAll('\n', ',,\n\n,,,\n'),
  'a Markdown fence': `\`\`\`csv\n${clean}\`\`\`\n`,
  'a row of totals': `${clean}Total général :,1243.5,\n`,
  'notes below its totals': `${clean}Total,1243.5,\n\nFigures leave out tax\n`,
  'an Arabic row of totals': `${clean}الإجمالي,1243.5,\n`,
  'a title above the header': `Price list; spring, 2026\nPrice\n\n${clean}`,
})) {
  test(`a file with ${kind} gives the rows of a clean one`, () => assert.deepEqual(read(content).rows, rows));
}

test('a last row stays unless it is both called a total and is one', () => {
  for (const last of ['Total,12,', 'Bench,1243.5,']) assert.deepEqual(read(clean + last).lines, [2, 3, 4]);
});

test('a heading goes to the column that it spells best, and to none if two fit alike', () => {
  const discounts = [
    { name: 'amount', title: 'Discount' },
    { name: 'rate', title: 'Discount %' },
  ];
  const mappingOf = (heading) => readCsv(new TextEncoder().encode(`${heading}\n5`), discounts).mapping;
  assert.deepEqual(['Discount %', 'discount%', 'DISCOUNT', 'Discount (€)'].flatMap(mappingOf), [
    'rate',
    'rate',
    'amount',
    null,
  ]);
});

test('a note under a blank heading is no fault', () => {
  assert.deepEqual(read('title,price,\nLamp,12,check this\nBowl,3,').lines, [2, 3]);
});

test('what is ambiguous is asked, and no row is given until it is answered', () => {
  const content = 'title;price;added\nLamp;1,250;03/04/2026';
  const { questions, rows: none } = read(content);
  assert.deepEqual(
    questions.map(({ key, line, readings }) => [key, line, ...readings.map(({ meaning }) => meaning)]),
    [
      ['decimalMark', 2, '1250', '1.2500'],
      ['dateOrder', 2, 'April 3, 2026', 'March 4, 2026'],
    ],
  );
  assert.deepEqual(none, []);
  assert.deepEqual(read(content, { decimalMark: ',', dateOrder: 'mdy' }).rows, [
    { title: 'Lamp', price: 1.25, added: '2026-03-04' },
  ]);
});

test('bad rows are named by their line in the file, and none is given', () => {
  const content =
    'Title line\n\ntitle,price,added\n"Two\nlines",1,\n,x,2026-02-30\nLamp,1,2026-01-01,more\n"Open,1,\n';
  assert.deepEqual(messages(content), [
    'Line 6: “Product name” is empty.',
    'Line 6: “x” in “price” is not a number.',
    'Line 6: “2026-02-30” in “added” is not a date.',
    'Line 7: It has more values than the header has columns.',
    'Line 8: A quotation mark is not closed, or stands in the middle of a quoted value.',
  ]);
  assert.deepEqual(read(content).rows, []);
});

test('columns can be matched by hand', () => {
  const content = 'Artikel,Notiz,Preis\nLampe,alt,3';
  assert.match(messages(content)[0], /None of the columns/);
  assert.match(messages(content, { mapping: [null, null, 'price'] })[0], /“Product name”, which is required/);
  assert.match(messages(content, { mapping: ['title', 'title'] })[0], /More than one/);
  assert.deepEqual(read(content, { mapping: ['title', null, 'price'] }).rows, [{ title: 'Lampe', price: 3 }]);
});

test('a spreadsheet, an empty file and one over the limit are refused with the cause', () => {
  assert.match(messages('PK\x03\x04\x14\0\x06\0')[0], /save it as CSV/);
  assert.match(messages('title,price\n')[0], /no rows/);
  assert.match(messages(Buffer.alloc(maxCsvBytes + 1, 'a'))[0], /The limit is 5 MB/);
});

test('damaged UTF-8 and other code pages are refused by line, not misread', () => {
  const damaged = Buffer.concat([Buffer.from('title\nRië Dôdâ\nA'), Buffer.from([0xff])]);
  const cyrillic = Buffer.from('title\n\xcb\xe0\xec\xef\xe0', 'latin1');
  assert.match(messages(damaged)[0], /^Line 3: .*CSV UTF-8/);
  assert.match(messages(cyrillic)[0], /^Line 2: .*CSV UTF-8/);
});

test('cells that a spreadsheet would run stay text, and numbers stay numbers', () => {
  const cells = ['=1+1', '+A1', '-2+3', '@SUM(A1)', ' =x', '\t=x', -5.5, '-7'].map((title) => ({ title }));
  assert.deepEqual(
    writeCsv([{ name: 'title' }], cells)
      .split('\r\n')
      .slice(1, -1),
    ["'=1+1", "'+A1", "'-2+3", "'@SUM(A1)", "' =x", "'\t=x", '-5.5', '-7'],
  );
});

test('any text and number come back as they were written', () => {
  const texts = fc
    .string({ unit: fc.constantFrom(...'ab,;"\'\n\t=+-@ é漢1'), minLength: 1 })
    .filter((text) => text.trim() === text);
  const records = fc.record(
    { title: texts, price: fc.integer().map((cents) => cents / 100 + 0) },
    { noNullPrototype: true },
  );
  fc.assert(
    fc.property(fc.array(records, { minLength: 1 }), (written) => {
      assert.deepEqual(read(writeCsv(columns.slice(0, 2), written)).rows, written);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test('any bytes give rows or a reason, and never an exception', () => {
  const noise = fc.oneof(
    fc.uint8Array(),
    fc.string({ unit: fc.constantFrom('title', 'price', 'added', ',', ';', '"', '\n', '1', '.', '/') }),
  );
  fc.assert(
    fc.property(noise, (content) => {
      const reading = read(content);
      assert.notEqual(reading.rows.length > 0, reading.problems.length + reading.questions.length > 0);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

const fares = [{ name: 'way' }, { name: 'cost', type: 'number' }];

test('subtotals, and the titles of joined tables, are no records', () => {
  const part = (title, one, other) => `${title}\n\nway,cost\n${one},10\n${other},5\nSubtotal,15\n\n`;
  const { rows, lines } = read(
    `${part('Land', 'Rail', 'Bus')}${part('Sea', 'Ferry', 'Raft')}Total,30`,
    {},
    fares,
  );
  assert.deepEqual(
    [rows.map(({ way }) => way), lines],
    [
      ['Rail', 'Bus', 'Ferry', 'Raft'],
      [4, 5, 11, 12],
    ],
  );
});

test('a second table with other headings is refused, by its line', () => {
  assert.deepEqual(messages('way,cost\nRail,10\n\nway,hours\nRail,3', {}, fares), [
    'Line 4: Another table starts here. Give each its own file or sheet.',
  ]);
  assert.equal(read('way,cost\n"Rail\nand bus",10\nway,5', {}, fares).rows.length, 2);
});

test('quotes and dashes that an earlier conversion has made control codes are read as they were', () => {
  assert.equal(read('way,cost\nd\u0092Or \u0096 é,1', {}, fares).rows[0].way, 'd’Or – é');
});
