import { expect } from '@open-wc/testing';
import { frame } from '../support/browser.js';
import { kit, styles } from '../support/script-tags.js';
import { deepAll, isShowing, open, staged } from './page.js';
import { rule, specimens } from './specimens.js';

/** The page's own markup, with the classes that the kit styles inside its elements. */
const outside = `<div id="outside" class="cms-content" style="height: 200px; overflow: hidden">
  <h1>Title</h1><a class="btn btn-primary font-icon-edit" href="#">Link</a><button class="btn btn-danger btn-sm action">Go</button>
  <form class="cms-edit-form"><div class="field form-group"><label>Name</label><input class="text form-control"></div>
  <select class="dropdown"></select><textarea class="textarea"></textarea><p class="alert message error sr-only">No</p></form>
  <ul role="tablist"><li class="current"><a role="menuitem">One</a></li></ul><hr><dialog></dialog>
  <fieldset class="grid-field"><table class="table grid-field__table"><thead><tr><th>A</th></tr></thead><tr><td>1</td></tr></table></fieldset>
</div>`;

/** The kit's tokens are inherited by everything, and are the one change that is meant. */
function stylesOf(element) {
  const style = element.ownerDocument.defaultView.getComputedStyle(element);
  return [...style]
    .filter((name) => !name.startsWith('--cms-'))
    .map((name) => `${element.localName}.${element.className} ${name}: ${style.getPropertyValue(name)}`);
}

for (const version of [3, 5]) {
  const bootstrap = `<link id="bootstrap" rel="stylesheet" href="/node_modules/bootstrap-${version}/dist/css/bootstrap.min.css">`;

  rule(`on a page styled by Bootstrap ${version}`, async (specimen) => {
    // Bootstrap comes last, where it wins every tie.
    const page = await open(specimen, { head: styles + bootstrap + kit });
    await page.expectWorking();
    const { scrollWidth, clientWidth } = page.document.documentElement;
    expect(scrollWidth, 'the width of the page').to.equal(clientWidth);

    const showing = () =>
      deepAll(page.stage)
        .filter(isShowing)
        .map((each) => `${each.localName}.${each.classList}`);
    const styled = showing();
    const { sheet } = page.document.querySelector('#bootstrap');
    expect(sheet.cssRules).to.have.length.above(1000);
    sheet.disabled = true;
    expect(styled).to.eql(showing());
  });

  it(`changes nothing outside its elements on a page styled by Bootstrap ${version}`, async () => {
    const all = Object.values(specimens);
    const page = await open(
      { routes: Object.assign({}, ...all.map(({ routes }) => routes)) },
      { head: bootstrap + styles + kit, body: outside + staged(all.map(({ markup }) => markup).join('')) },
    );
    for (const { shows } of all) if (shows) await page.find(shows);
    const { document } = page;
    const measure = () => [...document.querySelectorAll('#outside, #outside *')].flatMap(stylesOf);
    const withKit = measure();
    document.querySelector('link[href*=cms-elements]').sheet.disabled = true;
    document.adoptedStyleSheets = [];
    await frame();
    const without = new Set(measure());
    expect(withKit.filter((each) => !without.has(each))).to.eql([]);
  });
}
