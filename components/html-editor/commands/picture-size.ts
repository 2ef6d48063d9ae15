import { html, nothing, type TemplateResult } from 'lit';
import { keyOf } from '../../../src/dom/keys.js';
import { element } from '../../../src/html/tree.js';
import { t } from '../../../src/translations/translate.js';
import type { Session } from '../engine/session.js';
import type { HtmlEditor } from '../types.js';
import { storedAs, swap } from './media.js';

const [narrowest, step, longStep] = [16, 10, 50];

/** A size in its style would win over the one in its attributes. */
function withSize(attributes: Record<string, string>, width: number, height: number): Record<string, string> {
  const { style = '', ...others } = attributes;
  const kept = style.replace(/(?<![\w-])(width|height)\s*:[^;]*;?\s*/gi, '').trim();
  return {
    ...(kept ? { ...attributes, style: kept } : others),
    width: String(width),
    height: String(height),
  };
}

/** Resizes the selected picture, by a handle at its corner, or by Alt with the arrows up and down. */
export class PictureSize {
  /** The width that the pointer is at, while it drags. */
  private dragged?: number;
  private announcement = '';

  constructor(
    private readonly host: HtmlEditor,
    private readonly session: Session,
  ) {
    const { root } = session.surface;
    const options = { capture: true, signal: session.listening.signal };
    host.addEventListener('keydown', (event) => this.onKey(event), options);
    for (const type of ['scroll', 'load', 'focus', 'blur'])
      root.addEventListener(type, () => host.requestUpdate(), options);
    window.addEventListener('resize', () => host.requestUpdate(), options);
  }

  private get picture(): HTMLImageElement | undefined {
    const { surface, isLocked, isSource } = this.session;
    if (isLocked || isSource || !surface.root.matches(':focus')) return undefined;
    return surface.closest<HTMLImageElement>('img:not(.cms-chip)');
  }

  render(): TemplateResult {
    const { picture } = this;
    return html`${picture ? this.renderFrame(picture) : nothing}
      <div class="spoken" role="status">${this.announcement}</div>`;
  }

  /** In a box that lies over the text's, and so cuts off what is scrolled out of that. */
  private renderFrame(picture: HTMLImageElement): TemplateResult {
    const { root } = this.session.surface;
    const [box, { left, top, width, height }] = [
      root.getBoundingClientRect(),
      picture.getBoundingClientRect(),
    ];
    const shown = this.dragged ?? width;
    const isRtl = picture.matches(':dir(rtl)');
    const place = `top: ${top - box.top}px; left: ${left - box.left + (isRtl ? width - shown : 0)}px`;
    const size = `width: ${shown}px; height: ${(height * shown) / width}px`;
    // As properties, since a strict policy forbids the attribute.
    return html`<div class="over-text" aria-hidden="true" .style=${`height: ${box.height}px`}>
      <div class="picture-frame" dir=${isRtl ? 'rtl' : 'ltr'} .style=${`${place}; ${size}`}>
        <span class="picture-width">${Math.round(shown)}</span>
        <span
          class="picture-handle"
          title=${t('editorResize')}
          @mousedown=${(event: Event) => event.preventDefault()}
          @pointerdown=${(event: PointerEvent) => this.drag(event, picture, isRtl ? -1 : 1)}
        ></span>
      </div>
    </div>`;
  }

  private fitting(width: number): number {
    const { root } = this.session.surface;
    const { paddingLeft, paddingRight } = getComputedStyle(root);
    const room = root.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight);
    return Math.round(Math.max(narrowest, Math.min(room, width)));
  }

  private drag(start: PointerEvent, picture: HTMLImageElement, direction: number): void {
    const handle = start.target as HTMLElement;
    const { width } = picture;
    handle.setPointerCapture(start.pointerId);
    handle.onpointermove = ({ clientX }) => {
      this.dragged = this.fitting(width + (clientX - start.clientX) * direction);
      this.host.requestUpdate();
    };
    handle.onpointerup = () => this.dragged && this.resize(picture, this.dragged);
    handle.onlostpointercapture = () => this.endDrag();
  }

  private endDrag(): void {
    const handle = this.host.shadowRoot!.querySelector<HTMLElement>('.picture-handle');
    if (handle) handle.onpointermove = null;
    this.dragged = undefined;
    this.host.requestUpdate();
  }

  private onKey(event: KeyboardEvent): void {
    if (this.dragged && keyOf(event) === 'Escape') {
      event.preventDefault();
      return this.endDrag();
    }
    const direction = event.altKey ? { ArrowUp: 1, ArrowDown: -1 }[keyOf(event)] : undefined;
    const picture = direction && this.picture;
    if (!picture) return;
    event.preventDefault();
    event.stopPropagation();
    // A picture that is wider than the editor shows smaller than it is stored.
    const width = Number(picture.getAttribute('width')) || picture.width;
    this.resize(picture, Math.max(narrowest, width + direction * (event.shiftKey ? longStep : step)));
  }

  private resize(picture: HTMLImageElement, width: number): void {
    const { surface } = this.session;
    const { attributes = [], shortcode } = surface.originals.of(picture) ?? {};
    const shape = picture.naturalWidth
      ? picture.naturalHeight / picture.naturalWidth
      : picture.height / picture.width;
    const sized = withSize(Object.fromEntries(attributes), width, Math.max(1, Math.round(width * shape)));
    const stored = shortcode
      ? storedAs({ name: 'image', attributes: sized })
      : element('img', Object.entries(sized));
    surface.select(swap(surface, picture, stored));
    this.announcement = t('editorResized', { width });
    this.host.requestUpdate();
  }
}
