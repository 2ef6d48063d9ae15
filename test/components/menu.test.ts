import { expect } from '@open-wc/testing';
import { emit } from '../../components/index.js';
import { afterTest, click, expectAccessible, frame, inShadow, mount, words } from '../support/browser.js';

const entry = (path, label) => `<li><a href="${path}"><span class="text">${label}</span></a></li>`;
const markup = `<cms-menu><ul>${entry('/admin', 'Start')}${entry('/admin/page', 'Page')}${entry('/admin/pages', 'Pages')}</ul></cms-menu>`;

async function currentAt(menu, path) {
  history.replaceState(null, '', path + location.search);
  emit('cms.panel-loaded', { url: location.href });
  await frame();
  return [...menu.querySelectorAll('.current > [aria-current=page]')].map(words);
}

describe('cms-menu', () => {
  it('marks the link that fits the address best, among later entries too', async () => {
    const menu = await mount(markup);
    expect(await currentAt(menu, '/admin/pages/edit/2')).to.eql(['Pages']);
    expect(await currentAt(menu, '/admin/reports')).to.eql(['Start']);
    menu.firstChild.insertAdjacentHTML('beforeend', entry('/admin/reports', 'Reports'));
    await frame();
    expect(words(menu.querySelector('[aria-current]'))).to.equal('Reports');
    await expectAccessible(menu);
  });

  it('starts collapsed in a small window, keeps its links named, and remembers a choice', async () => {
    const wide = Object.getOwnPropertyDescriptor(window, 'innerWidth');
    window.innerWidth = 800;
    afterTest(() => Object.defineProperty(window, 'innerWidth', wide));
    const menu = await mount(markup);
    expect(menu.offsetWidth).to.be.below(60);
    await expectAccessible(menu);
    for (const collapsed of [false, true]) {
      await click(inShadow(menu, 'button'));
      expect([menu.collapsed, (await mount(markup)).collapsed]).to.eql([collapsed, collapsed]);
    }
  });
});
