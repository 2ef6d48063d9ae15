import { expect } from '@open-wc/testing';
import { frame, openPage, server } from '../support/browser.js';
import { gridMarkup } from '../support/grid-markup.js';
import { bridge, jquery, jqueryVersions, kit } from '../support/script-tags.js';

const widget = `
  <script>
    window.errors = [];
    onerror = (message) => void errors.push(message);
  </script>
  <section id="outer"><div class="inner"><my-component></my-component></div></section>`;
const defineWidget = `<script>
  customElements.define('my-component', class extends CmsElements.CmsElement {
    titles = [];
    cmsEvents = { 'cms.tabchanged'(event, title) { this.titles.push(title); }, 'shop.opened'() { this.titles.push('shop'); } };
    render() { return CmsElements.html\`<p>Hello</p>\`; }
  });
</script>`;

async function pageWith(...scripts) {
  const page = await openPage(widget + scripts.join('') + defineWidget);
  const { document, jQuery: $, CmsElements } = page;
  return { page, document, $, CmsElements, element: document.querySelector('my-component') };
}

/** What each side hears of one event: the arguments in jQuery, and the detail in the DOM. */
function listen(document, name, ...copies) {
  const heard = { dom: [], jquery: copies.map(() => []) };
  document.addEventListener(name, (event) => heard.dom.push(event.detail));
  copies.forEach(($, index) =>
    $(document).on(name, (event, ...values) => void heard.jquery[index].push(values)),
  );
  return heard;
}

for (const version of jqueryVersions) {
  describe(`the bridge on jQuery ${version}`, () => {
    const standard = () => pageWith(jquery(version), kit, bridge);

    it('carries events both ways, once each', async () => {
      const { document, $, CmsElements } = await standard();
      expect($.fn.jquery).to.equal(version);
      const heard = listen(document, 'cms.x', $);
      $(document).trigger('cms.x', { from: 'jquery' });
      CmsElements.emit('cms.x', { from: 'kit' });
      expect(heard).to.eql({
        dom: [{ from: 'jquery' }, { from: 'kit' }],
        jquery: [[[{ from: 'jquery' }], [{ from: 'kit' }]]],
      });
    });

    it('keeps arrays whole, and gathers several values into one', async () => {
      const { document, $, CmsElements } = await standard();
      const heard = listen(document, 'cms.x', $);
      CmsElements.emit('cms.x', [1, 2]);
      for (const data of [[1, 2], [[3]], ['only'], 0, undefined]) $(document).trigger('cms.x', data);
      expect(heard.jquery[0][0]).to.eql([[1, 2]]);
      expect(heard.dom).to.eql([[1, 2], [1, 2], [3], 'only', 0, null]);
    });

    it('carries cancelling both ways', async () => {
      const { document, $, CmsElements } = await standard();
      $(document).on('cms.a', (event) => event.preventDefault());
      $(document).on('cms.b', () => false);
      CmsElements.on('cms.c', (event) => event.preventDefault());
      expect(['cms.a', 'cms.b', 'cms.d'].map((name) => CmsElements.emit(name))).to.eql([false, false, true]);

      const seen = [];
      CmsElements.on('cms.a', (event) => seen.push(event.defaultPrevented));
      const events = ['cms.a', 'cms.c', 'cms.d'].map((name) => $.Event(name));
      events.forEach((event) => $(document).trigger(event));
      expect([seen, events.map((event) => event.isDefaultPrevented())]).to.eql([[true], [true, true, false]]);
    });

    it("bubbles an element's events to direct and delegated handlers, until stopped", async () => {
      const { document, $, element } = await standard();
      const heard = [];
      const note = (where) =>
        function (event) {
          heard.push(`${where} ${this.localName} ${event.target.localName}`);
        };
      $(element).on('cms.x', note('direct'));
      $('#outer').on('cms.x', '.inner', note('delegated'));
      $('#outer').on('cms.x', (event) => event.stopPropagation());
      $(document).on('cms.x', note('document'));
      element.emitCmsEvent('cms.x');
      expect(heard).to.eql(['direct my-component my-component', 'delegated div my-component']);
    });

    it('lets off() remove only its own handlers', async () => {
      const { document, $, CmsElements } = await standard();
      const [x, y] = ['cms.x', 'cms.y'].map((name) => listen(document, name, $));
      $(document).off('cms.x');
      $(document).trigger('cms.x', 1);
      CmsElements.emit('cms.x', 2);
      CmsElements.emit('cms.y', 3);
      expect([x, y]).to.eql([
        { dom: [1, 2], jquery: [[]] },
        { dom: [3], jquery: [[[3]]] },
      ]);
    });

    it('reaches cmsEvents and comes from emitCmsEvent, whatever the prefix', async () => {
      const { document, $, element } = await standard();
      const heard = listen(document, 'my-component.title-changed', $);
      $(document).trigger('cms.tabchanged', 'Media').trigger('shop.opened');
      element.emitCmsEvent('my-component.title-changed', 'New');
      expect([element.titles, heard.jquery[0]]).to.eql([['Media', 'shop'], [['New']]]);
    });

    it('carries an event that a handler triggers while another is under way', async () => {
      const { document, $, CmsElements } = await standard();
      const heard = listen(document, 'cms.x', $);
      $(document).on('cms.x', (event, depth) => void (depth < 2 && $(document).trigger('cms.x', depth + 1)));
      CmsElements.emit('cms.x', 0);
      expect([heard.dom.sort(), heard.jquery[0].flat()]).to.eql(Array(2).fill([0, 1, 2]));
    });

    it('carries a plain DOM event, and an event object that is used twice', async () => {
      const { page, document, $ } = await standard();
      const heard = listen(document, 'cms.own', $);
      document.dispatchEvent(new page.CustomEvent('cms.own', { detail: 1 }));
      const event = $.Event('cms.own');
      $(document).trigger(event, 2).trigger(event, 3).trigger({ type: 'cms.own' }, 4);
      expect([heard.dom, heard.jquery[0].flat()]).to.eql(Array(2).fill([1, 2, 3, 4]));
    });

    it("leaves jQuery's other events alone, and calls no method named like a prefix", async () => {
      const { page, document, $, element } = await standard();
      const [plugin, own] = ['click.plugin', 'cms.x'].map((name) => listen(document, name, $));
      $(document).trigger('click.plugin').triggerHandler('cms.x');
      $({}).trigger('cms.x');
      element.emitCmsEvent('remove.requested');
      expect([plugin, own]).to.eql(Array(2).fill({ dom: [], jquery: [[[]]] }));
      expect([element.isConnected, page.errors]).to.eql([true, []]);
    });

    for (const [order, scripts] of Object.entries({
      'jQuery loads last': [bridge, kit, jquery(version)],
      'the kit loads last': [jquery(version), bridge, kit],
      'everything loads twice': [kit, bridge, jquery(version), kit, bridge],
    })) {
      it(`works when ${order}, and after noConflict(true)`, async () => {
        const { page, document, CmsElements } = await pageWith(
          ...scripts,
          '<script>hidden = jQuery.noConflict(true)</script>',
        );
        const heard = listen(document, 'cms.x', page.hidden);
        page.hidden(document).trigger('cms.x', 1);
        CmsElements.emit('cms.x', 2);
        expect(heard).to.eql({ dom: [1, 2], jquery: [[[1], [2]]] });
        expect([page.jQuery, page.errors, typeof CmsElements.bridge.attach]).to.eql([
          undefined,
          [],
          'function',
        ]);
      });
    }

    it('joins two copies of jQuery', async () => {
      const hidden = `${jquery(version)}<script>hidden = jQuery.noConflict(true)</script>`;
      const { page, document, $, CmsElements } = await pageWith(hidden, jquery('3.7.1'), kit, bridge);
      CmsElements.bridge.attach(page.hidden);
      CmsElements.bridge.attach(page.hidden);
      const heard = listen(document, 'cms.x', $, page.hidden);
      $(document).trigger('cms.x', 1);
      page.hidden(document).trigger('cms.x', [2, 3]);
      CmsElements.emit('cms.x', 4);
      expect(heard).to.eql({ dom: [1, [2, 3], 4], jquery: Array(2).fill([[1], [2, 3], [4]]) });
    });

    it('lets jQuery command an element, and cancel a command', async () => {
      const { document, $, CmsElements } = await pageWith(
        jquery(version),
        kit,
        bridge,
        `<cms-grid-field>${gridMarkup()}</cms-grid-field><cms-preview-panel></cms-preview-panel>`,
      );
      await frame();
      $(document).trigger('cms.grid-reload', { name: 'fruit' });
      expect((await server.next()).path).to.equal('/mock/fruit');
      $(document).trigger('cms.preview-set', { size: 'mobile' });
      $(document).on('cms.preview-set', () => false);
      CmsElements.emit('cms.preview-set', { size: 'tablet' });
      expect($('.cms-preview').attr('size')).to.equal('mobile');
    });
  });
}

describe('the bridge without jQuery', () => {
  it('does nothing and throws nothing', async () => {
    const { page, CmsElements, element } = await pageWith('<script>$ = (id) => id</script>', bridge, kit);
    CmsElements.emit('cms.tabchanged', 'Media');
    expect([element.titles, page.errors, 'jQuery' in page]).to.eql([['Media'], [], false]);
    expect(() => CmsElements.bridge.attach(page.$)).to.throw('needs the jQuery function');
  });
});
