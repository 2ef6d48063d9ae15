import { ContextProvider } from '@lit/context';
import type { ReactiveController } from 'lit';
import { recall, remember } from '../../src/dom/storage.js';
import type { CmsElement } from '../../src/element/cms-element.js';
import { warn } from '../../src/element/warn.js';
import type { PreviewMode } from '../../src/events/event-map.js';
import { shellContext, type Shell, type Split } from '../../src/navigation/shell.js';
import { selectors } from './markup.js';

export const defaultMinimums = { minContentWidth: 940, minPreviewWidth: 400 };

type Host = CmsElement & typeof defaultMinimums & Pick<Shell, 'loadPanel'>;

const storageKey = 'cms-preview-share';
const defaultShare = 0.42;

/** Shares the room beside the menu between content and preview, and provides the shell to the elements inside. */
export class SplitLayout implements ReactiveController {
  private readonly provider;
  private readonly resizes = new ResizeObserver(() => this.measure());
  /** The preview's part of the room. A part, so that it suits another window too. */
  private share = Number(recall(storageKey)) || defaultShare;
  private room = 0;
  private menu: HTMLElement | null = null;

  constructor(private readonly host: Host) {
    this.provider = new ContextProvider(host, { context: shellContext });
    host.addController(this);
  }

  hostConnected(): void {
    this.follow();
    this.showMode('content');
  }

  hostUpdated(): void {
    this.follow();
  }

  hostDisconnected(): void {
    this.resizes.disconnect();
  }

  /** The menu is parsed after the container connects. */
  findMenu(): void {
    if (this.menu !== this.host.querySelector(selectors.menu)) this.follow();
  }

  private minimum(name: keyof typeof defaultMinimums): number {
    if (this.host[name] >= 0 && this.host[name] !== null) return this.host[name];
    warn(this.host, `${name} must be a number of pixels.`);
    return defaultMinimums[name];
  }

  /** Measuring forces a layout. Unless a preview needs the answer now, it waits for the browser's own. */
  private follow(): void {
    const { host, resizes } = this;
    if (!host.isConnected) return;
    this.menu = host.querySelector<HTMLElement>(selectors.menu);
    resizes.disconnect();
    for (const element of [host, this.menu]) if (element) resizes.observe(element);
    if (host.querySelector(selectors.wantsPreview)) this.measure();
    else this.provide(this.provider.value?.split);
  }

  private measure(): void {
    this.room = this.host.clientWidth - (this.menu?.offsetWidth ?? 0);
    const [min, max] = [this.minimum('minPreviewWidth'), this.room - this.minimum('minContentWidth')];
    const width = Math.round(Math.max(min, Math.min(max, this.room * this.share)));
    this.provide(min <= max ? { width, min, max } : undefined);
  }

  private provide(split: Split | undefined): void {
    const { host, provider } = this;
    if (provider.value && JSON.stringify(split) === JSON.stringify(provider.value.split)) return;
    provider.setValue({
      root: host,
      split,
      resizePreview: (width) => this.resizePreview(width),
      showMode: (mode) => this.showMode(mode),
      loadPanel: (url) => host.loadPanel(url),
    });
  }

  private resizePreview(width: number): void {
    const split = this.provider.value?.split;
    if (!split) return;
    this.share = Math.max(split.min, Math.min(split.max, width)) / this.room;
    remember(storageKey, String(this.share));
    this.measure();
  }

  private showMode(shown: PreviewMode): void {
    for (const mode of ['content', 'split', 'preview']) {
      this.host.classList.toggle(`cms-container--${mode}-mode`, mode === shown);
    }
  }
}
