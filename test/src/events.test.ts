import { createEvent } from '../../src/events/bus.js';
import { eventKinds } from '../../src/events/event-map.js';
import { expect } from '@open-wc/testing';
import { CmsElement, emit, html, on } from '../../components/index.js';
import { frame, hear, mount, warnings } from '../support/browser.js';

customElements.define('plain-widget', class extends CmsElement {});
customElements.define(
  'getter-widget',
  class extends CmsElement {
    heard = [];
    get cmsEvents() {
      return { 'shop.opened': (event, detail) => this.heard.push(detail) };
    }
  },
);

describe('emit and on', () => {
  it('passes the detail as the second argument, until stopped', () => {
    const heard = [];
    const stop = on('cms.grid-reload', (event, detail) => heard.push([event.type, detail]));
    emit('cms.grid-reload', { name: 'a' });
    stop();
    emit('cms.grid-reload', { name: 'b' });
    expect(heard).to.eql([['cms.grid-reload', { name: 'a' }]]);
  });

  it('makes each of its names cancelable as its kind says', () => {
    for (const [name, kind] of Object.entries(eventKinds))
      expect(createEvent(name, {}).cancelable, name).to.equal(kind !== 'after');
  });

  it('lets commands be cancelled, but not reports', () => {
    hear('cms.preview-refresh', { cancel: true });
    hear('cms.grid-reloaded', { cancel: true });
    expect([emit('cms.preview-refresh'), emit('cms.grid-reloaded', { name: 'a' })]).to.eql([false, true]);
  });

  it('warns once about a name that jQuery would misread', () => {
    const warned = warnings();
    emit('cms.too.many');
    emit('cms.too.many');
    expect(warned).to.have.length(1);
    expect(warned[0]).to.contain('cms.too.many');
  });
});

describe('CmsElement', () => {
  it('binds cmsEvents to the element, and listens only while connected', async () => {
    const widget = await mount('<plain-widget></plain-widget>');
    const heard = [];
    widget.cmsEvents = {
      'shop.opened'(event, detail) {
        heard.push([this === widget, detail]);
      },
    };
    emit('shop.opened', 1);
    const parent = widget.parentNode;
    widget.remove();
    emit('shop.opened', 2);
    parent.append(widget);
    emit('shop.opened', 3);
    widget.cmsEvents = {};
    emit('shop.opened', 4);
    expect(heard).to.eql([
      [true, 1],
      [true, 3],
    ]);
  });

  it('takes cmsEvents from a getter', async () => {
    const widget = await mount('<getter-widget></getter-widget>');
    emit('shop.opened', 'now');
    expect(widget.heard).to.eql(['now']);
  });

  it('takes cmsEvents that were set before the upgrade', async () => {
    const widget = await mount('<late-widget></late-widget>');
    const heard = [];
    widget.cmsEvents = { 'shop.opened': () => heard.push('early') };
    customElements.define('late-widget', class extends CmsElement {});
    emit('shop.opened');
    widget.cmsEvents = { 'shop.opened': () => heard.push('late') };
    emit('shop.opened');
    expect(heard).to.eql(['early', 'late']);
  });

  it('emits out of a shadow root', async () => {
    customElements.define(
      'outer-widget',
      class extends CmsElement {
        render() {
          return html`<plain-widget></plain-widget>`;
        }
      },
    );
    const outer = await mount('<outer-widget></outer-widget>');
    await frame();
    const heard = hear('shop.closed');
    outer.shadowRoot.querySelector('plain-widget').emitCmsEvent('shop.closed', [1, 2]);
    expect(heard).to.eql([[1, 2]]);
  });
});
