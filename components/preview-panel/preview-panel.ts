import { ContextConsumer } from '@lit/context';
import type { PropertyDeclarations, TemplateResult } from 'lit';
import { recall } from '../../src/dom/storage.js';
import { ChildrenController } from '../../src/element/children-controller.js';
import { CmsElement } from '../../src/element/cms-element.js';
import { LazyPart } from '../../src/element/lazy-part.js';
import { on } from '../../src/events/bus.js';
import type { CmsEventMap, PreviewMode } from '../../src/events/event-map.js';
import { shellContext, type Shell } from '../../src/navigation/shell.js';
import { isStockRunning } from '../../src/navigation/stock-client.js';
import { baseStyles } from '../../src/theme/shadow-styles.js';
import { previewableSelector, stateLinks, storageKey } from './markup.js';
import type { PreviewController } from './preview-controller.js';
import type { PreviewPanel, PreviewSize } from './types.js';

/**
 * Shows a page of the site in an iframe, with controls for mode, size and state. With neither `src` nor state
 * links of its own, it shows what the `.cms-previewable` form of the screen names.
 *
 * @tag cms-preview-panel
 * @slot frame - The page's iframe, which the panel adds by itself.
 * @slot compare - The same for the second state.
 * @csspart toolbar - The bar of controls.
 * @csspart divider - The handle between content and preview.
 * @csspart outline - The line around a part of the page that shows a field.
 * @fires cms.field-revealing
 * @fires cms.field-revealed
 * @fires cms.preview-typing
 * @fires cms.preview-changed
 * @fires cms.preview-loaded
 */
export class CmsPreviewPanel extends CmsElement implements PreviewPanel {
  static override properties: PropertyDeclarations = {
    src: {},
    mode: { reflect: true },
    size: { reflect: true },
    state: { reflect: true },
    defaultMode: { attribute: 'default-mode' },
    defaultSize: { attribute: 'default-size' },
    sizes: {},
    allowedStates: { attribute: false },
    rotated: { type: Boolean, reflect: true },
    compare: { type: Boolean, reflect: true },
    liveUrl: { attribute: 'live-url' },
    clickToEdit: { type: Boolean, attribute: 'click-to-edit', reflect: true },
    formId: { attribute: 'form' },
  };

  static override styles = baseStyles;

  /** The page to show, if there are no `a[data-name][href]` children for states. */
  src?: string;
  /** `split`, `preview` or `content`. In `content` mode the page is hidden. */
  mode?: PreviewMode;
  /** `auto`, `desktop`, `tablet`, `mobile`, or a name from `sizes`. */
  size?: string;
  /** The `data-name` of the link whose page is shown. */
  state?: string;
  /** The mode for an editor who has not chosen one. */
  defaultMode?: PreviewMode;
  /** The size for an editor who has not chosen one. */
  defaultSize?: string;
  /** More sizes, or other dimensions for the built-in ones, by name. An object or its JSON. */
  sizes: Record<string, PreviewSize> | string = {};
  /** The names of the states to offer, if not all of them. */
  allowedStates?: string[];
  /** Whether width and height are swapped. */
  rotated = false;
  /** Whether a second state, the published one if there is one, is shown beside the first. */
  compare = false;
  /** Where to post unsaved input, to be shown as the page that comes back. */
  liveUrl?: string;
  /** Joins the page's text and pictures to the form's fields. The toolbar gets a toggle for it. */
  clickToEdit = false;
  /** The id of the form that the page shows, where the panel would take another. */
  formId?: string;

  private readonly markup = new ChildrenController(this, () => this.requestUpdate(), {
    childList: true,
    subtree: true,
    attributeFilter: ['href', 'data-name'],
  });
  private readonly consumer = new ContextConsumer(this, { context: shellContext, subscribe: true });
  private readonly commands: unknown[] = [];
  private readonly controller: LazyPart<PreviewController> = new LazyPart(
    this,
    async () =>
      new (await import('./preview-controller.js')).PreviewController(this, this.commands, this.wasIdle),
    false,
  );
  /** Set by `enablePreview` and `disablePreview`, until the next content decides. */
  private forced?: boolean;
  /** Whether it has been on a screen with no preview, from which the first preview is a change. */
  private wasIdle = false;

  /** In a container, whether the screen has a preview. A disabled panel is in `content` mode. */
  get enabled(): boolean {
    const { shell } = this;
    return (
      this.forced ??
      Boolean(
        !shell || this.src || this.querySelector(stateLinks) || shell.root.querySelector(previewableSelector),
      )
    );
  }

  /** @internal */
  get shell(): Shell | undefined {
    return this.consumer.value;
  }

  /** Enables the preview until the next panel or save, even with no previewable form. */
  enablePreview(): void {
    this.force(true);
  }

  /** Hides the preview until the next previewable content. The editor's choice of mode is kept. */
  disablePreview(): void {
    this.force(false);
  }

  /** Changes the view as the editor's own choice would, so mode, size and state are remembered. */
  choose(values: CmsEventMap['cms.preview-set']): void {
    this.commands.push(values);
    this.force(this.forced);
  }

  /** Loads the page again, once it is visible. */
  refresh(): void {
    this.controller.value?.refresh();
  }

  override connectedCallback(): void {
    this.borrowClass();
    super.connectedCallback();
    const signal = this.whileConnected;
    this.obey('cms.preview-set', (values) => this.choose(values));
    this.obey('cms.preview-refresh', () => this.refresh());
    for (const name of ['cms.panel-loaded', 'cms.form-saved'])
      on(name, () => this.followContent(), { signal });
    document.addEventListener('DOMContentLoaded', () => this.requestUpdate(), { signal });
    // Modules may be imported in any order.
    if (this.closest('cms-container:not(:defined)'))
      void customElements.whenDefined('cms-container').then(() => this.consumer.hostConnected());
  }

  /** Old modules find the preview by this class. The stock client would hide and drive whatever has it. */
  private borrowClass(): void {
    this.classList.toggle('cms-preview', !isStockRunning());
  }

  private force(enabled: boolean | undefined): void {
    this.forced = enabled;
    this.requestUpdate();
    this.renderNow();
  }

  private followContent(): void {
    this.forced = undefined;
    this.controller.value?.followContent();
    this.requestUpdate();
  }

  /** The container makes room at once, so that nothing moves when the controller arrives. */
  private awaitController(): void {
    const { shell, enabled } = this;
    const mode = this.mode ?? recall(storageKey('mode')) ?? this.defaultMode ?? 'split';
    shell?.showMode(enabled && (shell.split || mode !== 'split') ? (mode as PreviewMode) : 'content');
    if (enabled || this.commands.length) this.controller.want();
    else this.wasIdle = true;
  }

  protected override willUpdate(): void {
    this.borrowClass();
    // On the container, it would have the browser work out the style of the whole screen again.
    if (this.shell?.split) this.style.setProperty('--cms-preview-width', `${this.shell.split.width}px`);
    if (!this.markup.complete) return;
    if (this.controller.value) this.controller.value.prepare();
    else this.awaitController();
  }

  protected override updated(): void {
    if (this.isConnected && this.markup.complete) this.controller.value?.show();
  }

  protected override render(): TemplateResult | undefined {
    return this.controller.render();
  }
}
