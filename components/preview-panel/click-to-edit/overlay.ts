import { css, html, nothing, render, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { create } from '../../../src/dom/create.js';
import { keyOf } from '../../../src/dom/keys.js';
import { t } from '../../../src/translations/translate.js';

export interface Outline {
  /** In the frame's own pixels. */
  box: DOMRect;
  label?: string;
  isUnsure: boolean;
}

export interface Question {
  box: DOMRect;
  labels: string[];
  /** With the index of the chosen label, or with nothing if the editor has turned away. */
  answer(index?: number): void;
  /** Ends the question, and gives the focus back to the page. */
  back(): void;
}

/** Through the style object, which a strict CSP allows. */
const placed = (box: DOMRect): ReturnType<typeof ref> =>
  ref((element) => {
    for (const side of ['left', 'top', 'width', 'height'] as const)
      (element as HTMLElement | undefined)?.style.setProperty(`--${side}`, `${box[side]}px`);
  });

function outlineView({ box, label, isUnsure }: Outline): TemplateResult {
  return html`<div
    class="outline ${isUnsure ? 'unsure' : ''}"
    part="outline"
    aria-hidden="true"
    ${placed(box)}
  >
    ${label ? html`<span>${label}</span>` : nothing}
  </div>`;
}

function questionView({ box, labels, answer, back }: Question): TemplateResult {
  const leave = ({ currentTarget, relatedTarget }: FocusEvent): void => {
    if (!(currentTarget as Element).contains(relatedTarget as Node | null)) answer();
  };
  const followKey = (event: KeyboardEvent): void => {
    const buttons = [...(event.currentTarget as Element).querySelectorAll('button')];
    const place = buttons.indexOf(event.target as HTMLButtonElement);
    const key = keyOf(event);
    if (key === 'Escape') back();
    else if (key === 'ArrowDown') buttons[place + 1]?.focus();
    else if (key === 'ArrowUp') buttons[place - 1]?.focus();
    else if (key !== ' ' || place >= 0) return;
    event.preventDefault();
  };
  // Safari does not focus a button that is pressed, and the question would close before the click.
  const keepFocus = (event: Event): void => event.preventDefault();
  return html`<div
    class="question"
    role="dialog"
    tabindex="-1"
    aria-labelledby="question"
    @focusout=${leave}
    @keydown=${followKey}
    @mousedown=${keepFocus}
    ${placed(box)}
  >
    <p id="question">${t('previewWhichField')}</p>
    ${labels.map((label, index) => html`<button @click=${() => answer(index)}>${label}</button>`)}
  </div>`;
}

/** Lies over the frame and belongs to the panel, so that the site's page gets no element and no style. */
export class Overlay {
  readonly element = create('div', { class: 'overlay' });

  draw(outlines: Outline[], question?: Question): void {
    const wasAsking = this.element.querySelector('.question');
    render(html`${outlines.map(outlineView)}${question ? questionView(question) : nothing}`, this.element);
    // Not on a button, which the space or Enter of someone who is typing already would press.
    if (!wasAsking) this.element.querySelector<HTMLElement>('.question')?.focus({ preventScroll: true });
  }
}

export const overlayStyles = css`
  .overlay {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }
  .outline,
  .question {
    --x: calc(var(--left) * var(--scale));
    --y: calc(var(--top) * var(--scale));
    position: absolute;
  }
  /* The white ring keeps it in sight on a site of any colour. */
  .outline {
    top: calc(var(--y) - 4px);
    left: calc(var(--x) - 4px);
    width: calc(var(--width) * var(--scale) + 8px);
    height: calc(var(--height) * var(--scale) + 8px);
    border: 2px solid var(--cms-color-accent);
    border-radius: 4px;
    box-shadow: 0 0 0 1px #fffc;
  }
  .unsure {
    border-style: dashed;
  }
  .outline span {
    position: absolute;
    top: max(-21px, 2px - var(--y));
    left: max(-2px, 2px - var(--x));
    padding: 0 7px;
    border-radius: 4px;
    background: var(--cms-color-accent);
    color: var(--cms-color-on-accent);
    font-size: 12px;
    font-weight: 500;
    line-height: 20px;
    white-space: nowrap;
  }
  .question {
    display: grid;
    top: clamp(8px, var(--y) + var(--height) * var(--scale) + 10px, 100% - 160px);
    left: clamp(8px, var(--x) - 4px, 100% - 228px);
    width: 220px;
    max-height: 152px;
    padding: 4px;
    overflow: auto;
    border: 1px solid var(--cms-color-border);
    border-radius: var(--cms-radius-large);
    background: var(--cms-color-raised);
    box-shadow: var(--cms-shadow);
    pointer-events: auto;
  }
  .question p {
    margin: 6px 10px;
    color: var(--cms-color-text-muted);
    font-size: 0.93em;
  }
  .question button {
    justify-content: start;
    height: auto;
    padding: 6px 10px;
    color: var(--cms-color-text);
    text-align: start;
    outline-offset: -2px;
  }
`;
