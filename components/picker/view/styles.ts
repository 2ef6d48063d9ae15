import { css } from 'lit';

/** For the light DOM. Out of sight but not hidden, or the browser could not focus it for a label or a failed check. */
export const selectStyles = css`
  cms-picker select[aria-hidden][tabindex] {
    position: absolute !important;
    inset: 0 !important;
    width: 100% !important;
    min-width: 0 !important;
    height: 100% !important;
    opacity: 0 !important;
    pointer-events: none !important;
    content-visibility: hidden;
  }
`;

export const styles = css`
  :host {
    position: relative;
  }
  /* Whatever stands beside the select stays beside the field. */
  .beside {
    display: flex;
    align-items: center;
  }
  [part='field'] {
    display: flex;
    position: relative;
    flex: 1;
    align-items: start;
    min-width: 0;
    min-height: 34px;
    padding: 2px;
    border: 1px solid var(--cms-color-border-strong);
    border-radius: var(--cms-radius);
    background: var(--cms-color-surface);
    line-height: 20px;
    cursor: text;

    &:has(input:focus) {
      outline: var(--cms-focus-ring);
      outline-offset: -1px;
    }
    &:has([aria-invalid='true']) {
      border-color: var(--cms-color-danger);
      outline-color: var(--cms-color-danger);
    }
    &:has(input:disabled) {
      border-color: var(--cms-color-border);
      background: var(--cms-color-sunken);
      color: var(--cms-color-text-muted);
      cursor: default;
    }
  }
  .entries {
    display: flex;
    flex: 1;
    flex-wrap: wrap;
    align-items: center;
    gap: 0 4px;
    min-width: 0;
    padding-inline-start: 2px;
  }
  input {
    flex: 1 0 48px;
    width: 48px;
    height: 28px;
    margin: 0;
    padding: 0 6px;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-overflow: ellipsis;

    &:focus-visible {
      outline: 0;
    }
    &::placeholder {
      color: var(--cms-color-text-muted);
      opacity: 1;
    }
  }
  .text,
  .path {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  [part='chip'] {
    display: flex;
    align-items: center;
    max-width: 100%;
    height: 24px;
    margin-block: 2px;
    padding-inline: 8px;
    border-radius: calc(var(--cms-radius) - 2px);
    outline: 1px solid transparent;
    background: var(--cms-color-accent-soft);

    &:has(button) {
      padding-inline-end: 0;
    }
    &:focus-within {
      outline: var(--cms-focus-ring);
    }
    button {
      min-width: 24px;
      height: 24px;
      outline: 0;
    }
  }
  .clear,
  .arrow {
    display: grid;
    flex: none;
    place-items: center;
    min-width: 26px;
    height: 28px;
    color: var(--cms-color-text-muted);
    cursor: pointer;
  }
  :is([part='field'], .toggle) .cms-icon {
    width: 14px;
    height: 14px;
    stroke-width: 2;
  }
  .arrow .cms-icon {
    rotate: 90deg;
  }
  #fault:not(:empty) {
    color: var(--cms-color-danger);
    font-size: 0.93em;
  }

  [part='list'] {
    inset: auto;
    flex-direction: column;
    width: min(max(var(--width), 240px), 100vw - 16px);
    margin: 0;
    padding: 0;
    overflow: hidden;
    border: 1px solid var(--cms-color-border);
    border-radius: var(--cms-radius-large);
    background: var(--cms-color-raised);
    box-shadow: var(--cms-shadow);
    color: var(--cms-color-text);
    line-height: 1.3;
    text-align: start;

    &:popover-open {
      display: flex;
    }
  }
  #rows {
    --row: 32px;

    max-height: 312px;
    margin-block: 4px;
    overflow: hidden auto;
    overscroll-behavior: contain;

    @media (pointer: coarse) {
      --row: 40px;
    }
    &[data-paths] {
      --row: 46px;
    }
  }
  .all {
    position: relative;
    height: calc(var(--rows) * var(--row));
  }
  [data-index] {
    display: flex;
    position: absolute;
    inset: calc(var(--index) * var(--row)) 4px auto;
    align-items: center;
    height: var(--row);
    padding-inline: 8px;
    border-radius: var(--cms-radius);
  }
  .heading {
    padding-top: 6px;
    overflow: hidden;
    color: var(--cms-color-text-muted);
    font-size: 0.86em;
    font-weight: 600;
    white-space: nowrap;
  }
  [part='option'] {
    cursor: pointer;

    [role='group'] > & {
      padding-inline-start: 18px;
    }
    &[data-active] {
      outline: 1px solid transparent;
      background: var(--cms-color-accent-soft);
    }
    &[aria-selected='true'] {
      color: var(--cms-color-accent);
      font-weight: 600;
    }
    &[aria-disabled] {
      color: var(--cms-color-text-muted);
      font-style: italic;
      cursor: default;
    }
  }
  .content {
    display: grid;
    flex: 1;
    min-width: 0;
  }
  .path {
    color: var(--cms-color-text-muted);
    font-size: 0.86em;
    font-weight: 400;
  }
  .toggle {
    display: grid;
    flex: none;
    place-items: center end;
    width: calc(28px + min(var(--level) - 1, 8) * 16px);
    height: 100%;
    margin-inline-start: -8px;
    padding-inline-end: 6px;
    color: var(--cms-color-text-muted);

    &:dir(rtl) .cms-icon {
      rotate: 180deg;
    }
    :not([aria-expanded]) > & .cms-icon {
      visibility: hidden;
    }
    [aria-expanded='true'] > & .cms-icon {
      rotate: 90deg;
    }
  }
  .note {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 8px;
    margin: 0;
    padding: 10px 12px;
    color: var(--cms-color-text-muted);
    overflow-wrap: anywhere;
  }
  .failure {
    background: var(--cms-color-danger-soft);
    color: var(--cms-color-danger);

    button {
      padding: 0 8px;
      color: inherit;
      font-weight: 600;
    }
  }
`;
