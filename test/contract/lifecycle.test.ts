// An element survives what old pages do to it.
import { expect } from '@open-wc/testing';
import { frame, until } from '../support/browser.js';
import { kit, styles } from '../support/script-tags.js';
import { open, staged, watcher } from './page.js';
import { rule, specimens } from './specimens.js';
import { census, expectReleased, expectSurvives } from './survival.js';

it('has a specimen of every element', async () => {
  const { window } = await open(specimens.tabs, {
    head: `<script>
      tags = [];
      customElements.define = (tag, kind) => {
        tags.push(tag);
        CustomElementRegistry.prototype.define.call(customElements, tag, kind);
      };
    </script>${kit}`,
  });
  expect([...window.tags]).to.have.members([...new Set(Object.values(specimens).map(({ tag }) => tag))]);
});

rule('moved', async (specimen) => {
  const page = await open(specimen);
  await expectSurvives(page, (stage) => stage.append(...stage.childNodes));
  const nodes = [...page.stage.childNodes];
  page.stage.replaceChildren();
  await frame();
  page.stage.append(...nodes);
  await page.expectWorking();
});

rule('cloned', async (specimen) => {
  await expectSurvives(await open(specimen), (stage) => stage.replaceWith(stage.cloneNode(true)));
});

rule('restored from innerHTML', async (specimen) => {
  await expectSurvives(await open(specimen), (stage) => {
    const markup = stage.innerHTML;
    stage.innerHTML = markup;
  });
});

rule('streamed in behind its opening tag', async (specimen) => {
  const page = await open(specimen);
  await page.ready();
  const whole = census(page);

  // A fresh document, whose parser gets a few characters at a time, and waits between them.
  const streamed = await open(specimen, { head: '<script>begin = () => document.open()</script>', body: '' });
  page.window.frameElement.remove();
  const { window } = streamed;
  await new Promise((resolve) => window.setTimeout(() => resolve(window.begin())));
  window.document.write(`<!doctype html><html lang="en"><body>${watcher}${styles}${kit}`);
  await until(() => window.CmsElements);
  for (const chunk of staged(specimen.markup).match(/[^]{1,200}?(>|$)|[^]{200}/g)) {
    window.document.write(chunk);
    await streamed.element?.updateComplete;
    await new Promise((resolve) => setTimeout(resolve));
  }
  expect(window.document.readyState).to.equal('loading');
  window.document.close();
  await streamed.ready();
  expect(census(streamed)).to.eql(whole);
  await streamed.expectWorking();
});

rule('with its script loaded twice', async (specimen) => {
  await (await open(specimen, { body: staged(specimen.markup) + kit })).expectWorking();
});

rule('released on removal', async (specimen) => {
  await expectReleased(await open(specimen));
});
