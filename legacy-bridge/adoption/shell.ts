import { create } from '../../src/dom/create.js';
import { all } from '../../src/dom/query.js';
import { apply, retag } from './markup.js';

function adoptMenu(menu: HTMLElement): void {
  const [title, list] = ['.cms-sitename__title', '.cms-menu__list'].map(
    (each) => menu.querySelector(each) ?? '',
  );
  const account = all(menu, '.cms-login-status a');
  for (const link of account) {
    const label = link.querySelector('span') ?? link.appendChild(create('span', {}, link.title));
    label.className = 'text';
    link.classList.add('cms-menu__item');
    link.slot = 'footer';
  }
  menu.replaceChildren(title!, list!, ...account);
  // Each section has scripts of its own, and some are no panels at all.
  all(menu, 'li > a').forEach((link) => link.classList.add('no-ajax'));
  retag(menu, 'cms-menu', { class: 'cms-menu' }).removeAttribute('aria-expanded');
}

export function adoptShell(user = ''): void {
  apply(document, {
    '.ss-loading-screen, .cms-mobile-menu-toggle-wrapper, .cms-menu-mobile-overlay': (element) =>
      element.remove(),
    'body.loading': (body) => body.classList.remove('loading'),
    // The stock page forbids zooming.
    'meta[name=viewport]': (meta) => meta.setAttribute('content', 'width=device-width'),
    // From version 6 on.
    'main.cms-container-skip-link-target': (main) => main.replaceWith(...main.childNodes),
    ':is(div, nav).cms-menu': adoptMenu,
    'div.cms-preview': (preview) => {
      preview.replaceChildren();
      retag(preview, 'cms-preview-panel', { class: 'cms-preview', 'click-to-edit': '' });
    },
    'div.cms-container': (container) =>
      retag(container, 'cms-container', {
        class: `${container.className} cms-adopted`,
        role: 'main',
        user,
        'min-content-width': '720',
      }),
  });
}
