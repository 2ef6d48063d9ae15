// A modal dialog covers the page, and makes it inert. What has to show over it must come inside for that time.
import { safely } from '../../src/dom/safely.js';
import { singleton } from '../../src/singleton.js';

export const guestSlot = 'cms-guest';

/** Those of the open dialogs, the uppermost last. */
const open = singleton('dialog-guests', (): Guests[] => []);

const isShowing = (element: Element): boolean => safely(element).getClientRects().length > 0;

/** Old widgets put a calendar or a list at the end of the body, and place it by the page's coordinates. */
const isPopUp = (element: Element): boolean =>
  isShowing(element) && /absolute|fixed/.test(getComputedStyle(element).position);

/** Takes the toasts and the page's pop-ups into a dialog while it is open, and then puts them back. */
export class Guests {
  /** Each with the mark of its place. */
  private readonly guests = new Map<Element, Text>();
  private residents = new Set<Element>();
  private readonly observer = new MutationObserver(() => this.takeNew());

  constructor(
    private readonly host: HTMLElement,
    private readonly layer: HTMLElement,
  ) {}

  start(): void {
    this.layer.togglePopover(false);
    this.layer.togglePopover(true);
    if (open.includes(this)) return;
    open.push(this);
    this.residents = new Set([...document.body.children].filter(isShowing));
    this.takeNew();
  }

  stop(): void {
    if (!open.includes(this)) return;
    open.splice(open.indexOf(this), 1);
    this.observer.disconnect();
    for (const [guest, place] of this.guests) {
      if (guest.parentNode === this.host) {
        guest.removeAttribute('slot');
        if (place.isConnected) place.before(guest);
        else document.body.append(guest);
      }
      place.remove();
    }
    this.guests.clear();
    open.at(-1)?.takeNew();
  }

  private takeNew(): void {
    const { host, observer } = this;
    if (open.at(-1) !== this) return;
    const others = [...document.body.children].filter(
      (each) =>
        !this.residents.has(each) &&
        !safely(each).contains(host) &&
        !safely(each).matches('cms-dialog, dialog'),
    );
    const toasts = document.querySelector('cms-toasts');
    for (const guest of [
      ...others.filter(isPopUp),
      ...(toasts && toasts.parentNode !== host ? [toasts] : []),
    ]) {
      this.guests.get(guest)?.remove();
      const place = new Text();
      this.guests.set(guest, place);
      guest.before(place);
      guest.slot = guestSlot;
      host.append(guest);
    }
    observer.observe(document.body, { childList: true });
    for (const each of others) observer.observe(each, { attributeFilter: ['style', 'class', 'hidden'] });
  }
}
