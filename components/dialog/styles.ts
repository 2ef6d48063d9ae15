import { css } from 'lit';
import { baseStyles } from '../../src/theme/shadow-styles.js';

export const styles = [
  baseStyles,
  css`
    :host {
      display: contents;
    }
    dialog {
      width: var(--cms-dialog-width, 440px);
      max-width: calc(100vw - 32px);
      padding: 16px 20px 20px;
      border: 1px solid var(--cms-color-border);
      border-radius: var(--cms-radius-large);
      background: var(--cms-color-raised);
      box-shadow: var(--cms-shadow);
      color: var(--cms-color-text);
      font: var(--cms-font);
      overflow-wrap: anywhere;
    }
    dialog::backdrop {
      background: #0b111273;
    }
    /* Has the page's own coordinates. */
    .guests {
      position: absolute;
      inset: 0 0 auto;
      width: auto;
      height: 0;
      margin: 0;
      padding: 0;
      border: 0;
      overflow: visible;
      color: inherit;
      overflow-wrap: normal;
    }
    .top {
      display: flex;
      gap: 12px;
      margin-block-end: 4px;
      margin-inline-end: -8px;
    }
    h2 {
      flex: 1;
      margin: 4px 0;
      font-size: 1.15em;
      font-weight: 600;
    }
    slot[name='actions'] {
      display: flex;
      flex-wrap: wrap;
      justify-content: end;
      column-gap: 8px;
    }
    ::slotted([slot='actions']) {
      margin-block-start: 20px !important;
    }
  `,
];
