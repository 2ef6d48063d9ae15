import { html, nothing, type TemplateResult } from 'lit';
import { property, query } from 'lit/decorators.js';
import { ChildrenController } from '../../src/element/children-controller.js';
import { CmsElement } from '../../src/element/cms-element.js';
import { warn } from '../../src/element/warn.js';
import type { CmsEventMap, PreviewMode } from '../../src/events/event-map.js';
import { icon } from '../../src/theme/icons.js';
import { t } from '../../src/translations/translate.js';
import { Choices, modes, settings, type Options, type Selection } from './choices.js';
import { PreviewFrame } from './frame.js';
import { deviceProperties, devicesFor, type Device, type PreviewSize } from './sizes.js';
import { checkedUrl, statesIn, type PreviewState } from './states.js';
import { styles } from './styles.js';
import { toolbarView } from './toolbar.js';

/**
 * Shows a page of the site in an iframe, with controls for mode, size and state.
 *
 * @tag cms-preview-panel
 * @csspart toolbar - The bar of controls.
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
  /** More sizes, or other dimensions for the built-in ones, by name. An object or its JSON. */
  @property() sizes: Record<string, PreviewSize> | string = {};

  @query('.pane') private pane?: HTMLElement;
  private readonly markup = new ChildrenController(this, () => this.requestUpdate(), {
    childList: true,
    subtree: true,
    attributeFilter: ['href', 'data-name'],
  });
  private readonly frame = new PreviewFrame(this, (frame) => this.reportLoad(frame));
  private readonly choices = new Choices(this);
  private readonly resizes = new ResizeObserver(() => this.requestUpdate());
  private commands: Partial<Selection>[] = [];
  private states: PreviewState[] = [];
  private devices = new Map<string, Device>();
  private selection?: Selection;
  private reported?: Selection;
  private url?: string;
  private isStale = false;

  /** Changes mode, size or state as the editor's own choice would, so it is remembered. */
  choose(values: CmsEventMap['cms.preview-set']): void {
    if (values && typeof values === 'object') this.commands.push(values);
    else warn(this, `cms.preview-set needs an object with any of: ${settings.join(', ')}.`);
    this.requestUpdate();
    this.renderNow();
  }

  /** Loads the page again, once it is visible. */
  refresh(): void {
    this.isStale = true;
    this.requestUpdate();
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.obey('cms.preview-set', (values) => this.choose(values));
    this.obey('cms.preview-refresh', () => this.refresh());
    this.resizes.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.resizes.disconnect();
    this.frame.stop();
  }

  protected override willUpdate(): void {
    if (!this.markup.complete) return;
    const { states, initial } = statesIn(this, this);
    this.states = states;
    this.devices = devicesFor(this, this.sizes);
    const options: Options = {
      mode: modes,
      size: [...this.devices.keys()],
      state: states.map(({ name }) => name),
    };

    const assigned = settings.filter(
      (setting) => this[setting] && this[setting] !== this.selection?.[setting],
    );
    this.choices.wish(
      Object.fromEntries(assigned.map((setting) => [setting, this[setting]])),
      options,
      false,
    );
    this.commands.splice(0).forEach((values) => this.choices.wish(values, options, true));
    const selection = this.choices.resolve(options, {
      mode: ['split'],
      size: ['auto'],
      state: [initial, states[0]?.name],
    });

    this.selection = selection;
    Object.assign(this, selection, { state: selection.state || undefined });
    this.url = states.find(({ name }) => name === selection.state)?.url ?? checkedUrl(this, this.src)?.href;
  }

  protected override updated(): void {
    const { selection, reported, pane } = this;
    if (!selection || !pane || !this.isConnected || !this.markup.complete) return;
    this.classList.add('cms-preview');
    for (const name of this.devices.keys()) this.classList.toggle(name, name === selection.size);
    const properties = deviceProperties(this.devices.get(selection.size)!, pane);
    for (const [name, value] of Object.entries(properties)) pane.style.setProperty(name, value);

    this.frame.adopt();
    if (!this.url || pane.clientWidth) {
      this.frame.show(this.url, this.isStale);
      this.isStale = false;
    }

    this.reported = selection;
    if (reported && settings.some((setting) => reported[setting] !== selection[setting])) {
      this.emitCmsEvent('cms.preview-changed', { ...selection });
    }
  }

  private reportLoad(frame: HTMLIFrameElement): void {
    this.emitCmsEvent('cms.preview-loaded', { url: frame.contentDocument?.URL ?? frame.src });
  }

  protected override render(): TemplateResult | typeof nothing {
    const { selection, states, devices, url } = this;
    if (!selection) return nothing;
    return html`
      <div class="stage" ?hidden=${selection.mode === 'content'} aria-busy=${this.frame.busy}>
        ${this.frame.busy ? html`<div class="busy"></div>` : nothing}
        <div class="pane ${devices.get(selection.size)?.width ? 'framed' : ''}" ?hidden=${!url}>
          <div class="device"><slot name="frame"></slot></div>
        </div>
        ${url ? nothing : html`<p class="note">${icon('eye')}${t('previewUnavailable')}</p>`}
      </div>
      ${toolbarView({ selection, states, devices, choose: (values) => this.choose(values), refresh: () => this.refresh() })}
    `;
  }
}
