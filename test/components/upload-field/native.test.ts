// The field around a file input of the page's own, and in rows that a page renumbers.
import { expect } from '@open-wc/testing';
import {
  click,
  expectAccessible,
  frame,
  hear,
  inShadow,
  mount,
  paste,
  press,
  server,
  until,
  warnings,
} from '../../support/browser.js';
import { accept, button, drop, fieldOf, file, listed, refusals } from './helpers.js';

async function around(input = '', attributes = '') {
  const form = await mount(`<form><label for="scan">Scan</label>
    <cms-upload-field ${attributes}><input type="file" id="scan" name="scan" ${input}></cms-upload-field>
    <button type="reset">Reset</button></form>`);
  const field = form.querySelector('cms-upload-field');
  await until(() => inShadow(field, '[part=dropzone]'));
  return { form, field, input: form.querySelector('input') };
}

const names = (form, name = 'scan') =>
  new FormData(form)
    .getAll(name)
    .map((each) => each.name)
    .filter(Boolean);

/** What the browser's chooser does: it replaces the input's files. */
async function pick(input, ...files) {
  const transfer = new DataTransfer();
  files.forEach((each) => transfer.items.add(each));
  input.files = transfer.files;
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true }));
  await frame();
}

describe('cms-upload-field around a file input', () => {
  it('leaves the input its name and place, posts a dropped file with the form, and sends nothing', async () => {
    const { form, field, input } = await around();
    const [added, changes] = [hear('cms.upload-added'), hear('change', { target: input })];
    await drop(field, file('deed.pdf'));
    expect([names(form), listed(field), changes.length]).to.eql([['deed.pdf'], ['deed.pdf'], 1]);
    expect([...new FormData(form).keys()]).to.eql(['scan']);
    expect([added[0].name, added[0].file.name, await server.requests()]).to.eql(['scan', 'deed.pdf', []]);
    await expectAccessible(form);
  });

  it('replaces a single file, but not by one that is refused', async () => {
    const { form, field, input } = await around('accept=".pdf"', 'max-file-size="10"');
    await pick(input, file('first.pdf'));
    await pick(input, file('second.pdf'));
    await pick(input, file('large.pdf', 11));
    expect(refusals(field).join()).to.contain('large.pdf');
    await drop(field, file('virus.exe'));
    expect(refusals(field).join()).to.contain('virus.exe');
    expect(names(form)).to.eql(['second.pdf']);
  });

  it('with multiple, adds to the files from before by pick, drop and paste, up to max-files', async () => {
    const { form, field, input } = await around('multiple', 'max-files="3"');
    await pick(input, file('a.txt'));
    await drop(field, file('b.txt'));
    input.focus();
    paste(input, {}, [file('c.txt'), file('d.txt')]);
    await frame();
    expect(names(form)).to.eql(['a.txt', 'b.txt', 'c.txt']);
    expect(refusals(field).join()).to.contain('d.txt');
  });

  it('posts in the order that the editor makes, and without what is removed', async () => {
    const { form, field, input } = await around('multiple');
    await drop(field, file('a.txt'), file('b.txt'), file('c.txt'));
    const [removed, changes] = [hear('cms.upload-removed'), hear('change', { target: input })];
    inShadow(field, '.handle').focus();
    await press('ArrowDown');
    await click(button(field, 'Remove c.txt'));
    expect([names(form), removed[0].file.name, changes.length]).to.eql([['b.txt', 'a.txt'], 'c.txt', 2]);
  });

  it('shows a thumbnail of a picture', async () => {
    const { field } = await around();
    const canvas = Object.assign(document.createElement('canvas'), { width: 8, height: 8 });
    const blob = await new Promise((resolve) => canvas.toBlob(resolve));
    await drop(field, new File([blob], 'dot.png', { type: 'image/png' }));
    await until(() => inShadow(field, '[part=file] :is(img, canvas)'));
  });

  it("holds the form back while the page's validators run, and keeps out what they refuse", async () => {
    const { form, field } = await around('multiple');
    const answers = [];
    field.validators = [() => new Promise((resolve) => answers.push(resolve))];
    await drop(field, file('good.txt'), file('bad.txt'));
    const submits = hear('submit', { target: form, cancel: true });
    form.requestSubmit();
    expect(submits).to.eql([]);
    answers[0]();
    await until(() => answers[1]);
    answers[1]('Not this one.');
    await until(() => !field.uploading);
    await frame();
    expect([names(form), refusals(field)]).to.eql([['good.txt'], ['bad.txt: Not this one.']]);
  });

  it("leaves required to the input, and follows a reset and the page's own way of emptying it", async () => {
    const { form, field, input } = await around('required');
    expect(form.checkValidity()).to.equal(false);
    await drop(field, file('a.txt'));
    expect(form.checkValidity()).to.equal(true);
    await click(form.querySelector('[type=reset]'));
    await until(() => !listed(field).length);

    await drop(field, file('b.txt'));
    const clear = form.appendChild(
      Object.assign(document.createElement('button'), { type: 'button', textContent: 'Clear' }),
    );
    clear.onclick = () => (input.value = '');
    await click(clear);
    await until(() => !listed(field).length);
  });

  it('takes nothing while the input is disabled', async () => {
    const { field, input } = await around('disabled');
    await drop(field, file('a.txt'));
    expect(input.files).to.have.length(0);
    input.disabled = false;
    await frame();
    await drop(field, file('a.txt'));
    expect(input.files).to.have.length(1);
  });

  it('can be emptied by a script, but not given an id', async () => {
    const warned = warnings();
    const { form, field } = await around();
    await drop(field, file('a.txt'));
    field.value = '7';
    expect([names(form), warned.join()]).to.eql([
      ['a.txt'],
      '<cms-upload-field>: with no url, it cannot hold stored files.',
    ]);
    field.value = '';
    expect(names(form)).to.eql([]);
  });
});

describe('files as systems describe them', () => {
  for (const [rule, name, type] of [
    ['application/zip', 'site.zip', 'application/x-zip-compressed'],
    ['application/x-zip-compressed', 'site.zip', 'application/zip'],
    ['text/csv', 'list.csv', 'application/vnd.ms-excel'],
    ['image/*', 'photo.HEIC', ''],
    ['audio/wav', 'bell.wav', 'audio/x-wav'],
  ]) {
    it(`${rule} takes ${name} of the type "${type}", and no program`, async () => {
      const { form, field } = await around(`multiple accept="${rule}"`);
      await drop(field, file(name, 3, type), file('setup.exe', 3, 'application/x-msdownload'));
      expect(names(form)).to.eql([name]);
    });
  }

  it('a name from macOS is composed, whether it is posted or uploaded', async () => {
    const { form, field } = await around();
    await drop(field, file('u\u0308ber.txt'));
    expect(names(form)).to.eql(['\u00fcber.txt']);
    await drop(await fieldOf(), file('u\u0308ber.txt'));
    expect((await server.next()).files[0].filename).to.equal('\u00fcber.txt');
  });
});

describe('an uploading field whose row is renumbered', () => {
  for (const [valueName, expected] of [
    ['', 'rows[2][photo][Files][]'],
    ['rows[0][photo]', 'rows[2][photo]'],
    ['rows[0][photo_id]', 'rows[2][photo_id]'],
    ['cover', 'cover'],
  ]) {
    it(`posts "${valueName}" as ${expected}, at once`, async () => {
      const attribute = valueName && `value-name="${valueName}"`;
      const field = await mount(
        `<form><cms-upload-field name="rows[0][photo]" ${attribute} label="Photo" url="/mock/upload"></cms-upload-field></form>`,
        'cms-upload-field',
      );
      await drop(field, file('a.txt'));
      await accept(await server.next(), 7);
      field.setAttribute('name', 'rows[2][photo]');
      expect([...new FormData(field.form)]).to.eql([[expected, '7']]);
    });
  }
});
