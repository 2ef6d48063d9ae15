import { expect } from '@open-wc/testing';
import { html, Injector } from '../../components/index.js';
import {
  allInShadow,
  click,
  expectAccessible,
  frame,
  hear,
  inShadow,
  intercept,
  mount,
  press,
  server,
  type,
  until,
  warnings,
  words,
} from '../support/browser.js';

const text = (name, more) => ({ name, title: name, schemaType: 'Text', ...more });
const options = [
  { value: 1, title: 'One' },
  { value: 2, title: '<b>Two</b>' },
];
const actions = ['action_save', 'action_delete'].map((name) => ({
  name,
  title: name,
  component: 'FormAction',
}));
const replyFor = (fields, values = {}) => ({
  schema: { action: '/mock/save', fields, actions },
  state: { fields: Object.entries(values).map(([name, value]) => ({ name, value })) },
});

async function formOf(identifier, fields, values) {
  await server.route('/mock/schema', { json: replyFor(fields, values) });
  const form = await mount(
    `<cms-form-builder schema-url="/mock/schema" identifier="${identifier}"></cms-form-builder>`,
  );
  await until(() => inShadow(form, 'form'));
  return form;
}

const control = (form, name) => inShadow(form, `[name=${name}]`);
const messages = (form) => allInShadow(form, '.error-text, .notice').map(words);

async function enter(form, name, value) {
  control(form, name).focus();
  await type(value);
}

describe('cms-form-builder', () => {
  it('shows and posts the usual field types', async () => {
    const fields = [
      text('Name'),
      text('Notes', { data: { rows: 3 } }),
      text('Count', { schemaType: 'Integer' }),
      text('Day', { schemaType: 'Date' }),
      text('On', { schemaType: 'Boolean' }),
      text('Pick', { schemaType: 'SingleSelect', source: options }),
      text('Radio', { component: 'OptionsetField', source: options }),
      text('Many[]', { schemaType: 'MultiSelect', source: options }),
      text('Locked', { readOnly: true }),
      text('ID', { schemaType: 'Hidden' }),
      text('Photo', { component: 'UploadField', data: { files: [{ id: 4, title: 'Harbour' }] } }),
    ];
    const form = await formOf('Types', fields, {
      Day: '2026-01-02',
      On: 1,
      Pick: 9,
      Many: [1],
      Locked: 'x',
      ID: 7,
      Photo: { Files: [4] },
    });
    expect([form.hasUnsavedWork, control(form, 'Pick').value, inShadow(form, 'b')]).to.eql([
      false,
      '9',
      null,
    ]);
    await expectAccessible(form);
    await enter(form, 'Notes', 'a\nb');
    for (const name of ['On', 'Radio']) await click(control(form, name));
    await click(allInShadow(form, '[name=Many]')[1]);
    await enter(form, 'Name', 'Zoë\n');
    expect((await server.next('/mock/save')).fields).to.eql([
      ['Name', 'Zoë'],
      ['Notes', 'a\r\nb'],
      ['Count', ''],
      ['Day', '2026-01-02'],
      ['On', '0'],
      ['Pick', '9'],
      ['Radio', '1'],
      ['Many[]', '1'],
      ['Many[]', '2'],
      ['ID', '7'],
      ['Photo[Files][]', '4'],
      ['action_save', '1'],
    ]);
  });

  it('validates first, brings the faulty tab forward, and lets a record be deleted regardless', async () => {
    const tab = (name, children) => ({
      name,
      title: name,
      schemaType: 'Structural',
      component: 'TabItem',
      children,
    });
    const second = [
      text('Code', { validation: { required: true } }),
      text('Mail', { type: 'email' }),
      text('Count', { schemaType: 'Decimal' }),
    ];
    const tabs = {
      name: 'Root',
      schemaType: 'Structural',
      component: 'Tabs',
      children: [tab('First', [text('Name', { validation: { max: { length: 2 } } })]), tab('Second', second)],
    };
    const form = await formOf('Checks', [tabs], { Mail: 'x', Count: 'y' });
    await enter(form, 'Name', '😀😀\n');
    expect([messages(form), form.shadowRoot.activeElement.name]).to.eql([
      ['Fill this in.', 'Enter an email address.', 'Enter a number.'],
      'Code',
    ]);
    await type('c');
    expect([messages(form).length, control(form, 'Code').value]).to.eql([2, 'c']);
    await expectAccessible(form);
    await click(control(form, 'action_delete'));
    expect((await server.next('/mock/save')).fields.at(-1)).to.eql(['action_delete', '1']);
  });

  it('keeps the input through every answer, and what is typed during a save', async () => {
    const fields = [text('Name'), text('Code')];
    const form = await formOf('Saving', fields, { Name: '', Code: '' });
    const submitted = hear('cms.schema-submitted');
    await enter(form, 'Name', 'a');
    for (const [reply, message] of [
      [{ status: 500 }, /^Not saved.*error 500/],
      [{ body: '<p>Maintenance' }, /did not confirm/],
      [{ status: 422, json: { errors: [{ field: 'Name', value: '<i>No</i>' }] } }, /^<i>No<\/i>$/],
      [
        {
          json: {
            ...replyFor(fields, { Name: 'old' }),
            errors: [{ field: 'Gone', value: { html: '<b>Bad</b>' } }],
          },
        },
        /^Bad$/,
      ],
    ]) {
      const outcome = form.submit();
      await (await server.next('/mock/save')).reply(reply);
      expect([await outcome, form.values.Name, form.hasUnsavedWork]).to.eql([false, 'a', true]);
      expect(messages(form).join()).to.match(message);
    }
    const outcome = form.submit();
    const request = await server.next('/mock/save');
    expect(await form.submit()).to.equal(false);
    await enter(form, 'Code', 'b');
    await request.reply({ json: replyFor(fields, { Name: 'A', Code: '' }) });
    expect([await outcome, form.values, form.hasUnsavedWork, submitted.length]).to.eql([
      true,
      { Name: 'A', Code: 'b' },
      true,
      1,
    ]);
  });

  it('follows alterations, validations and the reducer of its own identifier', async () => {
    const errors = intercept(console, 'error');
    Injector.register('Badge', ({ title }) => html`<mark>${title}</mark>`);
    Injector.transform('address', (update) => {
      update.form.alterSchema(
        'Address.*',
        (form) => form.updateField('Zip', { title: 'Half' }).getState().nothing.here,
      );
      update.form.alterSchema('Address.*', (form) =>
        form
          .setFieldClass('State', 'hide', form.getValue('Country') !== 'US')
          .updateFields({ Country: { title: 'Land' } })
          .mutateField('Note', (field) => ({ ...field, title: `${field.title}!` }))
          .setFieldComponent('Note', 'Badge')
          .getState(),
      );
      update.form.alterSchema('Other', (form) => form.updateField('Zip', { title: 'Other' }));
      update.form.addValidation(
        'Address',
        (values, validation) => values.Zip || validation.addError('Zip', 'Zip it.').getState(),
      );
      update(
        'FormReducer.Address',
        (next) => (values, change) => next(values, { ...change, value: change.value.toUpperCase() }),
      );
    });
    const form = await formOf(
      'Address.Edit',
      ['Country', 'State', 'Zip', 'Note'].map((name) => text(name)),
    );
    expect(control(form, 'State').checkVisibility()).to.equal(false);
    await enter(form, 'Country', 'us\n');
    expect([allInShadow(form, 'label, mark').map(words), control(form, 'State').checkVisibility()]).to.eql([
      ['Land', 'State', 'Zip', 'Note!'],
      true,
    ]);
    expect([messages(form), errors[0]]).to.eql([
      ['Zip it.'],
      'cms-elements: the transform "address" failed, and is left out.',
    ]);
  });

  it('confines a missing component to its field, and shows it once it is registered', async () => {
    const warned = warnings();
    const form = await formOf('Missing', [text('Colour', { component: 'Picker' }), text('Name')], {
      Colour: 'red',
    });
    expect([words(inShadow(form, '.fault')), warned[0]]).to.eql([
      '“Picker” could not be shown.',
      '<cms-form-builder>: Picker could not be shown. "Picker" is not registered with the injector.',
    ]);
    await enter(form, 'Name', 'a');
    Injector.register('Picker', ({ value }) => html`<mark>${value}</mark>`);
    await frame();
    await type('b');
    expect([words(inShadow(form, 'mark')), form.values]).to.eql(['red', { Colour: 'red', Name: 'ab' }]);
  });

  it('takes a late transform, and keeps what has been typed', async () => {
    const form = await formOf('Late', [text('Name')]);
    await enter(form, 'Name', 'abc');
    Injector.transform('count', (update) =>
      update(
        'TextField.Late',
        (Inner) => (props) => html`${Inner(props)}<small>${props.value.length}</small>`,
      ),
    );
    await frame();
    expect([control(form, 'Name').value, words(inShadow(form, 'small'))]).to.eql(['abc', '3']);
  });

  it('posts a list that PHP has written as a map, and checks no hidden field', async () => {
    const hidden = { validation: { required: true }, visibleIf: { Kind: 'other' } };
    const fields = [
      text('Kind'),
      text('Other', hidden),
      text('Tags', { schemaType: 'MultiSelect', source: options }),
    ];
    const form = await formOf('Keyed', fields, { Tags: { 5: 2 } });
    const warned = warnings();
    expect([await form.submit('action_nope'), warned]).to.eql([
      false,
      ['<cms-form-builder>: has no action "action_nope".'],
    ]);
    form.submit();
    const request = await server.next('/mock/save');
    expect(request.fields.filter(([name]) => name.startsWith('Tags')).map(([, value]) => value)).to.eql([
      '2',
    ]);
    await request.reply({ json: { errors: [{ field: 'Other', value: 'Unseen' }] } });
    await until(() => inShadow(form, '.notice'));
    expect(messages(form)).to.include('Unseen');
  });

  it('says why a schema cannot be fetched, and tries again', async () => {
    const form = await mount('<cms-form-builder schema-url="/mock/schema"></cms-form-builder>');
    await (await server.next()).reply({ json: { hello: 1 } });
    await until(() => inShadow(form, '[role=alert] button'));
    inShadow(form, 'button').focus();
    await press('Enter');
    await (await server.next()).reply({ json: replyFor([text('Name')]) });
    await until(() => control(form, 'Name'));
  });
});

describe('cms-form-builder: pickers', () => {
  async function pick(form, name, text) {
    const picker = control(form, name).parentElement;
    await until(() => inShadow(picker, 'input'));
    await click(inShadow(picker, 'input'));
    await type(text);
    await until(() => allInShadow(picker, '[role=option]').some((row) => words(row).includes(text)));
    await press('Enter', 'Tab');
    await until(() => [...picker.select.selectedOptions].some((option) => option.text.includes(text)));
  }

  it('makes a long list searchable, and posts what each kind of picker holds as its server reads it', async () => {
    const towns = [...'ABCDEFGHIJK'].map((letter, value) => ({ value, title: `Town ${letter}` }));
    await server.route('/mock/pages', { json: [{ id: 8, title: 'Shop' }] });
    await server.route('/mock/users', { json: [{ value: 5, label: 'Editors' }] });
    const form = await formOf(
      'Pickers',
      [
        text('Short', { schemaType: 'SingleSelect', source: options }),
        text('Town', { schemaType: 'SingleSelect', source: towns }),
        text('Tags', { component: 'PickerField', data: { multiple: true, creatable: true } }),
        text('Pages', {
          component: 'TreeDropdownField',
          data: { urlTree: '/mock/pages', multiple: true, valueObjects: [{ id: 2, title: 'About' }] },
        }),
        text('Group', { component: 'SearchableDropdownField', optionUrl: '/mock/users' }),
      ],
      { Short: 1, Town: 0, Tags: ['old'], Pages: 'unchanged' },
    );
    expect(control(form, 'Short').parentElement.localName).to.equal('div');
    for (const [name, typed] of Object.entries({ Town: 'Town K', Tags: 'new', Pages: 'Shop', Group: 'Edit' }))
      await pick(form, name, typed);
    void form.submit();
    expect(String(new URLSearchParams((await server.next('/mock/save')).fields))).to.contain(
      String(
        new URLSearchParams(
          'Short=1&Town=10&Tags[]=old&Tags[]=new&Pages=2,8&Group[value]=5&Group[label]=Editors',
        ),
      ),
    );
  });
});
