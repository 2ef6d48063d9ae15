import { expect } from '@open-wc/testing';
import { emit } from '../../../components/index.js';
import {
  afterTest,
  allInShadow,
  click,
  expectAccessible,
  frame,
  hear,
  inShadow,
  intercept,
  isVisible,
  mount,
  press,
  server,
  until,
  warnings,
  words,
} from '../../support/browser.js';

const states = `
  <a data-name="StageLink" href="/mock/site?stage=Stage">Draft</a>
  <a data-name="LiveLink" href="/mock/site?stage=Live">Published</a>`;
const page = (content = '') => ({
  body: `<!doctype html><html lang="en"><title>Site</title><main>${content}</main>`,
});
const windowOf = (panel) => panel.querySelector('iframe').contentWindow;
const buttonOf = (panel, label) =>
  allInShadow(panel, 'button').find((each) => [words(each), each.ariaLabel].includes(label));
const requestedUrls = async () => (await server.requests()).map(({ url }) => url);

async function loadedBy(action) {
  const loads = hear('cms.preview-loaded');
  const result = await action();
  await until(() => loads.length);
  return result;
}

const markup = (attributes, content = '') =>
  `<cms-preview-panel ${attributes}>${content}</cms-preview-panel>`;
const panelOf = (attributes = 'src="/mock/site"', content) =>
  loadedBy(() => mount(markup(attributes, content)));

describe('cms-preview-panel', () => {
  beforeEach(() => server.route('/mock/site', page('Hello')));

  it('shows src in a light DOM iframe, and reflects its settings without reporting a change', async () => {
    const changes = hear('cms.preview-changed');
    const panel = await panelOf();
    expect(windowOf(panel).document.body.textContent).to.equal('Hello');
    expect([panel.className, panel.getAttribute('mode'), panel.getAttribute('size')]).to.eql([
      'cms-preview auto',
      'split',
      'auto',
    ]);
    expect([changes, await requestedUrls()]).to.eql([[], ['/mock/site']]);
  });

  it('switches state, size and mode by its controls', async () => {
    const panel = await panelOf('', states);
    await expectAccessible(panel);
    const changes = hear('cms.preview-changed');
    await loadedBy(() => click(buttonOf(panel, 'Published')));
    expect(windowOf(panel).location.search).to.equal('?stage=Live&CMSPreview=1');
    inShadow(panel, 'select').focus();
    await press('End');
    expect([windowOf(panel).innerWidth, panel.className]).to.eql([375, 'cms-preview mobile']);
    await click(buttonOf(panel, 'Edit mode'));
    expect([isVisible(panel.querySelector('iframe')), buttonOf(panel, 'Edit mode').ariaPressed]).to.eql([
      false,
      'true',
    ]);
    expect(changes).to.eql([
      { mode: 'split', size: 'auto', state: 'LiveLink' },
      { mode: 'split', size: 'mobile', state: 'LiveLink' },
      { mode: 'content', size: 'mobile', state: 'LiveLink' },
    ]);
  });

  it('obeys cms.preview-set with one report, and none if nothing changes', async () => {
    const panel = await panelOf('', states);
    const changes = hear('cms.preview-changed');
    emit('cms.preview-set', { mode: 'preview', size: 'tablet' });
    emit('cms.preview-set', { mode: 'preview' });
    expect(changes).to.eql([{ mode: 'preview', size: 'tablet', state: 'StageLink' }]);
    expect(['mode', 'size', 'state'].map((name) => panel.getAttribute(name))).to.eql([
      'preview',
      'tablet',
      'StageLink',
    ]);
  });

  for (const [setting, allowed] of Object.entries({
    mode: 'content, split, preview',
    size: 'auto, desktop, tablet, mobile',
    state: 'StageLink, LiveLink',
  })) {
    it(`warns once about an unknown ${setting}, and changes nothing`, async () => {
      const panel = await panelOf('size="tablet" mode="preview" state="LiveLink"', states);
      const [before, changes, warned] = [panel.outerHTML, hear('cms.preview-changed'), warnings()];
      emit('cms.preview-set', { [setting]: 'odd' });
      panel.setAttribute(setting, 'odd');
      await frame();
      expect(warned).to.eql([`<cms-preview-panel>: unknown ${setting} "odd". Allowed: ${allowed}.`]);
      expect([panel.outerHTML, changes]).to.eql([before, []]);
    });
  }

  it('warns about a setting that it does not have', async () => {
    const [panel, warned] = [await panelOf(), warnings()];
    panel.choose({ szie: 'tablet' });
    expect(warned[0]).to.contain('unknown setting "szie". Allowed: mode, size, state');
  });

  it('never loads a javascript: URL', async () => {
    const warned = warnings();
    const panel = await mount(markup('src="javascript:parent.hacked=1"'));
    expect([window.hacked, warned.length, words(inShadow(panel, '.note'))]).to.eql([
      undefined,
      1,
      'Preview unavailable',
    ]);
  });

  it('makes one request for three equal URLs, and one for three refreshes', async () => {
    const panel = await panelOf();
    await loadedBy(() => [1, 2, 3].forEach(() => (panel.src = '/mock/site?b')));
    await loadedBy(() => [1, 2, 3].forEach(() => emit('cms.preview-refresh')));
    expect(await requestedUrls()).to.eql(['/mock/site', '/mock/site?b', '/mock/site?b']);
  });

  it('keeps the old page up until the new one has arrived, and adds no history', async () => {
    const panel = await panelOf();
    const { length } = history;
    await server.route('/mock/site', null);
    panel.refresh();
    const request = await server.next();
    const { x, y } = panel.getBoundingClientRect();
    expect(document.elementFromPoint(x + 50, y + 50).contentDocument.body.textContent).to.equal('Hello');
    await loadedBy(() => request.reply(page('Fresh')));
    expect([windowOf(panel).document.body.textContent, panel.querySelectorAll('iframe').length]).to.eql([
      'Fresh',
      1,
    ]);
    expect(history.length).to.equal(length);
  });

  it('keeps the scroll position of a smoothly scrolling page over two quick refreshes', async () => {
    await server.route(
      '/mock/site',
      page('<style>html{scroll-behavior:smooth}</style><div style="height:3000px"></div>'),
    );
    const panel = await panelOf();
    windowOf(panel).scrollTo({ top: 900, behavior: 'instant' });
    await server.route('/mock/site', null);
    panel.refresh();
    await server.next();
    panel.refresh();
    const request = await server.next();
    await loadedBy(() =>
      request.reply(page('<style>html{scroll-behavior:smooth}</style><div style="height:3000px"></div>')),
    );
    expect(windowOf(panel).scrollY).to.equal(900);
  });

  it('scrolls to an anchor without scrolling the admin', async () => {
    await server.route(
      '/mock/site',
      page('<div style="height:2000px"></div><p id="team" style="height:2000px;margin:0">Team'),
    );
    const panel = await loadedBy(() =>
      mount(`<div style="height:2000px"></div>${markup('src="/mock/site#team"')}`, 'cms-preview-panel'),
    );
    await frame();
    expect([windowOf(panel).document.getElementById('team').getBoundingClientRect().top, scrollY]).to.eql([
      0, 0,
    ]);
  });

  it('loads nothing while hidden, and catches up when shown', async () => {
    const panel = await mount(markup('src="/mock/site" mode="content"'));
    panel.refresh();
    panel.hidden = true;
    panel.mode = 'split';
    await frame();
    expect(panel.querySelector('iframe').src).to.equal('');
    await loadedBy(() => (panel.hidden = false));
    expect(await requestedUrls()).to.eql(['/mock/site']);
  });

  it('scales a device that is wider than the panel', async () => {
    const panel = await panelOf('src="/mock/site" size="desktop" style="width:500px"');
    expect(windowOf(panel).innerWidth).to.equal(1280);
    expect(panel.querySelector('iframe').getBoundingClientRect().width).to.be.within(400, 500);
  });

  it('follows its own links without history, and opens other origins in a new tab', async () => {
    const elsewhere = `http://localhost:${location.port}/mock/site`;
    await server.route(
      '/mock/site',
      page(`<a href="${elsewhere}">Out</a> <a href="/mock/site?next" target="_top">On</a>`),
    );
    const panel = await panelOf();
    const [opened, { length }] = [intercept(window, 'open'), history];
    await click(windowOf(panel).document.links[0]);
    expect([opened, windowOf(panel).location.host]).to.eql([[elsewhere], location.host]);
    await loadedBy(() => click(windowOf(panel).document.links[1]));
    expect([windowOf(panel).location.search, history.length]).to.eql(['?next', length]);
  });

  it('remembers choices, but an attribute comes first', async () => {
    (await panelOf('', states)).choose({ size: 'tablet', state: 'LiveLink' });
    const next = await mount(markup('size="mobile"', states));
    expect([next.size, next.state, localStorage.getItem('cms-preview-state-size')]).to.eql([
      'mobile',
      'LiveLink',
      'tablet',
    ]);
  });

  it('works with storage blocked', async () => {
    const own = Object.getOwnPropertyDescriptor(window, 'localStorage');
    Object.defineProperty(window, 'localStorage', {
      configurable: true,
      get() {
        throw new DOMException('Blocked', 'SecurityError');
      },
    });
    afterTest(() => Object.defineProperty(window, 'localStorage', own));
    const panel = await panelOf();
    panel.choose({ size: 'mobile' });
    expect(panel.size).to.equal('mobile');
  });

  it('reports a frame that had loaded before it started', async () => {
    const panel = await panelOf();
    const late = Object.assign(document.createElement('cms-preview-panel'), { src: '/mock/site' });
    const frame = panel.querySelector('iframe').cloneNode();
    // Holds back its first update, and so its tools, until the frame has loaded.
    const hasLoaded = new Promise((resolve) => (frame.onload = () => setTimeout(resolve)));
    late.scheduleUpdate = () => hasLoaded.then(() => late.performUpdate());
    late.append(frame);
    await loadedBy(() => panel.replaceWith(late));
    expect(late.querySelector('iframe')).to.equal(frame);
  });

  it('has one frame and makes one request as a clone, and stops listening when removed', async () => {
    const panel = await panelOf('size="mobile"', states);
    const clone = panel.cloneNode(true);
    await loadedBy(() => panel.replaceWith(clone));
    emit('cms.preview-set', { size: 'tablet' });
    expect([clone.querySelectorAll('iframe').length, clone.className, panel.size]).to.eql([
      1,
      'cms-preview tablet',
      'mobile',
    ]);
    expect(await requestedUrls()).to.have.length(2);
  });
});

describe('cms-preview-panel as a guest', () => {
  beforeEach(() => server.route('/mock/site', page('Hello')));

  it('keeps clear of the class, the choices and the mode selector of a running stock client', async () => {
    localStorage.setItem('cms-preview-state-mode', 'content');
    const stock = await loadedBy(() =>
      mount(`<div class="cms-container"><span class="preview-mode-selector"><select aria-label="Mode">
        <option>content</option><option>split</option></select></span>${markup('src="/mock/site"')}</div>`),
    );
    const [panel, select] = [stock.querySelector('cms-preview-panel'), stock.querySelector('select')];
    select.dispatchEvent(new Event('change', { bubbles: true }));
    await frame();
    expect([panel.mode, panel.className, panel.querySelector('iframe').name]).to.eql(['split', 'auto', '']);
    await click(buttonOf(panel, 'Preview mode'));
    expect([select.value, localStorage.getItem('cms-preview-state-mode')]).to.eql(['content', 'content']);
  });

  for (const [name, value] of [
    ['X-Frame-Options', 'DENY'],
    ['Content-Security-Policy', "frame-ancestors 'none'"],
  ]) {
    it(`names ${name} when it refuses the frame, until the page is allowed`, async () => {
      await server.route('/mock/site', { ...page('Hello'), headers: { [name]: value } });
      const panel = await mount(markup('src="/mock/site"'));
      await until(() => inShadow(panel, '.refusal'));
      expect(words(inShadow(panel, '.refusal code'))).to.equal(`${name}: ${value}`);
      expect(inShadow(panel, '.refusal a').href).to.equal(`${origin}/mock/site`);
      await server.route('/mock/site', page('Hello'));
      await loadedBy(() => panel.refresh());
      await until(() => !inShadow(panel, '.refusal'));
    });
  }

  it('shows the new state of a page that browsers may keep', async () => {
    const headers = { 'Cache-Control': 'max-age=600' };
    const src = `/mock/kept?${crypto.randomUUID()}`;
    await server.route('/mock/kept', { ...page('Old'), headers });
    const panel = await panelOf(`src="${src}"`);
    await server.route('/mock/kept', { ...page('New'), headers });
    await loadedBy(() => panel.refresh());
    expect(windowOf(panel).document.body.textContent).to.equal('New');
  });
});
