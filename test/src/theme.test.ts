import { expect } from '@open-wc/testing';
import { afterTest, expectAccessible, frame, mount, openPage, until } from '../support/browser.js';
import { kit, styles } from '../support/script-tags.js';

const field = '<cms-upload-field name="Logo" label="Logo" url="/mock/upload"></cms-upload-field>';

async function pageWith(css, body = field) {
  const window = await openPage(`${styles}${kit}<style>${css}</style>${body}`);
  await frame();
  const styleOf = (selector) => window.getComputedStyle(window.document.querySelector(selector));
  return { window, styleOf };
}

describe('in a page with its own looks', () => {
  it("elements take the page's font, at a size that they have room for", async () => {
    const { styleOf } = await pageWith('body { font: 24px Verdana, sans-serif }');
    expect([styleOf('cms-upload-field').fontFamily, styleOf('cms-upload-field').fontSize]).to.eql([
      'Verdana, sans-serif',
      '16px',
    ]);
  });

  for (const [kind, css, body, family] of [
    ['names none', '', field, /^Inter/],
    ['sets the token', 'body { font-family: Verdana } :root { --cms-font: 13px Georgia }', field, /^Georgia/],
    [
      'has the kit as its shell',
      'body { font-family: Verdana }',
      `<cms-container>${field}</cms-container>`,
      /^Inter/,
    ],
  ]) {
    it(`but not where the page ${kind}`, async () => {
      const { styleOf } = await pageWith(css, body);
      expect(styleOf('cms-upload-field').fontFamily).to.match(family);
    });
  }

  for (const color of ['#eee', 'oklch(0.9 0 0)', 'color-mix(in srgb, white 90%, black)']) {
    it(`an element is dark among text in ${color}, and follows the page's switch`, async () => {
      const css = `[data-theme=dark] main { color: ${color}; background: #111 }`;
      const { window, styleOf } = await pageWith(css, `<main>${field}</main><aside>${field}</aside>`);
      const schemes = () => ['main > *', 'aside > *'].map((each) => styleOf(each).colorScheme).join();
      expect(schemes()).to.equal('normal,normal');
      window.document.documentElement.dataset.theme = 'dark';
      await until(() => schemes() === 'dark,normal');
      delete window.document.documentElement.dataset.theme;
      await until(() => schemes() === 'normal,normal');
    });
  }

  it('a page that declares its scheme is believed', async () => {
    const { styleOf } = await pageWith(':root { color-scheme: light } body { color: white }');
    expect(styleOf('cms-upload-field').colorScheme).to.equal('light');
  });

  for (const accent of ['#2271b1', '#ffd400', '#81d4fa', '#7a0019']) {
    it(`a primary button can be read with the accent ${accent} alone`, async () => {
      document.documentElement.style.setProperty('--cms-color-accent', accent);
      afterTest(() => document.documentElement.style.removeProperty('--cms-color-accent'));
      await expectAccessible(
        await mount(
          '<cms-tabs><button class="btn btn-primary">Save</button><button class="btn btn-danger">Delete</button></cms-tabs>',
        ),
      );
    });
  }
});
