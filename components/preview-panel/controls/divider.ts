import { html, type TemplateResult } from 'lit';
import { keyOf } from '../../../src/dom/keys.js';
import type { Split } from '../../../src/navigation/shell.js';
import { t } from '../../../src/translations/translate.js';

const step = 24;

/** The window splitter at the panel's leading edge. */
export function dividerView(
  panel: HTMLElement,
  { width, min, max }: Split,
  resize: (width: number) => void,
): TemplateResult {
  const isRtl = (): boolean => panel.matches(':dir(rtl)');
  const grab = (event: PointerEvent): void => (event.target as Element).setPointerCapture(event.pointerId);
  const drag = ({ target, pointerId, clientX }: PointerEvent): void => {
    if (!(target as Element).hasPointerCapture(pointerId)) return;
    const { left, right } = panel.getBoundingClientRect();
    resize(isRtl() ? clientX - left : right - clientX);
  };
  const moveByKey = (event: KeyboardEvent): void => {
    const toLeft = isRtl() ? -step : step;
    const widths: Record<string, number> = {
      ArrowLeft: width + toLeft,
      ArrowRight: width - toLeft,
      Home: min,
      End: max,
    };
    if (!Object.hasOwn(widths, keyOf(event)) || event.altKey || event.metaKey) return;
    event.preventDefault();
    resize(widths[keyOf(event)]!);
  };
  return html`<div
    class="divider"
    part="divider"
    role="separator"
    tabindex="0"
    aria-orientation="vertical"
    aria-label=${t('previewDivider')}
    aria-valuenow=${width}
    aria-valuemin=${min}
    aria-valuemax=${max}
    @pointerdown=${grab}
    @pointermove=${drag}
    @keydown=${moveByKey}
  ></div>`;
}
