// An element works on a page that has replaced `addEventListener` with that of events-polyfill.
import { expect } from '@open-wc/testing';
import { openPage } from '../support/browser.js';
import { eventsPolyfill, kit, styles } from '../support/script-tags.js';
import { open, staged } from './page.js';
import { rule, specimens } from './specimens.js';
import { expectReleased, expectSurvives } from './survival.js';

async function expectMovedAndReleased(page) {
  expect(page.document, "the polyfill's record of listeners").to.have.property('__eventListeners');
  await expectSurvives(page, (stage) => stage.append(...stage.childNodes));
  await expectReleased(page);
}

const hostListener = '<script>document.addEventListener("host", () => {})</script>';

rule('with events-polyfill before the kit', async (specimen) => {
  await expectMovedAndReleased(await open(specimen, { head: styles + eventsPolyfill + hostListener + kit }));
});

rule('with events-polyfill after the kit', async (specimen) => {
  const body = staged(specimen.markup) + eventsPolyfill + hostListener;
  await expectMovedAndReleased(await open(specimen, { body }));
});

it('goes on working when a script evaluates events-polyfill later', async () => {
  const page = await open(specimens['upload field']);
  await page.expectWorking();
  page.window.eval(await (await fetch('/node_modules/events-polyfill/index.js')).text());
  await page.expectWorking();
  await expectMovedAndReleased(page);
});

describe("the page's own listeners", () => {
  /** Runs in the page. Returns what each way of listening hears of two events. */
  function listenInEveryWay() {
    const heard = [];
    const parent = document.createElement('div');
    const child = parent.appendChild(document.createElement('p'));
    const noting = (name) =>
      function (event) {
        heard.push(`${name} on ${this.localName ?? 'window'} in phase ${event.eventPhase}`);
      };
    const [twice, removed, captured] = ['twice', 'removed', 'removed in the wrong phase'].map(noting);
    const object = { handleEvent: () => heard.push('object') };
    const removedObject = { handleEvent: () => heard.push('removed object') };

    parent.addEventListener('host', noting('bubbling'));
    parent.addEventListener('host', noting('capturing'), true);
    parent.addEventListener('host', noting('once'), { once: true });
    parent.addEventListener('host', noting('null options'), null);
    parent.addEventListener('host', (event) => event.preventDefault(), { passive: true });
    parent.addEventListener('host', null);
    for (const listener of [twice, twice, object, object, removed, removedObject])
      child.addEventListener('host', listener);
    child.removeEventListener('host', removed);
    child.removeEventListener('host', removedObject);
    parent.addEventListener('host', captured, { capture: true });
    parent.removeEventListener('host', captured);
    addEventListener('host', noting('bare'));

    for (const target of [child, child, window])
      heard.push(target.dispatchEvent(new Event('host', { bubbles: true, cancelable: true })));
    return heard;
  }

  async function heardWith(scripts) {
    const window = await openPage(`${scripts}<script>heard = (${listenInEveryWay})()</script>`);
    return [...window.heard];
  }

  it('hear the same as without the kit', async () => {
    const without = await heardWith(eventsPolyfill);
    expect(without).to.include('once on div in phase 3');
    expect(await heardWith(eventsPolyfill + kit)).to.eql(without);
    expect(await heardWith(kit + eventsPolyfill)).to.eql(without);
  });

  it('can be removed, and are not doubled, if they are older than the repair', async () => {
    const { heard } = await openPage(`${eventsPolyfill}<script>
        heard = [];
        kept = { handleEvent: () => heard.push('kept') };
        removed = { handleEvent: () => heard.push('removed') };
        document.addEventListener('host', kept);
        document.addEventListener('host', removed);
      </script>${kit}<script>
        document.addEventListener('host', kept);
        document.removeEventListener('host', removed);
        document.dispatchEvent(new Event('host'));
      </script>`);
    expect([...heard]).to.eql(['kept']);
  });
});

describe('the repair', () => {
  const noteMethods = `<script>
    methods = () => [EventTarget.prototype.addEventListener, EventTarget.prototype.removeEventListener, document.body.remove];
    noted = methods();
  </script>`;

  it('is not made on a page that needs none', async () => {
    const window = await openPage(noteMethods + kit + specimens.tabs.markup);
    expect(window.methods()).to.eql(window.noted);
  });

  it('is made once for two copies of the kit', async () => {
    const window = await openPage(eventsPolyfill + kit + noteMethods + kit + specimens.tabs.markup);
    expect(window.methods()).to.eql(window.noted);
  });
});
