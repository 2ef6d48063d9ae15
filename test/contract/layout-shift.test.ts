import { expect } from '@open-wc/testing';
import { frame } from '../support/browser.js';
import { styles } from '../support/script-tags.js';
import { isShowing, open } from './page.js';
import { specimens } from './specimens.js';

async function expectNoShift(specimen, windowWidth) {
  const reserved = specimen.isSizedByData ? `<style>${specimen.tag} { height: 400px }</style>` : '';
  const page = await open(specimen, { head: styles + reserved });
  page.window.frameElement.width = windowWidth;
  await frame();
  const { document } = page;
  const content = () => page.stage.querySelector(specimen.content);
  if (specimen.content) expect(isShowing(content()), 'readable content').to.equal(true);
  const closed = page.stage.querySelectorAll(':is(cms-action-menu, cms-dialog) *');
  expect([...closed].filter(isShowing), 'what should be closed').to.have.length(0);

  const places = new Set();
  const measure = () => {
    const below = document.querySelector('#below').getBoundingClientRect();
    const { top = 0, left = 0, width = 0 } = specimen.content ? content().getBoundingClientRect() : {};
    const [y, ...box] = [below.top, left, top, width].map(Math.round);
    places.add(`below at ${y}, content at ${box}`);
  };
  measure();
  // Its parts cannot have arrived by the script's own load event.
  const script = Object.assign(document.createElement('script'), { src: '/kit/cms-elements.js' });
  await new Promise((resolve) => {
    script.onload = () => resolve(measure());
    document.head.append(script);
  });
  let isReady = false;
  const ready = page.ready().finally(() => (isReady = true));
  while (!isReady) await frame().then(measure);
  await ready;
  expect([...places].join('; ')).to.equal([...places][0]);
}

for (const width of [1100, 760, 360]) {
  describe(`moves nothing when its script arrives, in a window of ${width}px`, () => {
    for (const [name, specimen] of Object.entries(specimens))
      if (width >= 640 || !specimen.becomesCardsLate) it(name, () => expectNoShift(specimen, width));
  });
}

describe('an upload field with limits to state and files to choose from moves nothing', () => {
  const markup = `<cms-upload-field name="Photos" url="/mock/upload" browse-url="/mock/files" multiple
    accept=".jpg,.png,.pdf" max-file-size="2000000"></cms-upload-field>`;
  for (const width of [760, 520, 420, 320])
    it(`in a window of ${width}px`, () =>
      expectNoShift({ ...specimens['upload field'], markup, shows: '[part=dropzone]' }, width));
});
