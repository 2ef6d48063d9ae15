import { expect } from '@open-wc/testing';
import { Injector, html } from '../../../components/index.js';
import { click, expectAccessible, inShadow, press, server, type, until } from '../../support/browser.js';
import { activeOf, chipsOf, lists, mountPicker, noteOf, rowsOf } from './helpers.js';

const chosen = '<option value="1" selected>Brest</option>';
const oslo = { value: 9, label: 'Oslo' };

async function answer(query, reply) {
  const request = await server.next();
  expect(Object.fromEntries(request.query)).to.eql(query);
  await request.reply(reply);
}

describe('a picker that fetches', () => {
  it('asks for what is typed, takes the newest answer, and waits for it on Enter', async () => {
    const { picker, input, select, posted } = await mountPicker('src="/mock/towns?area=north"', '', chosen);
    await click(input);
    await answer({ area: 'north' }, { json: { options: [{ value: 5, label: 'Bern' }], more: true } });
    await lists(picker, 'None', 'Bern');
    expect(noteOf(picker)).to.contain('There are more.');
    await type('o');
    const early = await server.next();
    await type('sl');
    await press('Enter');
    await early.abandoned();
    expect(posted()).to.eql(['1']);
    await answer({ area: 'north', term: 'osl' }, { json: [oslo] });
    await until(() => input.value === 'Oslo');
    expect([posted(), select.options.length]).to.eql([['9'], 2]);
  });

  it('takes each name that Enter has confirmed though the editor goes on, and holds the form up for it', async () => {
    const { picker, input, form, posted } = await mountPicker('src="/mock/towns"', 'multiple', '');
    const sent = [];
    form.addEventListener('submit', (event) => (event.preventDefault(), sent.push(posted())));
    let release;
    const held = new Promise((resolve) => (release = resolve));
    picker.fetchOptions = (term) =>
      held.then(() => (term === 'osl' ? [oslo] : [{ value: 5, label: 'Bern' }]));
    await click(input);
    for (const text of ['osl', 'ber']) {
      await type(text);
      await press('Enter');
    }
    await press('Tab');
    form.requestSubmit();
    expect(sent).to.eql([]);
    release();
    await until(() => sent.length);
    expect(sent).to.eql([['9', '5']]);
  });

  it('says so if nothing answers to a confirmed name', async () => {
    await server.route('/mock/towns', { json: [] });
    const { picker, input } = await mountPicker('src="/mock/towns"', '', chosen);
    await click(input);
    await type('Rome');
    await press('Enter');
    const says = () => inShadow(picker, '#fault').textContent + noteOf(picker);
    await until(() => /Nothing (was chosen for “Rome”|found)/.test(says()));
    expect(picker.select.value).to.equal('1');
  });

  it('says that a search has failed, keeps the choice, and tries again', async () => {
    const { picker, input, posted } = await mountPicker('src="/mock/towns"', 'multiple', chosen);
    await server.route('/mock/towns', { status: 500 });
    await click(input);
    await type('os');
    await until(() =>
      noteOf(picker).includes('The options could not be loaded. The server ran into a problem'),
    );
    expect([posted(), chipsOf(picker)]).to.eql([['1'], ['Brest']]);
    await server.route('/mock/towns', { json: [oslo] });
    await click(inShadow(picker, '.failure button'));
    await lists(picker, 'Oslo');
    expect(input.value).to.equal('os');
  });

  for (const [kind, json] of Object.entries({
    'Select2 and Django': { results: [{ text: 'Norway', children: [{ id: 9, text: 'Oslo' }] }] },
    'jQuery UI': [{ id: 9, label: 'Oslo', value: 'Oslo' }],
    'a tag field': { items: [{ Value: 9, Title: 'Oslo' }] },
  })) {
    it(`reads the answers of ${kind}`, async () => {
      await server.route('/mock/towns', { json });
      const { picker, input, posted } = await mountPicker('src="/mock/towns"', 'multiple', '');
      await click(input);
      await click((await lists(picker, 'Oslo'))[0]);
      expect(posted()).to.eql(['9']);
    });
  }

  it('takes options from a hook, and lets the injector draw them', async () => {
    Injector.transform('picker-test', (update) =>
      update.component(
        'PickerOption.Port',
        (Option) => (props) => html`${Option(props)} ${props.option.data.sea}`,
      ),
    );
    const { picker, input, select } = await mountPicker('', 'multiple', '');
    select.name = 'Port';
    picker.fetchOptions = () => [{ ...oslo, sea: 'Skagerrak' }];
    await click(input);
    await lists(picker, 'Oslo Skagerrak');
  });
});

describe('a picker of a tree', () => {
  const europe = (children) => ({ id: 1, title: 'Europe', disabled: true, children });
  const norway = (children) => ({ id: 2, title: 'Norway', children });

  it('opens at the choice, whose title it finds out', async () => {
    const { picker, input, form } = await mountPicker(
      'src="/mock/places" tree',
      'required',
      '<option value="3" selected></option>',
    );
    await answer({}, { json: [europe(true)] });
    await answer({ id: '3' }, { json: [europe([norway([{ id: 3, title: 'Oslo' }])])] });
    await until(() => input.value === 'Oslo');
    await click(input);
    await answer({ parent: '1' }, { json: [norway(true), { id: 4, title: 'Poland' }] });
    await answer({ parent: '2' }, { json: [{ id: 3, title: 'Oslo' }] });
    await lists(picker, 'Europe', 'Norway', 'Oslo', 'Poland');
    expect([activeOf(picker), rowsOf(picker)[2].ariaLevel]).to.eql(['Oslo', '3']);
    await expectAccessible(form);
  });

  it('is browsed by keys, through nodes that cannot be taken, and searched with paths', async () => {
    const { picker, input, posted } = await mountPicker('src="/mock/places" tree', 'multiple', '');
    await click(input);
    await answer({}, { json: [europe(true)] });
    await lists(picker, 'Europe');
    await press('ArrowRight');
    await answer({ parent: '1' }, { json: [norway(true)] });
    await lists(picker, 'Europe', 'Norway');
    await press('ArrowRight', 'Enter', 'ArrowLeft', 'ArrowLeft');
    await lists(picker, 'Europe');
    await type('osl');
    await answer({ search: 'osl' }, { json: [europe([norway([{ id: 3, title: 'Oslo' }])])] });
    await lists(picker, 'Oslo Europe › Norway');
    await press('Enter');
    expect(posted()).to.eql(['2', '3']);
  });
});
