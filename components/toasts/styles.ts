import { css } from 'lit';
import { baseStyles } from '../../src/theme/shadow-styles.js';

export const styles = [
  baseStyles,
  css`
    :host {
      display: contents;
    }
    section {
      display: grid;
      gap: 8px;
      inset: auto;
      /* WebKit stretches a grid whose height is the default fit-content. */
      height: auto;
      inset-block-end: var(--cms-toasts-offset, 16px);
      inset-inline-end: 16px;
      width: min(380px, 100vw - 32px);
      margin: 0;
      padding: 0;
      overflow: visible;
      border: 0;
      background: none;
      color: var(--cms-color-text);
      font: var(--cms-font);
    }
    div {
      display: flex;
      gap: 10px;
      padding-block: 6px;
      padding-inline: 14px 6px;
      border: 1px solid var(--cms-color-border);
      border-radius: var(--cms-radius-large);
      background: var(--cms-color-raised);
      box-shadow: var(--cms-shadow);
      --tone: var(--cms-color-accent);
    }
    .success {
      --tone: var(--cms-color-success);
    }
    .warning {
      --tone: var(--cms-color-warning);
    }
    .error {
      --tone: var(--cms-color-danger);
      border-color: var(--tone);
    }
    div > .cms-icon {
      margin-block-start: 7px;
      color: var(--tone);
    }
    p {
      flex: 1;
      margin: 6px 0;
      overflow-wrap: anywhere;
    }
    /* At the bottom they would cover the field that they speak of. The top is left to a menu. */
    @media (width < 720px) {
      section {
        inset-block: 56px auto;
      }
    }
  `,
];
