import type { ReactiveController } from 'lit';
import { create } from '../../src/dom/create.js';
import { all } from '../../src/dom/query.js';
import { safely } from '../../src/dom/safely.js';
import { isSameOrigin, webUrl } from '../../src/dom/urls.js';
import type { CmsElement } from '../../src/element/cms-element.js';
import { warn } from '../../src/element/warn.js';
import { on } from '../../src/events/bus.js';
import { controlSelector, formEntries, urlEncoded, type Control } from '../../src/forms/entries.js';
import { isSecret } from '../../src/forms/field-values.js';
import { isAbort } from '../../src/requests/errors.js';
import { requestsFor } from '../../src/requests/pipeline.js';
import { unchangedEditForm } from './markup.js';

const pause = 350;

/** Markup has no address of its own, so its relative links are given the page's. */
export function withBase(markup: string, url: string): string {
  const page = new DOMParser().parseFromString(markup, 'text/html');
  const base = page.querySelector('base[href]') ?? create('base');
  base.setAttribute('href', webUrl(base.getAttribute('href'), url)?.href ?? url);
  page.head.prepend(base);
  return `<!doctype html>${page.documentElement.outerHTML}`;
}

/** Posts the form when the editor pauses, and holds the page that the server renders from it. */
export class LivePreview implements ReactiveController {
  /** The page with the unsaved input, if the form has any. */
  markup?: string;
  /** The input that `markup` was made from. */
  posted?: URLSearchParams;
  private readonly send;
  private form: HTMLFormElement | null = null;
  private isEdited = false;
  private isDue = false;
  private lastBody?: string;
  private timer?: ReturnType<typeof setTimeout>;
  private posting?: AbortController;

  constructor(private readonly host: CmsElement & { liveUrl?: string }) {
    this.send = requestsFor(host);
    host.addController(this);
  }

  hostConnected(): void {
    const signal = this.host.whileConnected;
    for (const type of ['input', 'change'])
      document.addEventListener(type, (event) => this.noteEdit(event), { signal });
    on('cms.form-check', (event) => this.noteEdit(event), { signal });
  }

  hostDisconnected(): void {
    this.reset();
  }

  /** A new form shows what is saved, unless it has taken over the changes of the last. */
  watch(form: HTMLFormElement | null): void {
    if (form === this.form) return;
    this.form = form;
    this.reset();
    this.isDue = this.isEdited = Boolean(form && safely(form).matches('.changed'));
  }

  reset(): void {
    clearTimeout(this.timer);
    this.posting?.abort();
    this.markup = this.posted = this.lastBody = undefined;
    this.isDue = this.isEdited = false;
  }

  renew(): void {
    this.isDue = this.isEdited;
    this.lastBody = undefined;
  }

  /** Call it while the page can be seen; nothing is posted otherwise. */
  async postIfDue(): Promise<void> {
    const { form, url } = this;
    if (!this.isDue || !form || !url) return;
    this.isDue = false;
    const secrets = all<Control>(form, controlSelector)
      .filter(isSecret)
      .map(({ name }) => name);
    const body = urlEncoded(formEntries(form).filter(([name]) => !secrets.includes(name)));
    // Leaving a field fires `change` with nothing new.
    if (String(body) === this.lastBody) return;
    this.lastBody = String(body);
    this.posting?.abort();
    this.posting = new AbortController();
    const { signal } = this.posting;
    try {
      const { text } = await this.send({ url, body, signal, source: form, background: true });
      signal.throwIfAborted();
      this.markup = text;
      this.posted = body;
      this.host.requestUpdate();
    } catch (error) {
      if (!isAbort(error)) warn(this.host, `the live preview failed. ${(error as Error).message}`);
    }
  }

  private get url(): string | undefined {
    const url = (this.form && safely(this.form).dataset.liveUrl) || this.host.liveUrl;
    // The answer is shown with the admin's own origin.
    if (url && !isSameOrigin(url))
      return void warn(this.host, `live-url must have this page's origin, unlike "${url}".`);
    return url;
  }

  private noteEdit({ target }: Event): void {
    const control = target as Element;
    if (
      !this.url ||
      !this.form ||
      !safely(this.form).contains(control) ||
      control.closest('.no-change-track')
    )
      return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      // In a container the form knows whether its edits have been undone.
      if (this.form && safely(this.form).matches(unchangedEditForm)) this.reset();
      else this.isDue = this.isEdited = true;
      this.host.requestUpdate();
    }, pause);
  }
}
