import { create } from '../../src/dom/create.js';
import { all } from '../../src/dom/query.js';
import type { CmsElement } from '../../src/element/cms-element.js';
import { t } from '../../src/translations/translate.js';
import { watchLinks } from './frame-links.js';

/** How long the old page stays up while a slow image holds back the new one's `load`. */
const patience = 8000;

/**
 * One pane's iframe. Each page loads in a new iframe behind the old one, and takes its place when it is ready.
 * So nothing flashes, and the browser's history, to which a frame's first page adds nothing, stays as it is.
 */
export class PreviewFrame {
  /** Whether a page is on its way. */
  busy = false;
  private url?: string;
  private shown?: HTMLIFrameElement;
  private next?: HTMLIFrameElement;
  private nextKeepsScroll = false;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly host: CmsElement,
    private readonly onLoad: (frame: HTMLIFrameElement) => void,
  ) {
    // `load` does not bubble, but it can be captured.
    host.addEventListener('load', (event) => this.loaded(event.target), { capture: true });
  }

  /** Takes over an iframe that the server rendered or that a clone brought along, or adds one. */
  adopt(): void {
    if (this.shown && this.host.contains(this.shown)) return;
    const [found, ...leftovers] = all<HTMLIFrameElement>(this.host, 'iframe');
    leftovers.forEach((frame) => frame.remove());
    const frame = (this.shown = found ?? create('iframe', { name: 'cms-preview-iframe' }));
    frame.slot = 'frame';
    frame.title ||= t('previewFrame');
    if (frame.parentNode !== this.host) this.host.append(frame);
    this.url = frame.src.startsWith('http') ? frame.src : undefined;
  }

  /** Shows `url`, or nothing. Unless `again` is set, the page that is there already is left alone. */
  show(url: string | undefined, again = false): void {
    if (url === this.url && !(again && url)) return;
    const isSamePage = url === this.url;
    const isFirst = !this.url;
    this.url = url;
    this.load(url, isSamePage);
    // With nothing to cover it, a page may as well be seen loading, unless it is about to jump to an anchor.
    if (!url || (isFirst && !url.includes('#'))) this.reveal();
  }

  /** Gives up a page that has not arrived; the next `show` asks for it again. */
  stop(): void {
    if (this.next) this.url = this.shown?.src;
    this.dropNext();
    this.setBusy(false);
  }

  private load(url: string | undefined, keepScroll: boolean): void {
    this.dropNext();
    // A copy keeps what the page has set, such as `sandbox`.
    const next = (this.next = this.shown!.cloneNode() as HTMLIFrameElement);
    next.src = url ?? 'about:blank';
    next.inert = true;
    this.nextKeepsScroll = keepScroll;
    this.timer = setTimeout(() => {
      this.reveal();
      this.setBusy(false);
    }, patience);
    this.setBusy(Boolean(url));
    this.shown!.after(next);
  }

  private dropNext(): void {
    clearTimeout(this.timer);
    this.next?.remove();
    this.next = undefined;
  }

  private reveal(): void {
    const { shown, next } = this;
    if (!next) return;
    // Pages of other origins have no `contentDocument`, and keep their position to themselves.
    const [from, to] = [shown, next].map((frame) => frame?.contentDocument?.defaultView);
    if (this.nextKeepsScroll && from && from.location.pathname === to?.location.pathname) {
      to.scrollTo({ left: from.scrollX, top: from.scrollY, behavior: 'instant' });
    }
    next.inert = false;
    this.shown = next;
    this.next = undefined;
    shown?.remove();
  }

  private async loaded(frame: EventTarget | null): Promise<void> {
    // Browsers jump to the anchor once more in the first frame after `load`.
    if (this.next?.src.includes('#'))
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
    if (frame === this.next) this.reveal();
    if (frame !== this.shown || this.next || !this.url) return;
    clearTimeout(this.timer);
    this.setBusy(false);
    const page = this.shown.contentDocument;
    if (page) watchLinks(page, (url) => this.load(url, false));
    this.onLoad(this.shown);
  }

  private setBusy(busy: boolean): void {
    if (busy !== this.busy) this.host.requestUpdate();
    this.busy = busy;
  }
}
