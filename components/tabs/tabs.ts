import { html, type TemplateResult } from 'lit';
import { keyOf } from '../../src/dom/keys.js';
import { all, closestTo, textOf } from '../../src/dom/query.js';
import { safely } from '../../src/dom/safely.js';
import { recall, remember } from '../../src/dom/storage.js';
import { ChildrenController } from '../../src/element/children-controller.js';
import { CmsElement } from '../../src/element/cms-element.js';
import { isAllowed } from '../../src/element/warn.js';
import { elementAt, revealLinkTarget } from '../../src/navigation/link-target.js';
import { isTypingOn } from '../../src/navigation/typing-on.js';
import { errorMessageSelector } from '../../src/protocol/form-replies.js';
import { t, writeTranslated } from '../../src/translations/translate.js';

interface Tab {
  link: HTMLElement;
  panel: HTMLElement;
}

/** For each set of tabs, the address at which it was last shown. */
const followed = new Map<string, string>();

const errorSelector = `${errorMessageSelector}, [aria-invalid=true]`;

/**
 * Turns a list of `#id` links, and the elements that they point at, into tabs. A tab whose panel holds an error
 * is marked, and the first such tab is shown.
 *
 * @tag cms-tabs
 * @slot - A `ul` of links, and the panels.
 * @fires cms.tabchanged
 */
export class CmsTabs extends CmsElement {
  private tabs: Tab[] = [];
  private current?: Tab;
  private isRevealing = false;

  constructor() {
    super();
    new ChildrenController(this, () => this.readMarkup());
    this.addEventListener('click', (event) => this.onClick(event));
    this.addEventListener('keydown', (event) => this.onKey(event));
    this.addEventListener('beforematch', ({ target }) => this.reveal(target as Node));
    this.addEventListener('invalid', (event) => this.revealInvalid(event), { capture: true });
  }

  /** The id of the panel that is showing. */
  get selected(): string | undefined {
    return this.current?.panel.id;
  }

  /** Shows the panel with this id. */
  select(id: string): void {
    this.readMarkup();
    const ids = this.tabs.map(({ panel }) => panel.id);
    if (isAllowed(this, 'tab', id, ids)) this.choose(this.tabs[ids.indexOf(id)]!);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    const signal = this.whileConnected;
    window.addEventListener('hashchange', () => this.followLink(location.hash), { signal });
    // A link to the present hash changes nothing in the address.
    document.addEventListener('click', (event) => this.followClick(event), { signal });
  }

  private followClick(event: MouseEvent): void {
    const link = closestTo<HTMLAnchorElement>(event, 'a[href*="#"]:not([role=tab])');
    if (link?.href === location.href && !event.defaultPrevented) this.followLink(link.hash);
  }

  private followLink(hash: string): void {
    if (this.contains(elementAt(hash))) revealLinkTarget(hash);
  }

  private tabAround(node: Node | null): Tab | undefined {
    return this.tabs.find(({ panel }) => safely(panel).contains(node));
  }

  private reveal(node: Node): void {
    this.readMarkup();
    const tab = this.tabAround(node);
    if (tab) this.choose(tab);
  }

  /** Per screen, so that another record opens on its first tab. */
  private get storageKey(): string {
    return `cms-tabs:${location.pathname}:${this.tabs[0]?.panel.id}`;
  }

  private readMarkup(): void {
    const list = this.querySelector('ul, ol');
    const hadErrors = this.tabs.some(({ link }) => link.matches('.has-error'));
    this.tabs = (list ? all(list, 'a[href*="#"]') : []).flatMap((link) => {
      const id = link.getAttribute('href')!.replace(/.*#/, '');
      const panel = id ? this.querySelector<HTMLElement>(`#${CSS.escape(id)}`) : null;
      return panel ? { link, panel } : [];
    });
    if (!list || !this.tabs.length) return;

    list.role = 'tablist';
    this.tabs.forEach((tab) => this.describe(tab));
    const withId = (id: string | undefined): Tab | undefined =>
      this.tabs.find(({ panel }) => panel.id === id);
    const withError =
      hadErrors || isTypingOn() ? undefined : this.tabs.find(({ link }) => link.matches('.has-error'));
    const remembered = withId(recall(this.storageKey, 'sessionStorage'));
    // Once for each address, since a save makes the tabs anew, and the editor may have chosen another by then.
    const linked =
      this.current || followed.get(this.storageKey) === location.href
        ? undefined
        : this.tabAround(elementAt(location.hash));
    followed.set(this.storageKey, location.href);
    const wanted = withError ?? linked;
    this.show(wanted ?? withId(this.selected) ?? remembered ?? this.tabs[0]!);
    if (wanted) remember(this.storageKey, wanted.panel.id, 'sessionStorage');
    if (linked && !withError) queueMicrotask(() => this.followLink(location.hash));
  }

  private describe({ link, panel }: Tab): void {
    const hasError = Boolean(panel.querySelector(errorSelector));
    link.id ||= `tab-${panel.id}`;
    link.role = 'tab';
    link.setAttribute('aria-controls', panel.id);
    link.classList.toggle('has-error', hasError);
    writeTranslated(() => (link.ariaLabel = hasError ? `${textOf(link)}, ${t('tabHasErrors')}` : null));
    if (link.parentElement?.localName === 'li') link.parentElement.role = 'presentation';
    panel.role = 'tabpanel';
    panel.setAttribute('aria-labelledby', link.id);
  }

  private show(shown: Tab): void {
    this.current = shown;
    for (const tab of this.tabs) {
      tab.link.ariaSelected = String(tab === shown);
      tab.link.tabIndex = tab === shown ? 0 : -1;
      tab.panel.hidden = tab !== shown;
    }
  }

  private choose(tab: Tab): void {
    if (tab === this.current) return;
    this.show(tab);
    remember(this.storageKey, tab.panel.id, 'sessionStorage');
    this.emitCmsEvent('cms.tabchanged', textOf(tab.link));
  }

  private indexOfTarget(event: Event): number {
    const link = closestTo(event, '[role=tab]');
    return this.tabs.findIndex((tab) => tab.link === link);
  }

  private onClick(event: MouseEvent): void {
    const tab = this.tabs[this.indexOfTarget(event)];
    if (!tab) return;
    event.preventDefault();
    this.choose(tab);
  }

  private onKey(event: KeyboardEvent): void {
    const index = this.indexOfTarget(event);
    if (index < 0 || event.altKey || event.metaKey) return;
    const forward = this.matches(':dir(rtl)') ? -1 : 1;
    const targets: Record<string, number> = {
      ArrowRight: index + forward,
      ArrowLeft: index - forward,
      Home: 0,
      End: -1,
    };
    if (!Object.hasOwn(targets, keyOf(event))) return;
    event.preventDefault();
    const tab = this.tabs.at(targets[keyOf(event)]! % this.tabs.length)!;
    this.choose(tab);
    tab.link.focus();
  }

  /** The browser can point at an invalid field only if it is showing. Of several, the first counts. */
  private revealInvalid({ target }: Event): void {
    const tab = this.tabAround(target as Node);
    if (!tab || this.isRevealing) return;
    this.isRevealing = true;
    setTimeout(() => (this.isRevealing = false));
    this.choose(tab);
  }

  protected override render(): TemplateResult {
    return html`<slot></slot>`;
  }
}
