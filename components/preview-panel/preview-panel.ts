import { ContextConsumer } from '@lit/context';
import { html, nothing, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { activeElementNear, closestTo } from '../../src/dom/query.js';
import { ChildrenController } from '../../src/element/children-controller.js';
import { CmsElement } from '../../src/element/cms-element.js';
import { isAllowed, warn } from '../../src/element/warn.js';
import { on } from '../../src/events/bus.js';
import type { CmsEventMap, PreviewMode } from '../../src/events/event-map.js';
import { shellContext } from '../../src/navigation/shell.js';
import { Choices, modes, settings, type Options, type Selection } from './choices.js';
import { dividerView } from './divider.js';
import { FollowedRecord } from './followed-record.js';
import { LivePreview } from './live-preview.js';
import { addModeSelector, modeSelect, passFocusOn, syncModeSelectors } from './mode-selectors.js';
import { devicesFor, turned, type Device, type PreviewSize } from './sizes.js';
import { formOf, panesFor, readSource, type PreviewSource } from './source.js';
import { Stage, type PaneModel } from './stage.js';
import { styles } from './styles.js';
import { toolbarView } from './toolbar.js';

/** What one update works out, for rendering and for what follows it. */
interface View {
  source: PreviewSource;
  selection: Selection;
  devices: Map<string, Device>;
  device: Device;
  panes: PaneModel[];
}

/**
 * Shows a page of the site in an iframe, with controls for mode, size and state. With neither `src` nor state
 * links of its own, it shows what the `.cms-previewable` form of the screen names.
 *
 * @tag cms-preview-panel
 * @csspart toolbar - The bar of controls.
 * @csspart divider - The handle between content and preview.
 * @fires cms.preview-changed
 * @fires cms.preview-loaded
 */
export class CmsPreviewPanel extends CmsElement {
  static override styles = styles;

  /** The page to show, if there are no `a[data-name][href]` children for states. */
  @property() src?: string;
  /** `split`, `preview` or `content`. In `content` mode the page is hidden. */
  @property({ reflect: true }) mode?: PreviewMode;
  /** `auto`, `desktop`, `tablet`, `mobile`, or a name from `sizes`. */
  @property({ reflect: true }) size?: string;
  /** The `data-name` of the link whose page is shown. */
  @property({ reflect: true }) state?: string;
  /** The mode for an editor who has not chosen one. */
  @property({ attribute: 'default-mode' }) defaultMode?: PreviewMode;
  /** The size for an editor who has not chosen one. */
  @property({ attribute: 'default-size' }) defaultSize?: string;
  /** More sizes, or other dimensions for the built-in ones, by name. An object or its JSON. */
  @property() sizes: Record<string, PreviewSize> | string = {};
  /** The names of the states to offer, if not all of them. */
  @property({ attribute: false }) allowedStates?: string[];
  /** Whether width and height are swapped. */
  @property({ type: Boolean, reflect: true }) rotated = false;
  /** Whether a second state, the published one if there is one, is shown beside the first. */
  @property({ type: Boolean, reflect: true }) compare = false;
  /** Where to post unsaved input, to be shown as the page that comes back. */
  @property({ attribute: 'live-url' }) liveUrl?: string;

  private readonly markup = new ChildrenController(this, () => this.requestUpdate(), {
    childList: true,
    subtree: true,
    attributeFilter: ['href', 'data-name'],
  });
  private readonly shell = new ContextConsumer(this, { context: shellContext, subscribe: true });
  private readonly stage = new Stage(this, (frame, wasAskedFor) => void this.afterLoad(frame, wasAskedFor));
  private readonly live = new LivePreview(this);
  private readonly followed = new FollowedRecord();
  private readonly choices = new Choices(this);
  private readonly resizes = new ResizeObserver(() => this.requestUpdate());
  private commands: Partial<Selection>[] = [];
  /** Set by `enablePreview` and `disablePreview`, until the next content decides. */
  private forced?: boolean;
  private view?: View;
  private reported?: Selection;

  /** In a container, whether the screen has a preview. A disabled panel is in `content` mode. */
  get enabled(): boolean {
    return this.forced ?? (!this.shell.value || Boolean(this.view?.source.isWanted));
  }

  enablePreview(): void {
    this.force(true);
  }

  /** Hides the preview until the next previewable content. The editor's choice of mode is kept. */
  disablePreview(): void {
    this.force(false);
  }

  /** Changes the view as the editor's own choice would, so mode, size and state are remembered. */
  choose(values: CmsEventMap['cms.preview-set']): void {
    if (!values || typeof values !== 'object')
      return warn(this, `cms.preview-set needs an object with any of: ${settings.join(', ')}.`);
    for (const key of Object.keys(values))
      isAllowed(this, 'setting', key, [...settings, 'rotated', 'compare']);
    this.commands.push(values);
    this.rotated = values.rotated ?? this.rotated;
    this.compare = values.compare ?? this.compare;
    this.requestUpdate();
    this.renderNow();
  }

  /** Loads the page again, once it is visible. */
  refresh(): void {
    this.stage.expire();
    this.live.renew();
    this.requestUpdate();
  }

  override connectedCallback(): void {
    this.classList.add('cms-preview');
    super.connectedCallback();
    const signal = this.whileConnected;
    this.obey('cms.preview-set', (values) => this.choose(values));
    this.obey('cms.preview-refresh', () => this.refresh());
    on('cms.panel-loaded', () => this.followContent(), { signal });
    on('cms.form-saved', () => this.followContent(), { signal });
    on('cms.form-failed', (_event, detail) => this.showFaults(detail?.invalid), { signal });
    document.addEventListener('DOMContentLoaded', () => this.requestUpdate(), { signal });
    document.addEventListener('change', (event) => this.followModeSelector(event), { signal });
    on('cms.form-check', (event) => this.followModeSelector(event), { signal });
    this.resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizes.disconnect();
    this.stage.stop();
  }

  private get scope(): ParentNode {
    return this.shell.value?.root ?? document;
  }

  private get canSplit(): boolean {
    return !this.shell.value || Boolean(this.shell.value.split);
  }

  private force(enabled: boolean): void {
    this.forced = enabled;
    this.requestUpdate();
    this.renderNow();
  }

  private followContent(): void {
    this.forced = undefined;
    this.live.reset();
    this.refresh();
  }

  /** Faulty fields cannot be corrected while the preview hides them. */
  private showFaults(isInvalid: boolean): void {
    if (isInvalid && this.shell.value && this.mode === 'preview') this.mode = 'split';
    this.requestUpdate();
    this.renderNow();
  }

  private followModeSelector(event: Event): void {
    const select = closestTo<HTMLSelectElement>(event, modeSelect);
    if (select) this.choose({ mode: select.value as PreviewMode });
  }

  private async afterLoad(frame: HTMLIFrameElement, wasAskedFor: boolean): Promise<void> {
    const page = frame.contentDocument;
    this.emitCmsEvent('cms.preview-loaded', { url: page?.URL.startsWith('http') ? page.URL : frame.src });
    const editLink = this.followed.editLinkAfter(page, wasAskedFor, formOf(this.view!.source));
    // If the editor stays with the form, the preview goes back to its record.
    if (editLink && (await this.shell.value?.loadPanel(editLink)) === false) this.refresh();
  }

  private select(source: PreviewSource, devices: Map<string, Device>): Selection {
    const options: Options = {
      mode: modes,
      size: [...devices.keys()],
      state: source.states.map(({ name }) => name),
    };
    const assigned = settings.filter(
      (setting) => this[setting] && this[setting] !== this.view?.selection[setting],
    );
    this.choices.wish(
      Object.fromEntries(assigned.map((setting) => [setting, this[setting]])),
      options,
      false,
    );
    this.commands.splice(0).forEach((values) => this.choices.wish(values, options, true));
    return this.choices.resolve(options, {
      mode: this.defaultMode,
      size: this.defaultSize,
      state: source.initial,
    });
  }

  protected override willUpdate(): void {
    if (!this.markup.complete) return;
    const source = readSource(this, this.src, this.scope);
    source.states = source.states.filter(({ name }) => this.allowedStates?.includes(name) ?? true);
    const devices = devicesFor(this, this.sizes);
    const selection = this.select(source, devices);
    const device = devices.get(selection.size)!;
    this.live.watch(formOf(source));
    const panes = panesFor(source, selection.state, this.compare, this.live.markup);
    this.view = { source, selection, devices, panes, device: this.rotated ? turned(device) : device };
    if (!this.enabled || (selection.mode === 'split' && !this.canSplit)) selection.mode = 'content';
    Object.assign(this, selection, { state: selection.state || undefined });
  }

  protected override updated(): void {
    if (!this.view || !this.isConnected || !this.markup.complete) return;
    const { source, selection, devices, device, panes } = this.view;
    const { reported } = this;
    for (const name of devices.keys()) this.classList.toggle(name, name === selection.size);
    const focused = activeElementNear(this);
    this.shell.value?.showMode(selection.mode);
    if (this.shell.value && source.previewable) addModeSelector(source.previewable);
    syncModeSelectors(this.scope, selection.mode, this.canSplit, this.enabled);
    if (reported && reported.mode !== selection.mode) passFocusOn(focused, this, this.scope);
    this.stage.update(panes, device);
    if (this.stage.isVisible) void this.live.postIfDue();

    this.reported = selection;
    if (reported && settings.some((setting) => reported[setting] !== selection[setting])) {
      this.emitCmsEvent('cms.preview-changed', { ...selection });
    }
  }

  protected override render(): TemplateResult | typeof nothing {
    if (!this.view) return nothing;
    const { source, selection, devices, device, panes } = this.view;
    const { rotated, compare, canSplit } = this;
    const shell = this.shell.value;
    const actions = { choose: this.choose.bind(this), refresh: this.refresh.bind(this) };
    return html`
      ${shell?.split && selection.mode === 'split' ? dividerView(this, shell.split, shell.resizePreview) : nothing}
      ${this.stage.render(panes, device, selection.mode === 'content')}
      ${toolbarView({ selection, devices, rotated, compare, canSplit, states: source.states, ...actions })}
    `;
  }
}
