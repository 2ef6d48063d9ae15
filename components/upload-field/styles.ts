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
    .loading {
      min-height: 72px;
    }
  `,
];
