import { expect } from '@open-wc/testing';
import {
  click,
  expectAccessible,
  frame,
  hear,
  inShadow,
  mount,
  openPage,
  press,
  settled,
  type,
  until,
  words,
} from '../../support/browser.js';
import { jquery, kit, styles } from '../../support/script-tags.js';
import { activeOf, chipsOf, isOpen, lists, mountPicker, noteOf, options, rowsOf } from './helpers.js';

describe('a picker of one', () => {
  it('lists groups, passes over what is disabled, and passes axe', async () => {
    const { picker, input, form, posted } = await mountPicker();
    const changes = hear('change', { target: form });
    await click(input);
    await lists(picker, 'No town', 'Besançon', 'Brest', 'Łódź', 'Poznań');
    expect(rowsOf(picker)[3].closest('[role=group]').ariaLabel).to.equal('Poland');
    await expectAccessible(form);
    await click(rowsOf(picker)[2]);
    await press('Home', 'ArrowDown', 'ArrowDown');
    expect(activeOf(picker)).to.equal('Łódź');
    await press('Enter');
    expect([posted(), input.value, isOpen(picker), changes.length]).to.eql([['3'], 'Łódź', false, 1]);
  });

  it('searches without case and accents, and the first key replaces the label', async () => {
    const { picker, input, posted } = await mountPicker();
    await click(input);
    await type('LODZ');
    await press('Enter');
    await type('nan');
    await lists(picker, 'Poznań');
    await type('x');
    await until(() => noteOf(picker) === 'Nothing found');
    await press('Enter', 'Tab');
    expect([posted(), input.value]).to.eql([['3'], 'Łódź']);
  });

  it('takes a name that is typed out when the editor moves on', async () => {
    const { input, posted } = await mountPicker();
    await click(input);
    await type('poznan');
    await press('Tab');
    await until(() => posted()[0] === '4');
  });

  it('is cleared by its button or by Backspace, unless it cannot be empty', async () => {
    const { picker, select, input, posted } = await mountPicker();
    for (const clear of [() => click(inShadow(picker, '.clear')), () => press('Backspace', 'Backspace')]) {
      select.value = '4';
      await until(() => input.value === 'Poznań');
      await clear();
      expect(posted()).to.eql(['']);
    }
    const fixed = await mountPicker('', '', '<option>Brest</option>');
    expect(inShadow(fixed.picker, '.clear')).to.equal(null);
  });

  it('draws only the rows in sight of 10,000, and opens at the choice', async () => {
    const many = Array.from(
      { length: 10_000 },
      (_, index) => `<option ${index === 7000 ? 'selected' : ''}>Town ${index}`,
    );
    const { picker, input } = await mountPicker('', '', many.join(''));
    await click(input);
    await until(() => rowsOf(picker).some((row) => words(row) === 'Town 6999'));
    expect(rowsOf(picker).length).to.be.below(40);
    await press('End');
    expect(activeOf(picker)).to.equal('Town 9999');
  });
});

describe('a picker of several', () => {
  it('shows chips, which keys and pointer remove', async () => {
    const { picker, input, form, posted } = await mountPicker('', 'multiple');
    const changed = hear('cms.picker-changed');
    await click(input);
    for (const text of ['poz', 'bes', 'lod', 'lod']) {
      await type(text);
      await press('Enter');
    }
    expect([posted(), chipsOf(picker)]).to.eql([
      ['1', '3', '4'],
      ['Besançon', 'Łódź', 'Poznań'],
    ]);
    await expectAccessible(form);
    await press('Escape', 'ArrowLeft', 'ArrowLeft', 'Delete');
    expect(posted()).to.eql(['1', '4']);
    await press('Backspace', 'Backspace');
    await click(inShadow(picker, '[part=chip] button'));
    expect(changed.at(-1)).to.eql({ name: 'Town', values: [] });
  });

  it('creates a tag, but not one that exists in another spelling', async () => {
    const { picker, input, select, posted } = await mountPicker('creatable new-prefix="new:"', 'multiple');
    await click(input);
    await type('Poz');
    await lists(picker, 'Create “Poz”', 'Poznań');
    await press('Enter');
    await type('poznan');
    await press('Enter');
    expect(posted()).to.eql(['4', 'new:Poz']);
    await press('Backspace', 'Backspace');
    expect(select.options).to.have.length(5);
  });

  it('takes a tag that is typed out when the editor moves on or saves, unless the page objects', async () => {
    const { input, posted } = await mountPicker('creatable', 'multiple');
    for (const [text, key] of [
      ['Oslo', 'Tab'],
      ['Bern', 'Control+s'],
      ['Riga', 'Escape'],
    ]) {
      await click(input);
      await type(text);
      input.addEventListener('keydown', (event) => event.ctrlKey && event.preventDefault());
      await press(key);
    }
    hear('cms.picker-creating', { cancel: true });
    await type('Rome');
    await press('Enter');
    expect(posted()).to.eql(['Oslo', 'Bern']);
  });
});

describe('the select of a picker', () => {
  it('lends it its label, and its complaint when it is required', async () => {
    const { picker, input, select, form } = await mountPicker('', 'required');
    await click(form.querySelector('label'));
    expect([picker.shadowRoot.activeElement, input.ariaLabel, input.ariaRequired]).to.eql([
      input,
      'Town',
      'true',
    ]);
    await press('Tab');
    expect(form.reportValidity()).to.equal(false);
    await until(() => words(inShadow(picker, '#fault')) === select.validationMessage);
    await until(() => picker.shadowRoot.activeElement === input);
    await type('bes');
    await press('Enter');
    await until(() => !words(inShadow(picker, '#fault')));
  });

  it('keeps the links beside it that scripts find as its siblings', async () => {
    const picker = await mount(
      `<cms-picker><div><select aria-label="Town">${options}</select><a href="#edit">Edit</a></div></cms-picker>`,
    );
    await click(picker.select.nextElementSibling);
    expect([location.hash, isOpen(picker), getComputedStyle(picker.select).opacity]).to.eql([
      '#edit',
      false,
      '0',
    ]);
  });

  it('works inside its label', async () => {
    const picker = await mount(
      `<label>Town <cms-picker><select>${options}</select></cms-picker></label>`,
      'cms-picker',
    );
    await click(inShadow(picker, 'input'));
    await click(rowsOf(picker)[1]);
    expect([picker.select.value, inShadow(picker, 'input').ariaLabel, isOpen(picker)]).to.eql([
      '1',
      'Town',
      false,
    ]);
  });

  it('is reset with its form, and loses what was created', async () => {
    const { picker, input, form, select } = await mountPicker(
      'creatable',
      'multiple',
      '<option selected>Brest</option>',
    );
    await click(input);
    await type('Oslo');
    await press('Enter');
    form.reset();
    await until(() => chipsOf(picker).join() === 'Brest');
    expect(select.options).to.have.length(1);
  });

  it('may get options, be disabled by its fieldset, or be replaced', async () => {
    const { picker, input, select, form } = await mountPicker();
    select.add(new Option('Oslo', '9', true, true));
    await until(() => input.value === 'Oslo');
    const fieldset = form.appendChild(Object.assign(document.createElement('fieldset'), { disabled: true }));
    fieldset.append(picker);
    await until(() => inShadow(picker, 'input')?.disabled);
    fieldset.disabled = false;
    picker.innerHTML = '<select aria-label="River"><option>Seine</option></select>';
    await until(() => inShadow(picker, 'input:enabled')?.value === 'Seine');
  });

  it('is followed at once when jQuery sets it, with no bridge, and works in a cloned row', async () => {
    const { $, document: page } = await openPage(`${styles}${jquery()}${kit}
      <form><p><cms-picker><select name="rows-0-town" aria-label="Town">${options}</select></cms-picker></p></form>`);
    const first = page.querySelector('cms-picker');
    $('select').val('4').trigger('change');
    await first.updateComplete;
    expect(inShadow(first, 'input').value).to.equal('Poznań');
    $('p').clone().appendTo('form').find('select').attr('name', 'rows-1-town');
    await settled(page);
    await click(inShadow(page.querySelectorAll('cms-picker')[1], 'input'));
    await type('bes');
    await press('Enter');
    expect($('form').serialize()).to.equal('rows-0-town=4&rows-1-town=1');
  });
});

describe('the list of a picker', () => {
  it('lies over a dialog, and its Escape leaves that open', async () => {
    const dialog = await mount(
      `<cms-dialog heading="Move"><cms-picker><select aria-label="Town">${options}</select></cms-picker></cms-dialog>`,
    );
    const picker = dialog.firstElementChild;
    dialog.show();
    await dialog.updateComplete;
    await click(inShadow(picker, 'input'));
    await press('Escape');
    await frame();
    expect([isOpen(picker), dialog.open]).to.eql([false, true]);
    await press('ArrowDown');
    await click(rowsOf(picker).at(-1));
    expect(picker.select.value).to.equal('4');
  });

  it('is not cut off by a grid’s cell, and opens no row', async () => {
    const picker = await mount(
      `<form><cms-grid-field name="shops"><table><thead><tr><th>Shop</th><th>Town</th></tr></thead><tbody><tr>
        <td><a class="edit-link" href="#shop">Mill</a></td>
        <td style="overflow: hidden"><cms-picker><select name="Town" aria-label="Town">${options}</select></cms-picker></td>
      </tr></tbody></table></cms-grid-field></form>`,
      'cms-picker',
    );
    await click(inShadow(picker, 'input'));
    await press('ArrowDown', 'ArrowDown');
    expect(activeOf(picker)).to.equal('Łódź');
    await click(rowsOf(picker).at(-1));
    expect([picker.select.value, location.hash]).to.eql(['4', '']);
  });
});
