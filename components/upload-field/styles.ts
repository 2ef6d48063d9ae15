import { css } from 'lit';
import { baseStyles } from '../../src/theme/shadow-styles.js';

export const styles = [
  baseStyles,
  css`
    :host {
      display: grid;
      position: relative;
      grid-template-columns: minmax(0, 1fr);
      gap: 8px;
      color: var(--cms-color-text);
      font: var(--cms-font);
    }
    /* The real input covers the drop zone unseen, so that pointer, keyboard and screen reader all meet it. */
    :not(.plain) > ::slotted([type='file']) {
      display: block !important;
      position: absolute !important;
      inset: 0;
      width: 100% !important;
      height: 100% !important;
      margin: 0 !important;
      opacity: 0;
      font-size: 0 !important;
      cursor: pointer;
    }
    .loading {
      min-height: var(--room);
    }
  `,
];
