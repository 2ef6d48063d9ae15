import { frame, server } from '../support/browser.js';
import { open } from './page.js';
import { rule } from './specimens.js';

const badValues = [
  '',
  '-1',
  '0.5',
  '1e99',
  'null',
  'constructor',
  '{"a":',
  '{"a":null}',
  '[null,1,{"name":7,"title":{},"type":"link","data":3}]',
  '"] <b>',
  'http://[',
  'javascript:watched.faults.push("ran")',
];

rule('with bad values in its attributes', async (specimen) => {
  const page = await open(specimen);
  const { tag, markup, attributes = [] } = specimen;
  const names = [...page.window.customElements.get(tag).observedAttributes, ...attributes];
  // As addresses, most of them lead to this server.
  for (const value of badValues.filter((each) => each && !/^\w+:/.test(each)))
    await server.route(new URL(value, page.window.location).pathname, { status: 400 });

  // Before it is connected.
  const template = Object.assign(page.document.createElement('template'), { innerHTML: markup });
  for (const value of badValues) {
    for (const name of names) {
      const copy = template.content.cloneNode(true);
      copy.querySelector(tag).setAttribute(name, value);
      page.stage.replaceChildren(copy);
      await page.element.updateComplete;
    }
    await frame();
  }
  page.expectNoFaults();

  // While it is at work.
  sessionStorage.clear();
  page.stage.innerHTML = markup;
  await page.ready();
  const { element } = page;
  for (const name of names) {
    const good = element.getAttribute(name);
    for (const value of badValues) {
      element.setAttribute(name, value);
      await element.updateComplete;
    }
    if (good === null) element.removeAttribute(name);
    else element.setAttribute(name, good);
    await frame();
  }
  page.document.querySelector('body > cms-toasts')?.remove();
  await page.expectWorking();
});

rule("under default-src 'self'", async (specimen) => {
  const headers = { 'content-security-policy': "default-src 'self'" };
  await (await open(specimen, { headers })).expectWorking();
});
