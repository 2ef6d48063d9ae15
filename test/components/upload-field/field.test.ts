import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { emit } from '../../../components/index.js';
import { refusalOf } from '../../../components/upload-field/picking/refusals.js';
import {
  allInShadow,
  click,
  expectAccessible,
  frame,
  hear,
  inShadow,
  intercept,
  press,
  server,
  until,
  warnings,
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

describe('cms-upload-field', () => {
  it('uploads a file, shows progress, and puts its id in the form', async () => {
    const field = await fieldOf('folder="7"');
    const [progress, finished, changes] = ['cms.upload-progress', 'cms.upload-finished', 'change'].map(
      (name) => hear(name),
    );
    await drop(field, file('a.png', 2000));
    const request = await server.next('/mock/upload');
    expect(request.fields).to.eql([
      ['SecurityID', 'token'],
      ['ParentID', '7'],
    ]);
    expect(request.files).to.eql([{ field: 'Upload', filename: 'a.png', size: 2000 }]);
    await until(() => inShadow(field, 'progress').value === 1);
    expect(progress.at(-1)).to.include({ name: 'Photos', filename: 'a.png' });
    expect(posted(field)).to.eql([]);
    await expectAccessible(field);

    await accept(request, 12);
    expect([posted(field), field.value, changes.length]).to.eql([['12'], '12', 1]);
    expect(finished).to.eql([
      { name: 'Photos', file: { id: 12, title: 'a.png', name: 'a.png', size: 2000 } },
    ]);
  });

  it("uses another back end's names", async () => {
    const field = await fieldOf('upload-name="file" value-name="photo_id"');
    await drop(field, file('a.png'));
    const request = await server.next();
    await request.reply({ json: { id: 'u-1' } });
    await until(() => field.value);
    expect([request.files[0].field, posted(field, 'photo_id')]).to.eql(['file', ['u-1']]);
  });

  it('keeps the order in which files were picked, three at a time', async () => {
    const field = await fieldOf('multiple');
    await drop(field, ...['A', 'B', 'C', 'D'].map((name) => file(name)));
    const { A, B, C } = await nextUploads(3);
    expect(allInShadow(field, 'progress')).to.have.length(3);
    await accept(C, 3);
    await accept(await server.next(), 4);
    await accept(A, 1);
    await accept(B, 2);
    expect([posted(field), field.value]).to.eql(Array(2).fill(['1', '2', '3', '4']));
  });

  it('replaces a single file only when its successor is stored', async () => {
    const field = await fieldOf('', attached(4));
    await drop(field, file('bad.png'));
    await (await server.next()).reply({ status: 500 });
    await until(() => refusals(field).length);
    expect(posted(field)).to.eql(['4']);
    await drop(field, file('good.png'));
    await accept(await server.next(), 5);
    expect([posted(field), listed(field)]).to.eql([['5'], ['good.png']]);
  });

  it('cancels an upload', async () => {
    const field = await fieldOf();
    const [failures, cancels] = [hear('cms.upload-failed'), hear('cms.upload-cancelled')];
    await drop(field, file('a.png'));
    const request = await server.next();
    await click(button(field, 'Cancel uploading a.png'));
    await request.abandoned();
    expect([listed(field), posted(field), failures]).to.eql([[], [], []]);
    expect(cancels).to.eql([{ name: 'Photos', filename: 'a.png' }]);
  });

  it('removes a saved file by keyboard, with one change; showing it made none', async () => {
    const [changes, removals] = [hear('change'), hear('cms.upload-removed')];
    const field = await fieldOf('multiple', attached(4) + attached(9));
    expect([listed(field), changes.length]).to.eql([['Old 4', 'Old 9'], 0]);
    button(field, 'Remove Old 4').focus();
    await press('Enter');
    expect([posted(field), changes.length, removals[0].file.title]).to.eql([['9'], 1, 'Old 4']);
    expect(field.shadowRoot.activeElement.ariaLabel).to.equal('Remove Old 9');
  });

  it('holds back saving while a file is on its way', async () => {
    const field = await fieldOf();
    const notices = hear('cms.notify');
    const saved = [];
    field.form.onsubmit = () => (saved.push(posted(field)), false);
    await drop(field, file('a.png'));
    const request = await server.next();
    await click(field.form.querySelector('button'));
    field.form.elements.Title.focus();
    await press('Enter');
    expect([saved, notices[0].text]).to.eql([[], 'Files are still uploading. Save when they have finished.']);
    await accept(request, 8);
    await press('Enter');
    expect(saved).to.eql([['8']]);
  });

  describe('refuses', () => {
    it('files beyond the count, by name', async () => {
      const field = await fieldOf('multiple max-files="3"', attached(1) + attached(2));
      await drop(field, file('a'), file('b'), file('c'));
      await accept(await server.next(), 3);
      expect(refusals(field)).to.eql(['b', 'c'].map((name) => `${name}: This field holds at most 3 files.`));
      expect([posted(field), (await server.requests()).length]).to.eql([['1', '2', '3'], 1]);
    });

    it('none of ten files when the limit is ten', async () => {
      const field = await fieldOf('multiple max-files="10"');
      await drop(field, ...Array.from({ length: 10 }, (_, index) => file(`f${index}`)));
      for (let id = 1; id <= 10; id++) await accept(await server.next(), id);
      expect(posted(field)).to.have.length(10);
    });

    it('a file one byte over the size limit, but not one at it', async () => {
      const field = await fieldOf('multiple max-file-size="1048576"');
      const failures = hear('cms.upload-failed');
      await drop(field, file('over', 1048577), file('exact', 1048576));
      expect((await server.next()).files[0].filename).to.equal('exact');
      expect(failures).to.eql([
        { name: 'Photos', filename: 'over', message: 'This file is too large. The limit is 1 MB.' },
      ]);
      await expectAccessible(field);
    });

    it('by the last extension, in any case', async () => {
      const field = await fieldOf('multiple accept="pdf, .JPG"');
      await drop(field, file('A.PDF'), file('b.JpG'), file('c.pdf.txt'));
      expect(await nextUploads(2)).to.have.keys('A.PDF', 'b.JpG');
      expect(refusals(field)).to.eql(['c.pdf.txt: This type of file is not allowed. Allowed: PDF, JPG.']);
    });

    it('any name unless it ends in an allowed extension', () => {
      const settings = { accept: '.pdf', maxFileSize: 9, maxFiles: 9, url: '/' };
      const endings = fc.constantFrom('.pdf', '.PDF', '.pdf.exe', 'pdf', '.pdfx', '.constructor', '');
      fc.assert(
        fc.property(fc.stringMatching(/^[\w ]{1,8}$/), endings, (stem, ending) => {
          expect(!refusalOf(file(stem + ending), settings, 0)).to.equal(/^\.pdf$/i.test(ending));
        }),
        { seed: 1 },
      );
    });

    it('no HEIC photo for want of a type', async () => {
      const field = await fieldOf('multiple accept="image/*"');
      await drop(
        field,
        file('a.heic'),
        file('b.heic', 3, 'application/octet-stream'),
        file('c.txt', 3, 'text/plain'),
      );
      expect(await nextUploads(2)).to.have.keys('a.heic', 'b.heic');
      expect(refusals(field)).to.have.length(1);
    });

    it('what a listener cancels', async () => {
      const field = await fieldOf();
      const adding = hear('cms.upload-adding', { cancel: true });
      await drop(field, file('a.png'));
      expect([adding[0].file.name, listed(field), field.uploading]).to.eql(['a.png', [], false]);
    });
  });

  it('explains an HTML 413 in plain words, while the other files go on', async () => {
    const field = await fieldOf('multiple');
    await drop(field, file('big'), file('small'));
    const { big, small } = await nextUploads(2);
    await big.reply({ status: 413, body: '<html><h1>413 Request Entity Too Large</h1></html>' });
    await accept(small, 2);
    await until(() => refusals(field).length);
    expect([refusals(field), posted(field)]).to.eql([
      ['big: That is too large for the server to accept.'],
      ['2'],
    ]);
  });

  for (const [failure, respond] of Object.entries({
    'a dropped connection': (request) => request.drop(),
    'a page instead of JSON': (request) => request.reply({ body: '<p>Hello' }),
    'an answer without an id': (request) => request.reply({ json: [{ id: 0 }] }),
  })) {
    it(`posts no id after ${failure}, and can try again`, async () => {
      const field = await fieldOf();
      await drop(field, file('a.png'));
      await respond(await server.next());
      await until(() => refusals(field).length);
      expect(posted(field)).to.eql([]);
      await click(button(field, 'Try a.png again'));
      await accept(await server.next(), 6);
      expect([posted(field), refusals(field)]).to.eql([['6'], []]);
    });
  }

  it("shows the server's words as text", async () => {
    const field = await fieldOf();
    emit('cms.upload-set', {
      name: 'Photos',
      files: [{ id: 1, title: '<img src=x>', smallThumbnail: 'javascript:x' }],
    });
    await frame();
    expect([listed(field), inShadow(field, 'img')]).to.eql([['<img src=x>'], null]);
  });

  it('obeys cms.upload-set for its own name, with one change', async () => {
    const field = await fieldOf('', attached(4));
    const changes = hear('change');
    emit('cms.upload-set', { name: 'Other', files: [] });
    expect(posted(field)).to.eql(['4']);
    const warned = warnings();
    emit('cms.upload-set', { name: 'Photos', files: [{ title: 'No id' }] });
    expect([posted(field), warned.length]).to.eql([['4'], 1]);
    emit('cms.upload-set', { name: 'Photos', files: [9] });
    expect([posted(field), changes.length]).to.eql([['9'], 1]);
  });

  it('posts nothing when disabled, and its ids when read-only', async () => {
    const field = await fieldOf('readonly', attached(4));
    await drop(field, file('a.png'));
    expect([posted(field), listed(field), allInShadow(field, 'button')]).to.eql([['4'], ['Old 4'], []]);
    field.disabled = true;
    expect(posted(field)).to.eql([]);
  });

  it('goes back to its first files when the form is reset', async () => {
    const field = await fieldOf('', attached(4));
    field.value = 9;
    field.form.reset();
    await frame();
    expect([posted(field), listed(field)]).to.eql([['4'], ['Old 4']]);
  });

  it('opens the file chooser from its label, once', async () => {
    const field = await fieldOf();
    const clicks = intercept(field.querySelector('[type=file]'), 'click');
    await click(field.form.querySelector('label'));
    expect([clicks.length, field.querySelector('[type=file]').ariaLabel]).to.eql([
      1,
      'Photos: Choose a file',
    ]);
  });

  it('goes on uploading when moved, and keeps the file for a retry when removed', async () => {
    const field = await fieldOf('multiple');
    const { form } = field;
    await drop(field, file('a'), file('b'));
    const { a, b } = await nextUploads(2);
    form.prepend(field);
    await accept(a, 1);
    const failures = hear('cms.upload-failed');
    field.remove();
    await b.abandoned();
    expect(failures.map(({ filename }) => filename)).to.eql(['b']);
    form.prepend(field);
    await frame();
    await click(button(field, 'Try b again'));
    await accept(await server.next(), 2);
    expect(posted(field)).to.eql(['1', '2']);
  });

  it('warns about a category in the plural', async () => {
    const warned = warnings();
    await fieldOf('accept="pdf, Images, ts"');
    expect(warned).to.eql([
      '<cms-upload-field>: accept has "images", which is read as an extension. The category is "image".',
    ]);
  });

  it('does not blame a deleted file for an address that is not found', async () => {
    const field = await fieldOf();
    await drop(field, file('a'));
    await (await server.next()).reply({ status: 404 });
    await until(() => refusals(field).length);
    expect(refusals(field)).to.eql(['a: The server refused the request (error 404).']);
  });

  it('warns about a malformed limit, and works without it', async () => {
    const warned = warnings();
    const field = await fieldOf('max-file-size="2MB"');
    await drop(field, file('a.png'));
    await accept(await server.next(), 1);
    expect(warned).to.eql([
      '<cms-upload-field>: max-file-size must be a whole number above zero, not "2MB".',
    ]);
  });
});
