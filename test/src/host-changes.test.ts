// Following a page that renumbers names and moves rows.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { withAdded, withMoved } from '../../components/grid-field/sources/table/own-order.js';
import { renumber } from '../../components/upload-field/value/renumber.js';

const check = (property) => fc.assert(property, { seed: 14, numRuns: 300 });

describe('renumber', () => {
  const index = fc.nat(120).map(String);
  const placeholder = fc.constantFrom('__prefix__', 'new_record', '{index}');
  const spelling = fc.constantFrom(
    (row, field) => `items-${row}-${field}`,
    (row, field) => `order[lines][${row}][${field}]`,
    (row, field) => `set2-1-items-${row}-${field}`,
  );

  it('moves another name of the same row along', () => {
    check(
      fc.property(spelling, fc.oneof(index, placeholder), index, (name, from, to) => {
        expect(renumber(name(from, 'photo_id'), name(from, 'photo'), name(to, 'photo'))).to.equal(
          name(to, 'photo_id'),
        );
      }),
    );
  });

  it('leaves a name of another row alone', () => {
    check(
      fc.property(spelling, index, index, index, (name, from, to, other) => {
        fc.pre(other !== from);
        expect(renumber(name(other, 'photo_id'), name(from, 'photo'), name(to, 'photo'))).to.equal(
          name(other, 'photo_id'),
        );
      }),
    );
  });
});

describe("a table's own order", () => {
  const items = fc.uniqueArray(fc.nat(99), { maxLength: 12 });
  const withPart = items.chain((order) => fc.tuple(fc.constant(order), fc.shuffledSubarray(order)));

  it('takes the sequence of moved rows, and moves no other', () => {
    check(
      fc.property(withPart, ([order, moved]) => {
        const result = withMoved(order, moved);
        expect(result.filter((item) => moved.includes(item))).to.eql(moved);
        order.forEach((item, place) => moved.includes(item) || expect(result[place]).to.equal(item));
      }),
    );
  });

  it('gains each new row once, and is what the page shows if nothing was sorted', () => {
    check(
      fc.property(withPart, ([present, known]) => {
        const result = withAdded(known, present);
        expect(result).to.have.members(present);
        expect(result.filter((item) => known.includes(item))).to.eql(known);
        expect(
          withAdded(
            present.filter((item) => known.includes(item)),
            present,
          ),
        ).to.eql(present);
      }),
    );
  });
});
