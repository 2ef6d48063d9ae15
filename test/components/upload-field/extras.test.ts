import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import {
  afterTest,
  allInShadow,
  click,
  dialogButton,
  expectAccessible,
  frame,
  hear,
  inShadow,
  paste,
  press,
  server,
  until,
  words,
} from '../../support/browser.js';
import {
  accept,
  attached,
  button,
  drop,
  fieldOf,
  file,
  listed,
  nextUploads,
  posted,
  refusals,
} from './helpers.js';

const conflictOf = (request) => request.fields.find(([name]) => name === 'Conflict')?.[1];
const taken = (id) => ({ status: 409, json: { message: 'Taken.', existing: { id, title: `Old ${id}` } } });
const link = (field, label) => allInShadow(field, '.link').find((each) => words(each) === label);

describe('cms-upload-field', () => {
  it('takes categories, and tells the chooser their extensions', async () => {
    const field = await fieldOf('multiple accept="image, archive .pdf"');
    await drop(field, file('a.HEIC'), file('b.tar.gz'), file('c.pdf'), file('d.docx'));
    expect(await nextUploads(3)).to.have.keys('a.HEIC', 'b.tar.gz', 'c.pdf');
    expect(refusals(field)).to.eql([
      'd.docx: This type of file is not allowed. Allowed: Images, Archives, PDF.',
    ]);
    expect(field.querySelector('[type=file]').accept).to.include('.jpg,').and.to.include('.zip,');
  });

  it('runs validators before sending, slow and faulty ones too', async () => {
    const field = await fieldOf('multiple');
    field.validators = [
      async (each) => ((await each.arrayBuffer()).byteLength < 2 ? 'Too small.' : undefined),
      ({ name }) => {
        if (name === 'c') throw new Error('Broken check.');
      },
    ];
    await drop(field, file('a', 1), file('b'), file('c'));
    await accept(await server.next(), 1);
    expect([refusals(field), (await server.requests()).length]).to.eql([
      ['a: Too small.', 'c: Broken check.'],
      1,
    ]);
  });

  it("maps another back end's answer", async () => {
    const field = await fieldOf('multiple');
    field.mapResponse = ({ text }, { name }) => {
      if (text === 'full') throw new Error('The disk is full.');
      return { id: text, title: name.toUpperCase() };
    };
    await drop(field, file('a'), file('b'));
    const { a, b } = await nextUploads(2);
    await Promise.all([a.reply({ body: 'key-1' }), b.reply({ body: 'full' })]);
    await until(() => !field.uploading);
    await field.updateComplete;
    expect([posted(field), listed(field), refusals(field)]).to.eql([
      ['key-1'],
      ['A', 'b'],
      ['b: The disk is full.'],
    ]);
  });

  it('takes a paste while it has the focus, and leaves a paste into another field alone', async () => {
    const field = await fieldOf('multiple');
    const pasteInto = (target, name) => {
      target.focus();
      paste(document.activeElement, {}, [file(name)]);
    };
    pasteInto(field.form.elements.Title, 'other.png');
    pasteInto(field, 'shot.png');
    await frame();
    expect(listed(field)).to.eql(['shot.png']);
  });

  it('is required as a native input is', async () => {
    const field = await fieldOf('required');
    const [invalid, saved] = [hear('invalid', { target: field }), []];
    field.form.onsubmit = () => (saved.push(posted(field)), false);
    await click(field.form.querySelector('button'));
    expect([saved, invalid.length, field.validationMessage, document.activeElement.type]).to.eql([
      [],
      1,
      'Add a file.',
      'file',
    ]);
    for (const property of ['disabled', 'readOnly']) {
      field[property] = true;
      expect(field.form.checkValidity()).to.equal(true);
      field[property] = false;
    }
    field.value = 4;
    expect(field.matches(':valid')).to.equal(true);
    field.setCustomValidity('Not this one.');
    expect(field.form.checkValidity()).to.equal(false);
    field.setCustomValidity('');
    field.form.reset();
    expect(field.validity.valueMissing).to.equal(true);
  });

  it('shows draft and modified badges', async () => {
    const field = await fieldOf('multiple');
    field.restorableState = JSON.stringify([
      { id: 1, draft: true, modified: true },
      { id: 2, modified: true },
      { id: 3 },
    ]);
    await frame();
    expect(allInShadow(field, '.badge').map(words)).to.eql(['Draft', 'Modified']);
  });

  it('draws a small thumbnail from the file, and leaves the icon where none decodes', async () => {
    const field = await fieldOf('multiple');
    const photo = new OffscreenCanvas(2000, 1000);
    photo.getContext('2d').fillRect(0, 0, 2000, 1000);
    await drop(field, file('a.heic'), new File([await photo.convertToBlob()], 'b.png'));
    const [broken, drawn] = allInShadow(field, 'canvas');
    await until(() => drawn.width === 96);
    expect([drawn.height, broken.toDataURL()]).to.eql([48, document.createElement('canvas').toDataURL()]);
  });

  it('has no handle on a file that has failed', async () => {
    const field = await fieldOf('multiple accept=".png"', [1, 2].map((id) => attached(id)).join(''));
    field.addFiles([new File(['a'], 'notes.txt')]);
    await until(() => inShadow(field, 'li.failed'));
    expect([inShadow(field, 'li.failed .handle'), Boolean(button(field, 'Move Old 1'))]).to.eql([null, true]);
  });

  it('reorders by keyboard and by drag, with one change each', async () => {
    const field = await fieldOf('multiple', [1, 2, 3].map((id) => attached(id)).join(''));
    const changes = hear('change');
    button(field, 'Move Old 1').focus();
    await press('ArrowUp', 'ArrowDown', 'End');
    expect([posted(field), changes.length, field.shadowRoot.activeElement.ariaLabel]).to.eql([
      ['2', '3', '1'],
      2,
      'Move Old 1',
    ]);
    expect(words(inShadow(field, '.spoken[role=status]'))).to.equal('Old 1 is number 3 of 3');
    const pointAt = (label, offset) => {
      const { x, y } = button(field, label).getBoundingClientRect();
      return sendMouse({ type: 'move', position: [Math.round(x + 9), Math.round(y + offset)] });
    };
    await pointAt('Move Old 3', 9);
    await sendMouse({ type: 'down' });
    await pointAt('Move Old 2', 0);
    await sendMouse({ type: 'up' });
    await until(() => changes.length === 3);
    expect([posted(field), field.files.map(({ title }) => title)]).to.eql([
      ['3', '2', '1'],
      ['Old 3', 'Old 2', 'Old 1'],
    ]);
    await expectAccessible(field);
  });

  it('tries all failures again, each in its place, and cancels all', async () => {
    const field = await fieldOf('multiple');
    await drop(field, file('a'), file('b'), file('c'));
    const first = await nextUploads(3);
    await Promise.all([first.a.drop(), first.c.reply({ status: 500 }), accept(first.b, 2)]);
    await until(() => refusals(field).length === 2);
    await click(link(field, 'Try all again'));
    const { a, c } = await nextUploads(2);
    await accept(c, 3);
    await accept(a, 1);
    await drop(field, ...'defg'.split('').map((name) => file(name)));
    await click(link(field, 'Cancel all'));
    expect([posted(field), listed(field), field.uploading]).to.eql([['1', '2', '3'], ['a', 'b', 'c'], false]);
  });

  it('sends a waiting file to the folder that was set when it was picked', async () => {
    const field = await fieldOf('multiple folder="1"');
    await drop(field, ...'abcd'.split('').map((name) => file(name)));
    field.setAttribute('folder', '2');
    await accept((await nextUploads(3)).a, 1);
    expect((await server.next()).field('ParentID')).to.equal('1');
  });

  describe('with conflict="ask"', () => {
    for (const [label, rule] of [
      ['Keep both', 'rename'],
      ['Replace', 'overwrite'],
    ]) {
      it(`sends the file again after ${label}`, async () => {
        const field = await fieldOf('conflict="ask"');
        await drop(field, file('a.png'));
        const first = await server.next();
        await first.reply(taken(7));
        const choice = await dialogButton(label);
        await expectAccessible(choice.closest('cms-dialog'));
        await click(choice);
        const second = await server.next();
        await accept(second, 8);
        expect([conflictOf(first), conflictOf(second), posted(field)]).to.eql(['exception', rule, ['8']]);
      });
    }

    it('uses the existing files, all on one answer, and lists none twice', async () => {
      const field = await fieldOf('multiple conflict="ask"', attached(7) + attached(1));
      await drop(field, file('a'), file('b'));
      const { a, b } = await nextUploads(2);
      await Promise.all([a.reply(taken(7)), b.reply(taken(8))]);
      const choice = await dialogButton('Use the existing file');
      await click(document.querySelector('cms-dialog input'));
      await click(choice);
      await until(() => !field.uploading);
      expect([posted(field), (await server.requests()).length]).to.eql([['7', '1', '8'], 2]);
    });

    it('keeps the file for another try if the question is dismissed', async () => {
      const field = await fieldOf('conflict="ask"');
      await drop(field, file('a'));
      await (await server.next()).reply(taken(7));
      await dialogButton('Replace');
      await press('Escape');
      await until(() => button(field, 'Try a again'));
      expect([posted(field), refusals(field)]).to.eql([[], ['a: Taken.']]);
    });
  });

  it('takes the URL of a bare tus server as the id, and sends its token', async () => {
    const field = await fieldOf('tus-url="/mock/tus"');
    const headers = { 'Tus-Resumable': '1.0.0' };
    await server.route('/mock/tus', { status: 201, headers: { ...headers, Location: '/mock/tus/1' } });
    await server.route('/mock/tus/1', { status: 204, headers: { ...headers, 'Upload-Offset': '3' } });
    await drop(field, file('a'));
    await until(() => field.value);
    expect(field.value).to.equal(`${location.origin}/mock/tus/1`);
    expect((await server.requests()).map((each) => [each.method, each.headers['x-csrf-token']])).to.eql([
      ['POST', 'token'],
      ['PATCH', 'token'],
    ]);
  });

  it('attaches existing files, as far as there is room', async () => {
    const files = ['a.png', 'b.txt', 'c.png', 'd.png'].map((name, index) => ({ id: index + 1, name }));
    await server.route('/mock/files', { json: { files } });
    const field = await fieldOf(
      'multiple max-files="3" accept="image" browse-url="/mock/files"',
      attached(9),
    );
    afterTest(() => document.querySelector('cms-dialog')?.close());
    await click(inShadow(field, '.browse'));
    const choose = await dialogButton('Choose');
    const boxes = () => allInShadow(document.querySelector('cms-file-browser'), '.files input');
    await until(() => boxes().length);
    await click(boxes()[2]);
    await click(boxes()[0]);
    expect(boxes().map(({ disabled }) => disabled)).to.eql([false, true, false, true]);
    await click(choose);
    expect([posted(field), field.shadowRoot.activeElement.className]).to.eql([['9', '3', '1'], 'browse']);
  });
});
