import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { changedFields, readFields, writeFields } from '../../src/forms/field-values.js';
import { mount } from '../support/browser.js';

const options = '<option>a</option><option>b</option><option>c</option>';
const controls = `
  <input name="line"><textarea name="area"></textarea><input name="list[]"><input name="list[]">
  <input type="hidden" name="flag" value="0"><input type="checkbox" name="flag" value="1">
  <input type="checkbox" name="set[]" value="x"><input type="checkbox" name="set[]" value="y">
  <input type="radio" name="pick" value="p"><input type="radio" name="pick" value="q">
  <select name="one">${options}</select><select name="many" multiple>${options}</select>`;

const edits = fc.array(fc.tuple(fc.nat(11), fc.string(), fc.nat(7)), { maxLength: 12 });

function edit(form, [place, text, bits]) {
  const control = form.elements[place];
  if (control.multiple)
    [...control.options].forEach((option, index) => (option.selected = Boolean(bits & (1 << index))));
  else if (control.options) control.selectedIndex = bits % 3;
  else if (/checkbox|radio/.test(control.type)) control.checked = bits % 2 === 1;
  else if (control.type !== 'hidden') control.value = text;
}

const posted = (form) => String(new URLSearchParams(new FormData(form)));

describe('field values', () => {
  it('differ exactly when the form would post something else, and carry any edits to a fresh form', async () => {
    const wrapper = (await mount('<div></div>')).parentNode;
    fc.assert(
      fc.property(edits, edits, (earlier, later) => {
        wrapper.innerHTML = `<form>${controls}</form><form>${controls}</form>`;
        const [form, fresh] = wrapper.children;
        earlier.forEach((each) => [form, fresh].forEach((target) => edit(target, each)));
        const saved = readFields(form);
        later.forEach((each) => edit(form, each));
        const changes = changedFields(saved, readFields(form));
        expect(changes.size > 0).to.equal(posted(form) !== posted(fresh));
        writeFields(fresh, changes);
        expect(posted(fresh)).to.equal(posted(form));
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
