import { html, nothing, type PropertyDeclarations, type PropertyValues, type TemplateResult } from 'lit';
import { afterPageHandlers } from '../../src/dom/after-page-handlers.js';
import { all, first, textOf } from '../../src/dom/query.js';
import { safely } from '../../src/dom/safely.js';
import { ChildrenController } from '../../src/element/children-controller.js';
import { CmsElement } from '../../src/element/cms-element.js';
import { describeLoadFailure } from '../../src/element/load-failure.js';
import { notify, on } from '../../src/events/bus.js';
import { Drafts } from '../../src/guarded-forms/drafts.js';
import { GuardedForms } from '../../src/guarded-forms/guarded-forms.js';
import type { Submitter } from '../../src/guarded-forms/markup.js';
import { keyByAction } from '../../src/guarded-forms/record-keys.js';
import { hooks } from '../../src/hooks.js';
import { revealLinkTarget } from '../../src/navigation/link-target.js';
import { navigateWith } from '../../src/navigation/navigate.js';
import { requestsFor } from '../../src/requests/pipeline.js';
import { addIcon } from '../../src/theme/icons.js';
import { baseStyles, busyBarStyles } from '../../src/theme/shadow-styles.js';
import { t } from '../../src/translations/translate.js';
import { FormSender } from './forms/form-sender.js';
import { LeaveGuard } from './forms/leave-guard.js';
import type { SaveContext } from './forms/save-context.js';
import type { DeferredPanels } from './panels/deferred-panels.js';
import { loadFragments } from './panels/fragment-loader.js';
import { fragmentsOfLink, markCurrentInTrees, panelLinkOf } from './panels/panel-links.js';
import { Panels, type LoadOptions } from './panels/panels.js';
import { defaultMinimums, SplitLayout } from './split-layout.js';
import { selectors } from './markup.js';

const warnOfLoadFailure = (error: unknown): void => notify(describeLoadFailure(error), 'warning');

/**
 * The admin's shell. It loads panels in place of pages, keeps the history, lays out menu, content and preview,
 * and sends and guards the edit forms inside it.
 *
 * @tag cms-container
 * @slot - A menu, a region with `data-pjax-fragment="Content"`, and a preview panel.
 * @csspart progress - The bar that shows while a panel loads.
 * @cssprop [--cms-tools-width=248px] - The width of `.cms-content-tools`.
 * @fires cms.panel-loading
 * @fires cms.panel-loaded
 * @fires cms.panel-failed
 * @fires cms.deferred-loaded
 * @fires cms.content-replaced
 * @fires cms.form-changed
 * @fires cms.form-submitting
 * @fires cms.form-saved
 * @fires cms.form-failed
 * @fires cms.navigate
 */
export class CmsContainer extends CmsElement {
  static override properties: PropertyDeclarations = {
    user: {},
    prefetch: { type: Boolean },
    minContentWidth: { type: Number, attribute: 'min-content-width' },
    minPreviewWidth: { type: Number, attribute: 'min-preview-width' },
    announcement: { state: true },
  };

  static override styles = [baseStyles, busyBarStyles];

  /** The signed-in user's id. With it, unsaved input is kept for that user beyond the life of the tab. */
  user = '';
  /** Whether to fetch a link's panel as soon as the mouse button goes down. */
  prefetch = false;
  /** The least room, in pixels, that the content needs in split mode. */
  minContentWidth = defaultMinimums.minContentWidth;
  /** The least room, in pixels, that the preview needs in split mode. */
  minPreviewWidth = defaultMinimums.minPreviewWidth;

  private announcement = '';
  private readonly send = requestsFor(this);
  private readonly forms: GuardedForms = new GuardedForms({
    host: this,
    drafts: new Drafts(this),
    findForms: () => all(this, selectors.editForm),
    recordOf: keyByAction,
  });
  private readonly guard = new LeaveGuard(this, this.forms);
  private readonly panels = new Panels(this, this.send, this.forms, this.guard, (regions) =>
    this.present(regions),
  );
  private readonly context: SaveContext = {
    host: this,
    forms: this.forms,
    guard: this.guard,
    panels: this.panels,
    send: this.send,
  };
  private readonly sender = new FormSender(this.context);
  private deferred?: DeferredPanels;
  private readonly layout = new SplitLayout(this);

  constructor() {
    super();
    new ChildrenController(this, () => this.readMarkup());
  }

  /** Whether any edit form has unsaved changes. */
  get dirty(): boolean {
    return this.forms.dirty.length > 0;
  }

  /** Resolves with whether the panel is showing: the editor may choose to stay, or the load may fail. */
  loadPanel(url: string, options?: LoadOptions): Promise<boolean> {
    return this.panels.load(url, options);
  }

  /** Loads the present address again. */
  reloadPanel(): Promise<boolean> {
    return this.panels.load(location.href);
  }

  /** Replaces these regions, and leaves address and history alone. Resolves with whether they are showing. */
  loadFragments(url: string, names: string[]): Promise<boolean> {
    return loadFragments(this.context, url, names);
  }

  /** Sends an edit form, by `button` or else its Save button. Resolves with whether it was saved. */
  submitForm(form: HTMLFormElement, button?: Submitter | null): Promise<boolean> {
    return this.sender.submitAsEditor(form, button);
  }

  /** Takes what the forms hold as saved. For a script that saves them by itself. */
  markClean(): void {
    this.forms.markClean();
  }

  override connectedCallback(): void {
    this.classList.add('cms-container');
    super.connectedCallback();
    const signal = this.whileConnected;
    this.panels.start(signal);
    this.forms.start(signal);
    this.sender.start(signal);
    navigateWith(
      (url, fragments) =>
        hooks.overrides.loadPanel?.(this, url, fragments) ?? this.loadPanel(url, { fragments }),
      signal,
    );
    this.addEventListener('click', (event) => afterPageHandlers(event, () => this.followLink(event)), {
      signal,
    });
    this.addEventListener('cms.form-saved', () => this.deferred?.load(true), { signal });
    on('cms.requirement-failed', () => notify(t('requirementFailed'), 'warning'), { signal });
    this.obey('cms.flush', () => this.deferred?.flush());
  }

  private readMarkup(): void {
    this.layout.findMenu();
    this.forms.scan();
    this.fillDeferred().catch(warnOfLoadFailure);
    markCurrentInTrees(this);
    all(this, selectors.wantsIcon).forEach(addIcon);
  }

  private async fillDeferred(): Promise<void> {
    if (!this.deferred && this.querySelector(selectors.deferredPanel)) {
      const { DeferredPanels } = await import('./panels/deferred-panels.js');
      this.deferred ??= new DeferredPanels(this, this.send);
    }
    this.deferred?.load();
  }

  private async startPrefetching(): Promise<void> {
    const { Prefetcher } = await import('./panels/prefetcher.js');
    this.panels.prefetcher ??= new Prefetcher(this, this.send);
  }

  private followLink(event: MouseEvent): void {
    const link = panelLinkOf(event);
    if (!link || !this.contains(link)) return;
    event.preventDefault();
    this.emitCmsEvent('cms.navigate', { url: link.href, fragments: fragmentsOfLink(link) });
  }

  /** Does for keyboard and screen reader what a page load would. */
  private present([region]: HTMLElement[]): void {
    this.forms.scan(false);
    this.fillDeferred().catch(warnOfLoadFailure);
    const heading = first(region!, selectors.heading);
    const target = safely(first(region!, '[autofocus]') ?? heading ?? region!);
    if (target.tabIndex < 0) target.tabIndex = -1;
    target.focus();
    revealLinkTarget();
    this.announcement = t('panelLoaded', { title: textOf(heading) || document.title });
  }

  protected override render(): TemplateResult {
    return html`
      ${this.panels.busy ? html`<div class="busy" part="progress"></div>` : nothing}
      <slot></slot>
      <div class="spoken" role="status">${this.announcement}</div>
    `;
  }

  protected override updated(changed: PropertyValues): void {
    if (changed.has('prefetch') && this.prefetch) this.startPrefetching().catch(console.warn);
    this.ariaBusy = this.panels.busy ? 'true' : null;
  }
}
