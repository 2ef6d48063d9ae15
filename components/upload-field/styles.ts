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
    ul,
    .none {
      margin: 0;
      padding: 0;
      border: 1px solid var(--cms-color-border);
      border-radius: var(--cms-radius);
      background: var(--cms-color-surface);
    }
    .none {
      padding: 12px;
      color: var(--cms-color-text-muted);
    }
    li {
      display: flex;
      align-items: center;
      gap: 4px;
      padding: 8px;
    }
    li + li {
      border-top: 1px solid var(--cms-color-border);
    }
    .thumbnail {
      display: grid;
      position: relative;
      flex: none;
      place-items: center;
      width: 44px;
      height: 44px;
      overflow: hidden;
      border-radius: var(--cms-radius);
      background: var(--cms-color-hover);
      color: var(--cms-color-text-muted);
    }
    img {
      position: absolute;
      width: 100%;
      height: 100%;
      background: var(--cms-color-sunken);
      object-fit: cover;
    }
    .text {
      flex: 1;
      min-width: 0;
      padding: 0 8px;
      overflow-wrap: anywhere;
    }
    .name {
      font-weight: 500;
    }
    .detail,
    small {
      color: var(--cms-color-text-muted);
      font-size: 0.9em;
    }
    .failed :is(.detail, .thumbnail) {
      color: var(--cms-color-danger);
    }
    .failed .thumbnail {
      background: var(--cms-color-danger-soft);
    }
    .badge {
      margin-inline-start: 4px;
      padding: 1px 7px;
      border-radius: 9px;
      background: var(--cms-color-warning-soft);
      color: var(--cms-color-warning);
    }
    progress {
      width: 100%;
      height: 12px;
      accent-color: var(--cms-color-accent);
    }
    .dropzone {
      display: flex;
      position: relative;
      flex-wrap: wrap;
      place-content: center;
      align-items: center;
      gap: 2px 8px;
      min-height: 72px;
      padding: 10px 16px;
      border: 1px dashed var(--cms-color-border-strong);
      border-radius: var(--cms-radius);
      color: var(--cms-color-text-muted);
      text-align: center;
    }
    .dropzone:hover,
    .over {
      border-color: var(--cms-color-accent);
      background: var(--cms-color-accent-soft);
    }
    .dropzone:focus-within {
      outline: var(--cms-focus-ring);
      outline-offset: 1px;
    }
    b {
      color: var(--cms-color-accent);
      font-weight: 500;
    }
    small,
    slot {
      display: block;
      width: 100%;
    }
  `,
];
