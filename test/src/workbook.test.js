import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readCsv } from 'cms-elements/csv';
import { zipSync } from 'fflate';
import { readRecords } from '../../dist/modules/src/csv/read.js';
import { readWorkbook } from '../../dist/modules/src/csv/workbook.js';
import { workbookOf } from '../support/workbook.js';

const march4 = 46_085;

async function read(rows, columns, options) {
  const [{ records }] = await readWorkbook(workbookOf({ Sheet: rows }, options));
  return readRecords(records, columns, {});
}

async function valueOf(cell, type, options) {
  const { rows, problems, questions } = await read(
    [
      ['id', 'value'],
      ['a', cell],
    ],
    [{ name: 'id' }, { name: 'value', type }],
    options,
  );
  assert.deepEqual(questions, []);
  return problems[0]?.message ?? rows[0].value;
}

test('a workbook gives the same rows as its CSV, under a title and above a total', async () => {
  const columns = [{ name: 'Way' }, { name: 'Cost', type: 'number' }, { name: 'Day', type: 'date' }];
  const sheet = await read(
    [
      ['Travel'],
      [],
      ['Way', 'Cost', 'Day'],
      ['Rail', 10.5, { value: march4 + 20, format: 14 }, 'A note under no heading'],
      ['Bus', '5', '2026-04-03'],
      ['Total', { value: 15.5, formula: 'SUM(B4:B5)' }],
    ],
    columns,
  );
  const text = 'Travel\n\nWay,Cost,Day,\nRail,10.5,3/24/2026,A note\nBus,5,2026-04-03\nTotal,15.5';
  const csv = readCsv(Buffer.from(text), columns);
  assert.deepEqual([sheet.rows, sheet.lines, sheet.rows.length], [csv.rows, [4, 5], 2]);
});

for (const [cell, type, expected] of [
  [0.1 + 0.2, 'number', 0.3],
  [1.125, 'number', 1.125],
  [{ value: 1.005, format: '0.00' }, 'number', 1.01],
  [{ value: 0.155, format: '0.0%' }, 'number', 15.5],
  [{ value: 1234.5, format: '#,##0.00 [$€-407]' }, 'number', 1234.5],
  [{ value: 1234.5, format: '#,##0.00 [$€-407]' }, 'text', '1,234.50 €'],
  [{ value: 0, format: '#,##0;-#,##0;"-"' }, 'integer', 0],
  [{ value: 1234567, format: '#,##0,"k"' }, 'integer', 1234567],
  [{ value: 123, format: '00000' }, 'text', '00123'],
  [4006381333931, 'text', '4006381333931'],
  [{ value: march4, format: 14 }, 'date', '2026-03-04'],
  [{ value: march4 + 0.9, format: 'dd.mm.yy hh:mm' }, 'date', '2026-03-04'],
  [{ value: march4, format: 'd mmm yyyy' }, 'text', '4 Mar 2026'],
  [{ value: march4 + 1, format: 14, formula: 'A1+1' }, 'date', '2026-03-05'],
  [{ value: 0.5625, format: 'h:mm AM/PM' }, 'text', '1:30 PM'],
  [{ value: 1.5, format: '[h]:mm' }, 'text', '36:00'],
  [{ value: 1, type: 'b' }, 'boolean', true],
  [{ value: '', type: 'str', formula: 'T(1)' }, 'text', null],
  [march4, 'date', 'Line 2: “46085” in “value” is not a date.'],
  [{ value: '#DIV/0!', type: 'e', formula: '1/0' }, 'text', 'Line 2: “value” shows the error #DIV/0!.'],
  [
    { formula: '1+1' },
    'number',
    'Line 2: The formula in “value” has no result yet. Open the workbook and save it.',
  ],
]) {
  test(`${JSON.stringify(cell)} as ${type} is ${expected}`, async () =>
    assert.equal(await valueOf(cell, type), expected));
}

test('a workbook may count its days from 1904', async () => {
  const from1904 = { from1904: true };
  assert.equal(await valueOf({ value: march4 - 1462, format: 14 }, 'date', from1904), '2026-03-04');
  assert.equal(await valueOf({ value: 1.5, format: '[h]:mm' }, 'text', from1904), '36:00');
});

test('a cell that is merged downwards counts in each of its rows', async () => {
  const sheet = [['id', 'code'], ['a', { value: 9, format: '00' }], ['b']];
  const { rows } = await read(sheet, [{ name: 'id' }, { name: 'code' }], { merged: 'B2:B3' });
  assert.deepEqual(
    rows.map(({ code }) => code),
    ['09', '09'],
  );
});

test('sheets that are hidden or empty are left out', async () => {
  const sheets = await readWorkbook(workbookOf({ '.Lists': [['a']], Blank: [], Data: [['a']] }));
  assert.deepEqual(
    sheets.map(({ name }) => name),
    ['Data'],
  );
});

test('what unpacks past the limit is refused, also if it claims to be small', async () => {
  const bytes = Buffer.from(workbookOf({ Sheet: [['a']] }, { padding: 31 * 1024 * 1024 }));
  assert.match(await readWorkbook(bytes), /limit is 30 MB once it is unpacked/);
  const sizeInList = bytes.lastIndexOf('xl/worksheets/sheet0.xml') - 22;
  bytes.writeUInt32LE(500, sizeInList);
  assert.match(await readWorkbook(bytes), /damaged/);
  bytes.writeUInt32LE(0, sizeInList);
  assert.match(await readWorkbook(bytes), /too large/);
});

test('half a workbook, and another kind of archive, are named as such', async () => {
  for (const bytes of [workbookOf({ Sheet: [['a']] }).slice(0, 600), zipSync({ 'a.txt': new Uint8Array(1) })])
    assert.match(await readWorkbook(bytes), /no .xlsx workbook/);
});
