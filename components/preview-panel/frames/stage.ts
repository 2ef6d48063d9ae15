import { html, nothing, type TemplateResult } from 'lit';
import { all } from '../../../src/dom/query.js';
import type { CmsElement } from '../../../src/element/cms-element.js';
import { icon } from '../../../src/theme/icons.js';
import { t } from '../../../src/translations/translate.js';
import { PreviewFrame, type FramePage } from './frame.js';
import type { Refusal } from './framing.js';
import { rememberScroll, restoreScroll } from './kept-scroll.js';
import { deviceProperties, type Device } from '../sizes.js';

export interface PaneModel extends FramePage {
  label?: string;
  /** Whether it shows the record as it is being edited. */
  isDraft?: boolean;
}

/** What click to edit adds to the first pane. */
interface Additions {
  overlay: Node;
  isShowingInput: boolean;
}

function refusalView({ url, header }: Refusal): TemplateResult {
  return html`<p class="note refusal" role="status">
    ${icon('alert')}
    <span>${t('previewRefused')}</span>
    <code>${header}</code>
    <a href=${url} target="_blank" rel="noopener">${t('previewNewTab')}</a>
  </p>`;
}

/** The pane, or the two that are being compared, and their frames. */
export class Stage {
  private readonly frames: [PreviewFrame, PreviewFrame];
  private isStale = false;
  /** The page whose next scroll event is only the echo of the other's. */
  private echo?: Document;

  constructor(
    private readonly host: CmsElement,
    onLoad: (frame: HTMLIFrameElement, wasAskedFor: boolean) => void,
  ) {
    this.frames = [
      new PreviewFrame(host, 'frame', (frame, wasAskedFor) => {
        if (frame.contentDocument) restoreScroll(frame.contentDocument);
        this.scrollTogether(0);
        onLoad(frame, wasAskedFor);
      }),
      new PreviewFrame(host, 'compare', () => this.scrollTogether(1)),
    ];
  }

  get isVisible(): boolean {
    return Boolean(this.panes[0]?.clientWidth);
  }

  get main(): PreviewFrame {
    return this.frames[0];
  }

  private get panes(): HTMLElement[] {
    return all(this.host.renderRoot, '.pane');
  }

  /** Has the pages loaded again when they can next be seen. */
  expire(): void {
    this.isStale = true;
  }

  rememberScroll(): void {
    const { page } = this.frames[0];
    if (page) rememberScroll(page);
  }

  stop(): void {
    this.frames.forEach((frame) => frame.stop());
  }

  /** Sizes the rendered panes, and loads their pages if they can be seen. */
  update([main, other]: PaneModel[], device: Device): void {
    for (const pane of this.panes) {
      for (const [name, value] of Object.entries(deviceProperties(device, pane)))
        pane.style.setProperty(name, value);
    }
    this.frames[0].adopt();
    if (!other) this.frames[1].remove();
    if (main?.url && !this.isVisible) return;
    this.frames[0].show(main ?? {}, this.isStale);
    if (other) this.frames[1].show(other, this.isStale);
    this.isStale = false;
  }

  render(models: PaneModel[], device: Device, hidden: boolean, added: Additions): TemplateResult {
    const busy = this.frames.some((frame) => frame.busy);
    const column = ({ label, markup }: PaneModel, index: number): TemplateResult => {
      const isUnsaved = markup || (!index && added.isShowingInput);
      const { refusal } = this.frames[index]!;
      return html`<div class="column">
        ${models.length > 1 ? html`<p class="caption">${label}</p>` : nothing}
        <div class="pane ${device.width ? 'framed' : ''}" tabindex=${device.height ? 0 : nothing}>
          <div class="device" ?inert=${Boolean(refusal)}>
            <slot name=${index ? 'compare' : 'frame'}></slot>
            ${index ? nothing : added.overlay}
          </div>
          ${refusal ? refusalView(refusal) : nothing}
          ${isUnsaved ? html`<p class="unsaved">${t('previewUnsaved')}</p>` : nothing}
        </div>
      </div>`;
    };
    return html`
      <div class="stage" ?hidden=${hidden} aria-busy=${busy}>
        ${busy ? html`<div class="busy"></div>` : nothing}
        ${models.length ? models.map(column) : html`<p class="note">${icon('eye')}${t('previewUnavailable')}</p>`}
      </div>
    `;
  }

  private scrollTogether(index: 0 | 1): void {
    const { page } = this.frames[index];
    page?.addEventListener('scroll', () => {
      const other = this.frames[index ? 0 : 1].page;
      const isEcho = this.echo === page;
      this.echo = undefined;
      const [from, to] = [page.defaultView, other?.defaultView];
      if (isEcho || !from || !to) return;
      const before = to.scrollY;
      to.scroll({ top: from.scrollY, behavior: 'instant' });
      if (to.scrollY !== before) this.echo = other!;
    });
  }
}
