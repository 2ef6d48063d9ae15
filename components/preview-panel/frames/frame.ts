import { create } from '../../../src/dom/create.js';
import { all } from '../../../src/dom/query.js';
import { withoutHash } from '../../../src/dom/urls.js';
import type { CmsElement } from '../../../src/element/cms-element.js';
import { isStockRunning } from '../../../src/navigation/stock-client.js';
import { t } from '../../../src/translations/translate.js';
import { watchLinks } from './frame-links.js';
import { isFromCache, reloadPastCache } from './cached-pages.js';
import { refusalOf, type Refusal } from './framing.js';
import { withBase } from '../live-preview.js';

/** A page to show: the one at `url`, or `markup` that stands in for it. */
export interface FramePage {
  url?: string;
  markup?: string;
}

/** How long the old page stays up while a slow image holds back the new one's `load`. */
const patience = 8000;

const pathOf = (url: string | undefined): string | undefined => url?.replace(/[?#].*/, '');

/**
 * One pane's iframe. Each page loads in a new iframe behind the old one, and takes its place when it is ready.
 * So nothing flashes, and the browser's history, to which a frame's first page adds nothing, stays as it is.
 */
export class PreviewFrame {
  /** Whether a page is on its way. */
  busy = false;
  /** Why the page cannot be shown. */
  refusal?: Refusal;
  /** Whether the editor has browsed away from the page that was asked for. */
  isElsewhere = false;
  private asked: FramePage = {};
  /** Where asking led, after any redirect. */
  private landing?: string;
  private shown?: HTMLIFrameElement;
  private next?: HTMLIFrameElement;
  private nextKeepsScroll = false;
  /** The frame whose first load is the page that was asked for. Any other load, the editor has browsed to. */
  private expected?: HTMLIFrameElement;
  /** The frame that has been loaded again, past the cache. */
  private renewed?: HTMLIFrameElement;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly host: CmsElement,
    private readonly slot: 'frame' | 'compare',
    private readonly onLoad: (frame: HTMLIFrameElement, wasAskedFor: boolean) => void,
  ) {
    // `load` does not bubble, but it can be captured.
    host.addEventListener('load', (event) => this.loaded(event.target), { capture: true });
  }

  /** Null for a page of another origin. */
  get page(): Document | null {
    return this.shown?.contentDocument ?? null;
  }

  /** Shows a page, or nothing. Unless `again` is set, the page that is there already is left alone. */
  show(page: FramePage, again = false): void {
    this.adopt();
    const { url, markup } = this.asked;
    if (page.url === url && page.markup === markup && !(again && url)) return;
    this.asked = page;
    // Another state of the same page opens at the same place, but another anchor is the point of asking.
    const keepsScroll = page.url === url || !page.url?.includes('#');
    this.expected = this.load(page, keepsScroll && pathOf(page.url) === pathOf(this.shown!.src));
    // With nothing to cover it, a page may as well be seen loading, unless it is about to jump to an anchor.
    if (!page.url || (!url && !page.url.includes('#'))) this.reveal();
  }

  /** Gives up a page that has not arrived; the next `show` asks for it again. */
  stop(): void {
    if (this.next) this.asked = {};
    // Connected again, the frame loads its page anew.
    this.expected = this.shown;
    this.dropNext();
    this.setBusy(false);
  }

  remove(): void {
    this.stop();
    this.ownFrames().forEach((frame) => frame.remove());
  }

  /** Takes over an iframe that the server rendered or that a clone brought along, or adds one. */
  adopt(): void {
    if (this.shown && this.host.contains(this.shown)) return;
    const [found, ...leftovers] = this.ownFrames();
    leftovers.forEach((frame) => frame.remove());
    const isMain = this.slot === 'frame';
    const frame =
      (this.expected =
      this.shown =
        found ?? create('iframe', isMain && !isStockRunning() ? { name: 'cms-preview-iframe' } : {}));
    frame.slot = this.slot;
    frame.title ||= t(isMain ? 'previewFrame' : 'previewCompareFrame');
    if (frame.parentNode !== this.host) this.host.append(frame);
    this.asked = frame.src.startsWith('http') && !frame.srcdoc ? { url: frame.src } : {};
    // Its `load` may have gone by while this code was on its way.
    const page = found?.contentDocument;
    if (page?.readyState === 'complete' && page.URL !== 'about:blank')
      setTimeout(() => this.expected === frame && this.loaded(frame));
  }

  private ownFrames(): HTMLIFrameElement[] {
    return all<HTMLIFrameElement>(this.host, 'iframe').filter(
      (frame) => (frame.slot || 'frame') === this.slot,
    );
  }

  private load({ url, markup }: FramePage, keepScroll: boolean): HTMLIFrameElement {
    this.dropNext();
    // A copy keeps what the page has set, such as `sandbox`.
    this.next = this.shown!.cloneNode() as HTMLIFrameElement;
    const next = this.next;
    next.src = url ?? 'about:blank';
    if (url && markup) next.srcdoc = withBase(markup, url);
    else next.removeAttribute('srcdoc');
    next.inert = true;
    this.nextKeepsScroll = keepScroll;
    this.timer = setTimeout(() => {
      this.reveal();
      this.setBusy(false);
    }, patience);
    this.setBusy(Boolean(url));
    this.shown!.after(next);
    return next;
  }

  private dropNext(): void {
    clearTimeout(this.timer);
    this.next?.remove();
    this.next = undefined;
  }

  private reveal(): void {
    const { shown, next } = this;
    if (!next) return;
    const [from, to] = [shown, next].map((frame) => frame?.contentDocument?.defaultView);
    if (this.nextKeepsScroll && from)
      to?.scroll({ left: from.scrollX, top: from.scrollY, behavior: 'instant' });
    const hadFocus = document.activeElement === shown;
    next.inert = false;
    this.shown = next;
    this.next = undefined;
    shown?.remove();
    if (hadFocus) next.focus({ preventScroll: true });
  }

  private async loaded(frame: EventTarget | null): Promise<void> {
    const { expected } = this;
    if (frame === expected && frame !== this.renewed && isFromCache(expected.contentDocument)) {
      this.renewed = expected;
      return reloadPastCache(expected.contentWindow!);
    }
    // Browsers jump to the anchor once more in the first frame after `load`.
    if (this.next?.src.includes('#'))
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    if (frame === this.next) this.reveal();
    if (frame !== this.shown || this.next || !this.asked.url) return;
    clearTimeout(this.timer);
    this.setBusy(false);
    if (this.page) watchLinks(this.page, (url) => this.load({ url }, false));
    const wasAskedFor = frame === this.expected;
    const address = this.page ? withoutHash(this.page.URL) : undefined;
    if (wasAskedFor) this.landing = address;
    this.isElsewhere = address !== this.landing && address !== withoutHash(this.asked.url);
    this.expected = undefined;
    void this.checkFraming(this.shown);
    this.onLoad(this.shown, wasAskedFor);
  }

  private async checkFraming(frame: HTMLIFrameElement): Promise<void> {
    const refusal = frame.contentDocument ? undefined : await refusalOf(frame.src);
    if (frame !== this.shown || refusal === this.refusal) return;
    this.refusal = refusal;
    this.host.requestUpdate();
  }

  private setBusy(busy: boolean): void {
    if (busy !== this.busy) this.host.requestUpdate();
    this.busy = busy;
  }
}
