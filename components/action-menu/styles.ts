import { css } from 'lit';
import { baseStyles } from '../../src/theme/shadow-styles.js';

export const styles = [
  baseStyles,
  css`
    :host {
      display: inline-flex;
      vertical-align: middle;
    }
    .worded {
      height: 28px;
      padding: 0 10px;
      border: 1px solid var(--cms-color-border);
      color: var(--cms-color-text);
      font-size: 0.93em;
      font-weight: 500;
      white-space: nowrap;
    }
    :host(:not([icon])) [aria-haspopup] .cms-icon {
      stroke-width: 2;
    }
    [role='menu'] {
      inset: auto;
      min-width: 176px;
      max-width: min(320px, 100vw - 16px);
      margin: 0;
      padding: 4px;
      border: 1px solid var(--cms-color-border);
      border-radius: var(--cms-radius-large);
      background: var(--cms-color-raised);
      box-shadow: var(--cms-shadow);
      color: var(--cms-color-text);
      font: var(--cms-font);
      text-align: start;
      white-space: normal;
      cursor: default;
    }
  `,
];
