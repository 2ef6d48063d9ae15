import { css } from 'lit';
import { baseStyles, busyBarStyles } from '../../src/theme/shadow-styles.js';

export const styles = [
  baseStyles,
  busyBarStyles,
  css`
    .viewport {
      position: relative;
      flex: 1 1 auto;
      min-height: 0;
      overflow: auto;
      overflow-anchor: none;
      outline-offset: -2px;
      /* Keeps a focused row from under the sticky header and footer. */
      scroll-padding-block: 48px;
    }
    :host([server-paged]) .viewport {
      position: static;
      flex: none;
      overflow: visible;
    }
  `,
];
