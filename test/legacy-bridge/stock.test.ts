import { expect } from '@open-wc/testing';
import { openPage, server, until } from '../support/browser.js';
import {
  adoptingBridge,
  bridge,
  entwine,
  jquery,
  jqueryVersions,
  kit,
  styles,
} from '../support/script-tags.js';

for (const version of jqueryVersions) {
  describe(`the stock API on jQuery ${version}`, () => {
    it("lets a more specific rule add to and override an element's cmsEvents", async () => {
      const page = await openPage(`${bridge}${kit}${jquery(version)}${entwine}
        <script>
          log = [];
          customElements.define('my-part', class extends CmsElements.CmsElement {
            cmsEvents = { 'cms.one': () => log.push('own one'), 'cms.two': () => log.push('own two') };
          });
          jQuery('my-part.special').entwine('ss', {
            getProps: function () {
              var props = this._super();
              props.cmsEvents['cms.two'] = function (event, detail) { log.push(this.className + ' ' + detail) };
              return props;
            },
          });
        </script><my-part></my-part><my-part class="special"></my-part>`);
      page.jQuery(page.document).trigger('cms.one').trigger('cms.two', 'x');
      expect([...page.log]).to.eql(['own one', 'own one', 'own two', 'special x']);
    });

    it('submits with the button that a script passes along', async () => {
      const page = await openPage(`${jquery(version)}${kit}${bridge}<cms-container>
        <form class="cms-edit-form" action="/mock/save" method="post"><button name="action_save"></button><button name="action_publish"></button></form></cms-container>`);
      page.jQuery('form').trigger('submit', [page.jQuery('[name=action_publish]')]);
      expect(
        (await server.next('/mock/save')).fields.map(([name]) => name).filter((name) => /^action/.test(name)),
      ).to.eql(['action_publish']);
    });

    it('counts a position in a selector among all matches', async () => {
      const page = await openPage(`${jquery(version)}${entwine}<p>a</p><p>b</p>
        <script>jQuery('p').entwine({ rank: () => 'later' }); jQuery('p:first').entwine({ rank: () => 'first' })</script>`);
      expect([0, 1].map((index) => page.jQuery('p').eq(index).rank())).to.eql(['first', 'later']);
    });

    it("offers the editors as ss.editorWrappers, and follows jQuery's change of the textarea", async () => {
      const page = await openPage(
        `${styles}${jquery(version)}${kit}${bridge}<textarea id="own">a</textarea>`,
      );
      const wrapper = page.ss.editorWrappers.default();
      await wrapper.init('own');
      page.jQuery('#own').val('<h2>b</h2>').trigger('change');
      expect([page.jQuery('[role=textbox] h2').text(), wrapper.getContent()]).to.eql(['b', '<h2>b</h2>']);
    });

    it("turns the stock client's events into the kit's, so that an embedded preview follows a save", async () => {
      await server.route('/mock/site', { body: 'Site' });
      const page = await openPage(`${styles}${jquery(version)}${kit}${bridge}
        <div class="cms-container"><form class="cms-edit-form"></form><fieldset class="grid-field" data-name="G"></fieldset></div>
        <cms-preview-panel src="/mock/site"></cms-preview-panel>`);
      const [$, heard] = [page.jQuery, []];
      await until(async () => (await server.requests('/mock/site')).length === 1);
      for (const name of ['form-submitting', 'form-saved', 'form-failed', 'panel-loaded', 'grid-reloaded'])
        page.CmsElements.on(`cms.${name}`, (_event, detail) =>
          heard.push(`${name} ${Object.values(detail)[0]}`),
        );
      $(page.document).on('beforesubmitform', () => heard.push('echo'));
      $('.cms-container').trigger('submitform', {
        form: $('form'),
        button: $('<button name="action_save">')[0],
      });
      $('form').trigger('aftersubmitform', {});
      await until(async () => (await server.requests('/mock/site')).length === 2);
      $('form').addClass('validationerror').trigger('aftersubmitform', {});
      $('.cms-container').trigger('afterstatechange', { state: { path: '/a' } });
      $('.grid-field').trigger('reload');
      expect(heard).to.eql([
        'form-submitting action_save',
        'form-saved action_save',
        'form-failed action_save',
        `panel-loaded ${location.origin}/a`,
        'grid-reloaded G',
      ]);
    });
  });
}

describe('the stock API', () => {
  it('has statusMessage, noticeAdd and ss.i18n, unless the page does', async () => {
    const page = await openPage(`<script>errorMessage = 'own'</script>${jquery()}${kit}${bridge}`);
    const notices = [];
    page.CmsElements.on('cms.notify', (_event, detail) => notices.push({ ...detail }));
    page.statusMessage('<b>', 'bad');
    page.jQuery.noticeAdd({ text: '<b>Done</b> &amp; dusted', type: 'good' });
    expect([notices, page.errorMessage]).to.eql([
      [
        { text: '<b>', type: 'error' },
        { text: 'Done & dusted', type: 'success' },
      ],
      'own',
    ]);
    const { i18n } = page.ss;
    i18n.addDictionary('en', { A: 'a', B: 'b' });
    i18n.addDictionary('de', { A: 'ä %s {x}' });
    i18n.setLocale('de_AT');
    expect([i18n.inject(i18n.sprintf(i18n._t('A'), 1), { x: '$&' }), i18n._t('B'), i18n._t('C', 'c')]).to.eql(
      ['ä 1 $&', 'b', 'c'],
    );
  });

  it('adopts from the end of the body too, but not while the stock client is there', async () => {
    const shell = '<div class="cms-container"><fieldset class="grid-field"></fieldset></div>';
    const late = await openPage(
      `${shell}${adoptingBridge}<script>tag = document.querySelector('.cms-container').localName</script>${kit}`,
    );
    expect([late.tag, late.document.querySelector('cms-grid-field').getItems().length]).to.eql([
      'cms-container',
      0,
    ]);
    await server.route('/mock/silverstripe/admin/client/dist/js/bundle.js', { body: '' });
    const stock = await openPage(
      `${styles}<script>console.warn = (text) => (warned = text)</script>${kit}${adoptingBridge}${shell}<script src="/mock/silverstripe/admin/client/dist/js/bundle.js"></script>`,
    );
    expect([
      stock.document.querySelector('cms-container, cms-grid-field, .cms-adopting'),
      stock.warned,
    ]).to.eql([
      null,
      'cms-elements: data-adopt does nothing while the stock client is on the page. Block its bundles.',
    ]);
  });
});
