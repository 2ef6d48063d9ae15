import { html, nothing, type PropertyDeclarations, type PropertyValues, type TemplateResult } from 'lit';
import { keyOf } from '../../src/dom/keys.js';
import { placePopover } from '../../src/dom/place-popover.js';
import { activeElementNear, all, closestTo, labelOf } from '../../src/dom/query.js';
import { ChildrenController } from '../../src/element/children-controller.js';
import { CmsElement } from '../../src/element/cms-element.js';
import { readList } from '../../src/element/warn.js';
import { addIcon, icon, type IconName } from '../../src/theme/icons.js';
import { t } from '../../src/translations/translate.js';
import { entryForKey } from './keys.js';
import { loneEntry, loneView, type LoneEntry } from './lone-entry.js';
import { controlsFor, generatedAttribute, isUsable, type MenuEntry } from './schema.js';
import { styles } from './styles.js';

const entrySelector = ':is(a[href], button, input[type=submit], input[type=button]):not([hidden])';

/**
 * A menu button. Its entries are its child links and buttons, and those that `schema` describes.
 * With no entries it shows nothing, and with one it is a button for that entry.
 *
 * @tag cms-action-menu
 * @slot - Links, buttons and `hr` dividers.
 * @csspart button - The button that opens the menu.
 * @csspart menu - The open menu.
 * @fires cms.action-choosing
 */
export class CmsActionMenu extends CmsElement {
  static override properties: PropertyDeclarations = {
    label: {},
    placement: {},
    icon: { attribute: false },
    keepMenu: { type: Boolean, attribute: 'keep-menu' },
    schema: {},
    expanded: { state: true },
  };

  static override styles = styles;

  /** The button's spoken name. */
  label = '';
  /** The side on which the menu opens if it has room there. */
  placement: 'bottom' | 'top' = 'bottom';
  /** Stays a menu with a single entry too. */
  keepMenu = false;
  /** @internal */
  icon: IconName = 'more';
  /** Entries, as a list or as its JSON. */
  schema: MenuEntry[] | string = [];

  private expanded = false;
  private described: MenuEntry[] = [];
  private isBuilt = false;
  private shownFace?: string;
  private whileOpen?: AbortController;

  constructor() {
    super();
    // A list has a menu to a row, so none renders again unless its button has to change.
    new ChildrenController(this, () => this.faceWith(this.lone) === this.shownFace || this.requestUpdate(), {
      childList: true,
      subtree: true,
      attributeFilter: ['hidden', 'disabled'],
    });
    this.addEventListener('click', (event) => this.choose(event), { capture: true });
    this.addEventListener('keydown', (event) => this.moveByKey(event));
  }

  private get button(): HTMLButtonElement {
    return this.renderRoot?.querySelector('button') as HTMLButtonElement;
  }

  private get menu(): HTMLElement | null {
    return this.renderRoot?.querySelector('[role=menu]');
  }

  /** Opens the menu, with the focus on its first or last entry. */
  show(focus: 'first' | 'last' = 'first'): void {
    this.expanded = true;
    this.renderNow();
    const { menu } = this;
    if (!menu) return this.hide();
    this.build();
    menu.togglePopover(true);
    const place = (): void => placePopover(menu, this.button, this.placement === 'top');
    place();
    this.whileOpen?.abort();
    this.whileOpen = new AbortController();
    const { signal } = this.whileOpen;
    for (const type of ['scroll', 'resize']) window.addEventListener(type, place, { capture: true, signal });
    this.focusableEntries()
      .at(focus === 'last' ? -1 : 0)
      ?.focus({ preventScroll: true });
  }

  /** Closes the menu. */
  hide(): void {
    if (this.contains(activeElementNear(this))) this.focus();
    this.expanded = false;
    this.whileOpen?.abort();
    if (this.menu?.matches(':popover-open')) this.menu.hidePopover();
  }

  /** Goes to the button. */
  override focus(options?: FocusOptions): void {
    this.renderNow();
    this.button?.focus(options);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.hide();
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!changed.has('schema')) return;
    this.described = readList<MenuEntry>(this, 'schema', this.schema).filter(isUsable);
    if (this.isBuilt) this.removeGenerated();
    this.isBuilt = false;
  }

  private get hasEntries(): boolean {
    return Boolean(this.described.length || this.querySelector(entrySelector));
  }

  private get lone(): LoneEntry | undefined {
    if (this.keepMenu || this.expanded) return undefined;
    return loneEntry(this.described, all(this, `${entrySelector}:not([${generatedAttribute}])`));
  }

  private faceWith(lone?: LoneEntry): string {
    return JSON.stringify(lone ?? this.hasEntries);
  }

  private chooseLone(): void {
    this.build();
    this.querySelector<HTMLElement>(entrySelector)?.click();
  }

  private removeGenerated(): void {
    all(this, `[${generatedAttribute}]`).forEach((control) => control.remove());
  }

  private build(): void {
    if (!this.isBuilt && this.described.length) {
      // A clone arrives with the entries that its original had built.
      this.removeGenerated();
      this.append(...controlsFor(this, this.described));
      this.isBuilt = true;
    }
    for (const entry of all(this, entrySelector)) {
      entry.role = entry.ariaChecked ? 'menuitemcheckbox' : 'menuitem';
      entry.tabIndex = -1;
      addIcon(entry);
    }
  }

  private focusableEntries(): HTMLElement[] {
    return all(this, `${entrySelector}:not(:disabled)`).filter((entry) => entry.getClientRects().length);
  }

  private choose(event: MouseEvent): void {
    const entry = closestTo(event, entrySelector);
    if (!entry || !this.contains(entry)) return;
    if (entry.ariaDisabled !== 'true') {
      this.hide();
      const detail = { title: labelOf(entry), name: entry.getAttribute('name') ?? '' };
      if (this.emitCmsEvent('cms.action-choosing', detail)) return;
    }
    event.preventDefault();
    event.stopPropagation();
  }

  private moveByKey(event: KeyboardEvent): void {
    const { target } = event;
    const key = keyOf(event);
    if (!this.expanded) {
      if (this.lone || (key !== 'ArrowDown' && key !== 'ArrowUp')) return;
      this.show(key === 'ArrowUp' ? 'last' : 'first');
    } else if (key === 'Tab') {
      return this.hide();
    } else if (key === 'Escape') {
      this.hide();
    } else if (key === ' ' && target instanceof HTMLAnchorElement) {
      target.click();
    } else {
      const entry = entryForKey(event, this.focusableEntries());
      if (!entry) return;
      entry.focus();
    }
    event.preventDefault();
    event.stopPropagation();
  }

  private toggle(event: Event): void {
    // `popovertarget` is there only to keep a press on the button from dismissing the menu first.
    event.preventDefault();
    if (this.expanded) this.hide();
    else this.show();
  }

  private followDismissal(): void {
    if (this.expanded && !this.menu?.matches(':popover-open')) this.hide();
  }

  protected override render(): TemplateResult | typeof nothing {
    const { lone } = this;
    this.shownFace = this.faceWith(lone);
    if (lone) return loneView(lone, this.label, () => this.chooseLone());
    if (!this.hasEntries) return nothing;
    const label = this.label || t('menuLabel');
    return html`
      <button
        part="button"
        popovertarget="menu"
        aria-haspopup="menu"
        aria-expanded=${this.expanded}
        aria-controls=${this.expanded ? 'menu' : nothing}
        aria-label=${label}
        @click=${this.toggle}
      >
        ${icon(this.icon)}
      </button>
      ${
        this.expanded
          ? html`<div
              id="menu"
              part="menu"
              role="menu"
              popover
              aria-label=${label}
              @toggle=${this.followDismissal}
            >
              <slot></slot>
            </div>`
          : nothing
      }
    `;
  }
}
