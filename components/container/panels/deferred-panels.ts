import { create, parseHtml } from '../../../src/dom/create.js';
import { activeElementNear, all } from '../../../src/dom/query.js';
import { emitOn } from '../../../src/events/bus.js';
import { isAbort } from '../../../src/requests/errors.js';
import type { SendInit } from '../../../src/requests/types.js';
import { withScripts } from '../../../src/requirements/fragment-scripts.js';
import { includeFrom } from '../../../src/requirements/includes.js';
import { t } from '../../../src/translations/translate.js';
import { markCurrentInTrees } from './panel-links.js';
import { selectors } from '../markup.js';

const mostCached = 10;

/**
 * Fills each `.cms-panel-deferred` from its `data-url`. What it held last time shows at once, at the same scroll
 * position, so that a tree does not flicker from page to page; the server's answer follows if it differs.
 */
export class DeferredPanels {
  private readonly cache = new Map<string, { markup: string; scrollTop: number }>();
  private readonly shown = new WeakMap<Element, string | undefined>();

  constructor(
    private readonly host: HTMLElement,
    private readonly send: SendInit,
  ) {
    host.addEventListener('scroll', ({ target }) => this.noteScroll(target as HTMLElement), {
      capture: true,
    });
  }

  /** Loads the panels that are new, or with `again`, all of them. */
  load(again = false): void {
    for (const panel of all(this.host, selectors.deferredPanel)) {
      if (again || !this.shown.has(panel)) void this.fill(panel, panel.dataset.url!);
    }
  }

  flush(): void {
    this.cache.clear();
  }

  private noteScroll(element: HTMLElement): void {
    const cached = element.matches(selectors.deferredPanel) && this.cache.get(element.dataset.url!);
    if (cached) cached.scrollTop = element.scrollTop;
  }

  private async fill(panel: HTMLElement, url: string): Promise<void> {
    const cached = this.cache.get(url);
    if (!this.shown.has(panel)) {
      this.shown.set(panel, undefined);
      if (cached) void this.show(panel, url, cached.markup);
      if (cached) panel.scrollTop = cached.scrollTop;
    }
    panel.ariaBusy = this.shown.get(panel) === undefined ? 'true' : null;
    try {
      const response = await this.send({ url, quiet: true, newestOf: panel });
      await includeFrom(response);
      this.cache.delete(url);
      this.cache.set(url, { markup: response.text, scrollTop: cached?.scrollTop ?? 0 });
      if (this.cache.size > mostCached) this.cache.delete(this.cache.keys().next().value!);
      if (panel.isConnected) await this.show(panel, url, response.text);
    } catch (error) {
      if (isAbort(error)) return;
      if (this.shown.get(panel) === undefined) this.showFailure(panel, url, (error as Error).message);
    }
    panel.ariaBusy = null;
  }

  private async show(panel: HTMLElement, url: string, markup: string): Promise<void> {
    if (this.shown.get(panel) === markup) return;
    this.shown.set(panel, markup);
    const content = parseHtml(markup);
    const focusedHref = panel.matches(':focus-within') && activeElementNear(panel)?.getAttribute('href');
    await withScripts(content, () => {
      panel.replaceChildren(content);
      markCurrentInTrees(panel);
      if (focusedHref) panel.querySelector<HTMLElement>(`[href="${CSS.escape(focusedHref)}"]`)?.focus();
    });
    emitOn(panel, 'cms.content-replaced', null);
    emitOn(panel, 'cms.deferred-loaded', { url });
  }

  private showFailure(panel: HTMLElement, url: string, message: string): void {
    const retry = create('button', { type: 'button', class: 'btn btn-sm' }, t('retry'));
    retry.onclick = () => this.fill(panel, url);
    panel.replaceChildren(
      create('div', { class: 'alert error cms-notice', role: 'alert' }, create('span', {}, message), retry),
    );
  }
}
