import { css, html, type PropertyDeclarations, type TemplateResult } from 'lit';
import { all, textOf } from '../../src/dom/query.js';
import { recall, remember } from '../../src/dom/storage.js';
import { ChildrenController } from '../../src/element/children-controller.js';
import { CmsElement } from '../../src/element/cms-element.js';
import { on } from '../../src/events/bus.js';
import { addIcon, icon } from '../../src/theme/icons.js';
import { baseStyles } from '../../src/theme/shadow-styles.js';
import { t } from '../../src/translations/translate.js';

const storageKey = 'cms-menu-collapsed';

const roomyWindow = 1000;

const asFolder = (path: string): string => path.replace(/\/?$/, '/');

/** The link whose path is the longest beginning of the page's. */
function currentLink(links: HTMLAnchorElement[]): HTMLAnchorElement | undefined {
  const here = asFolder(location.pathname);
  return links
    .filter(
      (link) =>
        link.origin === location.origin && !link.target && !link.getAttribute('href')!.startsWith('#'),
    )
    .filter(({ pathname }) => here.startsWith(asFolder(pathname)))
    .sort((one, other) => other.pathname.length - one.pathname.length)[0];
}

/**
 * The admin's main menu. Its entries are the `li > a` that the server renders, so a module adds one by
 * rendering it.
 *
 * @tag cms-menu
 * @slot - Lists of links, each with an icon and its label in a `.text` element.
 * @slot footer - What stands at the bottom, such as a sign-out button.
 * @cssprop [--cms-menu-width=196px] - The width while it is not collapsed.
 */
export class CmsMenu extends CmsElement {
  static override properties: PropertyDeclarations = {
    collapsed: { type: Boolean, reflect: true },
  };

  static override styles = [
    baseStyles,
    css`
      nav {
        display: flex;
        flex: 1;
        flex-direction: inherit;
        gap: 4px;
        min-width: 0;
      }
      .entries {
        flex: 1;
      }
      button {
        width: 36px;
        height: 36px;
      }
      .cms-icon:dir(rtl) {
        scale: -1 1;
      }
      @media (width < 720px) {
        nav,
        .entries {
          display: flex;
          align-items: center;
          min-width: max-content;
        }
        button {
          display: none;
        }
      }
    `,
  ];

  /** Whether only the icons show, as they do at first in a small window. The editor's own choice comes first. */
  collapsed = false;

  constructor() {
    super();
    new ChildrenController(this, () => this.requestUpdate());
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const remembered = recall(storageKey);
    if (remembered) this.collapsed = remembered === 'true';
    else this.collapsed ||= innerWidth < roomyWindow;
    on('cms.panel-loaded', () => this.requestUpdate(), { signal: this.whileConnected });
  }

  protected override updated(): void {
    const links = all<HTMLAnchorElement>(this, 'li > a[href]');
    const current = currentLink(links);
    for (const item of all(this, 'a.cms-menu__item'))
      addIcon(item.querySelector('[class*=font-icon-]') ?? item);
    for (const link of links) {
      // Where no link matches the address, the server's own mark stands.
      if (current) link.parentElement!.classList.toggle('current', link === current);
      link.ariaCurrent = link.parentElement!.matches('.current') ? 'page' : null;
      link.title ||= textOf(link);
      addIcon(link.querySelector('[class*=font-icon-]') ?? link);
      if (!link.querySelector('svg, img')) link.dataset.initial = [...textOf(link)][0] ?? '';
    }
    // On a phone it is a bar that scrolls sideways.
    if (current && innerWidth < 720)
      this.scrollLeft += current.getBoundingClientRect().x + (current.offsetWidth - innerWidth) / 2;
  }

  private toggle(): void {
    this.collapsed = !this.collapsed;
    remember(storageKey, String(this.collapsed));
  }

  protected override render(): TemplateResult {
    const label = t(this.collapsed ? 'navigationExpand' : 'navigationCollapse');
    return html`
      <nav aria-label=${t('navigationLabel')}>
        <div class="entries"><slot></slot></div>
        <slot name="footer"></slot>
        <button aria-label=${label} title=${label} @click=${this.toggle}>
          ${icon(this.collapsed ? 'last' : 'first')}
        </button>
      </nav>
    `;
  }
}
