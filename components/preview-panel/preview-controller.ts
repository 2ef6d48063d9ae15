import { html, nothing, type ReactiveController, type TemplateResult } from 'lit';
import { activeElementNear, closestTo } from '../../src/dom/query.js';
import { isSameOrigin } from '../../src/dom/urls.js';
import type { Part } from '../../src/element/lazy-part.js';
import { isAllowed, warn } from '../../src/element/warn.js';
import { on } from '../../src/events/bus.js';
import type { CmsEventMap } from '../../src/events/event-map.js';
import { isStockRunning } from '../../src/navigation/stock-client.js';
import { ClickToEdit } from './click-to-edit/click-to-edit.js';
import { formBeside } from './click-to-edit/form/fields.js';
import { Choices, modes, settings, type Options, type Selection } from './controls/choices.js';
import { dividerView } from './controls/divider.js';
import { addModeSelector, passFocusOn, syncModeSelectors } from './controls/mode-selectors.js';
import { toolbarView, type ToolbarModel } from './controls/toolbar.js';
import { FollowedRecord } from './followed-record.js';
import { Stage, type PaneModel } from './frames/stage.js';
import { LivePreview } from './live-preview.js';
import { devicesFor, turned, type Device } from './sizes.js';
import { formOf, panesFor, readSource, type PreviewSource } from './source.js';
import { styles } from './styles.js';
import type { PreviewPanel } from './types.js';
import { modeSelect } from './markup.js';

/** What one update works out, for rendering and for what follows it. */
interface View {
  source: PreviewSource;
  /** The form whose record is shown. */
  form: HTMLFormElement | null;
  selection: Selection;
  devices: Map<string, Device>;
  device: Device;
  panes: PaneModel[];
}

/** Works out what the panel shows, and shows it. */
export class PreviewController implements Part, ReactiveController {
  readonly styles = styles;
  private readonly stage: Stage;
  private readonly live: LivePreview;
  private readonly choices: Choices;
  private readonly editing: ClickToEdit;
  private readonly followed = new FollowedRecord();
  private readonly resizes = new ResizeObserver(() => this.host.requestUpdate());
  private view?: View;
  private reported?: Partial<Selection>;

  constructor(
    private readonly host: PreviewPanel,
    /** What `choose` has been given since the last update. */
    private readonly commands: unknown[],
    wasIdle: boolean,
  ) {
    this.stage = new Stage(host, (frame, wasAskedFor) => void this.afterLoad(frame, wasAskedFor));
    this.live = new LivePreview(host);
    this.choices = new Choices(host);
    this.editing = new ClickToEdit(host);
    if (wasIdle || commands.length) this.reported = {};
    host.addController(this);
  }

  hostConnected(): void {
    const signal = this.host.whileConnected;
    on('cms.form-failed', (_event, detail) => this.showFaults(detail?.invalid), { signal });
    document.addEventListener('change', (event) => this.followModeSelector(event), { signal });
    on('cms.form-check', (event) => this.followModeSelector(event), { signal });
    window.addEventListener('pagehide', () => this.stage.rememberScroll(), { signal });
    this.resizes.observe(this.host);
  }

  hostDisconnected(): void {
    this.resizes.disconnect();
    this.stage.stop();
  }

  refresh(): void {
    this.stage.expire();
    this.live.renew();
    this.host.requestUpdate();
  }

  followContent(): void {
    this.live.reset();
    this.refresh();
  }

  /** Before rendering: settles mode, size and state. */
  prepare(): void {
    const { host } = this;
    const source = readSource(host, host.src, this.scope);
    source.states = source.states.filter(({ name }) => host.allowedStates?.includes(name) ?? true);
    const devices = devicesFor(host, host.sizes);
    const selection = this.select(source, devices);
    const device = devices.get(selection.size)!;
    const form = this.formFor(source);
    this.live.watch(form);
    const panes = panesFor(source, selection.state, host.compare, this.live.markup);
    this.view = { source, form, selection, devices, panes, device: host.rotated ? turned(device) : device };
    if (!host.enabled || (selection.mode === 'split' && !this.canSplit)) selection.mode = 'content';
    Object.assign(host, selection, { state: selection.state || undefined });
  }

  render(): TemplateResult {
    if (!this.view) return html``;
    const { source, selection, devices, device, panes } = this.view;
    const { host, canSplit, clickToEdit } = this;
    const added = { overlay: this.editing.overlay.element, isShowingInput: this.editing.isShowingInput };
    const { rotated, compare, shell } = host;
    const actions = { choose: (values: object) => host.choose(values), refresh: () => this.refresh() };
    return html`
      ${shell?.split && selection.mode === 'split' ? dividerView(host, shell.split, shell.resizePreview) : nothing}
      ${this.stage.render(panes, device, selection.mode === 'content', added)}
      ${toolbarView({ selection, devices, rotated, compare, canSplit, clickToEdit, states: source.states, url: panes[0]?.url, ...actions })}
    `;
  }

  /** After rendering: brings frames, container and page into line. */
  show(): void {
    if (!this.view) return;
    const { source, selection, devices, device, panes } = this.view;
    const { host, reported } = this;
    for (const name of devices.keys()) host.classList.toggle(name, name === selection.size);
    const focused = activeElementNear(host);
    host.shell?.showMode(selection.mode);
    if (host.shell && source.previewable) addModeSelector(source.previewable);
    if (!isStockRunning()) syncModeSelectors(this.scope, selection.mode, this.canSplit, host.enabled);
    if (reported && reported.mode !== selection.mode) passFocusOn(focused, host, this.scope);
    this.stage.update(panes, device);
    this.joinPageToForm();
    if (this.stage.isVisible) void this.live.postIfDue();

    this.reported = selection;
    if (reported && settings.some((setting) => reported[setting] !== selection[setting]))
      host.emitCmsEvent('cms.preview-changed', { ...selection });
  }

  private get scope(): ParentNode {
    return this.host.shell?.root ?? document;
  }

  private get canSplit(): boolean {
    return !this.host.shell || Boolean(this.host.shell.split);
  }

  private get clickToEdit(): ToolbarModel['clickToEdit'] {
    const url = this.view?.panes[0]?.url;
    if (!this.host.clickToEdit || !url || !this.view?.form) return undefined;
    if (!isSameOrigin(url) || !this.stage.main.page) return 'out-of-reach';
    return this.choices.clickToEdit ? 'on' : 'off';
  }

  private formFor(source: PreviewSource): HTMLFormElement | null {
    const { host } = this;
    if (!host.formId) return formOf(source) ?? (host.clickToEdit ? formBeside(host, this.scope) : null);
    const named = document.getElementById(host.formId);
    if (named instanceof HTMLFormElement) return named;
    if (document.readyState !== 'loading') warn(host, `there is no form with the id "${host.formId}".`);
    return null;
  }

  private joinPageToForm(): void {
    const { form, panes } = this.view!;
    const { page, busy, isElsewhere } = this.stage.main;
    if (this.clickToEdit !== 'on' || !form || !page?.body) return this.editing.follow(undefined);
    // The page that is still showing stays as it is until the next takes over.
    if (busy) return;
    const { url, isDraft = false, markup } = panes[0]!;
    const address = markup ? url! : page.URL;
    const posted = markup ? this.live.posted : undefined;
    this.editing.follow(isElsewhere ? undefined : { page, address, form, isDraft, posted });
  }

  /** Faulty fields cannot be corrected while the preview hides them. */
  private showFaults(isInvalid: boolean): void {
    const { host } = this;
    if (isInvalid && host.shell && host.mode === 'preview') host.mode = 'split';
    host.requestUpdate();
    host.renderNow();
  }

  private followModeSelector(event: Event): void {
    const select = closestTo<HTMLSelectElement>(event, modeSelect);
    if (select && !isStockRunning()) this.host.choose({ mode: select.value });
  }

  private async afterLoad(frame: HTMLIFrameElement, wasAskedFor: boolean): Promise<void> {
    const page = frame.contentDocument;
    // Before the page is painted, so that what has been typed since it was asked for never flickers.
    this.joinPageToForm();
    this.host.requestUpdate();
    this.host.emitCmsEvent('cms.preview-loaded', {
      url: page?.URL.startsWith('http') ? page.URL : frame.src,
    });
    const editLink = this.followed.editLinkAfter(page, wasAskedFor, formOf(this.view!.source));
    // If the editor stays with the form, the preview goes back to its record.
    if (editLink && (await this.host.shell?.loadPanel(editLink)) === false) this.refresh();
  }

  private select(source: PreviewSource, devices: Map<string, Device>): Selection {
    const { host } = this;
    const options: Options = {
      mode: modes,
      size: [...devices.keys()],
      state: source.states.map(({ name }) => name),
    };
    const assigned = settings.filter(
      (setting) => host[setting] && host[setting] !== this.view?.selection[setting],
    );
    this.choices.wish(
      Object.fromEntries(assigned.map((setting) => [setting, host[setting]])),
      options,
      false,
    );
    this.commands.splice(0).forEach((command) => this.follow(command, options));
    return this.choices.resolve(options, {
      mode: host.defaultMode,
      size: host.defaultSize,
      state: source.initial,
    });
  }

  private follow(command: unknown, options: Options): void {
    const { host } = this;
    if (!command || typeof command !== 'object')
      return warn(host, `cms.preview-set needs an object with any of: ${settings.join(', ')}.`);
    const values = command as CmsEventMap['cms.preview-set'];
    for (const key of Object.keys(values))
      isAllowed(host, 'setting', key, [...settings, 'rotated', 'compare', 'clickToEdit']);
    host.rotated = values.rotated ?? host.rotated;
    host.compare = values.compare ?? host.compare;
    if (values.clickToEdit != null) this.choices.clickToEdit = Boolean(values.clickToEdit);
    this.choices.wish(values, options, true);
  }
}
