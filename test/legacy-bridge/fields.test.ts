import { expect } from '@open-wc/testing';
import { allInShadow, click, frame, inShadow, openPage, server, until, words } from '../support/browser.js';
import { bridge, jquery, jqueryVersions, kit, styles } from '../support/script-tags.js';

const input = (name, id) =>
  `<input type="hidden" name="${name}[Files][]" value="${id}" data-file='{"title":"Photo ${id}"}'>`;
const form = `<form>
  <cms-upload-field name="One" url="/mock/upload">${input('One', 2)}</cms-upload-field>
  <cms-upload-field name="Many" url="/mock/upload" multiple>${input('Many', 4)}${input('Many', 9)}</cms-upload-field>
</form>`;
const listed = (field) => allInShadow(field[0], '.name').map(words);

for (const version of jqueryVersions) {
  describe(`kit fields on jQuery ${version}`, () => {
    let page, $, one, many;
    const serialized = () => decodeURIComponent($('form').serialize());

    beforeEach(async () => {
      page = await openPage(styles + jquery(version) + kit + bridge + form);
      $ = page.jQuery;
      [one, many] = [$('[name=One]'), $('[name=Many]')];
      await frame();
    });

    it('serialize each id once, as FormData does, and none when disabled', () => {
      const native = () => decodeURIComponent(new URLSearchParams(new page.FormData($('form')[0])));
      expect([serialized(), native()]).to.eql(
        Array(2).fill('One[Files][]=2&Many[Files][]=4&Many[Files][]=9'),
      );
      many.prop('disabled', true);
      expect([serialized(), native()]).to.eql(Array(2).fill('One[Files][]=2'));
      many.prop('disabled', false);
      expect(decodeURIComponent(many.serialize())).to.equal('Many[Files][]=4&Many[Files][]=9');
    });

    it('read and write through val(), which fires nothing', () => {
      const changes = [];
      $('form').on('change', () => changes.push('change'));
      expect([one.val(), many.val()]).to.eql(['2', ['4', '9']]);
      one.val('');
      many.val([9, 5]);
      expect([one.val(), serialized(), changes]).to.eql(['', 'Many[Files][]=9&Many[Files][]=5', []]);
    });

    for (const [target, selector] of Object.entries({
      field: '[name=One]',
      'hidden input': '[name="One[Files][]"]',
    })) {
      it(`show a value set on the ${target}, and tell each handler of the change once`, async () => {
        const heard = [];
        $('form').on('change', () => void heard.push('jquery'));
        page.document.addEventListener('change', () => heard.push('native'));
        $(selector).val('x').trigger('change');
        await frame();
        expect([heard, listed(one), one.val()]).to.eql([['jquery', 'native'], ['File x'], 'x']);
      });
    }

    it("tell a delegated handler of the editor's change once", async () => {
      const values = [];
      $(page.document).on('change', 'cms-upload-field', (event) => void values.push($(event.target).val()));
      await click(inShadow(many[0], 'button:last-of-type'));
      expect(values).to.eql([['9']]);
    });

    it("hold back jQuery's submit while a file is on its way", async () => {
      const saved = [];
      $('form').on('submit', () => (saved.push(serialized()), false));
      one[0].addFiles([new page.File(['a'], 'a.png')]);
      const request = await server.next('/mock/upload');
      $('form').trigger('submit');
      await request.reply({ json: { id: 5 } });
      await until(() => one.val() === '5');
      $('form').trigger('submit');
      expect(saved).to.eql(['One[Files][]=5&Many[Files][]=4&Many[Files][]=9']);
    });

    it('clone into a field of their own, with the current value', async () => {
      many.val([9]);
      const clone = many.clone().attr('name', 'Copy');
      expect(clone.val()).to.eql(['9']);
      clone.appendTo('form');
      expect(serialized()).to.equal('One[Files][]=2&Many[Files][]=9&Copy[Files][]=9');
      await frame();
      expect([listed(clone), clone.find('[type=file]').length]).to.eql([['Photo 9'], 1]);
      clone.val([]);
      expect(many.val()).to.eql(['9']);
    });
  });
}

describe("jQuery's submit of a form with an editor", () => {
  it('has the browser send it once', async () => {
    await server.route('/mock/save', { body: 'Saved' });
    const markup = `<form method="post" action="/mock/save" target="answer">
      <cms-html-editor><textarea name="Text" aria-label="Text"><p>Hi</p></textarea></cms-html-editor>
      </form><iframe name="answer" title="Answer"></iframe>`;
    const page = await openPage(styles + jquery(jqueryVersions.at(-1)) + kit + bridge + markup);
    page.jQuery('form').trigger('submit');
    await until(() => page.frames.answer.document.body?.textContent === 'Saved');
    expect((await server.requests('/mock/save')).map(({ fields }) => fields)).to.eql([
      [['Text', '<p>Hi</p>']],
    ]);
  });
});
